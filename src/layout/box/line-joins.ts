import { FOOT_M, YARD_M } from "../../common/units.ts";
import type { BoxYaml } from "./box-schema.ts";
import type { Direction, Lie } from "./track.ts";
import { offLine, type WrittenLine } from "./written-lines.ts";

/** Where the end of a line meets another line, or itself: end to end, or at points. */

export type Side = "start" | "end";
export type Span = readonly [fromYd: number, toYd: number];

/** Each line counts its own yards, so the two may differ in yardage and in which way is Down. */
export interface Join {
  line: WrittenLine;
  side: Side;
  other: WrittenLine;
  thereYd: number;
  /** The way that a train runs along the other line to come onto this one. */
  facing: Direction;
  turnout: Turnout | null;
}

export interface Turnout {
  pointsId: string;
  /** The lie that leads onto the line which ends here. */
  lie: Lie;
  /** The yardage written, which the points of a three-way share. */
  writtenYd: number;
  onBranch: Tips;
  onThrough: Tips;
  /** Outside bars lie before the tips. Inside bars lie beyond them, one on each road. */
  insideBars: boolean;
}

interface Tips {
  /** From the tips to where the two roads are clear of each other. */
  fouledYd: Span;
  barYd: Span | null;
}

/** Assumed: the distance between tips that are written at one spot, as in a three-way. */
const STAGGER_YD = 0.5;

export function joinsOf(yaml: BoxYaml, lines: WrittenLine[]): Join[] {
  const joins = lines.flatMap((line) =>
    (["start", "end"] as const).flatMap((side) => writtenJoin(yaml, lines, line, side) ?? []),
  );
  const endToEnd = joins.filter(({ line, side }) => line[side].points === undefined);
  for (const join of endToEnd) checkEndToEnd(yaml, join, endToEnd);
  for (const join of joins.filter((each) => !endToEnd.includes(each))) {
    const writtenYd = join.thereYd;
    join.thereYd = roomForTips(yaml, join, joins, endToEnd);
    join.turnout = turnoutAt(yaml, join, writtenYd);
  }
  return joins;
}

function writtenJoin(yaml: BoxYaml, lines: WrittenLine[], line: WrittenLine, side: Side): Join | null {
  const { at: atYd, points, on, neighbour, there = atYd, facing } = line[side];
  const path = ["lines", line.id, side];
  if (points === undefined && on === undefined) return null;
  if (on === undefined || neighbour !== undefined)
    return yaml.fail(
      path,
      "a line ends at a neighbour, at buffers, or `on` a line, with or without `points`",
    );
  const other = yaml.find(lines, on, "line", [...path, "on"]);
  if (other === line && there === atYd) yaml.fail([...path, "on"], `${line.id} cannot join itself`);
  if (points === undefined && there !== other.start.at && there !== other.end.at)
    yaml.fail(
      path,
      `${line.id} needs \`points\` to join ${other.id} at ${there} yd. Without them, \`there\` is one of its ends: ${other.start.at} or ${other.end.at} yd`,
    );
  const endToEnd = there === other.end.at ? "down" : "up";
  const atPoints = facing ?? (side === "start" ? "down" : "up");
  return { line, side, other, thereYd: there, facing: points ? atPoints : endToEnd, turnout: null };
}

/** The same join end to end, from the other line's side. */
export function seenFromOther({ line, side, other, facing }: Join): Join {
  return {
    line: other,
    side: facing === "down" ? "end" : "start",
    other: line,
    thereYd: line[side].at,
    facing: side === "end" ? "down" : "up",
    turnout: null,
  };
}

/** A join may be written on either line, or on both. */
function checkEndToEnd(yaml: BoxYaml, join: Join, endToEnd: Join[]): void {
  const { line, side, other } = join;
  const path = ["lines", line.id, side];
  const far = seenFromOther(join).side;
  const end = other[far];
  const rival = [...endToEnd, ...endToEnd.map(seenFromOther)].some(
    (each) =>
      each.line === other && each.side === far && (each.other !== line || each.thereYd !== line[side].at),
  );
  if (rival || end.neighbour !== undefined || end.points !== undefined)
    yaml.fail(path, `the ${far} of ${other.id} already leads somewhere else, so ${line.id} cannot join it`);
}

/** Tips need plain line. They go just inside a joined end, just short of a diamond, and just beyond other tips. */
function roomForTips(yaml: BoxYaml, join: Join, joins: Join[], endToEnd: Join[]): number {
  const { line, side, other, thereYd, facing } = join;
  const isJoinedEnd = [...endToEnd, ...endToEnd.map(seenFromOther)].some(
    (each) => each.other === other && each.thereYd === thereYd,
  );
  const isDiamond = (yards: number): boolean =>
    yaml.data.diamonds.some(({ lines, at: first, there = first }) =>
      lines.some(
        (id, index) => id.toLowerCase() === other.id.toLowerCase() && [first, there][index] === yards,
      ),
    );
  const isTaken = (yards: number): boolean =>
    isDiamond(yards) || joins.some((each) => each.turnout && each.other === other && each.thereYd === yards);
  const onward = facing === "down" ? 1 : -1;
  const inward = thereYd === other.start.at ? 1 : -1;
  const step = STAGGER_YD * (isJoinedEnd ? inward : isDiamond(thereYd) ? -onward : onward);
  let yards = isJoinedEnd ? thereYd + step : thereYd;
  while (isTaken(yards)) yards += step;
  if (yards <= other.start.at || yards >= other.end.at)
    yaml.fail(["lines", line.id, side, "at"], offLine(other, thereYd));
  return yards;
}

function turnoutAt(yaml: BoxYaml, { line, side, thereYd, facing }: Join, writtenYd: number): Turnout {
  const { at: atYd, points = "", fouls } = line[side];
  const machines = Object.entries(yaml.data.points).map(([id, each]) => ({ id, ...each }));
  const machine = yaml.find(machines, points, "set of points", ["lines", line.id, side, "points"]);
  const insideBars = machine.bars === "inside";
  const barYd = ((machine.barFeet ?? 0) * FOOT_M) / YARD_M;
  const span = (one: number, other: number): Span => [Math.min(one, other), Math.max(one, other)];
  // Tips that have been moved keep the fouling point that was written, where a joint may be.
  const tipsAt = (yards: number, written: number, away: number): Tips => ({
    fouledYd: span(yards, written + away * fouls),
    barYd: barYd ? span(yards, yards + away * (insideBars ? barYd : -barYd)) : null,
  });
  return {
    pointsId: machine.id,
    lie: line.slip?.[side] ?? "reverse",
    writtenYd,
    onBranch: tipsAt(atYd, atYd, side === "start" ? 1 : -1),
    onThrough: tipsAt(thereYd, writtenYd, facing === "down" ? 1 : -1),
    insideBars,
  };
}
