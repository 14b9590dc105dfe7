import type { SwitchPosition } from "../../commands/command.ts";
import { at } from "../../common/lists.ts";
import { type Claim, type Route, routeTo, type Signal } from "../../layout/box/signalling.ts";
import type { Points } from "../../layout/box/track.ts";
import { collarOn } from "../collars.ts";
import { callPoints, type Interlocking, lookAgain, pointsState, routeState } from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";
import { claimAgainst } from "../single-lines/direction.ts";
import { stopTimer } from "../timers.ts";
import { routeSetFrom } from "./aspects.ts";
import { admit, type Swing } from "./conflicts.ts";
import { trainApproaching } from "./release.ts";

/** The controls of an entrance-exit panel. A request is granted or refused at once, never stored. */

export type RouteOffer = { overlap: number | null; swings: Swing[] } | { refusal: Refusal };

/** What setting a route would take, without setting it. */
export function offerRoute(interlocking: Interlocking, route: Route): RouteOffer {
  const state = routeState(interlocking, route);
  if (state.set) return { refusal: { kind: "already-set", route, used: state.used } };
  const buttons = [route.entrance, ...(route.exit.kind === "post" ? route.exit.post.signals : [])];
  for (const button of buttons) {
    const refusal = collarOn(interlocking, button);
    if (refusal) return { refusal };
  }
  const toMove = ({ settings }: Claim): number =>
    settings.filter(({ points, lie }) => pointsState(interlocking, points).called !== lie).length;
  const overlaps =
    route.overlaps.length > 0 ? route.overlaps.toSorted((a, b) => toMove(a) - toMove(b)) : [null];
  const offers = overlaps.map((overlap): RouteOffer => {
    const claims = overlap ? [...route.sections, overlap] : route.sections;
    const admission = admit(interlocking, { claims, route, maySwing: true });
    return "refusal" in admission
      ? admission
      : { ...admission, overlap: overlap && route.overlaps.indexOf(overlap) };
  });
  const offer = offers.find((each) => "swings" in each);
  const claim = offer && claimAgainst(interlocking, route);
  return claim ? { refusal: { kind: "direction-claimed", claim } } : (offer ?? at(offers, 0));
}

export function setRoute(interlocking: Interlocking, entrance: Signal, exitId: string): Refusal | null {
  if (entrance.worked !== "panel") return { kind: "not-on-panel", control: entrance };
  const route = routeTo(entrance, exitId);
  if (!route) return { kind: "no-such-route", entrance, exitId };
  const offer = offerRoute(interlocking, route);
  if ("refusal" in offer) return offer.refusal;
  const holding = route.holds !== null;
  Object.assign(routeState(interlocking, route), { set: true, approachLocked: false, released: 0, holding });
  for (const section of route.sections) call(interlocking, section);
  if (offer.overlap !== null) lockOverlap(interlocking, { route, overlap: offer.overlap }, false);
  for (const swing of offer.swings) lockOverlap(interlocking, swing, true);
  lookAgain(interlocking, [route]);
  interlocking.emit({ kind: "route", id: route.id, state: "set" });
  return null;
}

function call(interlocking: Interlocking, { settings }: Claim): void {
  for (const { points, lie } of settings) callPoints(interlocking, points, lie);
}

function lockOverlap(interlocking: Interlocking, { route, overlap }: Swing, swinging: boolean): void {
  Object.assign(routeState(interlocking, route), { overlap, swinging });
  stopTimer(interlocking, "swinging", route);
  call(interlocking, at(route.overlaps, overlap));
  lookAgain(interlocking, [route]);
}

/** A collar never stops a signal being put to danger. */
export function cancelRoute(interlocking: Interlocking, signal: Signal): Refusal | null {
  if (signal.worked !== "panel") return { kind: "not-on-panel", control: signal };
  const route = routeSetFrom(interlocking, signal);
  if (!route) return { kind: "no-route-set", signal };
  const state = routeState(interlocking, route);
  const approachLocked = state.cleared && trainApproaching(interlocking, route);
  Object.assign(state, { set: false, auto: false, used: false, approachLocked, cleared: approachLocked });
  lookAgain(interlocking, [route]);
  interlocking.emit({ kind: "route", id: route.id, state: approachLocked ? "approach-locked" : "cancelled" });
  return null;
}

export function setAuto(interlocking: Interlocking, signal: Signal, auto: boolean): Refusal | null {
  if (!signal.autoButton) return { kind: "no-auto-button", signal };
  const route = routeSetFrom(interlocking, signal);
  if (!route) return { kind: "no-route-set", signal };
  const refusal = auto ? collarOn(interlocking, signal) : null;
  if (refusal) return refusal;
  const state = routeState(interlocking, route);
  state.auto = auto;
  state.used &&= !auto;
  lookAgain(interlocking, [route]);
  return null;
}

export function turnSwitch(
  interlocking: Interlocking,
  points: Points,
  position: SwitchPosition,
): Refusal | null {
  if (points.lever) return { kind: "not-on-panel", control: points };
  const collar = collarOn(interlocking, points);
  if (collar) return collar;
  const state = pointsState(interlocking, points);
  const before = state.position;
  // The switch passes through centre, so it is never its own obstacle.
  state.position = "centre";
  if (position === "centre") return null;
  const claims = [{ legs: [], settings: [{ points, lie: position }] }];
  const admission = admit(interlocking, { claims, route: null, maySwing: true });
  state.position = "refusal" in admission ? before : position;
  if ("refusal" in admission) return admission.refusal;
  callPoints(interlocking, points, position);
  for (const swing of admission.swings) lockOverlap(interlocking, swing, true);
  return null;
}
