import { isProceed, type Lever } from "../../layout/box/signalling.ts";
import type { Treadle } from "../../layout/box/track.ts";
import {
  blockState,
  firstOccupied,
  type Interlocking,
  leverState,
  lookAgain,
  routeState,
  signalState,
} from "../interlocking.ts";
import { runTimer } from "../timers.ts";

/**
 * A back lock lets a lever go far enough to put its signal to danger, and no further, so that the
 * tappets go on holding the road.
 */
export function isBackLocked(interlocking: Interlocking, lever: Lever): boolean {
  const { backLock } = lever;
  if (leverState(interlocking, lever).lockFailed) return false;
  if (backLock?.kind !== "check") return leverState(interlocking, lever).holding !== null;
  const { sending, onePull } = blockState(interlocking, backLock.neighbour);
  return sending === "line-clear" && !onePull;
}

/** The lock falls when a train approaches the cleared signal, and lifts once it is proved beyond the route. */
export function followBackLock(interlocking: Interlocking, lever: Lever): void {
  if (lever.backLock?.kind !== "route") return;
  const { route, tracks, treadle, ticks } = lever.backLock;
  const state = leverState(interlocking, lever);
  const { set, entered } = routeState(interlocking, route);
  const occupied = firstOccupied(interlocking, tracks) !== undefined;
  const off = set && isProceed(signalState(interlocking, route.entrance).ordered);
  if (occupied && off) state.holding = "approached";
  if (
    state.holding === "approached" &&
    !treadle &&
    entered &&
    !(route.berth && firstOccupied(interlocking, [route.berth]))
  )
    state.holding = "passed";
  // A second train on the approach has not seen the signal off, so it holds nothing.
  const onRoute = firstOccupied(
    interlocking,
    tracks.filter((track) => route.tracks.includes(track)),
  );
  if (state.holding === "passed" && !onRoute) releaseBackLock(interlocking, lever);
  const timing = state.checked && state.holding !== null && !firstOccupied(interlocking, route.tracks);
  runTimer(interlocking, "back-lock", lever, timing, ticks);
}

export function releaseBackLock(interlocking: Interlocking, lever: Lever): void {
  leverState(interlocking, lever).holding = null;
  if (lever.backLock?.kind === "route") lookAgain(interlocking, lever.backLock.holds);
}

export function strikeBackLocks(interlocking: Interlocking, treadle: Treadle): void {
  for (const lever of interlocking.box.levers) {
    if (lever.backLock?.kind !== "route" || lever.backLock.treadle !== treadle) continue;
    const state = leverState(interlocking, lever);
    if (state.holding === "approached") state.holding = "passed";
    interlocking.stale.add(lever.backLock.route);
  }
}

/** Right back, although its back lock is still waiting for a train. */
export function hasBeatenItsLock(interlocking: Interlocking, lever: Lever): boolean {
  const { lie, holding } = leverState(interlocking, lever);
  return lie === "normal" && holding !== null;
}
