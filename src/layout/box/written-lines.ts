import { at, last } from "../../common/lists.ts";
import type { BoxYaml, DiamondData, LineData } from "./box-schema.ts";
import type { Lie } from "./track.ts";

/** The lines of a box file, in yards, with those that its slips stand for. */

export interface WrittenLine extends LineData {
  id: string;
  /** Where it is one road of a slip: the diamond, and the lie of the points at each end that leads onto it. */
  slip?: { diamond: DiamondData; start: Lie; end: Lie };
}

export type Knot<T = number> = [from: number, value: T];

export function knots<T>(profile: Record<string, T>): Knot<T>[] {
  return Object.entries(profile)
    .map(([yards, value]): Knot<T> => [Number(yards), value])
    .sort(([a], [b]) => a - b);
}

export function valueAt<T>(profile: Knot<T>[], yards: number): T | undefined {
  return profile.findLast(([from]) => from <= yards)?.[1];
}

/** Runs straight from knot to knot, and level beyond the first and last. */
export function between(profile: Knot[], place: number): number {
  const after = profile.findIndex(([from]) => from > place);
  if (after <= 0) return (after === 0 ? at(profile, 0) : last(profile))[1];
  const [fromPlace, from] = at(profile, after - 1);
  const [toPlace, to] = at(profile, after);
  return from + ((to - from) * (place - fromPlace)) / (toPlace - fromPlace);
}

export function writtenLines(yaml: BoxYaml): WrittenLine[] {
  const lines: WrittenLine[] = Object.entries(yaml.data.lines).map(([id, line]) => ({ id, ...line }));
  for (const line of lines) {
    if (line.end.at <= line.start.at)
      yaml.fail(["lines", line.id, "end"], `${line.id} must end beyond its start`);
    for (const key of ["speeds", "tracks", "draw", "plan"] as const) {
      const stray = knots<unknown>(line[key]).find(([yards]) => yards < line.start.at || yards > line.end.at);
      if (stray) yaml.fail(["lines", line.id, key, stray[0]], offLine(line, stray[0]));
    }
  }
  checkPlans(yaml, lines);
  yaml.data.diamonds.forEach((diamond, row) => {
    lines.push(...slipRoads(yaml, lines, diamond, row));
  });
  return lines;
}

/** A plan cannot be part surveyed and part derived. An end that joins another line takes its place from that. */
function checkPlans(yaml: BoxYaml, lines: WrittenLine[]): void {
  if (lines.every(({ plan }) => Object.keys(plan).length === 0)) return;
  for (const { id, start, end, plan } of lines) {
    const loose = [start, end].find(({ at: yards, on }) => on === undefined && !(yards in plan));
    if (loose) yaml.fail(["lines", id], `other lines have a \`plan\`, so ${id} needs one at ${loose.at} yd`);
  }
}

export function offLine(line: WrittenLine, yards: number): string {
  return `${yards} yd is not within ${line.id}, which runs from ${line.start.at} to ${line.end.at} yd`;
}

/** Assumed: the speed over a slip road, and how much of the way from the crossing to its fouling point the tips lie. */
const SLIP = { mph: 15, reach: 2 / 3 };

/**
 * A slip road leaves one line of a diamond before the crossing, and joins the other after it. In a double slip, all four
 * blades at one end move together: normal for the first line at the far end, and reverse for the second.
 */
function slipRoads(yaml: BoxYaml, lines: WrittenLine[], diamond: DiamondData, row: number): WrittenLine[] {
  const { singleSlip, doubleSlip, fouls } = diamond;
  const slip = singleSlip ?? doubleSlip;
  if (!slip) return [];
  const path = ["diamonds", row, singleSlip ? "singleSlip" : "doubleSlip"];
  if (singleSlip && doubleSlip) yaml.fail(path, "a diamond has a single slip or a double slip, not both");
  const machines = Object.keys(yaml.data.points).map((id) => ({ id }));
  const ends = slip.points.map((id) => yaml.find(machines, id, "set of points", [...path, "points"]));
  if (ends.length === 0 || ends.length > 2 || (doubleSlip && ends[0] === ends.at(-1)))
    yaml.fail(
      [...path, "points"],
      doubleSlip
        ? "a double slip needs two sets of points, one for each end"
        : "a single slip needs one set of points, or one for each end",
    );
  const reach = fouls * SLIP.reach;
  const crossed = [diamond.at, diamond.there ?? diamond.at].map((yards, index) => {
    const line = yaml.find(lines, at(diamond.lines, index), "line", ["diamonds", row, "lines"]);
    if (yards - reach <= line.start.at || yards + reach >= line.end.at)
      yaml.fail(path, `${line.id} must run more than ${Math.ceil(reach)} yd each side of a slip`);
    const lie: Lie = doubleSlip && index === 1 ? "normal" : "reverse";
    return { id: line.id, line, yards, lie };
  });
  const leaving = singleSlip
    ? [yaml.find(crossed, singleSlip.from, "line of this diamond", [...path, "from"])]
    : crossed;
  return leaving.map((from) => {
    const to = at(crossed, 1 - crossed.indexOf(from));
    const startYd = from.yards - reach;
    const points = at(ends, 0).id;
    return {
      id: `slip-${points}-${from.id}`,
      name: `slip road from ${from.line.name ?? from.id} to ${to.line.name ?? to.id}`,
      running: "both",
      start: { at: startYd, points, on: from.id, fouls: reach },
      end: {
        at: from.yards + reach,
        points: last(ends).id,
        on: to.id,
        there: to.yards + reach,
        fouls: reach,
      },
      speeds: { [startYd]: slip.mph ?? SLIP.mph },
      gradients: from.line.gradients,
      tracks: { [startYd]: valueAt(knots(from.line.tracks), from.yards) ?? "none" },
      draw: {},
      plan: {},
      slip: { diamond, start: from.lie, end: to.lie },
    };
  });
}
