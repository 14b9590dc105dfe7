import { at } from "../layout/lists.ts";
import { type Interlocking, lookAgain, routeState, type Timer, trackState } from "./interlocking.ts";
import { showAspect, timeApproach } from "./routes/aspects.ts";
import { followTrain } from "./routes/passage.ts";
import { releaseBehindTrain, releaseWhole } from "./routes/release.ts";
import { expiredTimers } from "./timers.ts";

/** Works through every route that something has touched, until nothing more changes. */
export function settle(interlocking: Interlocking): void {
  for (const route of interlocking.stale) {
    interlocking.stale.delete(route);
    followTrain(interlocking, route);
    if (route.entrance.worked === "lever") continue;
    releaseBehindTrain(interlocking, route);
    timeApproach(interlocking, route);
    showAspect(interlocking, route);
  }
}

export function tickTimers(interlocking: Interlocking): void {
  for (const timer of expiredTimers(interlocking)) expire(interlocking, timer);
}

function expire(interlocking: Interlocking, { kind, index }: Timer): void {
  if (kind === "track-clear") {
    const track = at(interlocking.box.tracks, index);
    trackState(interlocking, track).provedClear = true;
    lookAgain(interlocking, track.routes);
    return;
  }
  const route = at(interlocking.box.routes, index);
  const state = routeState(interlocking, route);
  if (kind === "approach-locking") Object.assign(state, { approachLocked: false, cleared: false });
  if (kind === "approach-control") state.approachTimed = true;
  if (kind === "standing") releaseWhole(interlocking, route);
  lookAgain(interlocking, [route]);
}
