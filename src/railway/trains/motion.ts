import { at, last } from "../../common/lists.ts";
import { GRAVITY, TICK_S } from "../../common/units.ts";
import type { Stock } from "../../layout/scenario/scenario.ts";
import type { Train } from "./train.ts";

/** An acceleration in m/s² that the driver would like, or neither power nor brake, or a brake application. */
export type Demand = number | "coast" | "hold" | "emergency";

/** Assumed. In m/s²: rolling and air resistance, and the drag of a train with every axle in the ballast. */
const ROLLING = 0.012;
const AIR_PER_M = 0.00004;
const BALLAST = 1.2;
/** Assumed: the share of a train's weight on driven wheels. */
const DRIVEN_SHARE = 0.3;

/** Moves a train on by one tick. It gets what was asked only as far as power, brakes and adhesion allow. Says whether it slid. */
export function move(
  train: Train,
  stock: Stock,
  { adhesion }: { adhesion: number },
  demand: Demand,
): boolean {
  const speed = train.speedMps;
  const drag = ROLLING + AIR_PER_M * speed * speed + GRAVITY * train.rise + ballastDrag(train);
  const grip = adhesion * GRAVITY;

  let power = 0;
  let brake = demand === "emergency" ? stock.emergencyBrake : demand === "coast" ? 0 : stock.serviceBrake;
  if (typeof demand === "number") {
    const available = stock.acceleration * Math.min(1, stock.fullPowerMps / Math.max(speed, 0.1));
    const { coastsAboveMps } = train.driver;
    if (coastsAboveMps === null ? speed < stock.topSpeedMps + 1 : speed < coastsAboveMps)
      power = Math.max(0, Math.min(demand + drag, available, grip * DRIVEN_SHARE));
    brake = Math.max(0, Math.min(-demand - drag, stock.serviceBrake));
  }
  const step =
    ((demand === "emergency" ? 2 * stock.emergencyBrake : stock.serviceBrake) / stock.buildUpS) * TICK_S;
  train.brake += Math.max(-step, Math.min(step, brake - train.brake));

  train.speedMps = Math.max(0, speed + (power - Math.min(train.brake, grip) - drag) * TICK_S);
  train.odometerM += ((speed + train.speedMps) / 2) * TICK_S;
  return train.brake > grip && speed > 1;
}

function ballastDrag(train: Train): number {
  if (train.accident === null) return 0;
  return (BALLAST * train.derailed.length) / (last(train.wheels).last + 1 - at(train.wheels, 0).first);
}
