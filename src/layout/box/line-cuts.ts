import { at, byId, unique } from "../../common/lists.ts";
import type { BoxYaml } from "./box-schema.ts";
import type { Join } from "./line-joins.ts";
import type { WrittenLine } from "./written-lines.ts";

/** Works out, in yards, where each line must be cut into segments. */

/** Assumed: from an AWS magnet to its signal, and from the middle of a road to its edge. */
export const AWS_YD = 200;
export const ROADWAY_YD = 4;

export function cutsOf(yaml: BoxYaml, line: WrittenLine, joins: Join[], clearing: number[]): number[] {
  const { gradients, diagram, signals, places, diamonds, treadles, detonators, crossings } = yaml.data;
  const own = line.id.toLowerCase();
  const here = (lineId: string): boolean => lineId.toLowerCase() === own;
  const profiles = [line.speeds, line.gradients ?? gradients, line.tracks, line.draw, diagram.columns];
  const cuts = [
    line.start.at,
    line.end.at,
    ...clearing,
    ...profiles.flatMap((profile) => Object.keys(profile).map(Number)),
    ...[signals, treadles, detonators]
      .flatMap((things) => Object.values(things))
      .flatMap((thing) => (here(thing.line) ? [thing.at] : [])),
    ...Object.values(signals).flatMap(({ aws, line: id, at: yd }) =>
      aws && here(id) ? [yd - AWS_YD, yd + AWS_YD] : [],
    ),
    ...Object.values(crossings).flatMap(({ lines, at: yd }) =>
      lines.some(here) ? [yd - ROADWAY_YD, yd + ROADWAY_YD] : [],
    ),
    ...Object.values(places).flatMap((place) => (here(place.line) ? [place.from, place.to] : [])),
    ...diamonds.flatMap(({ lines, at: first, there = first, fouls }) =>
      [first, there]
        .filter((_, index) => here(at(lines, index)))
        .flatMap((yd) => [yd - fouls, yd, yd + fouls]),
    ),
    ...joins
      .flatMap(({ line: branch, other, turnout }) => [
        ...(turnout && branch === line ? [turnout.onBranch] : []),
        ...(turnout && other === line ? [turnout.onThrough] : []),
      ])
      .flatMap(({ fouledYd, barYd }) => [...fouledYd, ...(barYd ?? [])]),
  ];
  return unique(cuts.filter((yards) => yards >= line.start.at && yards <= line.end.at)).sort((a, b) => a - b);
}

/** Which signal is the home is not yet known, so each stop signal on a block neighbour's line is given one. */
export function clearingPoints({ data: { neighbours, lines, signals } }: BoxYaml): number[] {
  const withIds = <T>(record: Record<string, T>): (T & { id: string })[] =>
    Object.entries(record).map(([id, item]) => ({ ...item, id }));
  const [allLines, allNeighbours] = [withIds(lines), withIds(neighbours)];
  return Object.values(signals).flatMap(({ line: lineId, at: yards, kind }) => {
    const line = byId(allLines, lineId);
    const down = line?.running === "down";
    const neighbour = byId(allNeighbours, (down ? line?.start : line?.end)?.neighbour ?? "");
    return kind === "stop" && neighbour && neighbour.block !== "track-circuit"
      ? [yards + (down ? 1 : -1) * neighbour.clearingPoint]
      : [];
  });
}
