import type { Wanted } from "./directory.ts";
import type { PhoneMessage } from "./messages.ts";

/** The particulars that a signaller gives in a message, or in repeating one. Each can be left out, or got wrong. */

export const REASONS = [
  "track-failed",
  "points-failed",
  "signal-failed",
  "block-failed",
  "crossing-failed",
  "obstruction",
  "no-tail-lamp",
  "overrun",
  "emergency-stop",
  "wrong-road",
  "no-signal",
] as const;
export type Reason = (typeof REASONS)[number];

export const SPAD_CAUSES = ["misjudged", "distracted", "expected-to-clear", "slid", "went-back"] as const;
export type SpadCause = (typeof SPAD_CAUSES)[number];

/** What a caller's message comes to. */
export const GISTS = [
  "line-blocked",
  "line-clear",
  "line-wanted",
  "failed",
  "put-right",
  "not-put-right",
  "clipped-normal",
  "clipped-reverse",
  "complete",
  "incomplete",
  "may-move",
  "block-message",
] as const;
export type Gist = (typeof GISTS)[number];

/**
 * What each fact can be: one of some words, a number, or a name. A `limit` is a signal, or the box or line where
 * the road ends. `protection` is signals and boxes, joined by commas.
 */
export const FACT_VALUES = {
  train: "train",
  reason: REASONS,
  limit: "limit",
  protection: "protection",
  number: "number",
  at: "site",
  signal: "signal",
  yards: "number",
  vehicles: "number",
  cause: SPAD_CAUSES,
  fit: ["yes", "no"],
  gist: GISTS,
  about: "anything",
} as const;

export type FactName = keyof typeof FACT_VALUES;
export const FACT_NAMES = Object.keys(FACT_VALUES) as FactName[];

export type Facts = { [Name in FactName]?: string };

/** Those of `incident` are the form for a signal passed at danger, and are for nothing else. */
export const FACTS_OF: Partial<Record<PhoneMessage, readonly FactName[]>> = {
  pass: ["train", "reason", "limit"],
  proceed: ["train", "reason", "limit"],
  "set-back": ["train", "reason"],
  divide: ["vehicles"],
  caution: ["train", "reason"],
  examine: ["train", "reason"],
  grant: ["protection", "number"],
  emergency: ["at"],
  incident: ["signal", "yards", "cause", "fit"],
};

export const FACTS_OF_A_REPEAT: readonly FactName[] = ["gist", "about", "number"];

const WANTED_AFTER: Record<string, Wanted> = {
  "line-blocked": "site",
  "line-clear": "place-or-train",
  "line-wanted": "site",
  "clipped-normal": "points",
  "clipped-reverse": "points",
  complete: "train",
  incomplete: "train",
  "may-move": "train",
  "block-message": "bell",
} satisfies Partial<Record<Gist, Wanted>>;

/** What a repeat with this gist can be about. */
export function wantedAfter(gist = ""): Wanted {
  return WANTED_AFTER[gist] ?? "anything";
}

/** As they follow a command. With none at all, the command stands for the full and correct words. */
export function factsText(facts: Facts | undefined): string[] {
  return facts ? ["saying", ...FACT_NAMES.flatMap((name) => (facts[name] ? [name, facts[name]] : []))] : [];
}
