import { z } from "zod";
import { parseClock } from "../clock.ts";

/** Field types that the box and scenario schemas share. */

export const text = z.union([z.string(), z.number()], "must be text").transform(String);

export const idKey = z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u, "must be an id without spaces");

export const id = text.pipe(idKey);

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
export const idOrKey = text.pipe(
  z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*(\(\d+\))?$/u, "must be an id without spaces"),
);

/** One of a few words, in any letter case. */
export function word<const T extends readonly [string, ...string[]]>(...words: T) {
  return z.preprocess((value) => (typeof value === "string" ? value.toLowerCase() : value), z.enum(words));
}

export const lie = word("normal", "reverse");

/** Points or levers and how each must lie: `{ 41: reverse }`. */
export const lies = z.record(idKey, lie);

export const yards = z.number().min(-1_000_000).max(1_000_000);

export const seconds = z.number().min(0).max(86_400);

export const mph = z.number().min(1).max(200);

/** A value that changes along a line, keyed by the yardage where it starts. */
export function profile<T extends z.ZodType>(value: T) {
  return z.record(z.string().regex(/^-?\d+(\.\d+)?$/, "must be keyed by yards"), value);
}

export const clock = text.transform((value, context) => {
  const parsed = parseClock(value);
  if (parsed !== null) return parsed;
  context.issues.push({ code: "custom", input: value, message: "must be a time such as 07:45 or 07:45:30" });
  return z.NEVER;
});
