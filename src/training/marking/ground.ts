import { byId } from "../../common/lists.ts";
import { findNumbered } from "../../common/numbering.ts";
import { leverState, pointsState, routeState, trackState } from "../../interlocking/interlocking.ts";
import type { Box, Control } from "../../layout/box/box.ts";
import { findAhead, legsAhead, stepsFrom } from "../../layout/box/roads.ts";
import { type Post, type Route, type Signal, stopsTrains } from "../../layout/box/signalling.ts";
import {
  type Leg,
  legInNextBox,
  type Neighbour,
  type Points,
  runsWith,
  type Segment,
} from "../../layout/box/track.ts";
import { bladesOf, legAhead, liesOn } from "../../railway/blades.ts";
import { signalOff } from "../../railway/lineside.ts";
import { isOn } from "../../railway/trains/axles.ts";
import { hasDriver, leadingLeg, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";
import { keyIn } from "./notebook.ts";

/** The examiner finds where trains can go by following the rails, and not from anybody's plan. */

export type Stretch = ReadonlySet<Segment>;

export function withFouling(legs: readonly Leg[]): Segment[] {
  return legs.flatMap(({ segment }) => [segment, ...segment.fouls]);
}

export function meets(legs: readonly Leg[], stretch: Stretch): boolean {
  return legs.some(({ segment }) => stretch.has(segment) || segment.fouls.some((each) => stretch.has(each)));
}

export function isOurSignal({ worked, lever, role, routes }: Signal): boolean {
  const levers = [lever, ...routes.map((route) => route.lever)];
  const theirs = levers.some((each) => each?.workedBy && each.workedBy !== "machine");
  return role !== "distant" && worked !== "automatic" && !theirs;
}

function holdsTrains(post: Post | null, shunting: boolean): boolean {
  return post !== null && stopsTrains(post, shunting) && post.signals.some(isOurSignal);
}

/** Whether a train that has run to the end of a leg could go on to a stretch, by any road, before a signal of this box. */
function runsOnInto(from: Leg, stretch: Stretch, shunting: boolean, seen = new Set<Leg>()): boolean {
  if (holdsTrains(from.post, shunting) || seen.has(from)) return false;
  seen.add(from);
  return stepsFrom(from).some(
    ({ leg }) => runsWith(leg) && (meets([leg], stretch) || runsOnInto(leg, stretch, false, seen)),
  );
}

/** The routes of this box's last signals before a stretch. */
export function routesInto({ workedRoutes }: Box, stretch: Stretch): Route[] {
  return workedRoutes.filter(({ entrance, legs }) => {
    const end = legs.at(-1);
    return isOurSignal(entrance) && (meets(legs, stretch) || (end && runsOnInto(end, stretch, true)));
  });
}

/** The boxes whose trains would reach a stretch before any signal of this one. */
export function sendersInto({ boundaries }: Box, stretch: Stretch): Neighbour[] {
  const open = boundaries.filter(
    ({ inward }) => runsWith(inward) && (meets([inward], stretch) || runsOnInto(inward, stretch, false)),
  );
  return [...new Set(open.map(({ neighbour }) => neighbour))];
}

/** The boxes from which every road to the clearing point lies over a stretch. */
export function clearingPointsOver({ neighbours }: Box, stretch: Stretch): Neighbour[] {
  return neighbours.filter(({ block }) => {
    const roads = block?.rear?.clearingRoads ?? [];
    return roads.length > 0 && !roads.some(({ legs }) => legs.every(({ segment }) => !stretch.has(segment)));
  });
}

/** The legs after one, as the blades lie, up to the first that `ends` or the next box. */
export function railsAfter({ box, railway }: Shift, from: Leg, ends: (leg: Leg) => boolean): Leg[] {
  const legs: Leg[] = [];
  for (let leg = legAhead(railway, from); leg && !legs.includes(leg); leg = legAhead(railway, leg)) {
    if (!findNumbered(box.legs, leg.index)) break;
    legs.push(leg);
    if (ends(leg)) break;
  }
  return legs;
}

/** Under track circuit block, a route to another box of the railway runs on to that box's first stop signal. */
export function railsAtNextBox({ railway }: Shift, { exit }: Route): Leg[] {
  const first =
    exit.kind === "boundary" && !exit.boundary.neighbour.block ? legInNextBox(exit.boundary) : null;
  return legsAhead(first, liesOn(railway), ({ post }) => post !== null && stopsTrains(post, false));
}

/** From a post to this box's next stop signal. */
export function railsBeyond(shift: Shift, post: Post): Leg[] {
  return railsAfter(shift, post.leg, (leg) => holdsTrains(leg.post, false));
}

/** Everything that a train can run over with no more done for it. */
export function railsOpenTo(shift: Shift, train: Train): Leg[] {
  const { authority, onSight } = train.driver;
  const stops = ({ post }: Leg): boolean =>
    post !== null &&
    holdsTrains(post, onSight) &&
    authority !== post.index &&
    !signalOff(shift.railway, post);
  const front = leadingLeg(shift.railway, train);
  const from = joinReachedBy(shift, train) ?? front;
  return [front, ...(stops(from) ? [] : railsAfter(shift, from, stops))];
}

/** For a train at another box under track circuit block: the last of that box's rails, if no signal is against it. */
function joinReachedBy({ box, railway }: Shift, train: Train): Leg | null {
  const front = leadingLeg(railway, train);
  if (findNumbered(box.legs, front.index)) return null;
  const isHeldAt = ({ post }: Leg): boolean =>
    post !== null &&
    stopsTrains(post, false) &&
    train.driver.authority !== post.index &&
    !signalOff(railway, post);
  const leg = findAhead(front, liesOn(railway), (each) => isHeldAt(each) || each.end.kind === "boundary");
  return leg?.end.kind === "boundary" && !leg.end.boundary.neighbour.block && !isHeldAt(leg) ? leg : null;
}

export function routeLyingFrom({ railway }: Shift, post: Post): Route | undefined {
  return post.routesOut.find(({ settings }) =>
    settings.every(({ points, lie }) => bladesOf(railway, points).lie === lie),
  );
}

/** Part of a divided train can be left where nobody in the box knows of it, so it is not counted. */
export function trainsOn({ railway }: Shift, segments: readonly Segment[]): Train[] {
  return railway.state.trains.filter((train) => train.portion !== "rear" && isOn(railway, train, segments));
}

export function nameOf({ railway }: Shift, train: Train): string {
  return serviceOf(railway, train).id;
}

export function keyOfTrain({ railway }: Shift, train: Train): string {
  return serviceOf(railway, train).key;
}

export function trainWithKey(shift: Shift, key: string): Train | undefined {
  return shift.railway.state.trains.find((train) => hasDriver(train) && keyOfTrain(shift, train) === key);
}

/** The train that an event is about, if it is of this state. */
export function trainThat(event: ShiftEvent, shift: Shift, state: string): Train | undefined {
  return event.kind === "train" && event.state === state
    ? trainWithKey(shift, keyIn(event, event.id))
    : undefined;
}

/** The route that one of this box's own controls has just set, or put back. */
export function routeWorked(event: ShiftEvent, { box }: Shift, way: "set" | "restored"): Route | undefined {
  if (event.kind === "route")
    return event.state !== "released" && (event.state === "set") === (way === "set")
      ? byId(box.routes, event.id)
      : undefined;
  if (event.kind !== "lever" || (event.state === "reverse") !== (way === "set")) return undefined;
  const { works, workedBy } = byId(box.levers, event.id) ?? {};
  return works?.kind === "signal" && (workedBy === null || workedBy === "machine")
    ? (works.route ?? undefined)
    : undefined;
}

/** The neighbour that a block event is with, if it is the one asked about. */
export function blockNews(
  event: ShiftEvent,
  { box }: Shift,
  section: "rear" | "ahead",
  state: string,
): Neighbour | undefined {
  return event.kind === "block" && event.section === section && event.state === state
    ? byId(box.neighbours, event.id)
    : undefined;
}

/** Set, or selected and waiting for the machine. */
export function isCalledFor({ interlocking }: Shift, route: Route): boolean {
  const caller = route.lever?.calledBy;
  return caller
    ? leverState(interlocking, caller.lever).stroke === caller.stroke
    : routeState(interlocking, route).set;
}

/** What the signaller puts a hand on to clear a route's signal. */
export function handleOf({ lever, entrance }: Route): Control {
  return lever?.calledBy?.lever ?? lever ?? entrance;
}

/** The controls on which a collar would stop a route from being set, as things stand. */
export function barsTo({ interlocking }: Shift, route: Route): Control[] {
  const { entrance, exit, settings } = route;
  return [
    handleOf(route),
    ...(entrance.worked === "panel" && exit.kind === "post" ? exit.post.signals : []),
    ...settings.flatMap(({ points, lie }): Control[] => {
      const { called, position } = pointsState(interlocking, points);
      return called !== lie && (points.lever || position !== "centre") ? [points.lever ?? points] : [];
    }),
  ];
}

export function isTrackLocked({ interlocking }: Shift, { lockedBy }: Points): boolean {
  return lockedBy.some((track) => trackState(interlocking, track).occupied);
}
