import type { Post, Route } from "../../layout/box/signalling.ts";
import type { SingleLine, Way } from "../../layout/box/single-lines.ts";
import type { Leg, Neighbour } from "../../layout/box/track.ts";
import { describedAt } from "../describer.ts";
import { type Interlocking, lookAgain, routeState } from "../interlocking.ts";
import { lockedSections } from "../routes/release.ts";

/**
 * A single line's direction is claimed by the first route set along it, passes to the train, and is given
 * up when the last train has left. It is worked out from those, so it can never be left behind.
 */

export type DirectionClaim =
  | { by: "route"; route: Route }
  | { by: "train"; train: string; post: Post }
  | { by: "neighbour"; neighbour: Neighbour };

/** An automatic signal follows the direction, and never claims it. */
function legsHeld(interlocking: Interlocking, route: Route): Leg[] {
  if (route.entrance.worked === "automatic") return [];
  if (routeState(interlocking, route).set) return route.legs;
  return lockedSections(interlocking, route).flatMap(({ legs }) => legs);
}

/** What claims a way, over any of some of its legs. */
export function claimOn(
  interlocking: Interlocking,
  way: Way,
  legs = way.legs,
  except: readonly Route[] = [],
): DirectionClaim | null {
  if (way.from && interlocking.state.neighbourClaims.includes(way.from.index))
    return { by: "neighbour", neighbour: way.from.neighbour };
  for (const { post } of legs) {
    const train = post && describedAt(interlocking, post)[0];
    if (train) return { by: "train", train, post };
  }
  const route = way.routes.find(
    (each) => !except.includes(each) && legsHeld(interlocking, each).some((leg) => legs.includes(leg)),
  );
  return route ? { by: "route", route } : null;
}

/** The part of a way on which a route must meet nothing coming. */
function legsToProve(interlocking: Interlocking, { entrance, legs }: Route, way: Way): Leg[] {
  // A shunt or calling-on signal may lead up to another train, but not send one on to meet it.
  if (entrance.role === "shunt")
    return way.legs.slice(way.legs.findLastIndex((leg) => legs.includes(leg)) + 1);
  // A train that has turned back on the line is going away from any that were in front of it.
  const hasTrain = describedAt(interlocking, entrance.post).length > 0;
  return hasTrain ? way.legs.slice(way.legs.indexOf(entrance.post.leg) + 1) : way.legs;
}

export function claimAgainst(interlocking: Interlocking, route: Route): DirectionClaim | null {
  for (const way of route.ways) {
    const facing = legsToProve(interlocking, route, way).map((leg) => leg.opposite);
    const claim = claimOn(interlocking, way.opposite, facing, route.compatible);
    if (claim) return claim;
  }
  return null;
}

/** Both ways are claimed only while two trains are going away from each other. */
export function waysClaimed(interlocking: Interlocking, { ways }: SingleLine): boolean[] {
  return ways.map((way) => claimOn(interlocking, way) !== null);
}

export function lookAgainAtAutomaticSignals(interlocking: Interlocking, ways: readonly Way[]): void {
  for (const { opposite } of ways)
    lookAgain(
      interlocking,
      opposite.routes.filter(({ entrance }) => entrance.worked === "automatic"),
    );
}
