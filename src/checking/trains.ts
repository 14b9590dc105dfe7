import { at, unique } from "../common/lists.ts";
import { FOOT_M, GRAVITY } from "../common/units.ts";
import { InputError, type Source } from "../input/input-error.ts";
import type { Box } from "../layout/box/box.ts";
import { readSetupYaml } from "../layout/read-setup.ts";
import { compileStocks } from "../layout/scenario/compile-stock.ts";
import type { Stock } from "../layout/scenario/scenario.ts";

/** The kinds of train that a box is judged for, and how far they take to stop. */

export type TrainKind = Pick<
  Stock,
  "topSpeedMps" | "acceleration" | "serviceBrake" | "emergencyBrake" | "buildUpS"
> & {
  /** The longest gap between one axle and the next. */
  axleGapM: number;
};

/** Assumed, for a box that names no stock: a bogie passenger train that runs at the line's speed. */
export const ASSUMED_TRAIN: TrainKind = {
  topSpeedMps: Number.POSITIVE_INFINITY,
  acceleration: 0.3,
  serviceBrake: 0.6,
  emergencyBrake: 0.7,
  buildUpS: 4,
  axleGapM: 40 * FOOT_M,
};

/** A driver takes stock once a second. */
const REACTION_S = 1;

/** None for a file that is not a scenario that can be read. Its mistakes are reported when it is run. */
export function stockIn(box: Source, scenario: Source): Stock[] {
  try {
    return compileStocks(readSetupYaml({ box, scenario }).scenario).map(({ stock }) => stock);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [];
  }
}

export function trainKindsOf(box: Box, more: readonly Stock[]): TrainKind[] {
  const named = unique([...box.stocks.map(({ stock }) => stock), ...more]).map((stock) => ({
    ...stock,
    axleGapM: Math.max(
      ...stock.axles.slice(1).map(({ backM }, index) => backM - at(stock.axles, index).backM),
    ),
  }));
  return box.stocks.length > 0 ? named : [ASSUMED_TRAIN, ...named];
}

/** From the moment that a driver could know. Infinite on a fall that is too steep for the brake. */
export function stopping(
  train: TrainKind,
  brake: "serviceBrake" | "emergencyBrake",
  speedMps: number,
  rise: number,
): { metres: number; seconds: number } {
  const delayS = REACTION_S + train.buildUpS / 2;
  const brakingS = speedMps / Math.max(0, train[brake] + GRAVITY * rise);
  return { metres: speedMps * (delayS + brakingS / 2), seconds: delayS + brakingS };
}
