import type { Thing, ThingKind } from "../directory.ts";
import { type Word, wordsOf } from "./words.ts";

/** Finds the things that some words name. A name matches however it is spaced, so `EH 14` is EH14. */

const KIND_WORDS: Partial<Record<ThingKind, string[]>> = {
  signal: ["signal", "signals", "signal number"],
  points: ["points", "point", "points number"],
  track: ["track circuit", "track", "tc"],
  lever: ["lever"],
  treadle: ["treadle"],
  train: ["train"],
};

/** An id that is also a word, as track circuit BY is, counts only if it is spelt, in capitals, or given its kind. */
const ORDINARY = new Set(
  "a i am an as at be by do go he if in is it me my no of ok on or so tc to up us we fixed home".split(" "),
);

function joined(text: string): string {
  return wordsOf(text)
    .map((word) => word.text.replace(",", ""))
    .join("");
}

/** A stretch can be given from either end, and its ends by their numbers alone. */
function waysToPut(place: string): string[] {
  return [place, place.replace(/between (.+) and (.+)/, "between $2 and $1")].flatMap((way) => [
    way,
    way.replace(/\b(signal|points) /g, ""),
    way.replace(/ (between|at) /, " line $1 "),
  ]);
}

function namesOf({ kind, id, name, place }: Thing, directory: readonly Thing[]): string[] {
  switch (kind) {
    case "area":
      return [name];
    case "crossing":
      return [name, name.replace(/crossing$/, "level crossing")];
    case "section":
    case "block":
      return [name, id, directory.find((each) => each.kind === "neighbour" && each.id === id)?.name ?? id];
    default:
      return [
        name,
        id,
        ...(KIND_WORDS[kind] ?? []).map((word) => `${word} ${id}`),
        ...(place ? waysToPut(place) : []),
      ];
  }
}

export type Index = Map<string, Thing[]>;

const indexes = new WeakMap<readonly Thing[], Index>();

/** It is kept, since the words are read again at every keystroke. */
export function indexOf(directory: readonly Thing[]): Index {
  const known = indexes.get(directory);
  if (known) return known;
  const index: Index = new Map();
  for (const thing of directory)
    for (const name of new Set(namesOf(thing, directory).map(joined)))
      index.set(name, [...(index.get(name) ?? []), thing]);
  indexes.set(directory, index);
  return index;
}

const MOST_WORDS = 24;

/** The longest name that begins the words: how many it takes, and whatever it could mean. */
export function nameAt(
  words: readonly Word[],
  index: Index,
  fits: (thing: Thing) => boolean,
): { length: number; things: Thing[] } | undefined {
  for (let length = Math.min(words.length, MOST_WORDS); length > 0; length--) {
    const run = words.slice(0, length);
    const spoken = run.filter(({ text }) => text !== ",");
    const name = spoken.map(({ text }) => text).join("");
    const isOrdinary = ORDINARY.has(name) && !run.some(({ code, capitals }) => code || capitals);
    // Only a block message has a pause within its name.
    const paused = spoken.length < length;
    const things = (index.get(name) ?? []).filter(
      (thing) => fits(thing) && (!paused || thing.kind === "bell"),
    );
    if (things.length > 0 && !isOrdinary && run[0]?.text !== "," && run.at(-1)?.text !== ",")
      return { length, things };
  }
  return undefined;
}
