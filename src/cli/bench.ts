import { chance } from "../layout/hashing.ts";
import { readSetup } from "../layout/read-setup.ts";
import { secondsIn, ticksIn } from "../layout/units.ts";
import { record, seek } from "../shift/debrief/recording.ts";
import { step } from "../shift/running.ts";
import type { Setup } from "../shift/saved-shift.ts";
import { now, openShift, type Shift } from "../shift/shift.ts";
import { describeShift } from "../shift/view/describe-shift.ts";
import { bundledLibrary } from "./files.ts";
import { lengthened } from "./long-shift.ts";
import type { Outcome } from "./report.ts";

const LONG_SHIFT_HOURS = 8;
const SEEKS = 200;

function timed(action: () => void): number {
  const startMs = performance.now();
  action();
  return performance.now() - startMs;
}

function work(shift: Shift, endTick: number): { trainStepsPerSecond: number; realTimeFactor: number } {
  let trainSteps = 0;
  const seconds =
    timed(() => {
      while (now(shift) < endTick) {
        step(shift, true);
        trainSteps += shift.railway.state.trains.length;
      }
    }) / 1000;
  return {
    trainStepsPerSecond: Math.round(trainSteps / seconds),
    realTimeFactor: Math.round(secondsIn(endTick) / seconds),
  };
}

/** Jumps about in a long shift, as someone scrubbing a debrief would. Each seek includes making its view. */
function seeking(setup: Setup): {
  trains: number;
  openMs: number;
  medianMs: number;
  worstMs: number;
  keyframes: number;
  keyframeBytes: number;
} {
  const shift = openShift({ ...setup, scenario: lengthened(setup.scenario, LONG_SHIFT_HOURS) });
  work(shift, ticksIn(LONG_SHIFT_HOURS * 3600));
  const startMs = performance.now();
  const recording = record(shift);
  const openMs = Math.round(performance.now() - startMs);
  const times = Array.from({ length: SEEKS }, (_, turn) =>
    timed(() => describeShift(seek(recording, recording.endTick * chance(1, turn)))),
  );
  times.sort((a, b) => a - b);
  const [medianMs = 0, worstMs = 0] = [times[SEEKS / 2], times.at(-1)].map((ms) => Math.round(ms ?? 0));
  const { keyframes } = recording;
  return {
    trains: shift.railway.state.finished,
    openMs,
    medianMs,
    worstMs,
    keyframes: keyframes.length,
    keyframeBytes: JSON.stringify(keyframes).length,
  };
}

export function bench(): Outcome {
  const setups = bundledLibrary()
    .flatMap(({ source, scenarios }) =>
      scenarios.map(({ id, source: scenario }) => ({ id, setup: { box: source, scenario, seed: 1 } })),
    )
    .filter(({ setup }) => readSetup(setup).scenario.kind === "shift");
  const cases = setups.map(({ id, setup }) => {
    const shift = openShift(setup);
    return { name: id, ...work(shift, shift.scenario.endTick) };
  });
  const seeks = setups.map(({ id, setup }) => ({ name: id, ...seeking(setup) }));
  const text = [
    "Under the automatic signaller:",
    ...cases.map(
      ({ name, trainStepsPerSecond, realTimeFactor }) =>
        `  ${name}: ${realTimeFactor} times real time, ${trainStepsPerSecond} train-steps a second`,
    ),
    `Seeking in ${LONG_SHIFT_HOURS} hours of its traffic:`,
    ...seeks.map(
      ({ name, trains, openMs, medianMs, worstMs, keyframes, keyframeBytes }) =>
        `  ${name}: ${trains} trains; opens in ${openMs} ms; median ${medianMs} ms, worst ${worstMs} ms; ${keyframes} keyframes, ${(keyframeBytes / 1e6).toFixed(1)} MB`,
    ),
  ].join("\n");
  return { json: { cases, seeks }, text, status: 0 };
}
