import { present } from "../../../common/lists.ts";
import { pointsState } from "../../../interlocking/interlocking.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Setting } from "../../../layout/box/track.ts";
import { failureOn } from "../../occurrences/failures-on.ts";
import { entryFor, type Occurrence } from "../../occurrences/occurrence-book.ts";
import type { Plan } from "../plan.ts";

/** The failed track circuit, if any, that locks points the wrong way and will not be mended soon. They must be wound. */
export function lockedByFailure(
  { interlocking, book }: Plan,
  { points, lie }: Setting,
): Occurrence | undefined {
  if (points.lever || pointsState(interlocking, points).called === lie) return undefined;
  return points.lockedBy
    .map(({ id }) => entryFor(book, "track-failed", id))
    .find((entry) => entry?.done.includes("needs-parts"));
}

/** The failure, if any, that stops a route from being set or its signal from clearing. */
export function failureAgainst(plan: Plan, route: Route): Occurrence | undefined {
  return (
    failureOn(plan.book, route) ??
    route.settings.map((setting) => lockedByFailure(plan, setting)).find(present)
  );
}
