import type { Box } from "../layout/box/box.ts";
import { at, unique } from "../layout/lists.ts";
import type { Scenario, Stock } from "../layout/scenario/scenario.ts";
import { FOOT_M, GRAVITY } from "../layout/units.ts";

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

export function trainKindsOf(box: Box, { services }: Scenario): TrainKind[] {
  const stocks = unique([...box.stocks, ...services].map(({ stock }) => stock));
  if (stocks.length === 0) return [ASSUMED_TRAIN];
  return stocks.map((stock) => ({
    ...stock,
    axleGapM: Math.max(
      ...stock.axles.slice(1).map(({ backM }, index) => backM - at(stock.axles, index).backM),
    ),
  }));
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
