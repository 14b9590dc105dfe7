import type { Box, Equipment } from "../layout/box/box.ts";
import { type Aspect, type Lever, type Route, restingAspect, type Signal } from "../layout/box/signalling.ts";
import type { Lie, Points, TrackCircuit } from "../layout/box/track.ts";
import { at } from "../layout/lists.ts";
import type { SwitchPosition } from "../layout/script/command.ts";

/** The interlocking knows its controls, its detection and its timers. It cannot see a train. */
export interface Interlocking {
  box: Box;
  state: InterlockingState;
  /** Routes to look at again. Empty between ticks. */
  stale: Set<Route>;
  /** Equipment with a new order for the wiring to carry. Empty between ticks. */
  ordered: Set<Equipment>;
  emit(event: InterlockingEvent): void;
}

export type InterlockingEvent =
  | { kind: "route"; id: string; state: "set" | "cancelled" | "approach-locked" | "released" }
  | { kind: "lever"; id: string; state: Lie };

export interface InterlockingState {
  tracks: TrackState[];
  points: PointsState[];
  signals: SignalState[];
  routes: RouteState[];
  levers: LeverState[];
  /** The train describer: the trains approaching each post, nearest first. */
  berths: string[][];
  timers: Timer[];
}

export interface TrackState {
  occupied: boolean;
  /** Clear for long enough that it was not a moment's lost detection. */
  provedClear: boolean;
}

export interface PointsDetection {
  /** Blades home, and bolted too where a motor does both. */
  detected: Lie | null;
  barDown: boolean;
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
  collared: boolean;
}

export interface Timer {
  kind: "track-clear" | "approach-locking" | "approach-control" | "standing";
  /** Of the track circuit for `track-clear`, otherwise of the route. */
  index: number;
  ticksLeft: number;
}

export function openInterlocking(box: Box, emit: Interlocking["emit"]): Interlocking {
  const state: InterlockingState = {
    tracks: box.tracks.map(() => ({ occupied: false, provedClear: true })),
    points: box.points.map(() => ({
      called: "normal",
      position: "centre",
      detected: "normal",
      barDown: false,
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
    levers: box.levers.map(() => ({ lie: "normal", collared: false })),
    berths: box.posts.map(() => []),
    timers: [],
  };
  return { box, state, stale: new Set(box.routes), ordered: new Set(), emit };
}

export const trackState = ({ state }: Interlocking, track: TrackCircuit): TrackState =>
  at(state.tracks, track.index);
export const pointsState = ({ state }: Interlocking, points: Points): PointsState =>
  at(state.points, points.index);
export const signalState = ({ state }: Interlocking, signal: Signal): SignalState =>
  at(state.signals, signal.index);
export const routeState = ({ state }: Interlocking, route: Route): RouteState =>
  at(state.routes, route.index);
export const leverState = ({ state }: Interlocking, lever: Lever): LeverState =>
  at(state.levers, lever.index);

export function isClear(interlocking: Interlocking, track: TrackCircuit): boolean {
  return trackState(interlocking, track).provedClear;
}

export function firstOccupied(
  interlocking: Interlocking,
  tracks: readonly TrackCircuit[],
): TrackCircuit | undefined {
  return tracks.find((track) => !isClear(interlocking, track));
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
