import { distance } from "fastest-levenshtein";
import type { z } from "zod";
import { at, least, listed } from "../common/lists.ts";

type Issue = z.core.$ZodIssue;

const EXPECTED: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a set of `name: value` entries",
  record: "a set of `name: value` entries",
};

/** One schema failure in plain words. A misspelt key comes first, as it explains the missing one. */
export function worstIssue(issues: readonly Issue[]): { path: PropertyKey[]; problem: string } {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? at(issues, 0);
  const name = issue.path.length > 0 ? issue.path.map(String).join(".") : "the file";
  if (issue.code === "unrecognized_keys") {
    const key = at(issue.keys, 0);
    return {
      path: [...issue.path, key],
      problem: `${name} cannot have an entry called ${key}${hintFor(key, issue.message)}`,
    };
  }
  return { path: issue.path, problem: `${name} ${complaint(issue)}` };
}

const KNOWN = "known: ";

/** For `safeParse`. A finished issue has lost its schema, so the entries that it allows go in the message. */
export const noteKnownKeys: z.core.$ZodErrorMap = ({ code, inst }) =>
  code === "unrecognized_keys" && inst && "shape" in inst._zod.def
    ? KNOWN + Object.keys(inst._zod.def.shape as object).join()
    : undefined;

function hintFor(key: string, message: string): string {
  if (/^\d+$/.test(key)) return "; put a list in [square brackets], and no comma in a number";
  const known = message.startsWith(KNOWN) ? message.slice(KNOWN.length).split(",") : [];
  const away = (other: string): number => distance(key.toLowerCase().slice(0, 40), other.toLowerCase());
  const nearest = least(known, away);
  if (nearest && away(nearest) <= Math.min(2, key.length / 3)) return `; did you mean ${nearest}?`;
  return key.includes(" ") ? "; put text that has a comma in quotes" : "";
}

function complaint(issue: Issue): string {
  if (issue.input === undefined && issue.code !== "custom") return "is missing";
  const given = typeof issue.input === "object" ? "" : `, not ${JSON.stringify(issue.input)}`;
  switch (issue.code) {
    case "invalid_type":
      return `must be ${EXPECTED[issue.expected] ?? issue.expected}${given}`;
    case "invalid_value":
      return `must be ${listed(issue.values.map(String), "or")}${given}`;
    case "too_small":
      return issue.origin === "number"
        ? `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}${given}`
        : "is too short";
    case "too_big":
      return issue.origin === "number" ? `must be at most ${issue.maximum}${given}` : "is too long";
    case "invalid_key":
      return complaint(at(issue.issues, 0));
    default:
      return `${issue.message}${given}`;
  }
}
