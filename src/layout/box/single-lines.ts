import { at, last, present } from "../../common/lists.ts";
import type { TrackPlan } from "./box.ts";
import { roadsFrom } from "./roads.ts";
import { type Post, type Route, stopsTrains } from "./signalling.ts";
import { type Boundary, type Leg, runsWith } from "./track.ts";

/** Track that trains run over both ways, with nowhere to pass. It is in use in one direction at a time. */
export interface SingleLine {
  /** Down and then Up, as its first leg runs. */
  ways: [Way, Way];
}

/** A single line, travelled one way. */
export interface Way {
  legs: Leg[];
  opposite: Way;
  /** Where it comes in from a neighbour, and where it goes out to one. */
  from: Boundary | null;
  to: Boundary | null;
  /** The routes that send a train along it. */
  routes: Route[];
}

/** The legs that can follow each leg, by some main-line movement made forwards or backwards. */
type Links = Map<Leg, Set<Leg>>;

/** Single lines follow from the routes, so points that only a shunt can use do not divide one. */
export function compileSingleLines(plan: TrackPlan, routes: readonly Route[]): SingleLine[] {
  const movements = mainMovements(plan, routes);
  const travelled = new Set(movements.flatMap((legs) => legs.slice(1)));
  const links = linksOf(movements);
  const unused = new Set(plan.legs.filter((leg) => travelled.has(leg) && travelled.has(leg.opposite)));
  const lines: SingleLine[] = [];
  for (const start of unused) {
    unused.delete(start.opposite);
    const ahead = takeRun(start, links, unused);
    const legs = [...turned(takeRun(start.opposite, links, unused)), start, ...ahead];
    unused.delete(start);
    if (isSingleLine(legs, links)) lines.push({ ways: waysAlong(legs, routes) });
  }
  for (const way of lines.flatMap(({ ways }) => ways)) for (const route of way.routes) route.ways.push(way);
  return lines;
}

/** Each begins with the leg that the train comes from. */
function mainMovements({ boundaries }: TrackPlan, routes: readonly Route[]): Leg[][] {
  const approaches = boundaries
    .filter(({ inward }) => runsWith(inward))
    .flatMap(({ inward }) =>
      roadsFrom(inward, ({ post }) => isStopPost(post))
        .map((road) => [inward, ...road.map(({ leg }) => leg)])
        .filter((legs) => legs.every(runsWith)),
    );
  const signalled = routes
    .filter(({ entrance }) => entrance.role === "stop")
    .map(({ entrance, legs }) => [entrance.post.leg, ...legs]);
  return [...approaches, ...signalled];
}

function isStopPost(post: Post | null): boolean {
  return post !== null && stopsTrains(post, false);
}

function turned(legs: readonly Leg[]): Leg[] {
  return legs.map((leg) => leg.opposite).reverse();
}

function linksOf(movements: readonly Leg[][]): Links {
  const links: Links = new Map();
  for (const legs of [...movements, ...movements.map(turned)]) {
    legs.slice(1).forEach((next, index) => {
      const leg = at(legs, index);
      links.set(leg, (links.get(leg) ?? new Set<Leg>()).add(next));
    });
  }
  return links;
}

/** Takes the legs after `start` for as long as no road joins or leaves. */
function takeRun(start: Leg, links: Links, unused: Set<Leg>): Leg[] {
  const run: Leg[] = [];
  for (;;) {
    const [next, another] = links.get(run.at(-1) ?? start) ?? [];
    if (!next || another || next === start || !unused.has(next) || links.get(next.opposite)?.size !== 1)
      return run;
    unused.delete(next);
    unused.delete(next.opposite);
    run.push(next);
  }
}

function boundaryAfter({ end }: Leg): Boundary | null {
  return end.kind === "boundary" ? end.boundary : null;
}

/** A loop or platform line is not one, nor is a station's throat: there, opposing routes share their track. */
function isSingleLine(legs: Leg[], links: Links): boolean {
  const ends = [last(legs), at(legs, 0).opposite];
  if (ends.map(boundaryAfter).some(present)) return true;
  const firstAlong = legs.findIndex(({ post }) => isStopPost(post));
  const lastAgainst = legs.findLastIndex(({ opposite }) => isStopPost(opposite.post));
  const signalsFace = firstAlong >= 0 && firstAlong < lastAgainst;
  const fansOut = ends.some((leg) => (links.get(leg)?.size ?? 0) > 1);
  return signalsFace || (fansOut && Math.max(firstAlong, lastAgainst) >= 0);
}

/** A shunt as far as a ground signal stays within the station. */
function sendsTrainOn({ exit }: Route): boolean {
  return exit.kind !== "post" || isStopPost(exit.post);
}

function waysAlong(legs: Leg[], routes: readonly Route[]): [Way, Way] {
  const wayOf = (along: Leg[]): Way =>
    ({
      legs: along,
      from: boundaryAfter(at(along, 0).opposite),
      to: boundaryAfter(last(along)),
      routes: routes.filter((route) => sendsTrainOn(route) && route.legs.some((leg) => along.includes(leg))),
    }) as Way;
  const [one, other] = [wayOf(legs), wayOf(turned(legs))];
  one.opposite = other;
  other.opposite = one;
  return at(legs, 0).direction === "down" ? [one, other] : [other, one];
}
