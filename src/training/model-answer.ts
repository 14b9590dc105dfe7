import { beginPerformance, performTick } from "../shift/as-recorded.ts";
import { step } from "../shift/running.ts";
import type { Shift } from "../shift/shift.ts";

/**
 * Runs a tick of a scenario's own answer, or is null if it has none. A drill's fault moves with the seed, so
 * unless it has recorded steps its answer is the automatic signaller.
 */
export function modelAnswer(shift: Shift): (() => void) | null {
  const { kind, recorded } = shift.scenario;
  const performance = beginPerformance(shift);
  if (recorded.length > 0) return () => performTick(performance);
  return kind === "drill" ? () => step(shift, true) : null;
}
