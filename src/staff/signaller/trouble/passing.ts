import { frameOf } from "../../../interlocking/frame/levers.ts";
import { movesTo } from "../../../interlocking/frame/locking.ts";
import { isClear, liesAsCalled, pointsState, routeState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Setting } from "../../../layout/box/track.ts";
import { at, byId, present } from "../../../layout/lists.ts";
import type { Command } from "../../../layout/script/command.ts";
import { TECHNICIAN } from "../../../layout/script/vocabulary.ts";
import { entryFor, FOR_TECHNICIAN, type Occurrence } from "../../occurrences/occurrence-book.ts";
import { mustBlockBack } from "../block/blocking-back.ts";
import { towardsLever, towardsSetting } from "../moves.ts";
import type { Sighting } from "../outlook.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";
import { isBarred } from "./protecting.ts";

/** Getting a train past a signal that cannot be cleared for it. */

/** The failure, if any, that would keep a route's signal at danger. */
function failureOn({ book }: Plan, route: Route): Occurrence | undefined {
  const { entrance, legs, sections, overlaps, lever, exit } = route;
  const things = [
    entrance,
    entrance.crossing,
    lever,
    lever?.lineClear,
    exit.kind === "boundary" ? exit.boundary.neighbour : null,
    ...legs.flatMap(({ post }) => post?.signals ?? []),
    ...[route, route.alsoClear, ...overlaps].flatMap(({ tracks }) => tracks),
    ...(lever?.tracksClear ?? []),
    ...[...sections, ...overlaps].flatMap(({ settings }) => settings.map(({ points }) => points)),
  ].filter(present);
  return book.entries.find(
    ({ kind, about }) =>
      FOR_TECHNICIAN.includes(kind) && kind !== "lever-sticking" && things.some(({ id }) => id === about),
  );
}

export function cautionDriver(plan: Plan, train: Sighting, route: Route): Advice | null {
  const danger = plan.dangers.find(
    ({ measure, routes, site }) =>
      measure === "caution" && routes.has(route) && site && !train.cautioned.includes(site.index),
  );
  return danger?.site && train.waitingS > 0
    ? {
        command: phoning(train.service.key, "caution", danger.site.id),
        why: "caution",
        entry: danger.entry,
        service: train.service,
      }
    : null;
}

/** Assumed: long enough to be sure that the signal is not just slow. */
const WAITED_S = 30;

export function passAtDanger(plan: Plan, train: Sighting, route: Route): Advice | null {
  const entry = train.waitingS >= WAITED_S && failureOn(plan, route);
  if (!entry || !isClearFor(plan, train, route)) return null;
  const { service } = train;
  const command =
    setRoad(plan, train, route) ??
    securePoints(plan, route) ??
    (isSafe(plan, route) ? authority(plan, train, route) : null);
  return because({ why: "pass-at-danger", entry, service, route }, command);
}

/** No train is on the route or has been sent across it, and any box ahead has accepted this one. */
export function isClearFor(plan: Plan, train: Sighting, route: Route): boolean {
  const { interlocking, book } = plan;
  const { service } = train;
  const segments = route.legs.flatMap(({ segment }) => [segment, ...segment.fouls]);
  const occupied = route.tracks.some(
    (track) => !isClear(interlocking, track) && !entryFor(book, "track-failed", track.id),
  );
  const used = interlocking.box.routes.filter(
    (other) => routeState(interlocking, other).used && plan.sees(other.legs.map((leg) => leg.segment)),
  );
  const others = [
    ...plan.given(),
    ...used,
    ...plan.kept.filter((kept) => kept.service !== service).map((kept) => kept.claim),
  ];
  if (occupied || plan.sees(segments) || others.some((other) => other !== route && conflict(route, other)))
    return false;
  if (isBarred(plan, route, train) || mustBlockBack(plan, route, service)) return false;
  const ahead = route.exit.kind === "boundary" ? route.exit.boundary.neighbour : null;
  const going = ahead?.block && at(plan.ledgers, ahead.index).going;
  return (
    !ahead?.block || (going?.stage === "accepted" && !going.departed && going.code === service.bell.code)
  );
}

/** As much as the locking allows, so that it holds the road: the route itself, or else the levers that lead to it. */
function setRoad(plan: Plan, { service }: Sighting, route: Route): Command | null {
  const { interlocking } = plan;
  const { lever } = route;
  if (routeState(interlocking, route).set || route.entrance.worked === "automatic") return null;
  const whole = towardsSetting(plan, route, service);
  if (whole || !lever || lever.workedBy) return whole;
  const [move] = movesTo(frameOf(interlocking), { lever, lie: "reverse" }) ?? [];
  return move && move.lever !== lever ? towardsLever(plan, move, service) : null;
}

function isSecure({ interlocking, book }: Plan, { points, lie }: Setting): boolean {
  const failed = entryFor(book, "points-failed", points.id);
  return failed ? book.clipped[points.id] === lie : pointsState(interlocking, points).detected === lie;
}

function securePoints(plan: Plan, route: Route): Command | null {
  const { book, telephone, interlocking } = plan;
  const loose = route.settings.find(
    (setting) => entryFor(book, "points-failed", setting.points.id) && !isSecure(plan, setting),
  );
  const underWay = telephone.jobs.some(
    ({ task, about }) => task.startsWith("clip") && about === loose?.points.id,
  );
  return loose && !underWay && liesAsCalled(interlocking, [loose])
    ? phoning(TECHNICIAN.id, `clip-${loose.lie}`, loose.points.id)
    : null;
}

function isSafe(plan: Plan, route: Route): boolean {
  const { interlocking, telephone } = plan;
  const { lever } = route;
  const bolted =
    !lever ||
    lever.workedBy !== null ||
    (movesTo(frameOf(interlocking), { lever, lie: "reverse" })?.length ?? 2) <= 1;
  // A machine lever that came over behind the train would wait for it for ever.
  const held =
    routeState(interlocking, route).set ||
    (lever
      ? !lever.workedBy || (route.settings.length === 0 && !lever.calledBy)
      : route.settings.length === 0);
  const beingWound = telephone.jobs.some(
    ({ task, about }) => task.startsWith("clip") && route.settings.some(({ points }) => points.id === about),
  );
  return (
    bolted &&
    held &&
    !beingWound &&
    liesAsCalled(interlocking, route.settings) &&
    route.settings.every((setting) => isSecure(plan, setting))
  );
}

/** The first train over a failed track circuit examines the line, in case a rail is broken. */
function authority({ book, interlocking }: Plan, { service }: Sighting, route: Route): Command {
  const unexamined = route.tracks.find(
    ({ id }) => entryFor(book, "track-failed", id)?.done.includes("examine") === false,
  );
  const site = unexamined && byId(interlocking.box.sites, unexamined.id);
  return site ? phoning(service.key, "examine", site.id) : phoning(service.key, "pass", route.entrance.id);
}
