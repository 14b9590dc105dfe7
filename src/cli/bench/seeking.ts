import { chance } from "../../layout/hashing.ts";
import { ticksIn } from "../../layout/units.ts";
import { record, seek } from "../../shift/debrief/recording.ts";
import { runTo } from "../../shift/running.ts";
import type { Setup } from "../../shift/saved-shift.ts";
import { openShift } from "../../shift/shift.ts";
import { describeShift } from "../../shift/view/describe-shift.ts";
import { lengthened } from "./long-shift.ts";
import { median, timed } from "./timing.ts";

export const LONG_SHIFT_HOURS = 8;
const SEEKS = 200;

export interface Seeking {
  trains: number;
  openMs: number;
  medianMs: number;
  worstMs: number;
  keyframes: number;
  keyframeBytes: number;
}

/** Jumps about in a long shift, as someone scrubbing a debrief would. Each seek includes making its view. */
export function seeking(setup: Setup): Seeking {
  const shift = openShift({ ...setup, scenario: lengthened(setup.scenario, LONG_SHIFT_HOURS) });
  runTo(shift, ticksIn(LONG_SHIFT_HOURS * 3600), true);
  const startMs = performance.now();
  const recording = record(shift);
  const openMs = Math.round(performance.now() - startMs);
  const times = Array.from({ length: SEEKS }, (_, turn) =>
    timed(() => describeShift(seek(recording, recording.endTick * chance(1, turn)))),
  );
  return {
    trains: shift.railway.state.finished,
    openMs,
    medianMs: Math.round(median(times)),
    worstMs: Math.round(Math.max(...times)),
    keyframes: recording.keyframes.length,
    keyframeBytes: JSON.stringify(recording.keyframes).length,
  };
}
