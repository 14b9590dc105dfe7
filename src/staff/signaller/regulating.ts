import { at, least } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { describedAt } from "../../interlocking/describer.ts";
import { isCalled } from "../../interlocking/frame/route-levers.ts";
import { firstOccupied, type Interlocking, routeState } from "../../interlocking/interlocking.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Post, Route } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import type { Destination } from "../../layout/scenario/destination.ts";
import { type BookedCall, type Goal, goalOf, type Service } from "../../layout/scenario/scenario.ts";
import { entryFor } from "../occurrences/occurrence-book.ts";
import type { Decision } from "./look-ahead/deciding.ts";
import type { Outlook, Sighting } from "./outlook.ts";
import type { Danger } from "./trouble/danger.ts";

/** Which routes each train should have now, and which train comes first. */

/** Enough for a clear run under four-aspect signals, and for every stop signal of an ordinary lever box. */
const ROUTES_AHEAD = 4;
/** Under semaphores the whole road is cleared before a stopping train arrives, or it must be checked. */
const BEFORE_DEPARTURE_TICKS = { lights: ticksIn(45), semaphores: ticksIn(240) };

/** The posts at which a train may need something of the signaller. At the rest, only automatic signals are ahead of it. */
export function postsToWatch(box: Box): Post[] {
  const needsBox = (post: Post, routesAhead: number): boolean =>
    post.signals.some(({ worked }) => worked !== "automatic") ||
    post.routesOut.some(({ exit }) =>
      exit.kind === "post"
        ? routesAhead > 0 && needsBox(exit.post, routesAhead - 1)
        : exit.kind === "boundary" && exit.boundary.neighbour.block !== null,
    );
  return box.posts.filter((post) => needsBox(post, ROUTES_AHEAD));
}

/** Trains already here go before those still coming, and within each by class. Light engines go last. */
export function inOrderOfPrecedence(trains: readonly Sighting[]): Sighting[] {
  const rank = ({ service, word }: Sighting): number =>
    (word === "coming" ? 20 : 0) + (service.trainClass || 10);
  return trains.toSorted((a, b) => rank(a) - rank(b));
}

/** Set, or selected and waiting for the machine. */
function routeSetAt(interlocking: Interlocking, post: Post): Route | undefined {
  return post.routesOut.find((route) =>
    route.lever?.calledBy ? isCalled(interlocking, route.lever) : routeState(interlocking, route).set,
  );
}

/** The routes a train needs next, in order, as far as it is due to go. */
export function roadWanted(outlook: Outlook, train: Sighting, diversion?: Route | null): Route[] {
  const { interlocking, tick } = outlook;
  const { service, word } = train;
  if (word === "preparing") return [];
  if (train.callingOn) return [train.callingOn.route];
  if (train.errand) return roadTo(train.post, train.errand);
  const early =
    BEFORE_DEPARTURE_TICKS[
      train.post.signals.some(({ head }) => head === "semaphore") ? "semaphores" : "lights"
    ];
  const road: Route[] = [];
  let { post, callsMade } = train;
  while (road.length < ROUTES_AHEAD) {
    for (
      let call = service.calls[callsMade];
      call && liesBefore(call, post, road.at(-1), train);
      call = service.calls[callsMade]
    ) {
      const turned = word === "at-call" && callsMade === train.callsMade;
      if ((call.reverse && !turned) || (call.departTick ?? 0) - tick > early) return road;
      callsMade++;
    }
    const goal = goalOf(service, callsMade);
    const route = goal && routeTowards(outlook, post, goal, diversion);
    // A single line is not taken for a train that has yet to come in, or to reach a call before it.
    const isEarly = word === "coming" || (post !== train.post && callsMade > train.callsMade);
    if (!route || (isEarly && entersSingleLine(route))) break;
    road.push(route);
    if (route.exit.kind !== "post" || describedAt(interlocking, route.exit.post).length > 0) break;
    post = route.exit.post;
  }
  return road;
}

/** A shunt is given one route at a time. */
function roadTo(post: Post, errand: Destination): Route[] {
  const route = nearest(post.routesOut, errand);
  return route ? [route] : [];
}

function entersSingleLine({ ways, entrance }: Route): boolean {
  return ways.some(({ legs }) => !legs.includes(entrance.post.leg));
}

function liesBefore(call: BookedCall, post: Post, routeIn: Route | undefined, train: Sighting): boolean {
  if (routeIn) return call.allowed.routesToGo.get(routeIn) === 1;
  if (call !== train.service.calls[train.callsMade]) return false;
  if (train.word === "at-call" || train.word === "to-reverse") return true;
  for (let back: Leg = post.leg.opposite; ; back = back.end.next) {
    if (call.allowed.legs.has(back.opposite)) return true;
    if (back.end.kind !== "plain" || back.end.next.opposite.post) break;
  }
  return post.routesIn.some((route) => call.allowed.routesToGo.get(route) === 1);
}

function nearest(routes: readonly Route[], { routesToGo }: Destination): Route | undefined {
  return least(
    routes.filter((route) => routesToGo.has(route)),
    (route) => routesToGo.get(route) ?? 0,
  );
}

/** Keeps a road already given if the driver will take it; a train with no way to its goal gets any road out. */
function routeTowards(
  { interlocking, ledgers }: Outlook,
  post: Post,
  { booked, allowed }: Goal,
  diversion: Route | null | undefined,
): Route | undefined {
  const set = routeSetAt(interlocking, post);
  if (set && allowed.routesToGo.has(set)) return set;
  if (diversion?.entrance.post === post) return diversion;
  // A calling-on arm is for a train that the box ahead has taken at caution, and only for that.
  const routes = post.routesOut.filter(({ entrance, exit }) => {
    const atCaution = exit.kind === "boundary" && at(ledgers, exit.boundary.neighbour.index).going?.atCaution;
    return (entrance.under !== null) === Boolean(atCaution);
  });
  return nearest(routes, booked) ?? nearest(routes, allowed) ?? set ?? routes[0];
}

/** The timetable's road from a post, as far as the train goes without reversing. */
export function roadBooked(post: Post, service: Service, callsMade = 0): Route[] {
  const goal = goalOf(service, callsMade);
  const route = goal && nearest(post.routesOut, goal.booked);
  if (!goal || route?.exit.kind !== "post") return route ? [route] : [];
  const call = goal.booked.routesToGo.get(route) === 1 ? service.calls[callsMade] : undefined;
  return [route, ...(call?.reverse ? [] : roadBooked(route.exit.post, service, callsMade + (call ? 1 : 0)))];
}

/** Routes that a driver may be relying on. The automatic signaller takes one away only to avoid a lock-up. */
export function routesGiven(
  { interlocking, trains, book }: Outlook,
  dangers: readonly Danger[],
  { giveUp }: Decision,
): Set<Route> {
  const given = new Set<Route>();
  for (const train of trains) {
    if (train.word === "wrong-road") continue;
    for (let route = routeSetAt(interlocking, train.post); route && !given.has(route); ) {
      const { used, cleared } = routeState(interlocking, route);
      const withheld = route;
      if (giveUp.some((each) => each.route === withheld)) break;
      // A driver who has not yet come in has seen nothing.
      if (train.word === "coming" && dangers.some(({ barred }) => barred.has(withheld))) break;
      // A train is still to have a route whose track circuit has failed, though by word of mouth.
      const sound = route.tracks.filter(({ id }) => !entryFor(book, "track-failed", id));
      // An arm stays off although a failed track circuit has marked its route as used.
      if (
        (used && !(cleared && route.entrance.head === "semaphore")) ||
        (!cleared && train.word !== "overrun" && firstOccupied(interlocking, sound))
      )
        break;
      given.add(route);
      route = route.exit.kind === "post" ? routeSetAt(interlocking, route.exit.post) : undefined;
    }
  }
  return given;
}
