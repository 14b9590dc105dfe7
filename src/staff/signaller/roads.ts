import type { Command } from "../../commands/command.ts";
import { at } from "../../common/lists.ts";
import { hasBeatenItsLock } from "../../interlocking/frame/back-locks.ts";
import { frameOf } from "../../interlocking/frame/levers.ts";
import { leverBlocks } from "../../interlocking/frame/locking.ts";
import { blockState, firstOccupied, isClear, isPulled, routeState } from "../../interlocking/interlocking.ts";
import { conflict } from "../../interlocking/routes/conflicts.ts";
import type { Route } from "../../layout/box/signalling.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { mustBlockBack } from "./block/blocking-back.ts";
import { isWithheld } from "./look-ahead/deciding.ts";
import { towardsLever, towardsSetting } from "./moves.ts";
import type { Sighting } from "./outlook.ts";
import { type Advice, because, type Plan } from "./plan.ts";
import { sendOn } from "./trouble/overrun.ts";
import { briefDriver, passAtDanger, startByAuthority } from "./trouble/passing.ts";
import { isBarred } from "./trouble/protecting.ts";

/** Giving each train its road. */

export function signalTrains(plan: Plan): Advice | null {
  for (const { train, road } of plan.roads) {
    const advice = signalTrain(plan, train, road);
    if (advice) return advice;
  }
  return null;
}

function signalTrain(plan: Plan, train: Sighting, road: Route[]): Advice | null {
  return train.word === "overrun"
    ? sendOn(plan, train)
    : (giveRoad(plan, train, road) ?? helpPast(plan, train, road));
}

function helpPast(plan: Plan, train: Sighting, [route]: Route[]): Advice | null {
  if (route && train.overhangs)
    return isWithheld(plan.decision, train.service, route) ? null : startByAuthority(plan, train, route);
  return route && plan.book.entries.length > 0 && !isWithheld(plan.decision, train.service, route)
    ? (briefDriver(plan, train, route) ?? passAtDanger(plan, train, route))
    : null;
}

function needsNothing({ interlocking }: Plan, route: Route): boolean {
  const { set, used } = routeState(interlocking, route);
  return (set && !used) || (typeof route.lever?.workedBy === "object" && route.lever.workedBy !== null);
}

/** The box ahead has accepted a train that has not yet gone, where the route leads into a block section. */
function hasLineClear({ ledgers, interlocking }: Plan, { exit }: Route, { bell }: Service): boolean {
  const neighbour = exit.kind === "boundary" ? exit.boundary.neighbour : null;
  if (!neighbour?.block) return true;
  const { going, asking } = at(ledgers, neighbour.index);
  if (going?.stage !== "accepted" || going.departed || going.code !== bell.code) return false;
  return going.atCaution ? asking === null : blockState(interlocking, neighbour).sending === "line-clear";
}

function nextFor(plan: Plan, route: Route, train: Sighting): Command | null {
  const isShunting = train.errand !== null || train.callingOn !== null;
  return !isShunting && isWithheld(plan.decision, train.service, route)
    ? null
    : towardsGiving(plan, route, train);
}

/** The next command for a route that the rules allow this train to have now. */
export function towardsGiving(plan: Plan, route: Route, train: Sighting): Command | null {
  const { interlocking } = plan;
  const { service } = train;
  if (isBarred(plan, route, train) || plan.authorities.some(({ claim }) => claim === route)) return null;
  const claims = route.onward ? [route, route.onward] : [route];
  // A lock that has failed cannot be trusted to hold the road for a train that is still on it.
  const distrusted =
    plan.book.entries.some(({ kind }) => kind === "lock-failed") ||
    interlocking.box.levers.some((lever) => hasBeatenItsLock(interlocking, lever));
  if (
    distrusted &&
    interlocking.box.routes.some(
      (other) =>
        claims.some((claim) => conflict(claim, other)) && plan.sees(other.legs.map((leg) => leg.segment)),
    )
  )
    return null;
  // A route set up to a train that has not yet gone could lock that train in.
  const meets = train.callingOn?.route === route ? train.callingOn.occupied : [];
  const tracks = route.tracks.filter(({ segments }) => !segments.some((segment) => meets.includes(segment)));
  if (routeState(interlocking, route).used || firstOccupied(interlocking, tracks)) return null;
  // An arm that is still off behind the last train would let this one run on into it.
  const isLeftOff = (next: Route): boolean =>
    next.entrance.head === "semaphore" &&
    routeState(interlocking, next).set &&
    routeState(interlocking, next).used;
  if (route.exit.kind === "post" && route.exit.post.routesOut.some(isLeftOff)) return null;
  const unproved = route.legs
    .map((leg) => leg.segment)
    .filter((segment) => segment.track === null && !meets.includes(segment));
  if (
    route.entrance.worked === "lever" &&
    plan.sees([...unproved, ...unproved.flatMap(({ fouls }) => fouls)])
  )
    return null;
  if (
    plan.kept.some((kept) => kept.service !== service && claims.some((claim) => conflict(claim, kept.claim)))
  )
    return null;
  return hasLineClear(plan, route, service) && !mustBlockBack(plan, route, service)
    ? towardsSetting(plan, route, service)
    : null;
}

export function couldHave(plan: Plan, routes: readonly Route[], train: Sighting): boolean {
  return routes.every((route) => needsNothing(plan, route) || nextFor(plan, route, train));
}

function giveRoad(plan: Plan, train: Sighting, road: Route[]): Advice | null {
  const { service } = train;
  // Under automatic signals a train is still a long way off when it is described.
  if (train.word === "coming" && road[0]?.entrance.worked === "automatic") return null;
  const detonators = because({ why: "detonators", service }, takeUpDetonators(plan, road));
  const route = road.find((each) => !needsNothing(plan, each));
  if (detonators || !route) return detonators ?? clearDistant(plan, train, road);
  const command = nextFor(plan, route, train);
  // A calling-on arm, or a stop arm with the next one on, stays on until the train has nearly stopped at it.
  const { head, role, under, post } = route.entrance;
  const mustCheck =
    head === "semaphore" && (under !== null || (role === "stop" && route.exit.kind === "post"));
  if (command && mustCheck && !(train.checked && train.post === post)) {
    if (under || road.at(-1)?.exit.kind !== "boundary" || !couldHave(plan, road, train)) return null;
  }
  const isDiversion = route === plan.decision.roads.get(service)?.diversion;
  const why = train.callingOn ? "call-on" : isDiversion ? "divert" : "give-road";
  return because({ why, route, service }, command);
}

function takeUpDetonators(plan: Plan, road: Route[]): Command | null {
  const { box, state } = plan.interlocking;
  const placer = box.placers.find(
    ({ legs }, position) =>
      at(state.placers, position) && road.some((route) => legs.some((leg) => route.legs.includes(leg))),
  );
  if (!placer) return null;
  return placer.lever
    ? towardsLever(plan, { lever: placer.lever, lie: "normal" })
    : { verb: "detonators", placer: placer.id, setting: "off" };
}

function clearDistant(plan: Plan, { post, service, checked }: Sighting, road: Route[]): Advice | null {
  const { interlocking } = plan;
  const berth = post.leg.segment.track;
  if (checked || (berth && !isClear(interlocking, berth))) return null;
  for (const distant of road.flatMap((route) => route.entrance.post.distants)) {
    const { lever } = distant;
    const pull = lever && !isPulled(interlocking, lever) && ({ lever, lie: "reverse" } as const);
    const command =
      pull && leverBlocks(frameOf(interlocking), pull).length === 0 && towardsLever(plan, pull, service);
    if (command) return { command, why: "clear-run", distant, service };
  }
  return null;
}
