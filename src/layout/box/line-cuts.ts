import { at, byId, last, unique } from "../../common/lists.ts";
import { FOOT_M, YARD_M } from "../../common/units.ts";
import type { BoxPaper, LineData } from "./box-schema.ts";
import type { Direction, XY } from "./track.ts";

/** Works out, in yards, where each line must be cut into segments and where each cut is drawn. */

/** Assumed: from an AWS magnet to its signal, and from the middle of a road to its edge. */
export const AWS_YD = 200;
export const ROADWAY_YD = 4;

export interface WrittenLine extends LineData {
  id: string;
}

/** A line that begins or ends at points in another. */
export interface Turnout {
  branch: WrittenLine;
  through: WrittenLine;
  side: "start" | "end";
  pointsId: string;
  /** The way along the through line that the points face. */
  facing: Direction;
  /** Each line counts its own yards. */
  onBranch: Tips;
  onThrough: Tips;
  /** Outside bars lie before the tips. Inside bars lie beyond them, one on each road. */
  insideBars: boolean;
}

export type Span = readonly [fromYd: number, toYd: number];

interface Tips {
  atYd: number;
  /** From the tips to where the two roads are clear of each other. */
  fouledYd: Span;
  barYd: Span | null;
}

export function knots<T>(profile: Record<string, T>): [number, T][] {
  return Object.entries(profile)
    .map(([yards, value]): [number, T] => [Number(yards), value])
    .sort(([a], [b]) => a - b);
}

export function valueAt<T>(profile: [number, T][], yards: number): T | undefined {
  return profile.findLast(([from]) => from <= yards)?.[1];
}

export function writtenLines(paper: BoxPaper): WrittenLine[] {
  const lines = Object.entries(paper.data.lines).map(([id, line]) => ({ id, ...line }));
  for (const line of lines) {
    if (line.end.at <= line.start.at)
      paper.fail(["lines", line.id, "end"], `${line.id} must end beyond its start`);
    for (const key of ["speeds", "tracks", "draw"] as const) {
      const stray = knots<unknown>(line[key]).find(([yards]) => yards < line.start.at || yards > line.end.at);
      if (stray) paper.fail(["lines", line.id, key, stray[0]], offLine(line, stray[0]));
    }
  }
  return lines;
}

function offLine(line: WrittenLine, yards: number): string {
  return `${yards} yd is not within ${line.id}, which runs from ${line.start.at} to ${line.end.at} yd`;
}

export function turnoutsOf(paper: BoxPaper, lines: WrittenLine[]): Turnout[] {
  const machines = Object.entries(paper.data.points).map(([id, points]) => ({ id, ...points }));
  return lines.flatMap((branch) =>
    (["start", "end"] as const).flatMap((side): Turnout[] => {
      const { at: atYd, points, on, neighbour, fouls } = branch[side];
      const path = ["lines", branch.id, side];
      if (points === undefined && on === undefined) return [];
      if (points === undefined || on === undefined || neighbour !== undefined) {
        return paper.fail(
          path,
          "a line ends at a neighbour, at buffers, or at `points` that are `on` a line",
        );
      }
      const through = paper.find(lines, on, "line", [...path, "on"]);
      const machine = paper.find(machines, points, "set of points", [...path, "points"]);
      const { there = atYd, facing = side === "start" ? "down" : "up" } = branch[side];
      if (through === branch && there === atYd)
        paper.fail([...path, "on"], `${branch.id} cannot join itself`);
      if (there <= through.start.at || there >= through.end.at)
        paper.fail([...path, "at"], offLine(through, there));
      const insideBars = machine.bars === "inside";
      const barYd = ((machine.barFeet ?? 0) * FOOT_M) / YARD_M;
      const tipsAt = (yards: number, away: number): Tips => {
        const span = (length: number): Span => [
          Math.min(yards, yards + away * length),
          Math.max(yards, yards + away * length),
        ];
        return {
          atYd: yards,
          fouledYd: span(fouls),
          barYd: barYd ? span(insideBars ? barYd : -barYd) : null,
        };
      };
      const [onBranch, onThrough] = [
        tipsAt(atYd, side === "start" ? 1 : -1),
        tipsAt(there, facing === "down" ? 1 : -1),
      ];
      return [{ branch, through, side, pointsId: machine.id, facing, onBranch, onThrough, insideBars }];
    }),
  );
}

export function cutsOf(
  paper: BoxPaper,
  line: WrittenLine,
  turnouts: Turnout[],
  clearing: number[],
): number[] {
  const { gradients, diagram, signals, places, diamonds, treadles, detonators, crossings } = paper.data;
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
    ...turnouts
      .flatMap(({ branch, through, onBranch, onThrough }) => [
        ...(branch === line ? [onBranch] : []),
        ...(through === line ? [onThrough] : []),
      ])
      .flatMap(({ fouledYd, barYd }) => [...fouledYd, ...(barYd ?? [])]),
  ];
  return unique(cuts.filter((yards) => yards >= line.start.at && yards <= line.end.at)).sort((a, b) => a - b);
}

/** Which signal is the home is not yet known, so each stop signal on a block neighbour's line is given one. */
export function clearingPoints({ data: { neighbours, lines, signals } }: BoxPaper): number[] {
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

/** Gives the place on the diagram of any yardage on a line. */
export function draughtsman(paper: BoxPaper, turnouts: Turnout[]): (line: WrittenLine, yards: number) => XY {
  const columns = knots(paper.data.diagram.columns);
  const drawing = new Set<WrittenLine>();
  const drawn = new Map<WrittenLine, (yards: number) => XY>();

  function penFor(line: WrittenLine): (yards: number) => XY {
    const known = drawn.get(line);
    if (known) return known;
    const path = ["lines", line.id, "draw"];
    if (drawing.has(line)) paper.fail(path, `${line.id} cannot be drawn: it joins a line that joins it`);
    drawing.add(line);
    const joins = turnouts.filter(({ branch, onBranch }) => branch === line && !(onBranch.atYd in line.draw));
    const given = knots({
      ...Object.fromEntries(
        joins.map(({ through, onBranch, onThrough }) => [onBranch.atYd, penFor(through)(onThrough.atYd)]),
      ),
      ...line.draw,
    });
    if (given.length === 0) paper.fail(path, `${line.id} needs \`draw\` to say where it is on the diagram`);
    const free = columns.length < 2 || Object.values(line.draw).some(Array.isArray);
    const xs = free
      ? given.flatMap(([yd, spot]): Knot[] => (typeof spot === "number" ? [] : [[yd, spot[0]]]))
      : columns;
    if (xs.length < 2) paper.fail(path, `${line.id} needs two [x, y] places, or \`diagram.columns\``);
    const ys = given.map(([yd, spot]): Knot => [yd, typeof spot === "number" ? spot : spot[1]]);
    const pen = (yards: number): XY => [between(xs, yards), between(ys, yards)];
    drawn.set(line, pen);
    return pen;
  }
  return (line, yards) => penFor(line)(yards);
}

type Knot = [yards: number, value: number];

function between(profile: Knot[], yards: number): number {
  const after = profile.findIndex(([from]) => from > yards);
  if (after <= 0) return (after === 0 ? at(profile, 0) : last(profile))[1];
  const [fromYd, from] = at(profile, after - 1);
  const [toYd, to] = at(profile, after);
  return from + ((to - from) * (yards - fromYd)) / (toYd - fromYd);
}
