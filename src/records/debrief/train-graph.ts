import { at, last } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { GraphPoint, TrainGraph } from "../../presenting/views/debrief-view.ts";
import type { Shift } from "../../shift/shift.ts";

/** A time-distance graph with the timetable's paths on it, and as yet no trains. */
export function bookedGraph({ box, scenario }: Shift): TrainGraph {
  const ends =
    box.lines.length === 0
      ? [0, 1]
      : box.lines.flatMap(({ segments }) => [at(segments, 0).fromM, last(segments).toM]);
  return {
    fromM: Math.min(...ends),
    toM: Math.max(...ends),
    marks: marksOf(box),
    trains: scenario.services.map((service) => ({
      id: service.id,
      booked: service.special ? [] : bookedPath(box, service),
      ran: [],
    })),
  };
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
