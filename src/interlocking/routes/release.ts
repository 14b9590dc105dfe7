import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Overlap, Post, Route, Section } from "../../layout/box/signalling.ts";
import { isProceed } from "../../layout/box/signalling.ts";
import { firstOccupied, type Interlocking, isClear, routeState, signalState } from "../interlocking.ts";
import { runTimer } from "../timers.ts";

/** Approach locking, and the release of a route section by section. */

export function lockedSections(interlocking: Interlocking, route: Route): Section[] {
  return route.sections.slice(routeState(interlocking, route).released);
}

export function isLocked(interlocking: Interlocking, route: Route): boolean {
  return routeState(interlocking, route).released < route.sections.length;
}

export function lockedOverlap(interlocking: Interlocking, route: Route): Overlap | null {
  const { overlap } = routeState(interlocking, route);
  return overlap === null ? null : at(route.overlaps, overlap);
}

function occupied(interlocking: Interlocking, { track }: Section): boolean {
  return track !== null && !isClear(interlocking, track);
}

/** Whether anything is on the part of a route that is still locked. */
export function isOccupied(interlocking: Interlocking, route: Route): boolean {
  return lockedSections(interlocking, route).some((section) => occupied(interlocking, section));
}

/** Whether a driver may already be relying on the route's signal. */
export function trainApproaching(interlocking: Interlocking, route: Route): boolean {
  const { tracks } = route.approachLocking;
  return tracks
    ? firstOccupied(interlocking, tracks) !== undefined
    : approaching(interlocking, route.entrance.post, 1);
}

function approaching(interlocking: Interlocking, post: Post, signalsBack: number): boolean {
  const berth = post.leg.segment.track;
  if (berth === null || !isClear(interlocking, berth)) return true;
  return post.routesIn.some((route) => {
    const sections = routeState(interlocking, route).set
      ? route.sections
      : lockedSections(interlocking, route);
    if (sections.some((section) => occupied(interlocking, section))) return true;
    const off =
      routeState(interlocking, route).set && isProceed(signalState(interlocking, route.entrance).ordered);
    return off && signalsBack > 0 && approaching(interlocking, route.entrance.post, signalsBack - 1);
  });
}

export function releaseBehindTrain(interlocking: Interlocking, route: Route): void {
  const state = routeState(interlocking, route);
  if (!isLocked(interlocking, route)) return;
  runTimer(interlocking, "approach-locking", route, state.approachLocked, route.approachLocking.ticks);
  const free = !state.set && !state.approachLocked;
  if (route.holds) {
    const passed =
      !isClear(interlocking, route.holds.untilOccupied) && isClear(interlocking, route.holds.untilClear);
    if (free || (passed && !state.cleared && (state.used || !state.set))) state.holding = false;
  }
  if (free) {
    const next = lockedSections(interlocking, route).findIndex((section) => occupied(interlocking, section));
    if (next < 0) releaseWhole(interlocking, route);
    else state.released += next;
  }
  const [rear, ...ahead] = lockedSections(interlocking, route);
  const standing =
    free && rear?.standing === true && !ahead.some((section) => occupied(interlocking, section));
  runTimer(interlocking, "standing", route, standing, rear ? standingTicks(rear) : 0);
}

/** Assumed: long enough for a train to have drawn up at the far end, or nearly. */
function standingTicks({ legs }: Section): number {
  return ticksIn(30 + legs.reduce((sum, leg) => sum + leg.segment.lengthM, 0) / 10);
}

export function releaseWhole(interlocking: Interlocking, route: Route): void {
  const state = routeState(interlocking, route);
  Object.assign(state, { released: route.sections.length, overlap: null, swinging: false, holding: false });
  interlocking.emit({ kind: "route", id: route.id, state: "released" });
}
