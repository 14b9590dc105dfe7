import { DAY_S, secondsUntil } from "../../common/clock.ts";
import { ticksIn } from "../../common/units.ts";
import type { ScenarioYaml } from "./scenario-schema.ts";

/** Turns a scenario's clock times into seconds from its start. */

type Hours = Pick<ScenarioYaml["data"], "start" | "end" | "trains">;

/** A shift that ends when it starts runs round the clock, unless it is an empty railway. */
export function shiftLengthS({ start, end, trains }: Hours): number {
  const lengthS = end >= start ? end - start : end - start + DAY_S;
  return lengthS === 0 && trains.length > 0 ? DAY_S : lengthS;
}

/** Negative for a time in the four hours before the start. It is on the next day if that keeps it with `afterS`. */
export function secondsInto(hours: Hours, clockS: number, afterS = Number.NEGATIVE_INFINITY): number {
  const seconds = secondsUntil(clockS, hours.start, shiftLengthS(hours));
  return seconds < afterS - DAY_S / 2 && clockS < DAY_S ? seconds + DAY_S : seconds;
}

/** Gives the tick of each of a run of times, such as a train's, which may go past the day's end. */
export function timesInOrder(hours: Hours): (clockS: number) => number {
  let lastS = Number.NEGATIVE_INFINITY;
  return (clockS) => {
    lastS = secondsInto(hours, clockS, lastS);
    return ticksIn(lastS);
  };
}
