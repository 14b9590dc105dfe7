import type { Command } from "../../../commands/command.ts";
import { CONTROL, GANGER } from "../../../commands/vocabulary.ts";
import { at, unique } from "../../../common/lists.ts";
import { collarOn } from "../../../interlocking/collars.ts";
import { frameOf } from "../../../interlocking/frame/levers.ts";
import { movesTo } from "../../../interlocking/frame/locking.ts";
import { blockState, routeState, signalState } from "../../../interlocking/interlocking.ts";
import { besideOf } from "../../../layout/box/adjacent-lines.ts";
import type { Control } from "../../../layout/box/box.ts";
import { isProceed, type Route } from "../../../layout/box/signalling.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import type { RuleId } from "../../../rules/books.ts";
import { entryFor } from "../../occurrences/occurrence-book.ts";
import { towardsSending } from "../block/sending.ts";
import { towardsRestoring } from "../moves.ts";
import type { Sighting } from "../outlook.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";
import { collar, guardsOf, isSet, towardsReminder } from "./collars.ts";
import { type Danger, isClosed } from "./danger.ts";

/** Protecting the line: signals first, then the boxes on either side, then collars. */

interface Step {
  next(plan: Plan, danger: Danger, busy: readonly Control[]): Command | null;
  /** The rule that it follows for an emergency, for a line blockage, and for anything else. */
  rules: [RuleId, RuleId, RuleId];
}

const STEPS: Step[] = [
  { next: putBack, rules: ["slow-to-protect", "blockage-unprotected", "failure-unprotected"] },
  { next: warnNeighbours, rules: ["no-obstruction-danger", "blockage-not-advised", "failure-unprotected"] },
  { next: askOfOtherLines, rules: ["adjacent-unprotected", "adjacent-unprotected", "adjacent-unprotected"] },
  { next: collar, rules: ["obstruction-without-reminders", "blockage-without-reminders", "no-collar"] },
  {
    next: explain,
    rules: ["obstruction-not-explained", "obstruction-not-explained", "obstruction-not-explained"],
  },
  { next: grantBlockage, rules: ["blockage-misworded", "blockage-misworded", "blockage-misworded"] },
];

export function protectLine(plan: Plan, busy: readonly Control[]): Advice | null {
  for (const { next, rules } of plan.dangers.length > 0 ? STEPS : []) {
    for (const danger of plan.dangers) {
      const { entry, measure } = danger;
      const rule = rules[measure === "stop" ? 0 : entry.kind.startsWith("blockage") ? 1 : 2];
      const advice = because({ why: "protect", entry, rule }, next(plan, danger, busy));
      if (advice) return advice;
    }
  }
  return stopOthers(plan) ?? stopForExamining(plan);
}

/** Whether a driver has had the message that a danger calls for. */
export function isBriefed({ cautioned, examining }: Sighting, { site, measure }: Danger): boolean {
  return (
    site !== null &&
    (measure === "examine" ? examining : measure === "caution" ? [...cautioned, ...examining] : []).includes(
      site.index,
    )
  );
}

/** Whether a train may not have a route, for now. After passing a signal at danger it may have none without Control's word. */
export function isBarred({ dangers, book }: Plan, route: Route, train: Sighting): boolean {
  if (book.entries.length === 0) return false;
  return (
    (["overrun", "running-away"] as const).some((kind) => entryFor(book, kind, train.service.key)) ||
    (route.exit.kind !== "post" && entryFor(book, "train-to-examine", train.service.key) !== undefined) ||
    dangers.some((danger) => danger.barred.has(route) && !isBriefed(train, danger))
  );
}

/** Whether no train may be taken from a neighbour. */
export function isShutTo({ dangers }: Plan, neighbour: Neighbour, measure?: Danger["measure"]): boolean {
  return dangers.some(
    (danger) =>
      isClosed(danger) &&
      (measure ?? danger.measure) === danger.measure &&
      danger.boundaries.some((boundary) => boundary.neighbour === neighbour),
  );
}

function putBack(plan: Plan, { barred, measure }: Danger): Command | null {
  for (const route of [...barred].filter((each) => isSet(plan, each))) {
    const { used, auto } = routeState(plan.interlocking, route);
    if (auto && route.entrance.autoButton) return { verb: "auto", signal: route.entrance.id, setting: "off" };
    const command = measure === "stop" && !used ? throwBack(plan, route) : towardsRestoring(plan, route);
    if (command) return command;
  }
  return null;
}

/** In an emergency a signal goes back whoever is looking at it. */
function throwBack({ interlocking }: Plan, { lever, entrance }: Route): Command | null {
  if (!lever) return { verb: "cancel", signal: entrance.id };
  const [move] = lever.calledBy
    ? [lever.calledBy]
    : (movesTo(frameOf(interlocking), { lever, lie: "normal" }) ?? []);
  if (!move) return null;
  return collarOn(interlocking, move.lever)
    ? { verb: "uncollar", control: move.lever.id }
    : { verb: "restore", lever: move.lever.id };
}

/** Any signal that is off over the ground where a train has overrun. */
function stopOthers(plan: Plan): Advice | null {
  for (const { serial, service, post } of plan.trains.filter(({ word }) => word === "overrun")) {
    const route = plan.interlocking.box.workedRoutes.find(
      (each) =>
        each.entrance.post !== post &&
        routeState(plan.interlocking, each).set &&
        !routeState(plan.interlocking, each).used &&
        isProceed(signalState(plan.interlocking, each.entrance).ordered) &&
        plan.sees(
          each.legs.flatMap(({ segment }) => [segment, ...segment.fouls]),
          serial,
        ),
    );
    const entry = entryFor(plan.book, "overrun", service.key);
    if (route && entry)
      return because({ why: "protect", entry, rule: "spad-unprotected" }, throwBack(plan, route));
  }
  return null;
}

/** It is stopped at the section signal, unless that is already the one that its driver is coming to. */
function stopForExamining(plan: Plan): Advice | null {
  for (const { train, road } of plan.book.entries.length > 0 ? plan.roads : []) {
    const entry = entryFor(plan.book, "train-to-examine", train.service.key);
    const route = road.slice(1).find((each) => each.exit.kind === "boundary" && isSet(plan, each));
    if (entry && route && !routeState(plan.interlocking, route).used)
      return because({ why: "protect", entry, rule: "sent-on-unexamined" }, throwBack(plan, route));
  }
  return null;
}

function neighboursOf({ boundaries }: Danger): Neighbour[] {
  return unique(boundaries.map(({ neighbour }) => neighbour));
}

function warnNeighbours(plan: Plan, danger: Danger): Command | null {
  for (const neighbour of neighboursOf(danger)) {
    const command = entryFor(plan.book, "no-answer", neighbour.id) ? null : warn(plan, danger, neighbour);
    if (command) return command;
  }
  return null;
}

function warn(plan: Plan, danger: Danger, neighbour: Neighbour): Command | null {
  const { measure, site, entry, segments } = danger;
  const { blocked, cautioning, coming } = at(plan.ledgers, neighbour.index);
  const rear = neighbour.block?.rear;
  if (!isClosed(danger))
    return site && !cautioning.includes(site.index) ? phoning(neighbour.id, "caution-trains", site.id) : null;
  if (blocked === "obstruction") return null;
  if (measure === "stop") return towardsSending(plan, neighbour, "obstruction-danger");
  if (rear && entry.kind.startsWith("blockage")) {
    const outside = rear.approach.some((segment) => segments.includes(segment));
    const free =
      !blocked &&
      (coming?.stage ?? "offered") === "offered" &&
      blockState(plan.interlocking, neighbour).accepting === "normal";
    return free
      ? towardsSending(plan, neighbour, outside ? "blocking-back-outside" : "blocking-back-inside")
      : null;
  }
  // To block the line puts the other box's signal back, so a train that is running up to it is let by first.
  if (!rear && plan.isRunningFrom(neighbour)) return null;
  // With nothing accepted and no hurry, a box worked by bell is simply not given Line Clear.
  return !rear || coming?.stage === "accepted" ? phoning(neighbour.id, "hold-trains") : null;
}

function askOfOtherLines({ interlocking }: Plan, { entry, site }: Danger): Command | null {
  const unknown = entry.kind === "obstruction" && !entry.done.some((deed) => deed.startsWith("other-lines"));
  return unknown && site && besideOf(interlocking.box, site).length > 0
    ? phoning(CONTROL.id, "other-lines", site.id)
    : null;
}

function explain(plan: Plan, danger: Danger): Command | null {
  const { entry, site } = danger;
  if (entry.kind !== "obstruction" || !site || !plan.follows("obstruction-not-explained")) return null;
  const untold = neighboursOf(danger).find(
    ({ id, index }) =>
      at(plan.ledgers, index).blocked === "obstruction" &&
      !entry.done.includes(`explain ${id}`) &&
      !entryFor(plan.book, "no-answer", id),
  );
  return untold ? phoning(untold.id, "explain", site.id) : null;
}

/** The line is given to the ganger only with no train between, its signals on and collared, and its neighbours stopped. */
function grantBlockage(plan: Plan, danger: Danger): Command | null {
  const { entry, site, routes, emptying } = danger;
  if (
    entry.kind !== "blockage-wanted" ||
    !site ||
    emptying ||
    [...routes].some((route) => isSet(plan, route))
  )
    return null;
  const stopped = neighboursOf(danger).every(
    (neighbour) =>
      at(plan.ledgers, neighbour.index).blocked &&
      (!neighbour.block?.rear || blockState(plan.interlocking, neighbour).accepting === "train-on-line"),
  );
  const collared = guardsOf(plan, danger).every((control) => !towardsReminder(plan, control, entry.about));
  return stopped && collared ? phoning(GANGER.id, "grant", site.id) : null;
}

/** With nothing left to caution drivers for, the neighbours are told. */
export function standDown({ interlocking, dangers, ledgers, book }: Plan): Advice | null {
  const told = interlocking.box.neighbours.find(
    (neighbour) =>
      at(ledgers, neighbour.index).cautioning.length > 0 &&
      !entryFor(book, "no-answer", neighbour.id) &&
      !dangers.some((danger) => neighboursOf(danger).includes(neighbour)),
  );
  return told ? { command: phoning(told.id, "send-trains"), why: "stand-down" } : null;
}
