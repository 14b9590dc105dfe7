import { minuteText } from "../../common/clock.ts";
import { at, last } from "../../common/lists.ts";
import { secondsIn } from "../../common/units.ts";
import type { GraphPoint, TrainGraph } from "../../presenting/views/debrief-view.ts";

/** A train's front stops this far from the middle of a platform. */
const NEAR_M = 150;

/** The ticks at which a path is at a place, or goes by it. */
function ticksAt(path: readonly GraphPoint[], placeM: number): number[] {
  return path.flatMap(([tick, atM], index) => {
    if (Math.abs(atM - placeM) <= NEAR_M) return tick;
    const [beforeTick, beforeM] = path[index - 1] ?? [tick, atM];
    const share = (placeM - beforeM) / (atM - beforeM);
    return share >= 0 && share <= 1 ? beforeTick + share * (tick - beforeTick) : [];
  });
}

/** The train graph as a sentence for each train: when it was at each place, and when it was booked to be. */
export function graphInWords({ marks, trains }: TrainGraph, startS: number): string[] {
  const timesOf = (ticks: number[]): string => {
    const [from, to] = [at(ticks, 0), last(ticks)].map((tick) => minuteText(startS + secondsIn(tick)));
    return from === to ? `${from}` : `${from} to ${to}`;
  };
  return trains.flatMap(({ id, booked, ran }) => {
    const places = marks
      .map(({ name, atM }) => ({ name, there: ticksAt(ran, atM), due: ticksAt(booked, atM) }))
      .filter(({ there }) => there.length > 0)
      .sort((a, b) => at(a.there, 0) - at(b.there, 0))
      .map(
        ({ name, there, due }) =>
          `${name} ${timesOf(there)}${due.length > 0 ? `, booked ${timesOf(due)}` : ""}`,
      );
    return places.length > 0 ? `${id}: ${places.join("; ")}.` : [];
  });
}
