import { secondsIn, TICKS_PER_SECOND } from "../../common/units.ts";
import type { Motion } from "./trace.ts";

/** A thing that moves is written down only when it strays this far from where its last motion would put it. */
const TOLERANCE = { metres: 0.02, speedMps: 0.02 };

export interface Travel {
  metres: number;
  speedMps: number;
}

export function rounded(value: number, steps: number): number {
  return Math.round(value * steps) / steps + 0;
}

export function progressAt([fromTick, metres, speedMps, acceleration]: Motion, tick: number): Travel {
  const seconds = secondsIn(tick - fromTick);
  const gainedMps = acceleration * seconds;
  return { metres: metres + (speedMps + gainedMps / 2) * seconds, speedMps: speedMps + gainedMps };
}

/** The same motion, for as long as it is true. `earlierMps` is the speed a tick ago. */
export function continueMotion(
  motion: Motion | undefined,
  tick: number,
  truth: Travel,
  earlierMps: number,
): Motion {
  const expected = motion && progressAt(motion, tick);
  const moving = truth.speedMps > 0;
  const holds =
    expected &&
    Math.abs(expected.metres - truth.metres) <= TOLERANCE.metres &&
    Math.abs(expected.speedMps - truth.speedMps) <= TOLERANCE.speedMps &&
    (moving ? expected.speedMps > 0 : expected.speedMps === 0);
  if (motion && holds) return motion;
  if (!moving) return [tick, rounded(truth.metres, 100), 0, 0];
  const acceleration = (truth.speedMps - earlierMps) * TICKS_PER_SECOND;
  const speedMps = Math.max(0.001, rounded(truth.speedMps, 1000));
  return [tick, rounded(truth.metres, 100), speedMps, rounded(acceleration, 1000)];
}
