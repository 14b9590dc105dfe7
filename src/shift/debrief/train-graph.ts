import type { Box } from "../../layout/box/box.ts";
import { at, last } from "../../layout/lists.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { YARD_M } from "../../layout/units.ts";
import { alongLineM } from "../../railway/trains/axles.ts";
import { now, type Shift } from "../shift.ts";
import type { GraphPoint, TrainGraph } from "../view/debrief-view.ts";

/** A time-distance graph: where each train was, beside where the timetable had it. */

const MOST_SAMPLES = 1500;
const LEAST_SPACING_TICKS = 50;

/** An empty graph, and what to call after each tick to fill it in. */
export function plotTrains({ box, scenario }: Shift, endTick: number): [TrainGraph, (shift: Shift) => void] {
  const ends =
    box.lines.length === 0
      ? [0, 1]
      : box.lines.flatMap(({ segments }) => [at(segments, 0).fromM, last(segments).toM]);
  const graph: TrainGraph = {
    fromM: Math.min(...ends),
    toM: Math.max(...ends),
    marks: marksOf(box),
    trains: scenario.services.map((service) => ({
      id: service.id,
      booked: service.special ? [] : bookedPath(box, service),
      ran: [],
    })),
  };
  const everyTicks = Math.max(LEAST_SPACING_TICKS, Math.ceil(endTick / MOST_SAMPLES));
  const sample = (shift: Shift): void => {
    if (now(shift) % everyTicks !== 0) return;
    for (const train of shift.railway.state.trains.filter(({ portion }) => portion !== "rear")) {
      at(graph.trains, train.service).ran.push([
        now(shift),
        Math.round(alongLineM(shift.railway, train, at(train.wheels, 0))),
      ]);
    }
  };
  return [graph, sample];
}

function marksOf(box: Box): TrainGraph["marks"] {
  const platforms = box.places
    .filter(({ kind }) => kind === "platform")
    .map(({ station, name, fromM, toM }) => ({
      name: station ?? name.replace(/ (Up|Down) platform$/, ""),
      atM: (fromM + toM) / 2,
    }));
  const marks = [...platforms, ...(box.window ? [{ name: "Box", atM: box.window.at * YARD_M }] : [])];
  return marks.filter((mark, index) => marks.findIndex(({ name }) => name === mark.name) === index);
}

function bookedPath({ window }: Box, { origin, calls, passTick }: Service): GraphPoint[] {
  const entry = origin.kind === "enters" && origin.boundary.inward;
  const points: [number | null, number][] = [
    ...(entry
      ? [[origin.tick, entry.direction === "down" ? entry.segment.toM : entry.segment.fromM] as GraphPoint]
      : []),
    ...(window ? [[passTick, window.at * YARD_M] as [number | null, number]] : []),
    ...calls.flatMap(({ place, arriveTick, departTick }) =>
      [arriveTick, departTick].map((tick): [number | null, number] => [tick, (place.fromM + place.toM) / 2]),
    ),
  ];
  return points.filter((point): point is GraphPoint => point[0] !== null);
}
