import { numbered } from "../common/numbering.ts";
import type { Route } from "../layout/box/signalling.ts";
import { berthChanged, finishRelease } from "./block/instruments.ts";
import { tickCrossingControls } from "./crossing-controls.ts";
import { followBackLock, releaseBackLock } from "./frame/back-locks.ts";
import { tickMachine } from "./frame/route-levers.ts";
import { type Interlocking, lookAgain, routeState, type Timer, trackState } from "./interlocking.ts";
import { showAspect, timeApproach, timeSwing } from "./routes/aspects.ts";
import { followTrain } from "./routes/passage.ts";
import { releaseBehindTrain, releaseWhole } from "./routes/release.ts";
import { lookAgainAtAutomaticSignals } from "./single-lines/direction.ts";
import { expiredTimers } from "./timers.ts";

/** Works through every route that something has touched, until nothing more changes. */
export function settle(interlocking: Interlocking): void {
  for (const route of interlocking.stale) {
    interlocking.stale.delete(route);
    followTrain(interlocking, route);
    if (route.entrance.head !== "semaphore") {
      releaseBehindTrain(interlocking, route);
      timeApproach(interlocking, route);
      showAspect(interlocking, route);
      timeSwing(interlocking, route);
    } else timeApproach(interlocking, route);
    if (route.lever) followBackLock(interlocking, route.lever);
    if (route.entrance.worked !== "automatic") lookAgainAtAutomaticSignals(interlocking, route.ways);
  }
}

export function tickInterlocking(interlocking: Interlocking): void {
  for (const timer of expiredTimers(interlocking)) expire(interlocking, timer);
  tickMachine(interlocking);
  tickCrossingControls(interlocking);
  // A train or a neighbour can claim a single line, or give it up, without touching any route.
  for (const { ways } of interlocking.box.singleLines) lookAgainAtAutomaticSignals(interlocking, ways);
}

export function expire(interlocking: Interlocking, { kind, index }: Timer): void {
  if (kind === "track-clear") {
    const track = numbered(interlocking.box.tracks, index);
    trackState(interlocking, track).provedClear = true;
    lookAgain(interlocking, track.routes);
    berthChanged(interlocking, track);
  } else if (kind === "winding") finishRelease(interlocking, numbered(interlocking.box.neighbours, index));
  else if (kind === "back-lock") releaseBackLock(interlocking, numbered(interlocking.box.levers, index));
  else expireOnRoute(interlocking, kind, numbered(interlocking.box.routes, index));
}

function expireOnRoute(interlocking: Interlocking, kind: Timer["kind"], route: Route): void {
  const state = routeState(interlocking, route);
  if (kind === "approach-locking") Object.assign(state, { approachLocked: false, cleared: false });
  if (kind === "approach-control") state.approachTimed = true;
  if (kind === "swinging") state.swinging = false;
  if (kind === "standing") releaseWhole(interlocking, route);
  lookAgain(interlocking, [route]);
}
