import type { Box } from "../../layout/box/box.ts";
import { type Route, stopsTrains } from "../../layout/box/signalling.ts";
import { type Boundary, type Leg, runsWith, type Segment } from "../../layout/box/track.ts";

export interface Approaches {
  /** Every route after which a train would reach the place with no signal of this box left to stop it. */
  routes: ReadonlySet<Route>;
  /** The same, for trains that a neighbour sends in. */
  boundaries: Boundary[];
}

export function approachesTo(box: Box, place: readonly Segment[]): Approaches {
  const segments = new Set(place);
  const touches = ({ segment }: Leg): boolean =>
    segments.has(segment) || segment.fouls.some((foul) => segments.has(foul));
  const isOurs = ({ entrance, lever }: Route): boolean =>
    entrance.worked !== "automatic" && (!lever?.workedBy || lever.workedBy === "machine");
  const routes = new Set(box.routes.filter(({ legs }) => legs.some(touches)));
  for (const route of routes)
    if (!isOurs(route)) for (const before of route.entrance.post.routesIn) routes.add(before);
  const leadsIn = ({ inward }: Boundary): boolean => {
    const legs = new Set([inward]);
    for (const leg of legs) {
      if (touches(leg)) return true;
      if (leg.post && stopsTrains(leg.post, false))
        return leg.post.routesOut.some((route) => routes.has(route) && !isOurs(route));
      if ("next" in leg.end && leg.end.kind !== "boundary") legs.add(leg.end.next);
    }
    return false;
  };
  return {
    routes: new Set([...routes].filter(isOurs)),
    boundaries: box.boundaries.filter((boundary) => runsWith(boundary.inward) && leadsIn(boundary)),
  };
}
