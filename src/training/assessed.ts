import { record } from "../shift/debrief/recording.ts";
import { type Results, resultsOf } from "../shift/results.ts";
import type { CommandResult } from "../shift/running.ts";
import type { Shift } from "../shift/shift.ts";
import type { Fact } from "../shift/view/reenactment-view.ts";
import { factsOf } from "./reenactment/facts.ts";

export interface Assessed extends Results {
  facts?: Fact[];
}

/** A shift's results, with whatever its scenario asks to have measured. */
export function assessed(shift: Shift, commands: CommandResult[]): Assessed {
  const results = resultsOf(shift, commands);
  return shift.scenario.facts.length > 0 ? { ...results, facts: factsOf(record(shift)) } : results;
}
