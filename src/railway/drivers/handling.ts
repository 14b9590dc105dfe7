import { MPH_MPS } from "../../common/units.ts";
import type { Stock } from "../../layout/scenario/scenario.ts";
import type { Demand } from "../trains/motion.ts";
import type { Train } from "../trains/train.ts";
import { CAUTION_MPS } from "./hazards.ts";

/** Turns a driver's plan into power and brake. */

/** A driver who has stopped this near the mark does not draw up to it. */
const NEAR_ENOUGH_M = { call: 5, other: 25 };
/** Assumed. */
const PROPELLING_MPS = 20 * MPH_MPS;

export function topSpeed(train: Train, stock: Stock): number {
  const { onSight, cautions, propelling } = train.driver;
  const cautious = onSight || (cautions.length > 0 && cautions.some(({ stage }) => stage === "within"));
  return Math.min(
    train.limitMps,
    stock.topSpeedMps,
    cautious ? CAUTION_MPS : propelling ? PROPELLING_MPS : stock.topSpeedMps,
  );
}

export function hasDrawnUp({ speedMps, odometerM, driver: { plan, orders } }: Train): boolean {
  if (speedMps > 0 || !plan.stop) return false;
  const { kind } = plan.stop.reason;
  const isExact = kind === "call" || (orders.length > 0 && kind !== "signal");
  return plan.stop.atM - odometerM < NEAR_ENOUGH_M[isExact ? "call" : "other"];
}

export function handle(train: Train, stock: Stock): Demand {
  const { driver, speedMps } = train;
  const { stop, slow, rate } = driver.plan;
  if (hasDrawnUp(train)) return "hold";

  // Ground covered while the brakes build up is lost to braking.
  const lostM = (speedMps * stock.buildUpS * Math.max(0, rate - train.brake)) / (2 * stock.serviceBrake);
  const toStop = stop ? needed(speedMps, 0, stop.atM - train.odometerM - lostM) : 0;
  const reached = slow !== null && slow.atM <= train.odometerM;
  const toSlow = slow && !reached ? needed(speedMps, slow.speedMps, slow.atM - train.odometerM - lostM) : 0;
  const need = Math.max(toStop, toSlow);
  driver.braking = need >= rate * (driver.braking ? 0.6 : 1);

  if (stop && toStop > stock.serviceBrake && (stop.reason.kind !== "call" || driver.slid) && speedMps > 1)
    return "emergency";
  if (stop && stop.atM - train.odometerM < 0.5) return "hold";
  const cruising =
    (Math.min(topSpeed(train, stock), reached ? slow.speedMps : stock.topSpeedMps) - speedMps) / 2;
  if (driver.braking) return Math.min(-need, cruising);
  return need > rate * 0.7 ? Math.min(0, cruising) : cruising;
}

/** The deceleration that gets from one speed down to another in a distance. */
function needed(fromMps: number, toMps: number, withinM: number): number {
  return fromMps <= toMps ? 0 : (fromMps * fromMps - toMps * toMps) / (2 * Math.max(0.1, withinM));
}
