import { nameIn, type Thing } from "../../commands/directory.ts";
import { FACT_VALUES, type FactName, type Gist, type Reason, type SpadCause } from "../../commands/facts.ts";
import { listed } from "../../common/lists.ts";

/** What each fact, and each of its set answers, is called on a form. */

export const FACT_LABELS: Record<FactName, string> = {
  train: "Train",
  reason: "Reason",
  limit: "How far",
  protection: "Protected by",
  number: "Authority number",
  at: "Where",
  signal: "Signal passed",
  yards: "Yards beyond",
  vehicles: "Vehicles to keep",
  cause: "Driver's reason",
  fit: "Fit to go on",
  gist: "Their message",
  about: "What or where",
};

export const ANSWERS: Record<Reason | SpadCause | Gist | "yes" | "no", string> = {
  "track-failed": "Track circuit failure",
  "points-failed": "Points failure",
  "signal-failed": "Signal failure",
  "block-failed": "Block failure",
  "crossing-failed": "Level crossing failure",
  obstruction: "Line may be obstructed",
  "no-tail-lamp": "A train had no tail lamp",
  overrun: "Signal passed at danger",
  "emergency-stop": "Emergency stop",
  "wrong-road": "Wrong road",
  "no-signal": "No signal can be cleared",
  misjudged: "Misjudged the braking",
  distracted: "Was not attending",
  "expected-to-clear": "Expected it to clear",
  slid: "Slid on the rails",
  "went-back": "It went back too late to stop",
  yes: "Yes",
  no: "No",
  "line-blocked": "The line is blocked",
  "line-clear": "The line is clear, or given up",
  "line-wanted": "They want the line",
  failed: "Something has failed",
  "put-right": "It has been put right",
  "not-put-right": "It cannot be put right",
  "clipped-normal": "Points are clipped normal",
  "clipped-reverse": "Points are clipped reverse",
  complete: "The train is complete",
  incomplete: "The train is not complete",
  "may-move": "The train may be moved",
  "block-message": "A block message",
};

export function factName(directory: readonly Thing[], name: FactName, value: string): string {
  const kind = FACT_VALUES[name];
  if (typeof kind !== "string") return Object.entries(ANSWERS).find(([id]) => id === value)?.[1] ?? value;
  return kind === "number" ? value : listed(value.split(",").map((id) => nameIn(directory, kind, id)));
}
