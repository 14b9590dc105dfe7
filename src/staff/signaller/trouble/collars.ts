import { type Command, NO_REASON } from "../../../commands/command.ts";
import { byId, unique } from "../../../common/lists.ts";
import { positionOf } from "../../../common/numbering.ts";
import { collarOn } from "../../../interlocking/collars.ts";
import { isCalled } from "../../../interlocking/frame/route-levers.ts";
import {
  type Interlocking,
  leverState,
  pointsState,
  routeState,
} from "../../../interlocking/interlocking.ts";
import type { Control } from "../../../layout/box/box.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import { byKey } from "../../../layout/scenario/headcodes.ts";
import { placeMeant } from "../../occurrences/place-meant.ts";
import type { Reminder } from "../../staff.ts";
import type { Advice, Plan } from "../plan.ts";
import { type Danger, isClosed } from "./danger.ts";
import { failureAgainst } from "./failed-roads.ts";

/** Which controls need a reminder, which reminders have had their day, and which may be lifted to let a train go. */

export function controlFor({ lever, entrance }: Route): Control {
  return lever?.calledBy?.lever ?? lever ?? entrance;
}

export function isSet({ interlocking }: Plan, route: Route): boolean {
  return route.lever?.calledBy ? isCalled(interlocking, route.lever) : routeState(interlocking, route).set;
}

/** The switches and levers by which this box works the points in a route. */
export function pointsControlsOf({ settings }: Route): Control[] {
  return settings.flatMap(({ points }): Control[] =>
    !points.lever ? [points] : points.lever.workedBy ? [] : [points.lever],
  );
}

function exitButtonsOf({ entrance, exit }: Route): Control[] {
  return entrance.worked === "panel" && exit.kind === "post"
    ? exit.post.signals.filter(({ worked }) => worked === "panel")
    : [];
}

/** Every road into a closed line is collared, at its far end if that spares another. A caution takes only a control of its own. */
export function guardsOf(plan: Plan, danger: Danger): Control[] {
  const { routes } = danger;
  const open = plan.interlocking.box.workedRoutes.filter((route) => !routes.has(route));
  const isShared = (control: Control): boolean => open.some((route) => controlFor(route) === control);
  if (danger.emptying || (!isClosed(danger) && !plan.follows("no-collar"))) return [];
  return unique(
    [...routes].flatMap((route) => {
      const own = controlFor(route);
      if (!isShared(own)) return own;
      if (!isClosed(danger)) return [];
      return (
        exitButtonsOf(route).find((button) => !open.some((other) => exitButtonsOf(other).includes(button))) ??
        own
      );
    }),
  );
}

function remindersOn({ reminders }: Plan, { id }: Control): Reminder[] {
  return reminders.filter(({ control }) => control === id);
}

/** The command that gives a control a reminder, if it lacks that one. */
export function towardsReminder(plan: Plan, control: Control, reason: string): Command | null {
  const own = remindersOn(plan, control);
  if (own.some((reminder) => reminder.reason === reason)) return null;
  return { verb: "collar", control: control.id, ...(own.length > 0 && { reason }) };
}

/** `busy` are the controls that the next ordinary move needs. */
export function collar(plan: Plan, danger: Danger, busy: readonly Control[]): Command | null {
  for (const control of guardsOf(plan, danger)) {
    const inUse = [...danger.routes].some((route) => controlFor(route) === control && isSet(plan, route));
    const caught = control.kind === "lever" && leverState(plan.interlocking, control).checked;
    const command =
      inUse || caught || (!isClosed(danger) && busy.includes(control))
        ? null
        : towardsReminder(plan, control, danger.entry.about);
    if (command) return command;
  }
  return null;
}

/** The roads that are being made ready for a train to be sent by word of mouth, or held until it is clear. */
function unsignalledMoves(plan: Plan): { train: string; route: Route }[] {
  const readying = plan.roads.flatMap(({ train, road: [wanted] }) => {
    const standing =
      train.word === "overrun" ||
      (train.waitingS > 0 && wanted && (train.overhangs || failureAgainst(plan, wanted)));
    return standing ? train.post.routesOut.map((route) => ({ train: train.service.key, route })) : [];
  });
  const running = plan.authorities.filter(({ onPoints }) => onPoints);
  return [...readying, ...running.map(({ service, claim }) => ({ train: service.key, route: claim }))];
}

/** Whether what a reminder is for still stands. */
function isLive(plan: Plan, { reason, control }: Pick<Reminder, "reason" | "control">): boolean {
  const forTrain =
    byKey(plan.services, reason) &&
    plan.interlocking.box.routes.some((route) => pointsControlsOf(route).some(({ id }) => id === control));
  return (
    unsignalledMoves(plan).some(({ train }) => train === reason) ||
    (!forTrain && plan.book.entries.some(({ about }) => about === reason))
  );
}

/** A collar that is put on with no reason is for whatever it protects. */
export function reasonsToCollar(
  plan: Plan,
  control: Control,
  given: string | undefined,
): Omit<Reminder, "control">[] {
  if (given) {
    const reason = placeMeant(plan.interlocking.box, plan.book, given);
    return [{ reason, tracked: isLive(plan, { reason, control: control.id }) }];
  }
  const bearsOn = (route: Route): boolean =>
    [controlFor(route), ...exitButtonsOf(route), ...pointsControlsOf(route)].includes(control);
  const trains = unsignalledMoves(plan).filter(({ route }) => pointsControlsOf(route).includes(control));
  const reasons = unique(
    trains.length > 0
      ? trains.map(({ train }) => train)
      : plan.dangers.filter(({ routes }) => [...routes].some(bearsOn)).map(({ entry }) => entry.about),
  );
  return reasons.length > 0
    ? reasons.map((reason) => ({ reason, tracked: true }))
    : [{ reason: NO_REASON, tracked: false }];
}

/** Takes off a reminder whose reason has gone, and frees points that were keyed for a train. */
export function clearAway(plan: Plan): Advice | null {
  const { interlocking, reminders } = plan;
  const stale = reminders.find((reminder) => reminder.tracked && !isLive(plan, reminder));
  if (stale) {
    const alone = reminders.every((other) => other === stale || other.control !== stale.control);
    return {
      command: { verb: "uncollar", control: stale.control, ...(!alone && { reason: stale.reason }) },
      why: "stand-down",
    };
  }
  const keyed = interlocking.box.points.find((points) => {
    const { position, collared } = pointsState(interlocking, points);
    return (
      position !== "centre" &&
      !collared &&
      !unsignalledMoves(plan).some(({ route }) => pointsControlsOf(route).includes(points))
    );
  });
  return keyed
    ? { command: { verb: "switch", points: keyed.id, position: "centre" }, why: "stand-down" }
    : null;
}

/** A reminder of a caution or a failure is lifted for a move that is safe. So is one that was given no reason. */
function mayLift(plan: Plan, { reason, tracked }: Reminder): boolean {
  if (!tracked) return reason === NO_REASON;
  const closes = plan.dangers.some(
    (danger) => danger.entry.about === reason && isClosed(danger) && !danger.emptying,
  );
  return !closes && !unsignalledMoves(plan).some(({ train }) => train === reason);
}

/** The box as it would be with every collar off that may be lifted. It is only for looking at. */
export function withCollarsLifted(plan: Plan): Plan {
  const { box, state } = plan.interlocking;
  const guards = plan.dangers.filter(isClosed).flatMap((danger) => guardsOf(plan, danger));
  const lifted = box.controls.filter((control) => {
    const own = remindersOn(plan, control);
    return own.length > 0 && own.every((reminder) => mayLift(plan, reminder)) && !guards.includes(control);
  });
  if (lifted.length === 0) return plan;
  const without = <State>(states: State[], kind: Control["kind"]): State[] =>
    states.map((each, index) =>
      lifted.some((control) => control.kind === kind && positionOf(control) === index)
        ? { ...each, collared: false }
        : each,
    );
  const [levers, signals, points] = [
    without(state.levers, "lever"),
    without(state.signals, "signal"),
    without(state.points, "points"),
  ];
  return { ...plan, interlocking: { ...plan.interlocking, state: { ...state, levers, signals, points } } };
}

/** The controls that a collar would stop a command from using. */
export function controlsUsedBy({ box }: Interlocking, command: Command | undefined): Control[] {
  const named = (id: string): Control[] => [byId(box.controls, id) ?? []].flat();
  if (command?.verb === "route") {
    const route = byId(box.signals, command.entrance)?.routes.find(({ exitId }) => exitId === command.exit);
    return route ? [route.entrance, ...exitButtonsOf(route)] : [];
  }
  if (command?.verb === "switch") return named(command.points);
  return command && "lever" in command ? named(command.lever) : [];
}

/** The move itself, or first the lifting of a collar that is in its way. */
export function afterLifting({ interlocking }: Plan, move: Advice | null): Advice | null {
  const control = controlsUsedBy(interlocking, move?.command).find((each) => collarOn(interlocking, each));
  return control ? { command: { verb: "uncollar", control: control.id }, why: "lift-collar" } : move;
}
