import { at, last } from "../common/lists.ts";
import type { Post, Route, Signal } from "../layout/box/signalling.ts";
import type { Leg } from "../layout/box/track.ts";

/** The ways by which a train comes up to a signal, and where along them its driver is told of it. */

export interface Approach {
  /** The routes that it takes, in running order. */
  routes: Route[];
  /** In running order, ending at the signal. */
  legs: Leg[];
  /** The signals that give warning of it, nearest first. At clear, each promises that it is off. */
  warnings: WarningSignal[];
  /** The neighbour's signals may give warning of it too. */
  warnedOutside: boolean;
}

export interface WarningSignal {
  signal: Signal;
  distanceM: number;
}

/** Assumed: no distant signal stands further out than this. */
const FURTHEST_WARNING_M = 4000;

export function lengthOf(legs: readonly Leg[]): number {
  return legs.reduce((sum, { segment }) => sum + segment.lengthM, 0);
}

/** The signal on a post whose aspect speaks of the stop signals beyond it. */
export function warningSignalOn({ signals }: Post): Signal | undefined {
  return (
    signals.find(({ role }) => role === "distant") ??
    signals.find(({ role, head }) => role === "stop" && (head === "3-aspect" || head === "4-aspect"))
  );
}

/** How many stop signals a clear aspect speaks for. */
export function signalsPromisedBy({ head }: Signal): number {
  return head === "semaphore" ? Number.POSITIVE_INFINITY : head === "4-aspect" ? 2 : 1;
}

/** `open` if a signal further back could still give warning. */
function warningsOn(legs: readonly Leg[]): { warnings: WarningSignal[]; open: boolean; stopSignals: number } {
  const warnings: WarningSignal[] = [];
  let [distanceM, stopSignals] = [last(legs).segment.lengthM, 1];
  for (const { post, segment } of legs.slice(0, -1).toReversed()) {
    const signal = post && warningSignalOn(post);
    if (signal && signalsPromisedBy(signal) < stopSignals) return { warnings, open: false, stopSignals };
    if (signal) warnings.push({ signal, distanceM });
    if (post?.role === "stop") stopSignals++;
    if (warnings.length > 0 && stopSignals > 2) return { warnings, open: false, stopSignals };
    distanceM += segment.lengthM;
  }
  return { warnings, open: distanceM < FURTHEST_WARNING_M, stopSignals };
}

/** The plain line behind a leg, as far back as pointwork or the edge of the area, or once round a circle. */
function plainLineBehind(leg: Leg): Leg[] {
  const legs: Leg[] = [];
  for (let { end } = leg.opposite; end.kind === "plain" && end.next !== leg.opposite; end = end.next.end)
    legs.unshift(end.next.opposite);
  return legs;
}

/** Each goes back to the first signal that could warn of the post, and to where that comes into sight. */
export function signalApproaches(post: Post): Approach[] {
  const extend = (routes: Route[], legs: Leg[]): Approach[] => {
    const { warnings, open, stopSignals } = warningsOn(legs);
    const first = routes[0]?.entrance.post ?? post;
    const outermost = warnings.at(-1);
    const sighted =
      lengthOf(legs) >= (outermost?.distanceM ?? 0) + (outermost?.signal.post ?? post).sightingM;
    const before = first.routesIn.filter((route) => !routes.includes(route));
    if (sighted && !open) return [{ routes, legs, warnings, warnedOutside: false }];
    if (before.length > 0)
      return before.flatMap((route) =>
        extend([route, ...routes], [route.entrance.post.leg, ...route.legs, ...legs.slice(1)]),
      );
    const whole = [...plainLineBehind(first.leg), ...legs];
    const found = warningsOn(whole);
    // A train that enters under colour lights has been told how the first of them stands.
    const lit = first.signals.some(({ role, head }) => role === "stop" && head !== "semaphore");
    const told = stopSignals === 1 || outermost?.signal.post === first;
    const fromOutside = at(whole, 0).opposite.end.kind === "boundary";
    const warnedOutside = lit && told && fromOutside && first.distants.length === 0;
    return [{ routes, legs: whole, warnings: found.warnings, warnedOutside }];
  };
  return extend([], [post.leg]);
}
