import type { Route } from "../layout/box/signalling.ts";
import type { Leg } from "../layout/box/track.ts";
import { CAUTION_MPS } from "../railway/drivers/hazards.ts";
import { type Approach, lengthOf, signalApproaches } from "./approaches.ts";
import { isPointwork } from "./stretches.ts";
import { stopping, type TrainKind } from "./trains.ts";

/** Where a train is too close to stop if its signal is put back, and how long the road must then be held. */

export interface Overrun {
  approach: Approach;
  /** From which a train could reach the route's pointwork. */
  tooClose: Leg[];
  /** Those of them from which the signal can be seen. */
  inSight: Leg[];
  /** Until a train has stopped: one in sight of the signal, any at full speed, and any at all. */
  seconds: { inSight: number; fullSpeed: number; slowest: number };
}

const SPEED_STEP_MPS = 2;

/** How far a train can run past a signal before it meets pointwork or an opposing route. */
export function clearRunM(routes: readonly Route[], { legs }: Route): number {
  const place = legs.findIndex(
    (leg) => isPointwork(leg) || routes.some((other) => other.legs.includes(leg.opposite)),
  );
  const leg = legs[place];
  if (!leg) return Number.POSITIVE_INFINITY;
  const pointsAtItsEnd = leg.segment.fouls.length === 0 && "points" in leg.end;
  return lengthOf(legs.slice(0, place + Number(pointsAtItsEnd)));
}

interface Span {
  leg: Leg;
  /** Back from the signal. */
  nearM: number;
  farM: number;
}

function spansOf({ legs }: Approach): Span[] {
  let farM = 0;
  return legs.toReversed().map((leg) => {
    const nearM = farM;
    farM += leg.segment.lengthM;
    return { leg, nearM, farM };
  });
}

/** The stretches, back from the signal, in which a driver would learn that it had been put back. */
function viewsOf({ entrance }: Route, { warnings, warnedOutside, legs }: Approach): [number, number][] {
  const own: [number, number] = [0, entrance.post.sightingM];
  if (entrance.role === "shunt") return [own];
  const edge: [number, number][] = warnedOutside ? [[lengthOf(legs), lengthOf(legs)]] : [];
  const promises = warnings
    .filter(({ signal }) => signal.worked !== "fixed")
    .map(({ signal, distanceM }): [number, number] => [distanceM, distanceM + signal.post.sightingM]);
  return [own, ...promises, ...edge];
}

interface Run {
  route: Route;
  spans: Span[];
  views: [number, number][];
  clearM: number;
}

/** For a train that goes no faster than some speed. A driver between two views runs on until the nearer. */
function overrunAt(
  { route, spans, views, clearM }: Run,
  train: TrainKind,
  topMps: number,
): { fromM: number; stoppingS: number; unawareS: number; startingS: number } {
  let [lateM, speedMps, stoppingS] = [0, 0, 0];
  let rise = Math.min(0, ...route.legs.slice(0, 1).map((leg) => leg.rise));
  for (const { leg, nearM, farM } of spans) {
    rise = Math.min(rise, leg.rise);
    const hereMps = Math.min(topMps, leg.segment.speedMps);
    const { metres, seconds } = stopping(train, "emergencyBrake", hereMps, rise);
    if (metres - clearM <= nearM) continue;
    lateM = Math.min(farM, metres - clearM);
    speedMps = Math.max(speedMps, hereMps);
    stoppingS = Math.max(stoppingS, seconds);
  }
  let [fromM, unawareS, startingS] = [0, 0, 0];
  for (const [nearM, farM] of views) {
    if (lateM <= fromM) break;
    const blindS = spans.reduce(
      (sum, span) =>
        sum +
        Math.max(0, Math.min(span.farM, nearM) - Math.max(span.nearM, fromM)) /
          Math.min(topMps, span.leg.segment.speedMps),
      0,
    );
    unawareS = Math.max(unawareS, blindS);
    // It may have set off from a stand at the signal in rear.
    startingS = Math.min(speedMps / (2 * train.acceleration), unawareS);
    fromM = Math.max(fromM, nearM, Math.min(lateM, farM));
  }
  return { fromM, stoppingS, unawareS, startingS };
}

/** One for each approach on which some train could overrun the signal as far as its pointwork. */
export function overrunsOf(routes: readonly Route[], route: Route, trains: readonly TrainKind[]): Overrun[] {
  const clearM = clearRunM(routes, route);
  const { post, worked } = route.entrance;
  if (clearM === Number.POSITIVE_INFINITY || worked === "automatic") return [];
  return signalApproaches(post).flatMap((approach) => {
    const run = { route, spans: spansOf(approach), views: viewsOf(route, approach), clearM };
    const lineMps =
      post.role === "shunt" ? CAUTION_MPS : Math.max(...approach.legs.map(({ segment }) => segment.speedMps));
    const seconds = { inSight: 0, fullSpeed: 0, slowest: 0 };
    let furthestM = 0;
    for (const train of trains) {
      const fullMps = Math.min(train.topSpeedMps, lineMps);
      for (let topMps = fullMps; topMps > 0; topMps -= SPEED_STEP_MPS) {
        const { fromM, stoppingS, unawareS, startingS } = overrunAt(run, train, topMps);
        if (fromM === 0) break;
        furthestM = Math.max(furthestM, fromM);
        seconds.inSight = Math.max(seconds.inSight, stoppingS);
        if (topMps === fullMps) seconds.fullSpeed = Math.max(seconds.fullSpeed, unawareS + stoppingS);
        seconds.slowest = Math.max(seconds.slowest, startingS + unawareS + stoppingS);
      }
    }
    // The tolerance keeps a distance that ends at a signal from taking in the leg behind it.
    const within = (metres: number): Leg[] =>
      run.spans.filter(({ nearM }) => nearM < metres - 0.01).map(({ leg }) => leg);
    const inSight = within(Math.min(furthestM, post.sightingM));
    return furthestM > 0 ? { approach, tooClose: within(furthestM), inSight, seconds } : [];
  });
}

/** The start of a route, where no track circuit shows that a train has passed the signal. */
export function unseenStartOf({ legs, berth }: Route): Leg[] {
  const seen = legs.findIndex(({ segment: { track } }) => track !== null && track !== berth);
  return seen < 0 ? legs : legs.slice(0, seen);
}

/**
 * Approach locking that looks back along the routes in rear stops at one that has been put back, unless its sections
 * show the train. These are the legs of an approach on which it then misses one.
 */
export function blindSpotOf(
  { entrance, approachLocking, berth }: Route,
  rear: Route,
  legs: readonly Leg[],
): Leg[] {
  if (entrance.worked !== "panel" || approachLocking.tracks || rear.entrance.worked === "automatic")
    return [];
  const behind = legs.slice(0, legs.indexOf(rear.entrance.post.leg) + 1);
  const within = rear.lever ? rear.legs : unseenStartOf(rear);
  return [...behind, ...within].filter(({ segment: { track } }) => track !== null && track !== berth);
}

/** How long a train that starts from the signal can stay unseen. For ever, if it has a reason to stop there. */
export function unseenSeconds(route: Route, trains: readonly TrainKind[]): number {
  const legs = unseenStartOf(route);
  if (legs.length === route.legs.length || legs.some(({ segment }) => segment.places.length > 0))
    return Number.POSITIVE_INFINITY;
  const metres = lengthOf(legs);
  const limitMps = Math.min(
    route.entrance.role === "shunt" ? CAUTION_MPS : Number.POSITIVE_INFINITY,
    ...legs.map(({ segment }) => segment.speedMps),
  );
  return Math.max(
    ...trains.map(({ acceleration, topSpeedMps }) => {
      const speedMps = Math.min(limitMps, topSpeedMps, Math.sqrt(2 * acceleration * metres));
      return metres === 0 ? 0 : metres / speedMps + speedMps / (2 * acceleration);
    }),
  );
}
