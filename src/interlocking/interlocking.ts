import type { ReliefMove, SwitchPosition } from "../commands/command.ts";
import { at } from "../common/lists.ts";
import { positionOf } from "../common/numbering.ts";
import type { BlockPosition } from "../layout/box/block.ts";
import type { Box, Equipment } from "../layout/box/box.ts";
import type { Crossing } from "../layout/box/crossing.ts";
import {
  type Aspect,
  type Lever,
  type Route,
  restingAspect,
  type Signal,
  type Stroke,
} from "../layout/box/signalling.ts";
import {
  type Lie,
  legInNextBox,
  type Neighbour,
  type Points,
  type Setting,
  type TrackCircuit,
} from "../layout/box/track.ts";

/** The interlocking knows its controls, its detection and its timers. It cannot see a train. */
export interface Interlocking {
  box: Box;
  state: InterlockingState;
  /** The numbers that this box's things start from. */
  first: Record<"track" | "points" | "signal" | "route", number>;
  /** Routes to look at again. Empty between ticks. */
  stale: Set<Route>;
  /** Equipment with a new order for the wiring to carry. Empty between ticks. */
  ordered: Set<Equipment>;
  emit(event: InterlockingEvent): void;
}

export type InterlockingEvent =
  | { kind: "route"; id: string; state: "set" | "cancelled" | "approach-locked" | "released" }
  | { kind: "lever"; id: string; state: Lie | Stroke | "checked" }
  | { kind: "instrument"; id: string; state: BlockPosition; section: "rear" | "ahead" }
  | { kind: "relieving-instrument"; id: string; state: ReliefMove }
  | { kind: "selection"; id: string; state: "stopping" | "non-stopping" }
  | { kind: "release" | "crossing-alarm"; id: string; place: string };

export interface InterlockingState {
  tracks: TrackState[];
  treadles: boolean[];
  points: PointsState[];
  signals: SignalState[];
  routes: RouteState[];
  levers: LeverState[];
  /** Until the machine's air motors can next move a lever. */
  machineTicks: number;
  /** For each neighbour. */
  blocks: BlockState[];
  relief: ReliefState;
  /** Whether each placer has been told to put its detonators on the rail. */
  placers: boolean[];
  crossings: CrossingState[];
  /** The train describer: the trains approaching each post, nearest first. */
  berths: string[][];
  /** The boundaries at which the neighbour has taken the single line. */
  neighbourClaims: number[];
  /** For each boundary. */
  beyond: Beyond[];
  timers: Timer[];
}

/** Under track circuit block: what the next box's first signal shows, or why no train may go to it. */
export type Beyond = Aspect | "occupied" | "closed";

export interface TrackState {
  occupied: boolean;
  /** Clear for long enough that it was not a moment's lost detection. */
  provedClear: boolean;
}

export interface PointsDetection {
  /** Blades home, and bolted too where a motor does both. */
  detected: Lie | null;
  /** The roads whose locking bar has a wheel on it. */
  barsDown: Lie[];
}

export interface PointsState extends PointsDetection {
  called: Lie;
  position: SwitchPosition;
  collared: boolean;
}

export interface SignalDetection {
  shown: Aspect;
  indicatorSound: boolean;
}

export interface SignalState extends SignalDetection {
  ordered: Aspect;
  indicator: number | null;
  collared: boolean;
}

export interface RouteState {
  /** The button is in, or the lever over. */
  set: boolean;
  auto: boolean;
  /** A train has taken it, so the signal stays at danger until it is set again. */
  used: boolean;
  /** The signal has shown proceed, and no train is yet proved to have passed it. */
  cleared: boolean;
  /** The first track circuit is occupied; `straddled` if the berth has been as well. */
  entered: boolean;
  straddled: boolean;
  approachLocked: boolean;
  approachTimed: boolean;
  /** How many sections are free, counting from the signal. */
  released: number;
  overlap: number | null;
  swinging: boolean;
  holding: boolean;
}

export interface LeverState {
  lie: Lie;
  /** Put back as far as its back lock. */
  checked: boolean;
  /** How far the train that its back lock is waiting for has got. */
  holding: "approached" | "passed" | null;
  /** Where a route lever stands. */
  stroke: Stroke | null;
  collared: boolean;
  /** Faults in the lever itself, set by the wiring. A jam is `felt` once someone has tried to move it. */
  lockFailed: boolean;
  jammed: "unnoticed" | "felt" | null;
  sticky: "stuck" | "freed" | null;
}

export interface BlockState {
  /** This box's commutator, and the repeater of the neighbour's. */
  accepting: BlockPosition;
  sending: BlockPosition;
  /** The neighbour's Line Clear has not yet been used to pull a lever. */
  onePull: boolean;
  /** How far the last train accepted is proved to have come. */
  proof: "accepted" | "admitted" | "struck" | "proved";
  sealBroken: boolean;
  /** The circuit has failed: the needles hang, and no lever is released. */
  dead: boolean;
}

export interface ReliefState {
  commutator: "normal" | "release" | "key";
  /** The helping box has turned its commutator to release this one. */
  helped: boolean;
  open: boolean;
}

export interface CrossingDetection {
  barriers: "raised" | "moving" | "down";
  powered: boolean;
}

export interface CrossingState extends CrossingDetection {
  /** The selection waiting for the next train. */
  nonStopping: boolean;
  /** On each approach, nearest first. */
  trains: CrossingTrain[][];
  counted: number;
  closed: boolean;
  anotherTrain: boolean;
  downTicks: number;
  unraisedTicks: number;
}

export interface CrossingTrain {
  stopping: boolean;
  stage: "warned" | "timing" | "closing" | "passed";
  /** Since a stopping train struck its treadle. */
  ticks: number;
}

export interface Timer {
  kind:
    | "track-clear"
    | "approach-locking"
    | "approach-control"
    | "swinging"
    | "standing"
    | "back-lock"
    | "winding";
  /** Of the track circuit, route, lever or neighbour that it times. */
  index: number;
  ticksLeft: number;
}

export function openInterlocking(box: Box, emit: Interlocking["emit"]): Interlocking {
  const state: InterlockingState = {
    tracks: box.tracks.map(() => ({ occupied: false, provedClear: true })),
    treadles: box.treadles.map(() => false),
    points: box.points.map(() => ({
      called: "normal",
      position: "centre",
      detected: "normal",
      barsDown: [],
      collared: false,
    })),
    signals: box.signals.map((signal) => {
      const aspect = restingAspect(signal);
      return { ordered: aspect, shown: aspect, indicator: null, indicatorSound: true, collared: false };
    }),
    routes: box.routes.map((route) => ({
      set: route.entrance.worked === "automatic",
      auto: route.entrance.worked === "automatic",
      used: false,
      cleared: false,
      entered: false,
      straddled: false,
      approachLocked: false,
      approachTimed: false,
      released: route.sections.length,
      overlap: null,
      swinging: false,
      holding: false,
    })),
    levers: box.levers.map(() => ({
      lie: "normal",
      checked: false,
      holding: null,
      stroke: null,
      lockFailed: false,
      jammed: null,
      sticky: null,
      collared: false,
    })),
    machineTicks: 0,
    blocks: box.neighbours.map(() => ({
      accepting: "normal",
      sending: "normal",
      onePull: false,
      proof: "proved",
      sealBroken: false,
      dead: false,
    })),
    relief: { commutator: "normal", helped: false, open: false },
    placers: box.placers.map(() => false),
    crossings: box.crossings.map(({ approaches }) => ({
      barriers: "raised",
      powered: true,
      nonStopping: false,
      trains: approaches.map(() => []),
      counted: 0,
      closed: false,
      anotherTrain: false,
      downTicks: 0,
      unraisedTicks: 0,
    })),
    berths: box.posts.map(() => []),
    neighbourClaims: [],
    beyond: box.boundaries.map((boundary) =>
      legInNextBox(boundary) && !boundary.neighbour.block ? "occupied" : "clear",
    ),
    timers: [],
  };
  const [track = 0, points = 0, signal = 0, route = 0] = [
    box.tracks,
    box.points,
    box.signals,
    box.routes,
  ].map((things) => things[0]?.index);
  return {
    box,
    state,
    first: { track, points, signal, route },
    stale: new Set(box.routes),
    ordered: new Set(),
    emit,
  };
}

// These four are asked most, and `positionOf` is slower for serving every kind of thing.
export const trackState = ({ state, first }: Interlocking, track: TrackCircuit): TrackState =>
  at(state.tracks, track.index - first.track);
export const pointsState = ({ state, first }: Interlocking, points: Points): PointsState =>
  at(state.points, points.index - first.points);
export const signalState = ({ state, first }: Interlocking, signal: Signal): SignalState =>
  at(state.signals, signal.index - first.signal);
export const routeState = ({ state, first }: Interlocking, route: Route): RouteState =>
  at(state.routes, route.index - first.route);
export const leverState = ({ state }: Interlocking, lever: Lever): LeverState =>
  at(state.levers, lever.index);

export const blockState = ({ state }: Interlocking, neighbour: Neighbour): BlockState =>
  at(state.blocks, neighbour.index);
export const crossingState = ({ state }: Interlocking, crossing: Crossing): CrossingState =>
  at(state.crossings, positionOf(crossing));

/** Right over, and so working whatever it works. */

export function isPulled(interlocking: Interlocking, lever: Lever): boolean {
  const { lie, checked } = leverState(interlocking, lever);
  return lie === "reverse" && !checked;
}

export function isClear(interlocking: Interlocking, track: TrackCircuit): boolean {
  return trackState(interlocking, track).provedClear;
}

export function firstOccupied(
  interlocking: Interlocking,
  tracks: readonly TrackCircuit[],
): TrackCircuit | undefined {
  for (const track of tracks) if (!isClear(interlocking, track)) return track;
  return undefined;
}

export function liesAsCalled(interlocking: Interlocking, settings: readonly Setting[]): boolean {
  for (const { points, lie } of settings) if (pointsState(interlocking, points).called !== lie) return false;
  return true;
}

export function lookAgain(interlocking: Interlocking, routes: readonly Route[]): void {
  for (const route of routes) interlocking.stale.add(route);
}

export function callPoints(interlocking: Interlocking, points: Points, lie: Lie): void {
  const state = pointsState(interlocking, points);
  if (state.called === lie) return;
  state.called = lie;
  interlocking.ordered.add(points);
  lookAgain(interlocking, points.routes);
}

export function orderSignal(
  interlocking: Interlocking,
  signal: Signal,
  aspect: Aspect,
  indicator: number | null,
): void {
  const state = signalState(interlocking, signal);
  if (state.ordered === aspect && state.indicator === indicator) return;
  state.ordered = aspect;
  state.indicator = indicator;
  interlocking.ordered.add(signal);
}
