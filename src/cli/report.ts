import { clockText } from "../common/clock.ts";
import type { Warning } from "../input/input-error.ts";
import { dutiesByRule, metText, scoresText, untestedStatements } from "../presenting/views/marks-view.ts";
import type { Marks } from "../presenting/views/training-view.ts";
import { storyOf } from "../presenting/words/event-words.ts";
import type { Shift } from "../shift/shift.ts";
import type { Assessed } from "../training/assessor.ts";

/** A command's output, as JSON and as text. */
export interface CommandOutput {
  json: unknown;
  text: string;
  status: 0 | 1;
  /** Go to standard error, and into the JSON. */
  warnings?: Warning[];
}

export function markLines({ scenario }: Shift, marks: Marks): string[] {
  const { breaches, passed, shortfalls, scores } = marks;
  return [
    ...dutiesByRule(marks).map((count) => `${metText(count).padStart(14)}  ${count.statement}`),
    ...untestedStatements(marks).map((statement) => `${"Not tested".padStart(14)}  ${statement}`),
    ...breaches.map(({ at, rule, text }) => `${clockText(scenario.startS + at)}  ${text} (${rule})`),
    `Marks: ${scoresText(scores)}.`,
    ...(scenario.kind === "shift" ? [] : [passed ? "Passed." : `Not passed. ${shortfalls.join(" ")}`]),
  ];
}

export function reportOf(shift: Shift, results: Assessed): string {
  const { box, scenario } = shift;
  const { trains, spads, accidents, marks } = results;
  const time = (seconds: number): string => clockText(scenario.startS + seconds);
  const incidents = storyOf(results.events)
    .filter(({ tone }) => tone === "alarm")
    .map(({ at, text }) => `${time(at)}  ${text}`);
  return [
    `${box.name}: ${scenario.name}, ${time(0)} to ${time(results.seconds)}`,
    ...results.commands.filter(({ ok }) => !ok).map(({ line, reason }) => `Line ${line} refused: ${reason}`),
    ...incidents,
    ...(results.facts ?? []).map(
      ({ what, source, report, simulated, holds }) =>
        `${holds ? "Agrees " : "Differs"}  ${what}: ${simulated} (${source}: ${report})`,
    ),
    `Trains: ${trains.due} due, ${trains.entered} entered, ${trains.finished} finished`,
    `Signals passed at danger: ${spads.length}. Accidents: ${accidents.length}.`,
    ...(marks ? markLines(shift, marks) : []),
    `Hash: ${results.hash}`,
  ].join("\n");
}
