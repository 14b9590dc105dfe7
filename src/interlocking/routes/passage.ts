import { at } from "../../common/lists.ts";
import { isProceed, type Post, type Route } from "../../layout/box/signalling.ts";
import { stepDescription } from "../describer.ts";
import { type Interlocking, isClear, routeState, signalState } from "../interlocking.ts";

/** Infers from the track circuits either side of a signal that a train is passing it, and has passed. */
export function followTrain(interlocking: Interlocking, route: Route): void {
  const state = routeState(interlocking, route);
  const first = at(route.sections, 0).track;
  const entered = first !== null && !isClear(interlocking, first);
  if (
    entered &&
    !state.entered &&
    state.set &&
    isProceed(signalState(interlocking, route.entrance).ordered)
  ) {
    state.used = !state.auto;
    stepDescription(interlocking, route);
  }
  state.entered = entered;

  // Only the berth clearing behind an occupied first section proves a train; a flicker of either does not.
  const inBerth = route.berth !== null && !isClear(interlocking, route.berth);
  if (entered && !inBerth && (state.straddled || route.berth === null)) {
    state.cleared = false;
    state.approachLocked = false;
  }
  state.straddled = entered && inBerth;
}

/**
 * The signaller sees a train pass a signal. It matters where no track circuit follows the signal, where one
 * has failed beside a semaphore, and where the train had authority to pass at danger.
 */
export function watchTrainPass(
  interlocking: Interlocking,
  post: Post,
  end: "front" | "authorised" | "tail",
): void {
  for (const route of post.routesOut) {
    const state = routeState(interlocking, route);
    const untracked = at(route.sections, 0).track === null;
    if (!state.set) continue;
    if (end === "tail") state.cleared &&= !(state.used && (untracked || route.entrance.head === "semaphore"));
    else if (end === "authorised" || untracked || route.entrance.head === "semaphore") {
      if (end === "front" && untracked) stepDescription(interlocking, route);
      state.used = !state.auto;
      interlocking.stale.add(route);
    }
  }
}
