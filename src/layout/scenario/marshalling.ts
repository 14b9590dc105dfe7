import { at, last } from "../../common/lists.ts";
import type { Stock, VehicleKind } from "./scenario.ts";

/** The stock that results from dividing and joining trains. */

export function isEngine({ kind }: { kind: VehicleKind }): boolean {
  return kind === "steam" || kind === "diesel";
}

/** How many engines are at the head of some vehicles. */
export function leadingEngines(vehicles: Stock["vehicles"]): number {
  const first = vehicles.findIndex((vehicle) => !isEngine(vehicle));
  return first < 0 ? vehicles.length : first;
}

export function fromOtherEnd(axles: Stock["axles"], lengthM: number): Stock["axles"] {
  const count = last(axles).vehicle;
  return axles
    .toReversed()
    .map(({ vehicle, backM }) => ({ vehicle: count + 1 - vehicle, backM: lengthM - backM }));
}

export function turnedStock(stock: Stock): Stock {
  const { vehicles, axles, turnedAxles } = stock;
  return { ...stock, vehicles: vehicles.toReversed(), axles: turnedAxles, turnedAxles: axles };
}

/** Assumed: length stands in for weight, so a shorter train gets away faster behind the same engine. */
function madeUp(like: Stock, vehicles: Stock["vehicles"], axles: Stock["axles"], lengthM: number): Stock {
  const acceleration = vehicles.reduce((sum, { pull }) => sum + pull, 0) / lengthM;
  return { ...like, vehicles, axles, turnedAxles: fromOtherEnd(axles, lengthM), lengthM, acceleration };
}

/** From a vehicle's end to its nearest axle. Vehicles count from 1. */
function overhangOf({ vehicles, axles }: Stock, number: number): number {
  const own = axles.filter(({ vehicle }) => vehicle === number);
  return (at(vehicles, number - 1).lengthM - (last(own).backM - at(own, 0).backM)) / 2;
}

/** So many vehicles, after skipping some from the front. */
export function portionOf(stock: Stock, skipped: number, count: number): Stock {
  const axles = stock.axles.filter(({ vehicle }) => vehicle > skipped && vehicle <= skipped + count);
  const startM = at(axles, 0).backM - overhangOf(stock, skipped + 1);
  const endM = last(axles).backM + overhangOf(stock, skipped + count);
  return madeUp(
    stock,
    stock.vehicles.slice(skipped, skipped + count),
    axles.map(({ vehicle, backM }) => ({ vehicle: vehicle - skipped, backM: backM - startM })),
    endM - startM,
  );
}

/** The whole runs and brakes as its poorer part does. `slackM` is the gap between the two. */
export function coupledStock(front: Stock, rear: Stock, slackM = 0): Stock {
  const startM = front.lengthM + slackM;
  const like: Stock = {
    ...(front.acceleration * front.lengthM >= rear.acceleration * rear.lengthM ? front : rear),
    topSpeedMps: Math.min(front.topSpeedMps, rear.topSpeedMps),
    serviceBrake: Math.min(front.serviceBrake, rear.serviceBrake),
    emergencyBrake: Math.min(front.emergencyBrake, rear.emergencyBrake),
    buildUpS: Math.max(front.buildUpS, rear.buildUpS),
  };
  const behind = rear.axles.map(({ vehicle, backM }) => ({
    vehicle: vehicle + front.vehicles.length,
    backM: backM + startM,
  }));
  return madeUp(
    like,
    [...front.vehicles, ...rear.vehicles],
    [...front.axles, ...behind],
    startM + rear.lengthM,
  );
}
