import { at } from "../../common/lists.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import { postAhead } from "../../layout/box/roads.ts";
import {
  type Aspect,
  type Claim,
  isProceed,
  type Lever,
  type Overlap,
  type Post,
  type Route,
  type Signal,
  stopsTrains,
} from "../../layout/box/signalling.ts";
import type { Neighbour, Points, TrackCircuit } from "../../layout/box/track.ts";
import { holdsSignal } from "../crossing-controls.ts";
import {
  firstOccupied,
  type Interlocking,
  isClear,
  leverState,
  liesAsCalled,
  orderSignal,
  pointsState,
  routeState,
  signalState,
} from "../interlocking.ts";
import { claimAgainst } from "../single-lines/direction.ts";
import { runTimer, stopTimer } from "../timers.ts";
import { lockedOverlap } from "./release.ts";

/** Why a colour light stays at danger although its route is set. */
export type HeldAtDanger =
  | { kind: "used" }
  | { kind: "points"; points: Points }
  | { kind: "track"; track: TrackCircuit }
  | { kind: "route-locking"; lever: Lever }
  | { kind: "lamp"; signal: Signal }
  | { kind: "next-box"; neighbour: Neighbour; why: "occupied" | "closed" }
  | { kind: "direction" }
  | { kind: "indicator" }
  | { kind: "crossing"; crossing: Crossing }
  | { kind: "approach-control"; track: TrackCircuit };

export function routeSetFrom(interlocking: Interlocking, signal: Signal): Route | undefined {
  return signal.routes.find((route) => routeState(interlocking, route).set);
}

export function showAspect(interlocking: Interlocking, touched: Route): void {
  const signal = touched.entrance;
  const route = routeSetFrom(interlocking, signal);
  // The route that is set must see its train enter before the signal goes back.
  if (route && route !== touched) return;
  const overlap = route && lockedOverlap(interlocking, route);
  if (route && overlap && !undetected(interlocking, overlap))
    routeState(interlocking, route).swinging = false;
  if (!route || heldAtDanger(interlocking, route)) {
    orderSignal(interlocking, signal, "danger", null);
    return;
  }
  const state = routeState(interlocking, route);
  state.cleared = true;
  state.holding ||= state.auto && route.holds !== null;
  orderSignal(interlocking, signal, aspectFor(interlocking, route), route.indicator);
}

export function heldAtDanger(interlocking: Interlocking, route: Route): HeldAtDanger | null {
  const state = routeState(interlocking, route);
  const signal = signalState(interlocking, route.entrance);
  const off = isProceed(signal.ordered);
  if (state.used) return { kind: "used" };

  const overlap = overlapInUse(interlocking, route);
  // A swinging overlap must not put the signal back in front of a train.
  let points: Points | undefined;
  for (const section of route.sections) points ??= undetected(interlocking, section);
  if (overlap && !(state.swinging && off)) points ??= undetected(interlocking, overlap);
  if (points) return { kind: "points", points };
  const { alsoClear } = route;
  let track = firstOccupied(interlocking, route.tracks);
  if (liesAsCalled(interlocking, alsoClear.when)) track ??= firstOccupied(interlocking, alsoClear.tracks);
  if (overlap) track ??= firstOccupied(interlocking, overlap.tracks);
  if (track) return { kind: "track", track };
  if (route.exit.kind === "boundary") {
    const { index, neighbour } = route.exit.boundary;
    const why = interlocking.state.beyond[index];
    if (why === "occupied" || why === "closed") return { kind: "next-box", neighbour, why };
  }
  if (route.entrance.worked === "automatic" && claimAgainst(interlocking, route))
    return { kind: "direction" };
  for (const lever of route.heldBy)
    if (leverState(interlocking, lever).holding !== null) return { kind: "route-locking", lever };

  for (const { post } of route.legs) {
    if (!post) continue;
    for (const ahead of post.signals)
      if (signalState(interlocking, ahead).shown === "dark") return { kind: "lamp", signal: ahead };
  }
  if (route.indicator !== null && !signal.indicatorSound) return { kind: "indicator" };
  const { crossing } = route.entrance;
  if (crossing && holdsSignal(interlocking, crossing)) return { kind: "crossing", crossing };
  const control = route.approachControl;
  if (control && !state.approachTimed && !off && liesAsCalled(interlocking, control.when))
    return { kind: "approach-control", track: control.track };
  return null;
}

/** An automatic or lever-worked signal locks no overlap, so it takes whichever the points give. */
function overlapInUse(interlocking: Interlocking, route: Route): Overlap | null {
  const asCalled = ({ settings }: Overlap): boolean => liesAsCalled(interlocking, settings);
  return lockedOverlap(interlocking, route) ?? route.overlaps.find(asCalled) ?? route.overlaps[0] ?? null;
}

function undetected(interlocking: Interlocking, { settings }: Claim): Points | undefined {
  for (const { points, lie } of settings) {
    const { called, detected } = pointsState(interlocking, points);
    if (called !== lie || detected !== lie) return points;
  }
  return undefined;
}

function aspectFor(interlocking: Interlocking, { entrance, exit }: Route): Aspect {
  if (entrance.role === "shunt" || entrance.head === "2-aspect") return "clear";
  if (exit.kind === "boundary") {
    const beyond = at(interlocking.state.beyond, exit.boundary.index);
    return beyond === "occupied" || beyond === "closed" ? "danger" : warningOf(entrance, beyond);
  }
  return warningOf(entrance, exit.kind === "post" ? shownAt(interlocking, exit.post) : "danger");
}

function warningOf(signal: Signal, ahead: Aspect): Aspect {
  if (!isProceed(ahead)) return "caution";
  return ahead === "caution" && signal.head === "4-aspect" ? "preliminary-caution" : "clear";
}

export function shownAt(interlocking: Interlocking, post: Post): Aspect {
  for (const signal of post.signals) {
    const { shown } = signalState(interlocking, signal);
    if (signal.role === "stop" && isProceed(shown)) return shown;
  }
  return "danger";
}

export function showDistant(interlocking: Interlocking, distant: Signal): void {
  if (distant.worked !== "automatic") return;
  const stop = postAhead(
    distant.post.leg,
    (points) => pointsState(interlocking, points).called,
    (post) => post !== distant.post && stopsTrains(post, false),
  );
  orderSignal(interlocking, distant, warningOf(distant, stop ? shownAt(interlocking, stop) : "danger"), null);
}

/** Approach control times the train on its track circuit whether or not the route is set. */
export function timeApproach(interlocking: Interlocking, route: Route): void {
  if (!route.approachControl) return;
  const state = routeState(interlocking, route);
  const occupied = !isClear(interlocking, route.approachControl.track);
  state.approachTimed &&= occupied;
  runTimer(
    interlocking,
    "approach-control",
    route,
    occupied && !state.approachTimed,
    route.approachControl.ticks,
  );
}

/** A signal is excused its overlap's detection only for a time. Assumed: twice the slowest stroke of its points. */
export function timeSwing(interlocking: Interlocking, route: Route): void {
  const { set, swinging } = routeState(interlocking, route);
  const overlap = lockedOverlap(interlocking, route);
  if (!overlap || !set || !swinging) {
    stopTimer(interlocking, "swinging", route);
    return;
  }
  const strokes = overlap.settings.map(
    ({ points: { stroke } }) => stroke.relayTicks + stroke.unboltTicks + stroke.moveTicks + stroke.boltTicks,
  );
  runTimer(interlocking, "swinging", route, true, 2 * Math.max(...strokes));
}
