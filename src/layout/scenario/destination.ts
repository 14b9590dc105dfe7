import type { Box } from "../box/box.ts";
import type { Route } from "../box/signalling.ts";
import type { Leg, Segment } from "../box/track.ts";

/** Route knowledge: somewhere to get to, and which signalled routes lead there. */
export interface Destination {
  legs: ReadonlySet<Leg>;
  /** How many routes it is away, counting this one. Routes that cannot lead there are absent. */
  routesToGo: ReadonlyMap<Route, number>;
}

/** With `avoiding`, by no route that runs over that track on the way. */
export function destinationOf(
  box: Box,
  legs: readonly Leg[],
  avoiding: readonly Segment[] = [],
): Destination {
  const targets = new Set(legs);
  const routesToGo = new Map<Route, number>();
  const isOpen = (along: Leg[]): boolean => !along.some(({ segment }) => avoiding.includes(segment));
  for (const route of box.routes) {
    const first = route.legs.findIndex((leg) => targets.has(leg));
    if (first >= 0 && isOpen(route.legs.slice(0, first))) routesToGo.set(route, 1);
  }
  // A Map visits entries added while it is being iterated, which makes this a breadth-first search.
  for (const [route, toGo] of routesToGo) {
    for (const before of route.entrance.post.routesIn)
      if (!routesToGo.has(before) && (before.onward ?? route) === route && isOpen(before.legs))
        routesToGo.set(before, toGo + 1);
  }
  return { legs: targets, routesToGo };
}
