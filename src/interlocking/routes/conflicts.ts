import { at } from "../../common/lists.ts";
import { opposed } from "../../layout/box/roads.ts";
import type { Claim, Route } from "../../layout/box/signalling.ts";
import type { Points, Setting } from "../../layout/box/track.ts";
import { firstOccupied, type Interlocking, isPulled, pointsState, routeState } from "../interlocking.ts";
import type { Refusal, RouteHold } from "../refusal.ts";
import { timerOn } from "../timers.ts";
import { isLocked, isOccupied, lockedOverlap, lockedSections } from "./release.ts";

/** Decides whether track and points can be had, given every route already locked. */

export interface Swing {
  route: Route;
  overlap: number;
}

/** The overlaps that must swing to make room, or why there is none. */
export type Admission = { swings: Swing[] } | { refusal: Refusal };

export interface ClaimRequest {
  claims: Claim[];
  /** The route that is asking, whose own locking is no obstacle. */
  route: Route | null;
  maySwing: boolean;
}

export function admit(interlocking: Interlocking, request: ClaimRequest): Admission {
  const swings: Swing[] = [];
  for (const other of interlocking.box.routes) {
    if (other === request.route || !isLocked(interlocking, other)) continue;
    const refusal = routeInTheWay(interlocking, other, request);
    if (refusal) return { refusal };
    const overlap = lockedOverlap(interlocking, other);
    const clash = overlap && clashWith(request, other, [overlap]);
    if (!clash) continue;
    const swing = request.maySwing ? swingClear(interlocking, other, request) : null;
    if (!swing) return { refusal: inTheWay(interlocking, other, "overlap", clash.points) };
    swings.push(swing);
  }
  for (const setting of request.claims.flatMap((claim) => claim.settings)) {
    const refusal = pointsHeld(interlocking, setting);
    if (refusal) return { refusal };
  }
  return { swings };
}

function routeInTheWay(interlocking: Interlocking, other: Route, request: ClaimRequest): Refusal | null {
  const { route } = request;
  const { set, approachLocked } = routeState(interlocking, other);
  const clash = clashWith(request, other, lockedSections(interlocking, other));
  const listed = route && isBarred(route, other, set || approachLocked);
  return clash || listed ? inTheWay(interlocking, other, "route", clash?.points ?? null) : null;
}

/** A route may follow another over the same track, but not while that is still `waiting` for its train. */
function isBarred(route: Route, other: Route, waiting: boolean): boolean {
  if (route.conflicts.includes(other)) return true;
  return waiting && !route.compatible.includes(other) && route.legs.some((leg) => other.legs.includes(leg));
}

/** Whether a route cannot be set while another is, however their overlaps swing. */
export function excludes(route: Route, other: Route): boolean {
  const ways = (one: Route): Claim[][] =>
    one.overlaps.length > 0 ? one.overlaps.map((overlap) => [...one.sections, overlap]) : [one.sections];
  return (
    isBarred(route, other, true) ||
    ways(route).every((claims) => ways(other).every((held) => clashWith({ claims, route }, other, held)))
  );
}

/** Routes declared compatible may cross or oppose each other, but points still lie only one way. */
function clashWith(
  { claims, route }: Pick<ClaimRequest, "claims" | "route">,
  other: Route,
  held: Claim[],
): { points: Points | null } | null {
  for (const claim of claims) {
    for (const want of claim.settings)
      if (held.some(({ settings }) => settings.some((had) => opposed(want, had))))
        return { points: want.points };
  }
  return !route?.compatible.includes(other) && crosses(claims, held) ? { points: null } : null;
}

/** Whether movements over two sets of claims would meet head on, or foul each other. */
export function crosses(one: readonly Claim[], other: readonly Claim[]): boolean {
  for (const { legs } of one) {
    for (const { opposite, segment } of legs) {
      for (const claim of other) {
        for (const leg of claim.legs)
          if (leg === opposite || segment.fouls.includes(leg.segment)) return true;
      }
    }
  }
  return false;
}

export function conflict(one: Claim, other: Claim): boolean {
  return crosses([one], [other]) || one.settings.some((a) => other.settings.some((b) => opposed(a, b)));
}

function swingClear(interlocking: Interlocking, route: Route, request: ClaimRequest): Swing | null {
  // A driver relies on the overlap from seeing the signal clear until the train has had time to stop.
  const reliedOn = routeState(interlocking, route).cleared || isOccupied(interlocking, route);
  const overlap = route.overlaps.findIndex(
    (option) =>
      !clashWith(request, route, [option]) &&
      !(reliedOn && firstOccupied(interlocking, option.tracks)) &&
      "swings" in admit(interlocking, { claims: [option], route, maySwing: false }),
  );
  return overlap < 0 ? null : { route, overlap };
}

function pointsHeld(interlocking: Interlocking, { points, lie }: Setting): Refusal | null {
  const { called, position } = pointsState(interlocking, points);
  const { release } = points;
  // A route into a siding is set with the ground frame open, and then holds it so.
  if (release && (called !== lie || (lie === "normal" && isPulled(interlocking, release))))
    return { kind: "ground-frame", points, release, lie };
  if (called === lie) return null;
  const holder = points.routes.find(
    (route) => route.holds?.points === points && routeState(interlocking, route).holding,
  );
  if (holder) return inTheWay(interlocking, holder, "held-points", points);
  const track = firstOccupied(interlocking, points.lockedBy);
  if (track) return { kind: "track-locked", control: points, track };
  return position === "centre" ? null : { kind: "points-switched", points, lie: called };
}

/** The route or overlap that is keeping a ground frame's points as they lie. */
export function routeHolding(interlocking: Interlocking, points: Points): Refusal | null {
  const holds = (claim: Claim | null): boolean =>
    claim?.settings.some((each) => each.points === points) === true;
  for (const route of points.routes) {
    if (lockedSections(interlocking, route).some(holds))
      return inTheWay(interlocking, route, "route", points);
    if (holds(lockedOverlap(interlocking, route))) return inTheWay(interlocking, route, "overlap", points);
  }
  return null;
}

function inTheWay(
  interlocking: Interlocking,
  route: Route,
  part: RouteHold["part"],
  points: Points | null,
): Refusal {
  return { kind: "route-in-the-way", hold: holdOf(interlocking, route, part), points };
}

function holdOf(interlocking: Interlocking, route: Route, part: RouteHold["part"]): RouteHold {
  const state = routeState(interlocking, route);
  if (state.set) return { route, part, stage: state.auto ? "auto" : state.used ? "used" : "set" };
  const timer = timerOn(interlocking, "approach-locking", route);
  if (timer) return { route, part, stage: "approach-locked", ticksLeft: timer.ticksLeft };
  return { route, part, stage: "train", track: at(route.sections, state.released).track };
}
