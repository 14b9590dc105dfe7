import { last } from "../../common/lists.ts";
import type { Crossing } from "./crossing.ts";
import type { Way } from "./single-lines.ts";
import type {
  Boundary,
  Leg,
  Lie,
  Neighbour,
  Placer,
  Points,
  Setting,
  TrackCircuit,
  Treadle,
} from "./track.ts";

/** The compiled signals, control table and locking table. */

export type Aspect = "danger" | "caution" | "preliminary-caution" | "clear" | "dark";

export interface Signal {
  kind: "signal";
  index: number;
  id: string;
  /** A calling-on arm is a shunt signal that is `under` a stop arm. */
  role: "stop" | "distant" | "shunt";
  under: Signal | null;
  head: "semaphore" | "2-aspect" | "3-aspect" | "4-aspect";
  worked: "panel" | "lever" | "automatic" | "fixed";
  post: Post;
  lever: Lever | null;
  /** Other boxes' levers that must be pulled as well. */
  slots: Lever[];
  /** The crossing whose stopping controls hold it. */
  crossing: Crossing | null;
  trainStop: boolean;
  autoButton: boolean;
  repeated: boolean;
  overlapM: number;
  routes: Route[];
  /** Points that must be home and bolted before the wire can move the arm. */
  detects: Setting[];
}

/** The signals that stand together at one spot. A driver may pass if any stop arm is off. */
export interface Post {
  index: number;
  /** Named after its first top arm. */
  id: string;
  leg: Leg;
  signals: Signal[];
  /** That of the arm which stops the most trains. */
  role: Signal["role"];
  sightingM: number;
  /** Routes that end here. */
  routesIn: Route[];
  /** The routes of all its signals. */
  routesOut: Route[];
  /** Routes that run past it. */
  routesPast: Route[];
  /** The distant signals that give warning of it. */
  distants: Signal[];
}

/** Track held in one direction, with the points that must stay as they are. */
export interface Claim {
  legs: Leg[];
  settings: Setting[];
}

/** The part of a route on one track circuit, released as a train clears it. */
export interface Section extends Claim {
  track: TrackCircuit | null;
  /** A train may stop here and go no further, so standing releases the rest of the route. */
  standing: boolean;
}

/** One way the safety margin beyond the exit signal can lie. */
export interface Overlap extends Claim {
  tracks: TrackCircuit[];
}

export type RouteExit =
  { kind: "post"; post: Post } | { kind: "boundary"; boundary: Boundary } | { kind: "buffers" };

export interface Route extends Claim {
  index: number;
  id: string;
  entrance: Signal;
  lever: Lever | null;
  /** The route beyond that this one is cleared for, where a signal has a lever for each. */
  onward: Route | null;
  exit: RouteExit;
  /** The exit signal's id, or the line's where the route ends at buffers or a boundary: `main`, or `main/up` for one end. */
  exitId: string;
  sections: Section[];
  overlaps: Overlap[];
  /** The single lines that it sends a train along. */
  ways: Way[];
  /** Must be clear for the signal to clear. A semaphore needs only those that its row lists. */
  tracks: TrackCircuit[];
  listsTracks: boolean;
  /** Must be clear too, while points lie so that a train on them could run foul. */
  alsoClear: { tracks: TrackCircuit[]; when: Setting[] };
  /** Levers whose route locking keeps this signal at danger until their train has gone. */
  heldBy: Lever[];
  berth: TrackCircuit | null;
  indicator: number | null;
  /** `tracks` is null where the locking looks back along whichever routes are set. */
  approachLocking: { tracks: TrackCircuit[] | null; ticks: number };
  approachControl: { track: TrackCircuit; ticks: number; when: Setting[] } | null;
  /** Points held whichever way they lie, until the train is proved to have come so far. */
  holds: { points: Points; untilOccupied: TrackCircuit; untilClear: TrackCircuit } | null;
  /** Exceptions to the conflicts that follow from the track. */
  conflicts: Route[];
  compatible: Route[];
}

export type LeverWorks =
  | { kind: "signal"; signal: Signal; route: Route | null }
  | { kind: "points"; points: Points }
  | { kind: "bolt"; points: Points; lie: Lie | null }
  | { kind: "placer"; placer: Placer }
  | { kind: "routes"; push: Lever | null; pull: Lever | null }
  | { kind: "slot" }
  /** Frees a ground frame, whose points lie in the panel's routes. */
  | { kind: "release"; points: Points[] }
  /** `paint` is for a lever in a frame that has no track plan. */
  | { kind: "spare"; paint?: "red" | "yellow" | "black" | "blue" | undefined };

export type Stroke = "push" | "pull";

/** What stops a signal's lever going fully normal. */
export type BackLock =
  | { kind: "check"; neighbour: Neighbour }
  | {
      kind: "route";
      route: Route;
      tracks: TrackCircuit[];
      treadle: Treadle | null;
      ticks: number;
      holds: Route[];
    };

/** All of these must hold for a lever to be free. A signal can always be put back. */
export interface ElectricLock {
  tracksClear: TrackCircuit[];
  tracksOccupied: TrackCircuit[];
  /** The box whose Line Clear frees it, for one pull. */
  lineClear: Neighbour | null;
}

export interface Lever extends ElectricLock {
  kind: "lever";
  index: number;
  id: string;
  name: string;
  works: LeverWorks;
  /** Null for a lever in this box. */
  workedBy: Neighbour | "machine" | null;
  calledBy: { lever: Lever; stroke: Stroke } | null;
  slots: Signal[];
  /** Every lock it has a part in. */
  locks: Lock[];
  /** Must be normal for it to be pulled, and are free afterwards. */
  sequential: Lever[];
  /** One of these must be free too, if there are any. */
  anyOf: ElectricLock[];
  backLock: BackLock | null;
}

export interface LeverLie {
  lever: Lever;
  lie: Lie;
}

/** While every lever in `when` lies so, `lever` is held: one way, or wherever it is. */
export interface Lock {
  when: LeverLie[];
  lever: Lever;
  held: Lie | "both-ways";
}

/** What a signal shows with nothing set. */
export function restingAspect(signal: Pick<Signal, "role">): Aspect {
  return signal.role === "distant" ? "caution" : "danger";
}

export function isProceed(aspect: Aspect): boolean {
  return aspect !== "danger" && aspect !== "dark";
}

/** Main-line trains run past ground signals; shunting movements must obey them. */
export function stopsTrains(post: Post, shunting: boolean): boolean {
  return post.role === "stop" || (shunting && post.role === "shunt");
}

/** A line's id stands for the first route to either end of it. */
export function routeTo({ routes }: Signal, exitId: string): Route | undefined {
  return (
    routes.find((route) => route.exitId === exitId) ?? routes.find((route) => exitPlaceId(route) === exitId)
  );
}

/** The exit signal's id or the line's, whichever end of the line it is. */
export function exitPlaceId({ exit, exitId, legs }: Route): string {
  return exit.kind === "post" ? exitId : last(legs).segment.line.id;
}
