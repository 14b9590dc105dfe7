import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { secondsIn } from "../../common/units.ts";
import { InputError } from "../../input/input-error.ts";
import { readEntry } from "../../shift/library.ts";
import { step } from "../../shift/running.ts";
import type { Setup } from "../../shift/setup.ts";
import { now, openShift, type Shift } from "../../shift/shift.ts";
import { bundledLibrary } from "../files.ts";
import { findSetup } from "../find-setup.ts";
import type { CommandOutput } from "../report.ts";
import { plainLine } from "./plain-line.ts";
import { benchSeeking, LONG_SHIFT_HOURS } from "./seeking.ts";
import { tenBoxes } from "./ten-boxes.ts";
import { median, timed } from "./timing.ts";

/** A short run is repeated more often, since it is noisier. */
const LONG_RUN_MS = 1500;

interface Speed {
  trainStepsPerSecond: number;
  realTimeFactor: number;
  /** What the shift holds at its end, with its box and its log. */
  heapMb: number;
}

function liveBytes(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed;
}

/** The whole tick, with the automatic signaller. Reading the box is not timed. */
function runOnce(setup: Setup): { shift: Shift; ms: number; trainSteps: number } {
  const shift = openShift(setup);
  let trainSteps = 0;
  const ms = timed(() => {
    while (now(shift) < shift.scenario.endTick) {
      step(shift, true);
      trainSteps += shift.railway.state.trains.length;
    }
  });
  return { shift, ms, trainSteps };
}

function speedOf(setup: Setup): Speed {
  // Memory is weighed first, since a forced collection throws compiled code away.
  const before = liveBytes();
  const { shift, trainSteps, ms } = runOnce(setup);
  const heapMb = Number(((liveBytes() - before) / 1e6).toFixed(1));
  const seconds = median(Array.from({ length: ms > LONG_RUN_MS ? 3 : 9 }, () => runOnce(setup).ms)) / 1000;
  return {
    trainStepsPerSecond: Math.round(trainSteps / seconds),
    realTimeFactor: Math.round(secondsIn(now(shift)) / seconds),
    heapMb,
  };
}

function setupOf(target: string): { name: string; setup: Setup } {
  const { box, scenario, railway } = findSetup(target);
  if (!scenario) throw new InputError(`${target} is a box; give one of its scenarios`);
  return { name: target, setup: { box, scenario, railway, seed: 1 } };
}

export function bench(target: string | undefined, options: { seeking?: boolean }): CommandOutput {
  const shifts = target
    ? [setupOf(target)]
    : bundledLibrary()
        .flatMap((entry) => readEntry(entry).scenarios)
        .filter(({ kind }) => kind === "shift")
        .map(({ id }) => setupOf(id));
  const madeUp = target
    ? []
    : [
        { name: "plain-line", setup: plainLine(1) },
        { name: "plain-line-10x", setup: plainLine(10) },
        { name: "ten-boxes", setup: tenBoxes() },
      ];
  const cases = [...madeUp, ...shifts].map(({ name, setup }) => ({ name, ...speedOf(setup) }));
  const seeks = (options.seeking ? shifts : []).map(({ name, setup }) => ({ name, ...benchSeeking(setup) }));
  const text = [
    ...cases.map(
      ({ name, trainStepsPerSecond, realTimeFactor, heapMb }) =>
        `${name}: ${realTimeFactor} times real time, ${trainStepsPerSecond} train-steps a second, ${heapMb} MB`,
    ),
    ...seeks.map(
      ({ name, trains, openMs, medianMs, worstMs, tracingMs, savedBytes, keyframeBytes }) =>
        `Seeking in ${LONG_SHIFT_HOURS} hours of ${name}: ${trains} trains; opens in ${openMs} ms; median ${medianMs} ms, worst ${worstMs} ms; saved in ${tracingMs} ms as ${(savedBytes / 1e6).toFixed(1)} MB, of which the trace is ${(keyframeBytes / 1e6).toFixed(1)} MB`,
    ),
  ].join("\n");
  return { json: { cases, seeks }, text, status: 0 };
}
