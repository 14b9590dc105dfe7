import { TICKS_PER_SECOND } from "../common/units.ts";
import { advise } from "../staff/signaller/advice.ts";
import { outlookOf } from "../staff/signaller/outlook.ts";
import type { Advice } from "../staff/signaller/plan.ts";
import { perform } from "./perform.ts";
import { now, type Shift, tick } from "./shift.ts";

/** Runs a shift forward, with or without the automatic signaller. */

export function adviceFor(shift: Shift): Advice | null {
  return advise(outlookOf(shift.staff));
}

/** One tick. The automatic signaller, if on duty, then makes at most one move each second. */
export function step(shift: Shift, auto: boolean): void {
  tick(shift);
  const advice = auto && now(shift) % TICKS_PER_SECOND === 0 && adviceFor(shift);
  if (advice) perform(shift, advice.command, { by: "auto" });
}

export function runTo(shift: Shift, endTick: number, auto = false): void {
  while (now(shift) < endTick) step(shift, auto);
}
