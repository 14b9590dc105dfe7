import { crosses } from "../interlocking/routes/conflicts.ts";
import type { Box } from "../layout/box/box.ts";
import type { Lever, Route, Signal } from "../layout/box/signalling.ts";
import type { Points } from "../layout/box/track.ts";
import { at, present, unique } from "../layout/lists.ts";

/** A piece of a box that is searched by itself. Every control outside it stays normal. */
export interface Part {
  kind: "alone" | "together" | "distant";
  /** For each train, the routes that it is to take. */
  journeys: Route[][];
  routes: Route[];
  signals: Signal[];
  levers: Lever[];
  /** Points whose switches are tried. */
  switches: Points[];
}

/** Only the track is asked, so a lock that is missing cannot hide a pair from the search. */
function canAffect(one: Route, other: Route): boolean {
  return (
    crosses([one], [other]) ||
    one.legs.some((leg) => other.legs.includes(leg)) ||
    one.settings.some(({ points }) => other.settings.some((setting) => setting.points === points))
  );
}

/** The levers that work some routes, with all that those need pulled or that their locking depends on. */
function leversFor(routes: readonly Route[], signals: readonly Signal[]): Lever[] {
  const points = routes.flatMap(({ settings }) => settings.map((setting) => setting.points));
  const levers = new Set(
    [
      ...routes.map(({ lever }) => lever),
      ...signals.flatMap(({ role, lever, slots }) => [role === "distant" ? lever : null, ...slots]),
      ...points.flatMap(({ lever, boltLevers }) => [lever, ...boltLevers]),
    ].filter(present),
  );
  for (const lever of levers) {
    for (const { when, lever: other, held } of lever.locks.filter(
      (lock) => at(lock.when, 0).lever === lever,
    )) {
      for (const condition of when) levers.add(condition.lever);
      if (held === "reverse") levers.add(other);
    }
    if (lever.works.kind === "points") for (const bolt of lever.works.points.boltLevers) levers.add(bolt);
  }
  return [...levers];
}

function partOf(
  kind: Part["kind"],
  journeys: Route[][],
  routes = unique(journeys.flat()),
  distants: Signal[] = [],
): Part {
  const signals = unique([...distants, ...routes.map(({ entrance }) => entrance)]);
  const settings =
    kind === "alone" ? routes.flatMap(({ sections }) => sections.flatMap((section) => section.settings)) : [];
  const switches = unique(settings.map(({ points }) => points)).filter(({ lever }) => !lever);
  return { kind, journeys, routes, signals, levers: leversFor(routes, signals), switches };
}

function routesBeyond({ exit }: Route): Route[] {
  return exit.kind === "post" ? exit.post.routesOut : [];
}

/** Every route of this box's that a distant signal gives warning of. */
function routesWarnedBy({ posts }: Box, distant: Signal): Route[] {
  const routes = new Set(
    posts.filter(({ distants }) => distants.includes(distant)).flatMap(({ routesOut }) => routesOut),
  );
  for (const route of routes) for (const next of routesBeyond(route)) routes.add(next);
  return [...routes].filter(({ entrance }) => entrance.role === "stop");
}

/** The smallest come first, so that the simplest counterexamples are found first. */
export function partsOf(box: Box): Part[] {
  const { routes, signals } = box;
  return [
    ...routes.map((route) => partOf("alone", [[route]])),
    ...signals
      .filter(({ role, lever }) => role === "distant" && lever && !lever.workedBy)
      .map((distant) => partOf("distant", [], routesWarnedBy(box, distant), [distant])),
    ...routes.flatMap((one, index) =>
      routes
        .slice(index)
        .filter((other) => canAffect(one, other))
        .map((other) => partOf("together", [[one], [other]])),
    ),
    // An arm does not go back by itself, so a second train could find it still off for the first.
    ...routes.flatMap((first) =>
      routesBeyond(first)
        .filter(
          ({ entrance, legs }) => entrance.head === "semaphore" && legs.some(({ segment }) => segment.track),
        )
        .map((second) =>
          partOf("together", [
            [first, second],
            [first, second],
          ]),
        ),
    ),
  ];
}
