import { at, last, unique } from "../../common/lists.ts";
import { stepsFrom } from "../box/roads.ts";
import type { Leg, Line, Segment } from "../box/track.ts";

/** A box's track as straight pieces between numbered joints, for laying out on the ground. */

export interface TrackPiece {
  segment: Segment;
  fromM: number;
  toM: number;
  /** The joints at its lower and higher yardage. */
  from: number;
  to: number;
  /** It is part of a curve, and takes its heading from the pieces that trains run on to. */
  bends: boolean;
  /** `sign` is -1 where the other's yardage runs the opposite way. */
  next: { piece: TrackPiece; sign: number }[];
}

/** Short enough that a curve looks like one. */
const CURVE_PIECE_M = 30;

const legsAfter = (leg: Leg): Leg[] => stepsFrom(leg).map((step) => step.leg);

function acrossDiagram({ segment: { drawn }, direction }: Leg): number {
  return Math.sign(drawn[1][0] - drawn[0][0]) * (direction === "down" ? 1 : -1);
}

/** The lines on which the diagram has trains turn back, and those that they run on to. */
function curvedLines(segments: Segment[]): Set<Line> {
  const legs = segments.flatMap(({ legs: { down, up } }) => [down, up]);
  const turning = legs
    .filter((leg) => legsAfter(leg).some((next) => acrossDiagram(next) !== acrossDiagram(leg)))
    .map(({ segment }) => segment.line);
  const met = unique(turning).flatMap(({ segments: all }) =>
    [at(all, 0).legs.up, last(all).legs.down].flatMap(legsAfter),
  );
  return new Set([...turning, ...met.map(({ segment }) => segment.line)]);
}

/** Gives each leg the number of the joint at its far end. */
function numberJoints(segments: Segment[]): Map<Leg, number> {
  const joints = new Map<Leg, number>();
  const mark = (leg: Leg, joint: number): void => {
    if (joints.has(leg)) return;
    joints.set(leg, joint);
    for (const next of legsAfter(leg)) mark(next.opposite, joint);
    if ("across" in leg.end) mark(leg.end.across.opposite, joint);
  };
  let count = 0;
  for (const { legs } of segments)
    for (const leg of [legs.up, legs.down]) if (!joints.has(leg)) mark(leg, count++);
  return joints;
}

function cutsIn({ line, fromM, toM, lengthM }: Segment, bends: boolean): number[] {
  const count = bends ? Math.ceil(lengthM / CURVE_PIECE_M) : 1;
  const even = Array.from({ length: count - 1 }, (_, index) => fromM + (lengthM * (index + 1)) / count);
  const surveyed = line.surveyed.map(({ atM }) => atM).filter((atM) => atM > fromM && atM < toM);
  return [fromM, ...even, ...surveyed, toM];
}

export function piecesOf(lines: Line[], isSurveyed: boolean): { pieces: TrackPiece[]; joints: number } {
  const segments = lines.flatMap((line) => line.segments);
  const curved = isSurveyed ? new Set<Line>() : curvedLines(segments);
  const ends = numberJoints(segments);
  let joints = new Set(ends.values()).size;
  const runs = new Map<Segment, TrackPiece[]>();
  for (const segment of segments) {
    const bends = curved.has(segment.line);
    const cuts = cutsIn(segment, bends);
    const numbers = [
      ends.get(segment.legs.up),
      ...cuts.slice(2).map(() => joints++),
      ends.get(segment.legs.down),
    ];
    const run = cuts.slice(1).map((toM, index) => {
      const [from = 0, to = 0] = numbers.slice(index);
      return { segment, fromM: at(cuts, index), toM, from, to, bends, next: [] };
    });
    runs.set(segment, run);
  }
  for (const [{ legs }, run] of runs) {
    for (const [index, piece] of run.entries())
      for (const other of [run[index - 1], run[index + 1]])
        if (other) piece.next.push({ piece: other, sign: 1 });
    for (const leg of [legs.up, legs.down])
      for (const { segment, direction } of legsAfter(leg)) {
        const piece = runs.get(segment)?.at(direction === "down" ? 0 : -1);
        const sign = direction === leg.direction ? 1 : -1;
        if (piece) run.at(leg.direction === "down" ? -1 : 0)?.next.push({ piece, sign });
      }
  }
  return { pieces: [...runs.values()].flat(), joints };
}
