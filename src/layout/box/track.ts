import type { Block } from "./block.ts";
import type { Crossing } from "./crossing.ts";
import type { Lever, Post, Route, Signal } from "./signalling.ts";

/** The compiled track plan. It never changes; state refers to it by `index`. */

export type Lie = "normal" | "reverse";
/** Down is the way the yardage increases. */
export type Direction = "down" | "up";
export type XY = readonly [x: number, y: number];

export interface Line {
  id: string;
  name: string;
  running: Direction | "both";
  segments: Segment[];
  /** Where the box file says that it lies on the ground, in metres. See `groundPlanOf`. */
  surveyed: { atM: number; place: XY }[];
}

/** A stretch with one speed, gradient and track circuit, and nothing on it but at its ends. */
export interface Segment {
  index: number;
  line: Line;
  fromM: number;
  toM: number;
  lengthM: number;
  speedMps: number;
  track: TrackCircuit | null;
  /** The locking bar that lies here, and the roads through its points that it serves. */
  bar: { points: Points; roads: Lie[] } | null;
  /** Segments too close for trains to pass. */
  fouls: Segment[];
  places: Place[];
  /** Beyond a boundary: where the rest of a train is while it enters or leaves. */
  outside: boolean;
  drawn: readonly [XY, XY];
  legs: Record<Direction, Leg>;
}

/** A segment, travelled one way. */
export interface Leg {
  index: number;
  segment: Segment;
  direction: Direction;
  opposite: Leg;
  /** Metres risen per metre travelled. */
  rise: number;
  end: LegEnd;
  /** The signals at the far end that face this way. */
  post: Post | null;
  /** What a wheel meets at the far end. */
  fittings: Fitting[];
}

export type Fitting = Treadle | Placer | { kind: "aws"; signal: Signal };

/** Worked from a train's first wheel to its last. A short rail circuit is one too. */
export interface Treadle {
  kind: "treadle";
  index: number;
  id: string;
  legs: Leg[];
}

export interface Placer {
  kind: "placer";
  index: number;
  id: string;
  legs: Leg[];
  lever: Lever | null;
}

export type LegEnd =
  | { kind: "plain"; next: Leg }
  | { kind: "facing"; points: Points; normal: Leg; reverse: Leg }
  | { kind: "trailing"; points: Points; lie: Lie; next: Leg }
  | { kind: "diamond"; next: Leg; across: Leg }
  | { kind: "switch-diamond"; points: Points; lie: Lie; next: Leg; across: Leg }
  | { kind: "boundary"; boundary: Boundary; next: Leg }
  | { kind: "buffers" };

export interface TrackCircuit {
  kind: "track";
  index: number;
  id: string;
  segments: Segment[];
  /** Routes whose signal or locking depends on it. */
  routes: Route[];
}

export interface StrokeTimes {
  relayTicks: number;
  unboltTicks: number;
  moveTicks: number;
  boltTicks: number;
}

/** One set of points: every pair of blades that moves under one number. */
export interface Points {
  kind: "points";
  index: number;
  id: string;
  worked: "motor" | "rodding";
  stroke: StrokeTimes;
  /** The leg that faces each pair of blades. */
  toes: Leg[];
  lockedBy: TrackCircuit[];
  lever: Lever | null;
  boltLevers: Lever[];
  /** At a ground frame: the lever that must be pulled before theirs. */
  release: Lever | null;
  routes: Route[];
  /** Semaphores whose wires run through its detector. */
  detectedBy: Signal[];
}

export interface Setting {
  points: Points;
  lie: Lie;
}

export interface Neighbour {
  kind: "neighbour";
  index: number;
  id: string;
  name: string;
  /** Null under track circuit block. */
  block: Block | null;
}

/** Where a line passes to a neighbour. `inward` and `outward` are the outside segment's legs. */
export interface Boundary {
  index: number;
  neighbour: Neighbour;
  line: Line;
  /** The last leg on this side. */
  leaving: Leg;
  inward: Leg;
  outward: Leg;
}

/** Somewhere a train stops: at the far end of a platform, or as soon as it is inside a standage. */
export interface Place {
  id: string;
  name: string;
  kind: "platform" | "standage";
  station: string | null;
  line: Line;
  fromM: number;
  toM: number;
}

/** A stretch that can be named in a message: a track circuit, a line, a crossing, or the section to a neighbour. */
export interface Site {
  kind: "site";
  index: number;
  id: string;
  segments: Segment[];
  /** Where anything that is wrong there lies. */
  spots: Segment[];
  line: Line | null;
  crossing: Crossing | null;
  section: Neighbour | null;
}

export function otherLie(lie: Lie): Lie {
  return lie === "normal" ? "reverse" : "normal";
}

export function runsWith(leg: Leg): boolean {
  const { running } = leg.segment.line;
  return running === "both" || running === leg.direction;
}

/** The first leg beyond a boundary, if another box of the railway is there. */
export function legInNextBox({ leaving: { end }, outward }: Boundary): Leg | null {
  return end.kind === "boundary" && end.next !== outward ? end.next : null;
}
