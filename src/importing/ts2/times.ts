import { clockText, DAY_S, secondsBetween } from "../../common/clock.ts";
import type { Simulation, SimulationTrain } from "./simulation.ts";

/** TS2's times and delays, in seconds from the start. */

export function startOf({ options }: Simulation): number {
  return (options.currentTime ?? 0) % DAY_S;
}

/** TS2 has no tomorrow. A time long before the start can only be meant for it, though. */
export function fromStart(simulation: Simulation, clockS: number): number {
  const startS = startOf(simulation);
  return clockS >= startS ? clockS - startS : secondsBetween(startS, clockS);
}

/** A train whose time has gone by appears at once. Its own delay, if it has one, replaces the usual one. */
export function appearsAfterS(simulation: Simulation, { appearTime, initialDelay }: SimulationTrain): number {
  const delay = initialDelay || simulation.options.defaultDelayAtEntry;
  const bookedS = appearTime === null ? 0 : fromStart(simulation, appearTime);
  return Math.max(0, bookedS + (typeof delay === "number" ? delay : 0));
}

/** The mean of the least time at a stop. Undefined if the simulation gives none. */
export function dwellOf({ options: { defaultMinimumStopTime: stop } }: Simulation): number | undefined {
  const meanS =
    typeof stop === "number"
      ? stop
      : stop.reduce((sum, [least = 0, most = 0, percent = 0]) => sum + ((least + most) * percent) / 200, 0);
  return meanS > 0 ? Math.min(DAY_S, Math.round(meanS)) : undefined;
}

/** As a scenario that lasts `lengthS` will read it back. */
export function scenarioTimeText(simulation: Simulation, seconds: number, lengthS: number): string {
  const clockS = startOf(simulation) + (seconds < 0 && seconds + DAY_S <= lengthS ? 0 : seconds);
  if (seconds < DAY_S) return clockText(clockS);
  return clockText(Math.min(clockS, 2 * DAY_S - 1)).replace(/^\d+/, (hours) => String(Number(hours) + 24));
}
