import { at } from "../../common/lists.ts";
import type { GraphPoint, TrainGraph } from "../../presenting/views/debrief-view.ts";
import { graphOf, type Playback } from "./playback.ts";

/** One graph for a railway: each box's own, laid end to end, with a train's path running through them all. */
export function railwayGraphOf(playbacks: readonly Playback[]): TrainGraph {
  const { railway } = at(playbacks, 0).backdrop;
  if (!railway) return graphOf(at(playbacks, 0));
  const trains = new Map<string, TrainGraph["trains"][number]>();
  const marks: TrainGraph["marks"] = [];
  let toM = 0;
  for (const { id, name, flipped } of railway.boxes) {
    const playback = playbacks.find(({ backdrop }) => backdrop.box.id === id);
    if (!playback) continue;
    const [graph, startM] = [graphOf(playback), toM];
    const along = (atM: number): number => startM + (flipped ? graph.toM - atM : atM - graph.fromM);
    // Each box also follows a train a little way on to the next one's track.
    const moved = (points: GraphPoint[]): GraphPoint[] =>
      points.flatMap(([tick, atM]) => (atM < graph.fromM || atM > graph.toM ? [] : [[tick, along(atM)]]));
    const middleM = graph.marks.find((mark) => mark.name === "Box")?.atM ?? (graph.fromM + graph.toM) / 2;
    marks.push({ name, atM: along(middleM) });
    graph.trains.forEach((train, index) => {
      const { key } = at(playback.backdrop.scenario.services, index);
      const { booked = [], ran = [] } = trains.get(key) ?? {};
      trains.set(key, {
        id: train.id,
        booked: [...booked, ...moved(train.booked)],
        ran: [...ran, ...moved(train.ran)],
      });
    });
    toM += graph.toM - graph.fromM;
  }
  for (const { booked, ran } of trains.values())
    for (const points of [booked, ran]) points.sort(([one], [other]) => one - other);
  return { fromM: 0, toM, marks, trains: [...trains.values()] };
}
