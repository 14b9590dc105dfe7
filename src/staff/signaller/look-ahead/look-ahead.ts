import { ticksIn } from "../../../common/units.ts";
import { type Interlocking, routeState } from "../../../interlocking/interlocking.ts";
import { trainApproaching } from "../../../interlocking/routes/release.ts";
import type { Box } from "../../../layout/box/box.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Service } from "../../../layout/scenario/scenario.ts";
import type { Outlook } from "../outlook.ts";
import { type Decision, decide, NO_DECISION, type Situation } from "./deciding.ts";
import { Positions } from "./positions.ts";
import { canFinishAlone } from "./search.ts";

/** Sets the board out from the outlook, wherever trains could come to block one another for good. */

/** What has been worked out for a box. It only saves time: with it lost, each decision would be the same. */
interface Cache {
  positions: Positions;
  canLockUp: boolean;
  /** The trains that will come in and be put away here, or have to pass those that are, in order. */
  later: Service[];
  last: { key: string; decision: Decision };
}

const caches = new WeakMap<Interlocking, Cache>();

/** How many trains of the timetable are tried against one that is to be put away. */
const MOST_LATER_TRAINS = 12;
/** Assumed: no signaller would keep a train on a running line for one that is further off than this. */
const HORIZON_TICKS = ticksIn(30 * 60);

function isPutAway({ exit, forms }: Service): boolean {
  return !exit && !forms;
}

/** Shunt signals count only if some train starts here or turns back. */
function hasTwoWayTrack({ routes, singleLines }: Box, services: readonly Service[]): boolean {
  const turnsBack = services.some(
    ({ calls, origin }) => origin.kind !== "enters" || calls.some(({ reverse }) => reverse),
  );
  const isUsed = ({ entrance }: Route): boolean => turnsBack || entrance.role !== "shunt";
  const legs = new Set(routes.filter(isUsed).flatMap((route) => route.legs));
  return singleLines.length > 0 || [...legs].some((leg) => legs.has(leg.opposite));
}

function cacheFor({ interlocking, services }: Outlook): Cache {
  const known = caches.get(interlocking);
  if (known) return known;
  const dueTick = ({ origin }: Service): number => (origin.kind === "enters" ? origin.tick : 0);
  const putsAway = services.some(isPutAway);
  const cache = {
    positions: new Positions(interlocking.box),
    canLockUp: putsAway || hasTwoWayTrack(interlocking.box, services),
    later: putsAway ? services.toSorted((a, b) => dueTick(a) - dueTick(b)) : [],
    last: { key: "", decision: NO_DECISION },
  };
  caches.set(interlocking, cache);
  return cache;
}

export function avoidLockUps(outlook: Outlook): Decision {
  const cache = cacheFor(outlook);
  if (!cache.canLockUp) return NO_DECISION;
  const situation = situationOf(outlook, cache);
  const key = [
    situation.trains.map(({ position, stage }) => `${position.id}${stage}`),
    situation.routesSet.map(({ route, isApproached }) => `${route.index}${isApproached}`),
  ].join(" ");
  if (key !== cache.last.key) cache.last = { key, decision: decide(situation, cache.positions) };
  return cache.last.decision;
}

function situationOf(outlook: Outlook, { positions, later }: Cache): Situation {
  const { interlocking, authorities } = outlook;
  const { box } = interlocking;
  const { here, described } = outlook.whereabouts();
  const rank = ({ service }: { service: Service }): number => service.trainClass || 10;
  const toCome = later
    .flatMap((service) => {
      const { origin } = service;
      const isLater = outlook.isToCome(service) && !described.some((each) => each.service === service);
      return isLater &&
        origin.kind === "enters" &&
        origin.tick <= outlook.tick + HORIZON_TICKS &&
        box.boundaries.includes(origin.boundary)
        ? { service, boundary: origin.boundary }
        : [];
    })
    .slice(0, MOST_LATER_TRAINS);
  const trains: Situation["trains"] = [
    ...here
      .toSorted((a, b) => rank(a) - rank(b))
      .map((train) => ({ service: train.service, position: positions.of(train), stage: train.doing })),
    ...described.map(({ service, boundary, isExpected }) => ({
      service,
      position: positions.outside(service, boundary),
      stage: isExpected ? ("expected" as const) : ("offered" as const),
    })),
    ...toCome.map(({ service, boundary }) => ({
      service,
      position: positions.outside(service, boundary),
      stage: "later" as const,
    })),
  ];
  const isAuthorised = (route: Route): boolean => authorities.some(({ claim }) => claim === route);
  const routesSet = box.routes
    .filter((route) => {
      const { set, used } = routeState(interlocking, route);
      return (set && !used) || isAuthorised(route);
    })
    .map((route) => ({
      route,
      isApproached: isAuthorised(route) || trainApproaching(interlocking, route),
    }));
  return { box, trains: trains.filter(({ position }) => canFinishAlone(position)), routesSet };
}
