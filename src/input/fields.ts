import { z } from "zod";
import { parseClock } from "../common/clock.ts";
import { parseDistance } from "./distance.ts";
import { plainToken } from "./pasted-text.ts";

/** Field types that the box and scenario schemas share. */

export const text = z.union([z.string(), z.number()], "must be text").transform(String);

export const idKey = z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u, "must be an id without spaces");

/** For an id, a time or a keyword, where a word processor's quotes and dashes can only be a mistake. */
export const token = text.transform(plainToken);

export const id = token.pipe(idKey);

/** The lists that may be written as one item, which a JSON Schema must be told of. */
export const SINGLE_OR_LIST = new WeakSet<object>();

/** `3` or `[3, 4]`. */
export function oneOrMore<T extends z.ZodType>(item: T) {
  const list = z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
  SINGLE_OR_LIST.add(list);
  return list;
}

export const ids = oneOrMore(id);

/** An id, or the key of one of the trains that share a headcode, such as `2A01(2)`. */
export const idOrKey = token.pipe(
  z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*(\(\d+\))?$/u, "must be an id without spaces"),
);

/** One of a few words, in any letter case. */
export function word<const T extends readonly [string, ...string[]]>(...words: T) {
  return z.preprocess(
    (value) => (typeof value === "string" ? plainToken(value).toLowerCase() : value),
    z.enum(words),
  );
}

export const lie = word("normal", "reverse");

/** Points or levers and how each must lie: `{ 41: reverse }`. */
export const lies = z.record(idKey, lie);

/** The numbers that may be written with a unit, which a JSON Schema must be told of. */
export const DISTANCES = new WeakSet<object>();

const UNIT_YD = { yards: 1, feet: 1 / 3 };

/** To the nearest hundredth of its unit. */
function distanceIn(unit: keyof typeof UNIT_YD, written: string): number | null {
  const yards = parseDistance(plainToken(written), UNIT_YD[unit]);
  return yards === null ? null : Math.round((100 * yards) / UNIT_YD[unit]) / 100;
}

/** A number in the file's usual unit, or text that gives another. */
export function distance(range: z.ZodNumber, unit: keyof typeof UNIT_YD = "yards") {
  const schema = z.preprocess((input, context) => {
    const value = typeof input === "string" ? distanceIn(unit, input) : input;
    if (value === null && input !== null)
      context.issues.push({ code: "custom", input, message: `must be ${unit}, or ${WITH_UNITS[unit]}` });
    return value;
  }, range);
  DISTANCES.add(schema);
  return schema;
}

const WITH_UNITS = {
  yards: "a distance such as 1m 45ch or 900 metres",
  feet: "a length such as 8ft 6in or 20 metres",
};

export const yards = distance(z.number().min(-1_000_000).max(1_000_000));

export const seconds = z.number().min(0).max(86_400);

export const mph = z.number().min(1).max(200);

/** A value that changes along a line, keyed by the yardage where it starts. */
export function profile<T extends z.ZodType>(value: T) {
  return z.record(z.string(), value).transform((written, context) => {
    const byYards: typeof written = {};
    for (const [key, each] of Object.entries(written)) {
      const yards = /^-?\d+(\.\d+)?$/.test(key) ? Number(key) : distanceIn("yards", key);
      const repeated = yards !== null && yards in byYards && key !== String(yards);
      if (yards === null || repeated) {
        const message = repeated
          ? `is ${yards} yd, which is given twice`
          : `must be keyed by yards, or ${WITH_UNITS.yards}`;
        context.issues.push({ code: "custom", input: written, path: [key], message });
      } else byYards[yards] = each;
    }
    return byYards;
  });
}

export const clock = token.transform((value, context) => {
  const parsed = parseClock(value);
  if (parsed !== null) return parsed;
  context.issues.push({
    code: "custom",
    input: value,
    message: "must be a time such as 07:45, 07:45:30, 07.45 or 0745½",
  });
  return z.NEVER;
});
