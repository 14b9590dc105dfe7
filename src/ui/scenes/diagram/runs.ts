import { at, last } from "../../../common/lists.ts";
import type { XY } from "../../../layout/box/track.ts";
import type { SegmentView } from "../../../presenting/views/box-view.ts";

/** An unbroken stretch of one line on one track circuit, drawn as one stroke. */
export interface TrackRun {
  track: number | null;
  pieces: { segment: number; from: XY; to: XY; length: number }[];
  length: number;
  /** Whether each end is where it leaves another line. */
  branches: [start: boolean, end: boolean];
}

export function runsOf(segments: readonly SegmentView[]): TrackRun[] {
  const runs: TrackRun[] = [];
  segments.forEach(({ from, to, line, track, branchOf }, segment) => {
    const before = segments[segment - 1];
    if (before?.line !== line || before.track !== track)
      runs.push({ track, pieces: [], length: 0, branches: [false, false] });
    const run = last(runs);
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    run.pieces.push({ segment, from, to, length });
    run.length += length;
    if (branchOf) run.branches[branchOf.end === "from" ? 0 : 1] = true;
  });
  return runs;
}

export interface Along {
  at: XY;
  segment: number;
  /** A unit step in the run's direction. */
  way: XY;
}

export function along(run: TrackRun, distance: number): Along {
  let left = distance;
  let piece = at(run.pieces, 0);
  for (piece of run.pieces) {
    if (left <= piece.length || piece === last(run.pieces)) break;
    left -= piece.length;
  }
  const { from, to, length, segment } = piece;
  const way: XY = length === 0 ? [1, 0] : [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return { at: [from[0] + way[0] * left, from[1] + way[1] * left], segment, way };
}

/** The corners of a run, with a little cut from each end. */
export function cornersOf(run: TrackRun, startCut: number, endCut: number): XY[] {
  const scale = Math.min(1, (run.length * 0.7) / (startCut + endCut));
  const [start, end] = [startCut * scale, run.length - endCut * scale];
  let reached = 0;
  const corners = run.pieces.flatMap(({ to, length }) => {
    reached += length;
    return reached > start && reached < end ? [to] : [];
  });
  return [along(run, start).at, ...corners, along(run, end).at];
}

/** Places along a run, nearest the middle first. */
export function spotsOn(run: TrackRun): Along[] {
  return [0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86].map((share) => along(run, run.length * share));
}
