import type { BoxData } from "./box-schema.ts";
import type { Lever, Post, Route, Signal } from "./signalling.ts";
import type { Boundary, Leg, Line, Neighbour, Place, Points, Segment, TrackCircuit } from "./track.ts";

export interface TrackPlan {
  lines: Line[];
  segments: Segment[];
  legs: Leg[];
  tracks: TrackCircuit[];
  points: Points[];
  neighbours: Neighbour[];
  boundaries: Boundary[];
  places: Place[];
}

/** A signal box and its railway, validated and cross-referenced. */
export interface Box extends TrackPlan {
  id: string;
  name: string;
  summary: string;
  source: string | null;
  assumed: string[];
  instructions: string[];
  signals: Signal[];
  posts: Post[];
  routes: Route[];
  levers: Lever[];
  diagram: BoxData["diagram"];
}

/** Anything that takes an order from the box or reports to it. */
export type Equipment = TrackCircuit | Points | Signal;

/** A lever, a signal's button, or the switch for a set of points. */
export type Control = Lever | Signal | Points;
