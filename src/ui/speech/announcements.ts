import { commandText } from "../../commands/command.ts";
import { unique } from "../../common/lists.ts";
import type { OpenShift } from "../engine/shift-store.ts";
import { passingWords } from "./line-in-words.ts";

/** Chooses what a screen reader is told of a running shift. A fast clock must not bury what matters. */

/** From the most pressing to the least. */
const RANKS = ["alarm", "call", "warning", "hint", "news"] as const;
const MOST_AT_ONCE = 3;
/** Above this speed, routine news is left to the Messages page. */
const FASTEST_FOR_NEWS = 5;

export interface Announcement {
  rank: (typeof RANKS)[number];
  text: string;
}

type Heard = Pick<OpenShift, "box" | "view" | "messages" | "pace"> & {
  events: OpenShift["events"];
};

function hintIn({ view: { hint } }: Heard): string {
  return hint ? `${hint.why} ${hint.action} Or type ${commandText(hint.command)}.` : "";
}

function indicationsChanged({ box, view }: Heard, { view: was }: Heard): string[] {
  const tracks = box.tracks.flatMap(({ id }, index) =>
    view.occupied[index] === was.occupied[index]
      ? []
      : `${id} ${view.occupied[index] ? "occupied" : "clear"}.`,
  );
  const signals = box.signals.flatMap(({ id }, index) => {
    const shows = view.signals[index]?.shows;
    return shows === was.signals[index]?.shows ? [] : `Signal ${id} ${shows}.`;
  });
  return [...signals, ...tracks];
}

export function newsBetween(before: Heard, after: Heard, hints: boolean): Announcement[] {
  const as = (rank: Announcement["rank"], texts: string[]): Announcement[] =>
    texts.map((text) => ({ rank, text }));
  const bells = after.events
    .slice(before.events.length)
    .flatMap(({ kind, place, state }) => (kind === "bell-heard" ? `${place} rings ${state}.` : []));
  const seen = passingWords(before.view);
  const attending = !after.pace.auto;
  const routine = after.pace.speed <= FASTEST_FOR_NEWS;
  return [
    ...after.messages.slice(before.messages.length).map(({ tone, text }) => ({ rank: tone, text })),
    ...as("call", attending ? bells : []),
    ...as("warning", attending ? passingWords(after.view).filter((words) => !seen.includes(words)) : []),
    ...as("hint", attending && hints && hintIn(after) !== hintIn(before) ? [hintIn(after)] : []),
    ...as("news", routine ? indicationsChanged(after, before) : []),
  ].filter(({ rank }) => routine || rank !== "news");
}

/** What is announced at once: words on the telephone, and what has become of the clock. */
export function repliesBetween(before: Heard, after: Heard): string[] {
  const [was, call] = [before.view.telephone.call, after.view.telephone.call];
  const heard = was?.party.id === call?.party.id && (was?.lines.length ?? 0) <= (call?.lines.length ?? 0);
  const lines = after.pace.auto ? [] : (call?.lines ?? []).slice(heard ? was?.lines.length : 0);
  const paceOf = ({ pace }: Heard): string => (pace.paused ? "Paused." : `Running at ${pace.speed} times.`);
  return [
    ...lines.filter(({ ours }) => !ours).map(({ text }) => `${call?.party.name} says: ${text}`),
    ...(paceOf(after) === paceOf(before) ? [] : [paceOf(after)]),
  ];
}

/** What to say now, and what must still be said. Routine news that does not fit is dropped, and only the last hint counts. */
export function nextToSay(waiting: readonly Announcement[]): { text: string; left: Announcement[] } {
  const hint = waiting.findLast(({ rank }) => rank === "hint");
  const sayings = waiting
    .filter((saying) => saying.text && (saying.rank !== "hint" || saying === hint))
    .sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
  const said = unique(sayings.map(({ text }) => text)).slice(0, MOST_AT_ONCE);
  const left = sayings.filter(({ rank, text }) => rank !== "news" && !said.includes(text));
  return { text: said.join(" "), left: left.slice(0, 2 * MOST_AT_ONCE) };
}
