import { at, last, present, unique } from "../common/lists.ts";
import { crosses } from "../interlocking/routes/conflicts.ts";
import type { Box } from "../layout/box/box.ts";
import type { Lever, Route, Signal } from "../layout/box/signalling.ts";
import type { Leg, Points } from "../layout/box/track.ts";
import type { Overrun } from "./overruns.ts";
import { holdsForDriver } from "./runners.ts";
import { approachTo } from "./stretches.ts";

/** A piece of a box that is searched by itself. Every control outside it stays normal. */
export interface SearchArea {
  kind: "alone" | "approach" | "together" | "distant";
  /** For each train, the routes that it is to take. */
  journeys: Route[][];
  /** For each train, the line on which it appears, up to its first signal. */
  starts: Leg[][];
  /** Where the first train would be too close to stop at the last signal of its journey. */
  tooClose: Leg[];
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
  kind: SearchArea["kind"],
  journeys: Route[][],
  routes = unique(journeys.flat()),
  distants: Signal[] = [],
): SearchArea {
  const signals = unique([...distants, ...routes.map(({ entrance }) => entrance)]);
  const sections = kind === "alone" || kind === "approach" ? last(routes).sections : [];
  const settings = sections.flatMap((section) => section.settings);
  const switches = unique(settings.map(({ points }) => points)).filter(({ lever }) => !lever);
  const starts = journeys.map((journey) => approachTo(at(journey, 0).entrance.post));
  const levers = leversFor(routes, signals);
  return { kind, journeys, starts, tooClose: [], routes, signals, levers, switches };
}

/** A train from as far back as it could be too close to stop. A frame's back lock need only look as far as a driver can. */
function approachParts(route: Route, overruns: readonly Overrun[]): SearchArea[] {
  if (!holdsForDriver(route)) return [];
  const searched = [approachTo(route.entrance.post)];
  return overruns.flatMap((overrun) => {
    const tooClose = route.lever ? overrun.inSight : overrun.tooClose;
    if (searched.some((legs) => tooClose.every((leg) => legs.includes(leg)))) return [];
    searched.push(tooClose);
    const journey = [
      ...overrun.approach.routes.filter(({ legs }) => legs.some((leg) => tooClose.includes(leg))),
      route,
    ];
    const { legs } = overrun.approach;
    const start = at(journey, 0).entrance.post.leg;
    const behind = legs.slice(0, legs.indexOf(start)).filter((leg) => tooClose.includes(leg));
    return { ...partOf("approach", [journey]), starts: [[...behind, start]], tooClose };
  });
}

/** For an approach on which a route was given up in front of its train: what another train could then do. */
export function partsFollowing({ routes }: Box, { journeys, starts, tooClose }: SearchArea): SearchArea[] {
  const journey = at(journeys, 0);
  return routes
    .filter(
      (other) => other.entrance.post !== last(journey).entrance.post && crosses([last(journey)], [other]),
    )
    .map((other) => {
      const part = partOf("together", [journey, [other]]);
      return { ...part, starts: part.starts.with(0, at(starts, 0)), tooClose };
    });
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
export function searchAreasOf(box: Box, overruns: ReadonlyMap<Route, Overrun[]>): SearchArea[] {
  const { routes, signals } = box;
  return [
    ...routes.map((route) => partOf("alone", [[route]])),
    ...routes.flatMap((route) => approachParts(route, overruns.get(route) ?? [])),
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
