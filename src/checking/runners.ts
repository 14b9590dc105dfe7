import { at, last } from "../common/lists.ts";
import { isProceed, type Post, type Route } from "../layout/box/signalling.ts";
import type { Leg, Segment } from "../layout/box/track.ts";
import { linesideOf } from "../railway/lineside.ts";
import { countWheels } from "../railway/trains/occupation.ts";
import { isOneStretch, roadBeyond } from "./stretches.ts";
import type { UntimedModel } from "./untimed-model.ts";

/** A train with no speed and no set length. Its front and its tail each move when the search says. */
export interface Runner {
  /** `abandoned` is standing on points that the signaller has stopped holding for it. */
  stage: "coming" | "running" | "standing" | "abandoned" | "gone";
  /** From its tail to its front. */
  on: Leg[];
  /** What it may still run over before its next signal. */
  ahead: Leg[];
  /** How many of its journey's signals it has passed. */
  passed: number;
  /** The place in its journey of a signal that it has been shown or promised off, and may be unable to stop at. */
  relying: number | null;
}

export const COMING: Runner = { stage: "coming", on: [], ahead: [], passed: 0, relying: null };

export function runnerKey({ stage, on, ahead, passed, relying }: Runner): string {
  return `${stage[0]}${passed}${relying ?? "-"}${on.map(({ index }) => index)}/${ahead.at(-1)?.index ?? ""};`;
}

export function isOff({ railway }: UntimedModel, { entrance }: Route): boolean {
  return isProceed(linesideOf(railway, entrance).aspect);
}

/** Whether the equipment, and not only the signaller, is meant to hold the road for a driver who has seen this signal off. */
export function holdsForDriver({ entrance, lever }: Route): boolean {
  return entrance.worked === "panel" || lever?.backLock?.kind === "route";
}

/** All that a train could run over without another signal's leave. */
export function reachOf(model: UntimedModel, runner: Runner, journey: readonly Route[]): Leg[] {
  if (runner.stage !== "running") return [];
  if (runner.relying === null) return runner.ahead;
  const { post, role } = at(journey, runner.relying).entrance;
  return [...runner.ahead, ...roadBeyond(model.railway, post.leg, role === "shunt")];
}

export function runnerIsOn({ on }: Runner, segment: Segment): boolean {
  return on.some((leg) => leg.segment === segment);
}

function firstStretch(legs: readonly Leg[]): number {
  return legs.findIndex((leg, index) => !legs[index + 1] || !isOneStretch(leg, at(legs, index + 1))) + 1;
}

export function stretchesUnder({ on }: Runner): number {
  return on.filter((leg, index) => !on[index + 1] || !isOneStretch(leg, at(on, index + 1))).length;
}

function strike({ railway }: UntimedModel, { fittings }: Leg, struck: boolean): void {
  for (const fitting of fittings.filter((each) => each.kind === "treadle")) {
    railway.state.treadles[fitting.index] = struck;
    railway.changed.add(fitting);
  }
}

/** The legs that the front would move onto next, and what would then lie ahead. Null if it must stand. */
export function nextRun(
  model: UntimedModel,
  runner: Runner,
  journey: readonly Route[],
  start: Leg[],
): { legs: Leg[]; ahead: Leg[]; passing: Post | null } | null {
  const route = journey[runner.passed];
  let [road, passing]: [Leg[], Post | null] = [runner.ahead, null];
  if (runner.stage === "coming") road = start;
  else if (runner.stage !== "running") return null;
  else if (road.length === 0) {
    if (!route || last(runner.on) !== route.entrance.post.leg) return null;
    if (runner.relying !== runner.passed && !isOff(model, route)) return null;
    passing = route.entrance.post;
    road = roadBeyond(model.railway, passing.leg, route.entrance.role === "shunt");
  }
  const length = firstStretch(road);
  return length > 0 ? { legs: road.slice(0, length), ahead: road.slice(length), passing } : null;
}

export function moveFront(
  model: UntimedModel,
  runner: Runner,
  { legs, ahead, passing }: NonNullable<ReturnType<typeof nextRun>>,
): Runner {
  const front = runner.on.at(-1);
  if (front) strike(model, front, true);
  for (const { segment } of legs) countWheels(model.railway, segment, 1);
  if (passing) model.railway.reports.push({ passed: passing, end: "front" });
  const passed = runner.passed + Number(passing !== null);
  return {
    stage: "running",
    on: [...runner.on, ...legs],
    ahead,
    passed,
    relying: passing && runner.relying === runner.passed ? null : runner.relying,
  };
}

/** Off its last stretch, a train has gone on its way. */
export function moveTail(model: UntimedModel, runner: Runner): Runner {
  const left = runner.on.slice(0, firstStretch(runner.on));
  const on = runner.on.slice(left.length);
  const { post } = last(left);
  for (const { segment } of left) countWheels(model.railway, segment, -1);
  strike(model, last(left), false);
  if (post && on.length > 0) model.railway.reports.push({ passed: post, end: "tail" });
  return on.length > 0 ? { ...runner, on } : { ...COMING, stage: "gone" };
}
