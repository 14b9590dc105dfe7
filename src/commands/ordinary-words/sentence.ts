import { at, listed, unique } from "../../common/lists.ts";
import { InputError } from "../../input/input-error.ts";
import { KINDS_OF, type Thing, type Wanted } from "../directory.ts";
import { indexOf, nameAt } from "./names.ts";
import { type Word, wordsOf } from "./words.ts";

/**
 * What was typed, as it is worked through. In its text a name is a marker such as `@signal0`, and a number that was
 * introduced as one is `#number3` or `#yards50`. Whatever is understood is taken out, so nothing that matters can be
 * passed over unnoticed.
 */
export interface Sentence {
  rest: string;
  /** For each marker, whatever it could mean. */
  named: Thing[][];
}

const MARKER = /@[a-z]+(\d+)/g;

export function refuse(problem: string): never {
  throw new InputError(problem);
}

function numberAt(before: string, [word, next]: Word[]): string | undefined {
  if (!word || !/^\d{1,6}$/.test(word.text)) return undefined;
  if (/^(yards?|yds?)$/.test(next?.text ?? "")) return `#yards${Number(word.text)}`;
  if (/^(vehicles?|coaches|coach|cars?|wagons?)$/.test(next?.text ?? ""))
    return `#vehicles${Number(word.text)}`;
  return /\b(authority|(?<!(signal|points) )number)( is)?$/.test(before)
    ? `#number${Number(word.text)}`
    : undefined;
}

export function sentenceOf(text: string, directory: readonly Thing[], withBells: boolean): Sentence {
  const words = wordsOf(text.replace(/\bauthority no\b\.?/gi, "authority number"));
  const parts: string[] = [];
  const named: Thing[][] = [];
  while (words.length > 0) {
    const number = numberAt(parts.join(" "), words);
    const name = number
      ? undefined
      : nameAt(words, indexOf(directory), ({ kind }) => withBells || kind !== "bell");
    if (name) {
      parts.push(`@${at(name.things, 0).kind}${named.length}`);
      named.push(name.things);
    } else if (!number && at(words, 0).code) {
      const end = words.findIndex(({ code }) => !code);
      const unknown = words.slice(0, end < 0 ? undefined : end).map((word) => word.text);
      refuse(`Nothing here is called ${unknown.join("").toUpperCase()}.`);
    } else parts.push(number ?? at(words, 0).text);
    words.splice(0, name?.length ?? 1);
  }
  return { rest: parts.join(" "), named };
}

/** Takes out every match of a phrase, and gives them. */
export function take(sentence: Sentence, phrase: RegExp): string {
  const whole = new RegExp(`(?<![^ ])(?:${phrase.source})(?![^ ])`, "g");
  const found = sentence.rest.match(whole) ?? [];
  sentence.rest = sentence.rest.replace(whole, ",");
  return found.join(" ");
}

/** Takes out the words of each phrase that is there, and says which were. Any names among them are left. */
export function takeEach<Key extends string>(
  sentence: Sentence,
  phrases: Partial<Record<Key, RegExp>>,
): Key[] {
  return (Object.entries(phrases) as [Key, RegExp][]).flatMap(([key, phrase]) => {
    const found = take(sentence, phrase);
    sentence.rest = [sentence.rest, ...(found.match(MARKER) ?? [])].join(" , ");
    return found ? [key] : [];
  });
}

export function onlyOne<T>(found: readonly T[], what: string): T | undefined {
  return unique(found).length > 1 ? refuse(`That gives more than one ${what}. Say one at a time.`) : found[0];
}

export function takeNumber(sentence: Sentence, name: "number" | "yards" | "vehicles"): string | undefined {
  return onlyOne(take(sentence, new RegExp(`#${name}\\d+`)).match(/\d+/g) ?? [], "number");
}

function fitting({ named }: Sentence, marker: string, wanted: Wanted): Thing[] {
  const things = at(named, Number(marker.replace(/\D/g, "")));
  return KINDS_OF[wanted].flatMap((kind) => things.filter((thing) => thing.kind === kind));
}

/** Two track circuits that are described in the same words are one place, but they are not one piece of equipment. */
function idOf(things: Thing[], wanted: Wanted): string {
  const { id, place } = at(things, 0);
  const isSame = (other: Thing): boolean =>
    other.id === id || (place !== undefined && other.place === place && wanted !== "equipment");
  const names = things.map(({ name }) => name);
  return things.every(isSame) ? id : refuse(`That could be ${listed(names, "or")}. Say which.`);
}

/** The ids of the things of the kind wanted that some of the text names. */
export function idsIn(sentence: Sentence, text: string, wanted: Wanted): string[] {
  const each = (text.match(MARKER) ?? []).map((marker) => fitting(sentence, marker, wanted));
  return unique(each.filter((things) => things.length > 0).map((things) => idOf(things, wanted)));
}

/** Takes out the one thing of the kind wanted that is still named. */
export function takeName(sentence: Sentence, wanted: Wanted, what: string): string | undefined {
  const ids = idsIn(sentence, sentence.rest, wanted);
  sentence.rest = sentence.rest.replace(MARKER, (marker) =>
    fitting(sentence, marker, wanted).length > 0 ? "," : marker,
  );
  return onlyOne(ids, what);
}

const CHANGES_THE_SENSE =
  /\b(not|no|never|nothing|without|cannot|(?:do|does|did|ca|wo|is|are|was|has|have|must|should)nt|unless|if|except|hundred|thousand)\b/;

/** What is left over must not be able to change the meaning. */
export function finish({ rest, named }: Sentence): void {
  const [word] = CHANGES_THE_SENSE.exec(rest) ?? [];
  if (word === "hundred" || word === "thousand") refuse("Give that number in figures.");
  if (word) refuse(`“${word}” could change the meaning. Say plainly what is so, or what is to be done.`);
  const [stray] = rest.matchAll(MARKER);
  if (stray)
    refuse(`It is not clear what ${at(at(named, Number(stray[1])), 0).name} has to do with this message.`);
  if (rest.includes("#")) refuse("This message has no place for that number.");
}
