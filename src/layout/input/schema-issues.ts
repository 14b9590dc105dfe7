import type { z } from "zod";
import { at, listed } from "../lists.ts";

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
    return { path: [...issue.path, key], problem: `${name} cannot have an entry called ${key}` };
  }
  return { path: issue.path, problem: `${name} ${complaint(issue)}` };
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
