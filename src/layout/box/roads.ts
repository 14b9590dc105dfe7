import type { Claim, Post } from "./signalling.ts";
import type { Leg, Lie, Points, Setting } from "./track.ts";

/** Ways through the track plan. */

export interface Step {
  leg: Leg;
  /** How points must lie to get onto that leg. */
  setting: Setting | null;
}

export function stepsFrom({ end }: Leg): Step[] {
  switch (end.kind) {
    case "plain":
    case "diamond":
      return [{ leg: end.next, setting: null }];
    case "facing":
      return (["normal", "reverse"] as const).map((lie) => ({
        leg: end[lie],
        setting: { points: end.points, lie },
      }));
    case "trailing":
    case "switch-diamond":
      return [{ leg: end.next, setting: { points: end.points, lie: end.lie } }];
    case "boundary":
    case "buffers":
      return [];
  }
}

/** Far more than any real signal reads to; it stops a tangle of crossovers from hanging the compiler. */
export const MOST_ROADS = 200;

/**
 * Every way on from a leg with some points lying as `given`, each ending where `done` says or where the track does.
 * One that goes round a circle ends before it would run over a leg for the second time.
 */
export function roadsFrom(
  start: Leg,
  done: (leg: Leg, lengthM: number) => boolean,
  given: readonly Setting[] = [],
): Step[][] {
  const roads: Step[][] = [];
  const explore = (road: Step[], from: Leg, lengthM: number): void => {
    const steps = road.length > 0 && done(from, lengthM) ? [] : stepsFrom(from);
    const onward = steps.filter((step) => !road.some(({ leg }) => leg === step.leg));
    if (onward.length === 0 && road.length > 0) roads.push([...road]);
    for (const step of onward) {
      if (roads.length >= MOST_ROADS || road.some(({ setting }) => opposed(setting, step.setting))) continue;
      if (given.some((setting) => opposed(setting, step.setting))) continue;
      road.push(step);
      explore(road, step.leg, lengthM + step.leg.segment.lengthM);
      road.pop();
    }
  };
  explore([], start, 0);
  return roads;
}

export function opposed(a: Setting | null, b: Setting | null): boolean {
  return a !== null && b !== null && a.points === b.points && a.lie !== b.lie;
}

export function claimOf(road: readonly Step[]): Claim {
  const settings: Setting[] = [];
  for (const { setting } of road) {
    if (setting && !settings.some(({ points }) => points === setting.points)) settings.push(setting);
  }
  return { legs: road.map((step) => step.leg), settings };
}

/** The next leg as the points now lie, or null where the track ends. */
export function legBeyond({ end }: Leg, lieOf: (points: Points) => Lie): Leg | null {
  switch (end.kind) {
    case "facing":
      return end[lieOf(end.points)];
    case "switch-diamond":
      return lieOf(end.points) === end.lie ? end.next : end.across;
    case "buffers":
      return null;
    default:
      return end.next;
  }
}

/**
 * The first leg from one onwards that passes a test, as the points now lie. Null if the track ends or goes round in a circle
 * first. A circle is noticed by Brent's method, which keeps no list, so a leg on one may be tested more than once.
 */
export function findAhead(
  from: Leg,
  lieOf: (points: Points) => Lie,
  wanted: (leg: Leg) => boolean,
): Leg | null {
  let [leg, mark]: [Leg | null, Leg] = [from, from];
  for (let count = 1; leg; count++) {
    if (wanted(leg)) return leg;
    if ((count & (count - 1)) === 0) mark = leg;
    leg = legBeyond(leg, lieOf);
    if (leg === mark) break;
  }
  return null;
}

/** The legs from one onwards as the points now lie, each once, up to the first that `ends`. */
export function legsAhead(
  from: Leg | null,
  lieOf: (points: Points) => Lie,
  ends: (leg: Leg) => boolean,
): Leg[] {
  const legs: Leg[] = [];
  for (let leg = from; leg && !legs.includes(leg); leg = legBeyond(leg, lieOf)) {
    legs.push(leg);
    if (ends(leg)) break;
  }
  return legs;
}

/** The first post from a leg onwards that passes a test, as the points now lie. It looks no further than the next box. */
export function postAhead(
  from: Leg,
  lieOf: (points: Points) => Lie,
  wanted: (post: Post) => boolean,
): Post | null {
  const isWanted = ({ post }: Leg): boolean => post !== null && wanted(post);
  const leg = findAhead(from, lieOf, (each) => isWanted(each) || each.end.kind === "boundary");
  return leg && isWanted(leg) ? leg.post : null;
}
