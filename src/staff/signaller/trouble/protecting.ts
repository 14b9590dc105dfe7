import { collarOn } from "../../../interlocking/collars.ts";
import { frameOf } from "../../../interlocking/frame/levers.ts";
import { movesTo } from "../../../interlocking/frame/locking.ts";
import { isCalled } from "../../../interlocking/frame/route-levers.ts";
import { routeState } from "../../../interlocking/interlocking.ts";
import type { Control } from "../../../layout/box/box.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { at, unique } from "../../../layout/lists.ts";
import type { Command } from "../../../layout/script/command.ts";
import { GANGER } from "../../../layout/script/vocabulary.ts";
import { towardsSending } from "../block/sending.ts";
import { towardsRestoring } from "../moves.ts";
import type { Sighting } from "../outlook.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";
import type { Danger } from "./danger.ts";

/** Protecting the line: signals first, then the boxes on either side, then collars. */

export function protectLine(plan: Plan): Advice | null {
  for (const step of [putBack, warnNeighbours, collar, grantBlockage]) {
    for (const danger of plan.dangers) {
      const advice = because({ why: "protect", entry: danger.entry }, step(plan, danger));
      if (advice) return advice;
    }
  }
  return null;
}

/** Whether a train may not have a route, for now. */
export function isBarred({ dangers }: Plan, route: Route, train: Sighting): boolean {
  return dangers.some(
    ({ routes, measure, site }) =>
      routes.has(route) && !(measure === "caution" && site && train.cautioned.includes(site.index)),
  );
}

/** Whether no train may be taken from a neighbour. */
export function isShutTo({ dangers }: Plan, neighbour: Neighbour): boolean {
  return dangers.some(
    ({ measure, boundaries }) =>
      measure !== "caution" && boundaries.some((boundary) => boundary.neighbour === neighbour),
  );
}

function controlFor({ lever, entrance }: Route): Control {
  return lever?.calledBy?.lever ?? lever ?? entrance;
}

function isSet({ interlocking }: Plan, route: Route): boolean {
  return route.lever?.calledBy ? isCalled(interlocking, route.lever) : routeState(interlocking, route).set;
}

function putBack(plan: Plan, { routes, measure }: Danger): Command | null {
  for (const route of [...routes].filter((each) => isSet(plan, each))) {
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

export function warnNeighbours(plan: Plan, { boundaries, measure, site }: Danger): Command | null {
  for (const neighbour of unique(boundaries.map((boundary) => boundary.neighbour))) {
    const { blocked, cautioning, coming } = at(plan.ledgers, neighbour.index);
    if (measure === "caution") {
      if (site && !cautioning.includes(site.index)) return phoning(neighbour.id, "caution-trains", site.id);
    } else if (blocked !== "obstruction") {
      // With nothing accepted and no hurry, a box worked by bell is simply not given Line Clear.
      if (measure === "stop") return towardsSending(plan, neighbour, "obstruction-danger");
      if (!neighbour.block || coming?.stage === "accepted") return phoning(neighbour.id, "hold-trains");
    }
  }
  return null;
}

/** A control is collared only when every route that it works is barred, so that the rest can still be used. */
function guardsOf({ interlocking }: Plan, { routes, measure }: Danger): Control[] {
  if (measure === "caution") return [];
  const open = interlocking.box.routes.filter((route) => !routes.has(route));
  const needed = new Set<Control>([
    ...open.map(controlFor),
    ...open.flatMap(({ entrance, exit }) =>
      entrance.worked === "panel" && exit.kind === "post" ? exit.post.signals : [],
    ),
  ]);
  return unique([...routes].map(controlFor)).filter((control) => !needed.has(control));
}

export function collar(plan: Plan, danger: Danger): Command | null {
  const atRest = (control: Control): boolean =>
    ![...danger.routes].some((route) => controlFor(route) === control && isSet(plan, route));
  const control = guardsOf(plan, danger).find(
    (each) => !collarOn(plan.interlocking, each) && atRest(each) && !isCaught(plan, each),
  );
  return control ? { verb: "collar", control: control.id } : null;
}

function isCaught({ interlocking }: Plan, control: Control): boolean {
  return control.kind === "lever" && at(interlocking.state.levers, control.index).checked;
}

/** The line is given to the ganger only with its signals on, its neighbours told, and no train between. */
function grantBlockage(plan: Plan, { entry, site, routes, boundaries }: Danger): Command | null {
  if (entry.kind !== "blockage-wanted" || !site || [...routes].some((route) => isSet(plan, route)))
    return null;
  if (boundaries.some(({ neighbour }) => at(plan.ledgers, neighbour.index).coming?.stage === "entered"))
    return null;
  return plan.isHeadingFor(site) ? null : phoning(GANGER.id, "grant", site.id);
}

/** With nothing left to protect, collars come off and neighbours are told. */
export function standDown(plan: Plan): Advice | null {
  const { interlocking, dangers } = plan;
  const guards = new Set(dangers.flatMap((danger) => guardsOf(plan, danger)));
  const control = interlocking.box.controls.find((each) => collarOn(interlocking, each) && !guards.has(each));
  if (control) return { command: { verb: "uncollar", control: control.id }, why: "stand-down" };
  const told = interlocking.box.neighbours.find(({ index }) => at(plan.ledgers, index).cautioning.length > 0);
  return told && dangers.length === 0
    ? { command: phoning(told.id, "send-trains"), why: "stand-down" }
    : null;
}
