import { at, last, unique } from "../../common/lists.ts";
import type { Box } from "../box/box.ts";
import type { Line, XY } from "../box/track.ts";
import { between, type Knot } from "../box/written-lines.ts";
import { piecesOf, type TrackPiece } from "./pieces.ts";
import { settleSprings } from "./springs.ts";

/**
 * Where a box's track lies on the ground, in metres, with x to the right of its diagram and y down it. Unless the box
 * file gives a `plan`, this is derived: lengths are true, lines that the diagram runs side by side lie straight at the
 * usual spacing, and those that turn back take the gentlest curves that still meet.
 */

/** Each line runs straight from one of its places to the next. */
export type LinePlaces = Map<Line, { atM: number; place: XY }[]>;

/** Standard gauge, two rail heads and the six-foot. */
const TRACK_CENTRES_M = 3.4;
const EASING_ROUNDS = 150;
/** How much more a straight resists being pulled out of shape than a curve does. */
const STRAIGHT_STIFFNESS = 100;

export function groundPlanOf({ lines }: Pick<Box, "lines">): LinePlaces {
  const isSurveyed = lines.some(({ surveyed }) => surveyed.length > 0);
  const { pieces, joints } = piecesOf(lines, isSurveyed);
  const axes = [0, 1].map(() => new Array<number>(joints).fill(0));
  const placeOf = (joint: number): XY => [at(at(axes, 0), joint), at(at(axes, 1), joint)];
  const rows = rowsOf(pieces);
  const given = isSurveyed ? surveyedJoints(pieces) : firstJoints(pieces, rows);
  for (const [joint, place] of given)
    for (const [axis, places] of axes.entries()) places[joint] = at(place, axis);
  const springs = pieces.map(({ from, to, fromM, toM, bends }) => ({
    from,
    to,
    stiffness: (bends ? 1 : STRAIGHT_STIFFNESS) / (toM - fromM),
  }));
  const settle = (spans: XY[]): void => {
    for (const [axis, places] of axes.entries())
      settleSprings(
        places,
        springs,
        spans.map((span) => at(span, axis)),
        new Set(given.keys()),
      );
  };
  const drawn = pieces.map((piece): XY => (isSurveyed ? [0, 0] : drawnSpan(piece, rows)));
  settle(drawn);
  const rounds = pieces.some(({ bends }) => bends) ? EASING_ROUNDS : 0;
  for (let round = 0; round < rounds; round++)
    settle(pieces.map((piece, index) => (piece.bends ? easedSpan(piece, placeOf) : at(drawn, index))));
  return new Map(
    lines.map((line) => {
      const own = pieces.filter(({ segment }) => segment.line === line);
      const starts = own.map(({ fromM, from }) => ({ atM: fromM, place: placeOf(from) }));
      return [line, [...starts, { atM: last(own).toM, place: placeOf(last(own).to) }]];
    }),
  );
}

function surveyedJoints(pieces: TrackPiece[]): Map<number, XY> {
  const joints = new Map<number, XY>();
  for (const { segment, fromM, toM, from, to } of pieces) {
    const { surveyed } = segment.line;
    const along = (axis: number, metres: number): number =>
      between(
        surveyed.map(({ atM, place }) => [atM, at(place, axis)]),
        metres,
      );
    for (const [joint, metres] of [
      [from, fromM],
      [to, toM],
    ] as const)
      if (surveyed.some(({ atM }) => atM <= metres) && surveyed.some(({ atM }) => atM >= metres))
        joints.set(joint, [along(0, metres), along(1, metres)]);
  }
  return joints;
}

/** Track that is not connected to the rest is placed by its yardage and its row. */
function firstJoints(pieces: TrackPiece[], rows: Knot[]): Map<number, XY> {
  const reached = new Set<TrackPiece>();
  const first = new Map<number, XY>();
  const touching: TrackPiece[][] = [];
  for (const piece of pieces)
    for (const joint of [piece.from, piece.to]) touching[joint] = [...(touching[joint] ?? []), piece];
  for (const start of pieces) {
    if (reached.has(start)) continue;
    const [[fromX, fromY], [toX]] = start.segment.drawn;
    first.set(start.from, [toX < fromX ? -start.fromM : start.fromM, between(rows, fromY)]);
    const found = new Set([start]);
    for (const each of found) {
      reached.add(each);
      for (const joint of [each.from, each.to]) for (const piece of at(touching, joint)) found.add(piece);
    }
  }
  return first;
}

/** How far across the ground each row of the diagram is. Rows at the usual gap, or less, are adjacent lines. */
function rowsOf(pieces: TrackPiece[]): Knot[] {
  const ends = pieces.map(({ segment: { drawn } }) => [drawn[0][1], drawn[1][1]] as const);
  const level = ends.filter(([from, to]) => from === to);
  const rows = unique((level.length > 1 ? level : ends).flat()).sort((a, b) => a - b);
  const gaps = rows.slice(1).map((row, index) => row - at(rows, index));
  const usual = gaps.toSorted((a, b) => a - b)[gaps.length >> 1] ?? 1;
  let acrossM = 0;
  return rows.map((row, index) => {
    if (index > 0) acrossM += TRACK_CENTRES_M * Math.max(1, at(gaps, index - 1) / usual);
    return [row, acrossM];
  });
}

function withLength([x, y]: XY, lengthM: number): XY {
  const scale = lengthM / (Math.sqrt(x * x + y * y) || 1);
  return [x * scale, y * scale];
}

function drawnSpan({ segment, fromM, toM, bends }: TrackPiece, rows: Knot[]): XY {
  const [[fromX, fromY], [toX, toY]] = segment.drawn;
  const lengthM = toM - fromM;
  if (bends) return withLength([toX - fromX, toY - fromY], lengthM);
  const acrossM = between(rows, toY) - between(rows, fromY);
  return [Math.sign(toX - fromX) * Math.sqrt(Math.max(0, lengthM ** 2 - acrossM ** 2)), acrossM];
}

/** Its true length, on a heading between its own and those of the pieces on either side. */
function easedSpan(piece: TrackPiece, placeOf: (joint: number) => XY): XY {
  let [x, y] = [0, 0];
  for (const {
    piece: { from, to },
    sign,
  } of [{ piece, sign: 1 }, ...piece.next]) {
    const [[fromX, fromY], [toX, toY]] = [placeOf(from), placeOf(to)];
    const [alongX, alongY] = withLength([toX - fromX, toY - fromY], sign);
    [x, y] = [x + alongX, y + alongY];
  }
  return withLength([x, y], piece.toM - piece.fromM);
}
