import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import type { Lie } from "../../layout/box/track.ts";

/** What is written in the cells of a locking table. Mistakes are thrown with no place, for the caller to add one. */

export type Held = Lie | "both-ways";

export interface Condition {
  lever: string;
  lie: Lie;
}

/** While `when` holds, `lever` is held so. The first condition is the row's own lever. */
export interface LockingRule {
  when: Condition[];
  lever: string;
  held: Held;
  line: number;
}

const HELD: Record<string, Held> = { N: "normal", R: "reverse", B: "both-ways" };
const NOTHING = /^(|[-–—.]+|nil|none|n\/a)$/i;
const MOST_ALTERNATIVES = 200;

export function leverId(cell: string): string {
  const id = cell
    .toUpperCase()
    .replace(/^(NO\.?|LEVER)\s*/, "")
    .replace(/\.0*$/, "")
    .replace(/^0+(?=\d)/, "");
  if (!/^[A-Z]{0,4}\d{1,4}[A-Z]?$|^[A-Z]$/.test(id))
    throw new InputError(`"${cell}" is not a lever's number`);
  return id;
}

/** `3R 31N`, `3 reversed and 31 normal`, or with `B` for both ways. */
export function statesIn(cell: string): { lever: string; held: Held }[] {
  const short = cell
    .toUpperCase()
    .replaceAll(/\s*\b(?:IS |ARE )?(?:(N)ORMAL|(R)EVERSED?|(B)OTH[ -]WAYS)\b/g, "$1$2$3")
    .replaceAll(/(?<=\d)\s+(?=[NRB]\b)/g, "");
  return short
    .split(/[\s,;.&+]+|\bAND\b/)
    .filter((word) => !NOTHING.test(word))
    .map((word) => {
      const held = HELD[word.slice(-1)];
      if (!held || word.length < 2)
        throw new InputError(`"${word}" needs N or R after a lever's number, to say how it lies`);
      return { lever: leverId(word.slice(0, -1)), held };
    });
}

export function conditionsIn(cell: string): Condition[] {
  return statesIn(cell.replace(/^\s*(w|when|if)\b/i, "")).map(({ lever, held }) => {
    if (held === "both-ways") throw new InputError(`a condition on ${lever} must be normal or reversed`);
    return { lever, lie: held };
  });
}

function leversIn(list: string): string[] {
  if (/\d[-/ ](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)|\d+\/\d+\/\d+|\d{4}-\d\d/i.test(list))
    throw new InputError(
      `"${list.trim()}" looks like a list that a spreadsheet has turned into a date; format the column as text`,
    );
  return list
    .replaceAll(/\.0+\b/g, "")
    .replaceAll(/\s*(?:[-–]|\bto\b)\s*(?=\d)/gi, "-")
    .split(/[\s,;.&+]+|\band\b/i)
    .filter((word) => !NOTHING.test(word))
    .flatMap((word) => {
      const [from, to] = /^(\d+)-(\d+)$/.exec(word)?.slice(1).map(Number) ?? [];
      if (from === undefined || to === undefined) return leverId(word);
      if (to < from || to - from > LIMITS.levers) throw new InputError(`${word} is not a run of levers`);
      return Array.from({ length: to - from + 1 }, (_, step) => String(from + step));
    });
}

/** Any one of several lists will do, so for each way of failing them all but one lever, that lever is needed. */
function alternativesIn(text: string): { lever: string; when: Condition[] }[] {
  const lists = text.split(/\bor\b|\//i).map(leversIn);
  if (lists.some(({ length }) => length === 0)) throw new InputError(`"or" needs a lever on each side`);
  if (lists.reduce((product, { length }) => product * length, 1) > MOST_ALTERNATIVES)
    throw new InputError("there are too many alternatives here");
  return lists
    .reduce<string[][]>(
      (picks, list) => picks.flatMap((pick) => list.map((lever) => [...new Set([...pick, lever])])),
      [[]],
    )
    .map(([lever = "", ...others]) => ({
      lever,
      when: others.map((other) => ({ lever: other, lie: "normal" as const })),
    }));
}

const WHEN = /(?<![a-z])(?:when|if|w)(?![a-z])/i;
const OR = /\bor\b|\d\/\d/i;

/** A British cell: `2, 3, (5 w 7R), (8 or 9)`. Outside brackets, a condition runs to the next semicolon or line. */
export function locksIn(cell: string, held: Held): { lever: string; when: Condition[] }[] {
  // `5 (when 7R)` and `(2, 3) or (4, 5)` are each one group.
  const joined = cell
    .replaceAll(/[[{]/g, "(")
    .replaceAll(/[\]}]/g, ")")
    .replaceAll(/(\w+)\s*\(\s*((?:when|if|w)(?![a-z])[^()]*)\)/gi, "($1 $2)")
    .replaceAll(/\)\s*(or|when|w)\s*\(/gi, " $1 ");
  const bracketed = [...joined.matchAll(/\(([^()]*)\)/g)].map(([, inner = ""]) => inner);
  const rest = joined.replaceAll(/\([^()]*\)/g, ";");
  if (/[()]/.test(rest)) throw new InputError(`the brackets in "${cell}" do not match`);
  const loose = rest.split(/[;\n]/);
  const unclear = loose.find(
    (group) =>
      /,/.test(group.split(WHEN)[0]?.replace(/^[\s,]+|[\s,]+$/g, "") ?? "") &&
      (WHEN.test(group) || OR.test(group)),
  );
  if (unclear)
    throw new InputError(
      `in "${unclear.trim()}", put brackets round the levers that the condition or the "or" applies to`,
    );
  return [...loose, ...bracketed].flatMap((group) => {
    const [levers = "", condition, another] = group.split(WHEN);
    const when = conditionsIn(condition ?? "");
    if (
      another !== undefined ||
      (condition !== undefined &&
        (when.length === 0 || leversIn(levers.replace(/\bor\b/gi, "")).length === 0))
    )
      throw new InputError(
        `write each condition in brackets of its own, as in (5 w 7R), not "${group.trim()}"`,
      );
    if (!OR.test(levers)) return leversIn(levers).map((lever) => ({ lever, when }));
    if (held !== "reverse")
      throw new InputError(`only a release can have alternatives, not "${group.trim()}"`);
    return alternativesIn(levers).map((each) => ({ ...each, when: [...when, ...each.when] }));
  });
}
