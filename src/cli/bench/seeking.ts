import { chance } from "../../common/hashing.ts";
import { ticksIn } from "../../common/units.ts";
import { readSavedShift } from "../../records/read-saved-shift.ts";
import { graphOf, momentAt, openPlayback } from "../../records/trace/playback.ts";
import { runTo } from "../../shift/running.ts";
import type { Setup } from "../../shift/setup.ts";
import { openShift } from "../../shift/shift.ts";
import { assess } from "../../training/assessor.ts";
import { saveAssessed } from "../../training/reopening.ts";
import { repeatTimetable } from "./long-shift.ts";
import { median, timed } from "./timing.ts";

export const LONG_SHIFT_HOURS = 8;
const SEEKS = 200;

export interface SeekTimes {
  trains: number;
  /** To run the shift again with a trace, and save it. */
  tracingMs: number;
  savedBytes: number;
  openMs: number;
  medianMs: number;
  worstMs: number;
  /** The pages of the trace, each of which starts with a whole frame, and their size. */
  keyframes: number;
  keyframeBytes: number;
}

/** Saves a long shift, and jumps about in what was saved, as someone scrubbing its debrief would. */
export function benchSeeking(setup: Setup): SeekTimes {
  const shift = openShift({ ...setup, scenario: repeatTimetable(setup.scenario, LONG_SHIFT_HOURS) });
  const assessor = assess(shift);
  runTo(shift, ticksIn(LONG_SHIFT_HOURS * 3600), true);
  let text = "";
  const tracingMs = timed(() => {
    text = saveAssessed(assessor);
  });
  const { trace, tick } = readSavedShift({ file: "saved shift", text });
  if (!trace) throw new Error("A shift was saved with no trace");
  const playback = openPlayback(trace, tick);
  const openMs = timed(() => graphOf(playback));
  const asked = { kind: "signal", id: shift.box.signals[0]?.id ?? "" } as const;
  const times = Array.from({ length: SEEKS }, (_, turn) =>
    timed(() => momentAt(playback, tick * chance(1, turn), asked)),
  );
  return {
    trains: shift.railway.state.finished,
    tracingMs: Math.round(tracingMs),
    savedBytes: Buffer.byteLength(text),
    openMs: Math.round(openMs),
    medianMs: Math.round(median(times)),
    worstMs: Math.round(Math.max(...times)),
    keyframes: trace.pages.length + 1,
    keyframeBytes: JSON.stringify(trace).length,
  };
}
