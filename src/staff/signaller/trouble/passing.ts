import type { Command } from "../../../commands/command.ts";
import { TECHNICIAN } from "../../../commands/vocabulary.ts";
import { at } from "../../../common/lists.ts";
import { frameOf } from "../../../interlocking/frame/levers.ts";
import { movesTo } from "../../../interlocking/frame/locking.ts";
import { isClear, liesAsCalled, pointsState, routeState } from "../../../interlocking/interlocking.ts";
import { admit, conflict } from "../../../interlocking/routes/conflicts.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Setting } from "../../../layout/box/track.ts";
import type { RuleId } from "../../../rules/books.ts";
import { entryFor } from "../../occurrences/occurrence-book.ts";
import { mustBlockBack } from "../block/blocking-back.ts";
import { towardsLever, towardsSetting } from "../moves.ts";
import type { Sighting } from "../outlook.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";
import { pointsControlsOf, towardsReminder } from "./collars.ts";
import { type Danger, isClosed } from "./danger.ts";
import { failureAgainst, lockedByFailure } from "./failed-roads.ts";
import { isBarred, isBriefed } from "./protecting.ts";

/** Getting a train past a signal that cannot be cleared for it. */

function ruleFor({ measure, entry }: Danger): RuleId {
  if (entry.kind === "track-failed") return measure === "examine" ? "not-examined" : "adjacent-not-cautioned";
  if (entry.kind === "block-failed") return "section-not-cautioned";
  return entry.kind === "no-tail-lamp" ? "opposite-not-cautioned" : "not-cautioned";
}

/** A driver who is standing is told of anything on the way, even at an automatic signal. */
export function briefDriver(plan: Plan, train: Sighting, route: Route): Advice | null {
  const { service } = train;
  const danger = plan.dangers.find(
    (each) =>
      !isClosed(each) &&
      !isBriefed(train, each) &&
      (each.routes.has(route) || route.legs.some(({ segment }) => each.segments.includes(segment))),
  );
  if (!danger?.site || (train.waitingS === 0 && train.word !== "overrun")) return null;
  const command = phoning(service.key, danger.measure === "examine" ? "examine" : "caution", danger.site.id);
  return { command, why: "caution", entry: danger.entry, service, rule: ruleFor(danger) };
}

/** Assumed: long enough to be sure that the signal is not just slow. */
const WAITED_S = 30;

/** The settings that the box itself can make. */
function workable(plan: Plan, { settings }: Route): Setting[] {
  return settings.filter((setting) => !lockedByFailure(plan, setting));
}

export function passAtDanger(plan: Plan, train: Sighting, route: Route): Advice | null {
  const entry = train.waitingS >= WAITED_S && failureAgainst(plan, route);
  const step =
    entry && towardsAuthority(plan, train, route, phoning(train.service.key, "pass", route.entrance.id));
  return step
    ? because({ why: "pass-at-danger", entry, service: train.service, route, rule: step.rule }, step.command)
    : null;
}

/** A train that stands beyond its signal holds that signal at danger. It can go only by the road that it is on. */
export function startByAuthority(plan: Plan, train: Sighting, route: Route): Advice | null {
  const { service, serial } = train;
  const isOnIt = !plan.sees(
    route.entrance.post.routesOut
      .flatMap(({ legs }) => legs.filter((leg) => !route.legs.includes(leg)))
      .map(({ segment }) => segment),
    serial,
  );
  const step =
    isOnIt &&
    train.waitingS > 0 &&
    towardsAuthority(plan, train, route, phoning(service.key, "pass", route.entrance.id));
  return step ? because({ why: "beyond-signal", service, route, rule: step.rule }, step.command) : null;
}

/** The next step in making a road safe for a train that has no signal, ending with the authority. Null means wait. */
export function towardsAuthority(
  plan: Plan,
  train: Sighting,
  route: Route,
  authority: Command,
): { rule: RuleId; command: Command } | null {
  if (!isClearFor(plan, train, route)) return null;
  const unproved = plan.follows("last-train-not-proved") ? lastTrainUnproved(plan, train, route) : undefined;
  const steps: [RuleId, () => Command | null][] = [
    ["last-train-not-proved", () => (unproved === undefined ? null : askIfComplete(plan, unproved))],
    ["points-not-held", () => setRoad(plan, train, route)],
    ["points-not-keyed", () => keyPoints(plan, route)],
    ["unsecured-points", () => securePoints(plan, route)],
    ["points-without-reminders", () => collarPoints(plan, train, route)],
    ["authority-misworded", () => (unproved === undefined && isSafe(plan, train, route) ? authority : null)],
  ];
  for (const [rule, next] of steps) {
    const command = next();
    if (command) return { rule, command };
  }
  return null;
}

/** No other train is on the route or has been sent across it, and any box ahead has accepted this one. */
export function isClearFor(plan: Plan, train: Sighting, route: Route): boolean {
  const { interlocking, book } = plan;
  const { service, serial } = train;
  const segments = route.legs.flatMap(({ segment }) => [segment, ...segment.fouls]);
  const occupied = route.tracks.some(
    (track) =>
      !isClear(interlocking, track) &&
      !entryFor(book, "track-failed", track.id) &&
      !plan.sees(track.segments, serial),
  );
  const used = interlocking.box.routes.filter(
    (other) =>
      routeState(interlocking, other).used &&
      plan.seesAnother(
        other.legs.map((leg) => leg.segment),
        serial,
      ),
  );
  const others = [
    ...plan.given(),
    ...used,
    ...plan.kept.filter((kept) => kept.service !== service).map((kept) => kept.claim),
  ];
  if (
    occupied ||
    plan.seesAnother(segments, serial) ||
    others.some((other) => other !== route && conflict(route, other))
  )
    return false;
  if (isBarred(plan, route, train) || mustBlockBack(plan, route, service)) return false;
  const ahead = route.exit.kind === "boundary" ? route.exit.boundary.neighbour : null;
  const going = ahead?.block && at(plan.ledgers, ahead.index).going;
  if (!ahead?.block) return true;
  // One that has overrun the section signal is in the section already.
  return train.word === "overrun"
    ? Boolean(going)
    : going?.stage === "accepted" && !going.departed && going.code === service.bell.code;
}

/** The key of a train that was the last over a failed track circuit in the route, and may have left something on it. */
function lastTrainUnproved(plan: Plan, { service }: Sighting, route: Route): string | undefined {
  return route.tracks
    .filter(({ id }) => entryFor(plan.book, "track-failed", id))
    .map((track) => plan.lastOver(track))
    .find(
      (last) =>
        last &&
        last !== service &&
        !plan.book.complete.includes(last.key) &&
        plan.whoHas(last) !== "put-away",
    )?.key;
}

function askIfComplete(plan: Plan, key: string): Command | null {
  const service = plan.services.find((each) => each.key === key);
  const holder = service && !entryFor(plan.book, "train-divided", key) && plan.whoHas(service);
  if (holder === "driver") return phoning(key, "is-complete");
  return holder && typeof holder === "object" && !entryFor(plan.book, "no-answer", holder.id)
    ? phoning(holder.id, "arrived-complete", key)
    : null;
}

/** As much as the locking allows, so that it holds the road: the route itself, or else the levers that lead to it. */
export function setRoad(plan: Plan, { service }: Sighting, route: Route): Command | null {
  const { interlocking } = plan;
  const { lever } = route;
  if (routeState(interlocking, route).set || route.entrance.worked === "automatic") return null;
  const whole = towardsSetting(plan, route, service);
  if (whole || !lever || lever.workedBy) return whole;
  const [move] = movesTo(frameOf(interlocking), { lever, lie: "reverse" }) ?? [];
  return move && move.lever !== lever ? towardsLever(plan, move, service) : null;
}

function isKeyed({ interlocking }: Plan, { points, lie }: Setting): boolean {
  return points.lever === null && pointsState(interlocking, points).position === lie;
}

function keyPoints(plan: Plan, route: Route): Command | null {
  const { interlocking } = plan;
  const wanted = plan.follows("points-not-keyed") || !routeState(interlocking, route).set;
  const settings = workable(plan, route);
  const loose = settings.find(
    (setting) =>
      !setting.points.lever && !isKeyed(plan, setting) && !pointsState(interlocking, setting.points).collared,
  );
  const byHand =
    loose &&
    settings.length < route.settings.length &&
    !(
      "refusal" in
      admit(interlocking, { claims: [{ legs: [], settings: [loose] }], route: null, maySwing: true })
    );
  return wanted && loose && (byHand || liesAsCalled(interlocking, settings))
    ? { verb: "switch", points: loose.points.id, position: loose.lie }
    : null;
}

function collarPoints(plan: Plan, train: Sighting, route: Route): Command | null {
  if (!plan.follows("points-without-reminders") || !isSafe(plan, train, route)) return null;
  for (const control of pointsControlsOf(route)) {
    const command = towardsReminder(plan, control, train.service.key);
    if (command) return command;
  }
  return null;
}

function isSecure({ interlocking, book }: Plan, { points, lie }: Setting): boolean {
  const failed = entryFor(book, "points-failed", points.id) || points.id in book.clipped;
  return failed ? book.clipped[points.id] === lie : pointsState(interlocking, points).detected === lie;
}

function securePoints(plan: Plan, route: Route): Command | null {
  const { book, telephone, interlocking } = plan;
  const loose = route.settings.find(
    (setting) =>
      (entryFor(book, "points-failed", setting.points.id) || lockedByFailure(plan, setting)) &&
      !isSecure(plan, setting),
  );
  const underWay = telephone.jobs.some(
    ({ task, about }) => task.startsWith("clip") && about === loose?.points.id,
  );
  return loose && !underWay && (liesAsCalled(interlocking, [loose]) || lockedByFailure(plan, loose))
    ? phoning(TECHNICIAN.id, `clip-${loose.lie}`, loose.points.id)
    : null;
}

function isSafe(plan: Plan, { word }: Sighting, route: Route): boolean {
  const { interlocking, telephone } = plan;
  const { lever, settings } = route;
  const bolted =
    !lever ||
    lever.workedBy !== null ||
    (movesTo(frameOf(interlocking), { lever, lie: "reverse" })?.length ?? 2) <= 1;
  // A machine lever that came over behind the train would wait for it for ever.
  const byLever =
    lever && (!lever.workedBy || word === "overrun" || (settings.length === 0 && !lever.calledBy));
  const held =
    routeState(interlocking, route).set ||
    (lever ? byLever : workable(plan, route).every((setting) => isKeyed(plan, setting)));
  const beingWound = telephone.jobs.some(
    ({ task, about }) => task.startsWith("clip") && settings.some(({ points }) => points.id === about),
  );
  return Boolean(
    bolted &&
      held &&
      !beingWound &&
      liesAsCalled(interlocking, workable(plan, route)) &&
      settings.every((setting) => isSecure(plan, setting)),
  );
}
