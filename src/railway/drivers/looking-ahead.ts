import { at, include, remove } from "../../common/lists.ts";
import { GRAVITY, YARD_M } from "../../common/units.ts";
import { type Post, type Signal, stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import { goalOf, type Service } from "../../layout/scenario/scenario.ts";
import { closedLie, legAhead } from "../blades.ts";

import type { Railway } from "../railway.ts";
import { trainAhead } from "../trains/accidents.ts";
import {
  type BrakingPlan,
  lapseOf,
  leadingLeg,
  legEndM,
  type StopReason,
  serviceOf,
  type Train,
  tell,
} from "../trains/train.ts";
import { CAUTION_MPS, expectingMps, isCautionedFor, obstacleOn, plannedRate, sightM } from "./hazards.ts";
import { promiseAfter, routeShown, signalTaken } from "./passing-signals.ts";

/**
 * A driver knows the road: its limits, gradients and where the signals are. Of a signal's aspect they
 * know only what is in sight, or what the last one promised; any other stop signal is taken to be on.
 */

/** Assumed: how far short a driver stops or slows, and how far they can see when driving on sight. */
const SHORT_OF = { signalM: 12 * YARD_M, platformEndM: 3, obstructionM: 10 * YARD_M, cautionM: 100 * YARD_M };
const INSIDE_STANDAGE_M = 10 * YARD_M;
const ON_SIGHT_M = 200 * YARD_M;
/** Assumed: how far out a driver is who misjudges the braking. */
const MISJUDGED_M = 120 * YARD_M;

/** Keeps a weakly braked train on a steep fall from planning to take for ever. */
const LEAST_RATE = 0.04;

interface Look {
  railway: Railway;
  train: Train;
  service: Service;
  plan: BrakingPlan;
  promised: number;
}

export function lookAhead(railway: Railway, train: Train): void {
  const service = serviceOf(railway, train);
  const { driver, speedMps } = train;
  const levelRate = plannedRate(railway, train);
  const plan: BrakingPlan = {
    stop: null,
    slow: null,
    rate: Math.max(LEAST_RATE, levelRate + GRAVITY * Math.min(0, train.rise)),
  };
  const look: Look = { railway, train, service, plan, promised: driver.promised };

  let leg: Leg | null = leadingLeg(railway, train);
  // The odometer reading at which the front of the train reaches the end of `leg`.
  let exitM = legEndM(railway, train);
  while (leg) {
    plan.rate = Math.min(plan.rate, Math.max(LEAST_RATE, levelRate + GRAVITY * leg.rise));
    noticeCall(look, leg, exitM);
    if (plan.stop && plan.stop.atM < exitM - SHORT_OF.signalM) break;
    if (leg.post && noticePost(look, leg.post, exitM)) break;
    if (noticeEnd(look, leg, exitM)) break;
    const brakingM = (speedMps * speedMps) / (2 * plan.rate) + speedMps * (service.stock.buildUpS + 2);
    if (exitM - train.odometerM > brakingM + ON_SIGHT_M) break;
    leg = legAhead(railway, leg);
    if (leg) noticeLimit(look, leg.segment.speedMps, exitM);
    if (leg && isCautionedFor(railway, train, leg)) noticeLimit(look, CAUTION_MPS, exitM - SHORT_OF.cautionM);
    if (leg && noticeObstacle(look, leg, exitM)) break;
    exitM += leg?.segment.lengthM ?? 0;
  }
  const meeting =
    driver.onSight || driver.cautions.length > 0 ? trainAhead(railway, train, sightM(railway)) : null;
  if (meeting) stopAt(plan, train.odometerM + meeting.gapM - SHORT_OF.obstructionM, { kind: "obstruction" });
  driver.plan = plan;
}

function stopAt(plan: BrakingPlan, atM: number, reason: StopReason): true {
  if (!plan.stop || atM < plan.stop.atM) plan.stop = { atM, reason };
  return true;
}

function noticeLimit({ plan, train }: Look, speedMps: number, atM: number): void {
  if (speedMps >= Math.max(train.limitMps, train.speedMps)) return;
  // Braking curves at one rate never cross, so the lowest now stays the lowest.
  const slow = { atM, speedMps };
  if (!plan.slow || curveHeight(slow, plan.rate) < curveHeight(plan.slow, plan.rate)) plan.slow = slow;
}

function curveHeight({ atM, speedMps }: NonNullable<BrakingPlan["slow"]>, rate: number): number {
  return speedMps * speedMps + 2 * rate * atM;
}

function noticeObstacle({ railway, train, plan }: Look, leg: Leg, atM: number): boolean {
  const obstacle = railway.state.obstacles.length > 0 && obstacleOn(railway, leg);
  if (!obstacle || obstacle.what === "displaced-track" || atM - train.odometerM > sightM(railway))
    return false;
  return stopAt(plan, atM - SHORT_OF.obstructionM, { kind: "obstacle", site: obstacle.site });
}

function noticeCall({ service, train, plan }: Look, leg: Leg, exitM: number): void {
  const call = service.calls[train.callsMade];
  if (!call?.allowed.legs.has(leg)) return;
  const { segment } = leg;
  const place = segment.places.find((here) => here === call.place) ?? at(segment.places, 0);
  const farEndM = exitM + (leg.direction === "down" ? place.toM - segment.toM : segment.fromM - place.fromM);
  const insideM = farEndM - (place.toM - place.fromM) + service.stock.lengthM + INSIDE_STANDAGE_M;
  const atM = Math.min(farEndM - SHORT_OF.platformEndM, place.kind === "standage" ? insideM : farEndM);
  stopAt(plan, atM, { kind: "call", place: place.name });
}

/** Says whether the driver means to stop at the post. */
function noticePost(look: Look, post: Post, atM: number): boolean {
  const { railway, train } = look;
  const { driver } = train;
  const stops = stopsTrains(post, driver.onSight);
  const awayM = atM - train.odometerM;
  const lapse = lapseOf(railway, train);
  if (
    driver.authority === post.index ||
    lapse === "driver-unresponsive" ||
    (lapse === "driver-inattentive" && awayM > look.service.habits.noticesM)
  )
    return false;
  const inSight = awayM <= sightM(railway, post.sightingM, true);
  if (!stops) {
    if (inSight && post.signals.some(({ role }) => role === "distant"))
      look.promised = promiseAfter(railway, post, look.promised);
    return false;
  }
  const off = inSight ? signalTaken(railway, train, post) : undefined;
  if (inSight ? !off : look.promised === 0) {
    if (driver.reliedOn.includes(post.index)) {
      remove(driver.reliedOn, post.index);
      include(driver.replaced, post.index);
      tell(railway, train, "signal-replaced", post.id);
    }
    if (lapse === "driver-expecting") {
      noticeLimit(look, expectingMps(railway, train), atM);
      return true;
    }
    // Only when the mark is close does a driver who has misjudged it find out.
    return stopShortOf(
      look,
      post,
      atM + (lapse === "driver-misjudging" && awayM > look.service.habits.noticesM ? MISJUDGED_M : 0),
      "signal",
    );
  }
  if (off && isWrongRoad(look, off, atM)) return stopShortOf(look, post, atM, "wrong-road");
  if (train.speedMps > 0) include(driver.reliedOn, post.index);
  look.promised = inSight ? promiseAfter(railway, post, look.promised) : look.promised - 1;
  return false;
}

/** A call that ends just short of a signal is still a call. */
function stopShortOf({ plan }: Look, post: Post, atM: number, kind: "signal" | "wrong-road"): true {
  const reason =
    plan.stop?.reason.kind === "call" && plan.stop.atM < atM ? plan.stop.reason : { kind, post: post.index };
  return stopAt(plan, atM - SHORT_OF.signalM, reason);
}

/** A driver stops to query a road that cannot lead where the train is going, if there is room to. */
function isWrongRoad({ railway, train, service, plan }: Look, signal: Signal, atM: number): boolean {
  const toGo = goalOf(service, train.callsMade)?.allowed.routesToGo;
  const route = routeShown(railway, signal);
  if (
    plan.stop ||
    !route ||
    !toGo ||
    toGo.has(route) ||
    !signal.post.routesOut.some((other) => toGo.has(other))
  )
    return false;
  const stopping = train.driver.plan.stop?.reason;
  if (stopping && "post" in stopping && stopping.post === signal.post.index) return true;
  const { serviceBrake, buildUpS } = service.stock;
  const neededM =
    (train.speedMps * train.speedMps) / (2 * Math.min(serviceBrake, plan.rate * 1.2)) +
    train.speedMps * buildUpS;
  return neededM < atM - train.odometerM;
}

/** Buffers are always known; blades that are open or set against the train are seen only on sight. */
function noticeEnd({ railway, train, plan }: Look, { end }: Leg, atM: number): boolean {
  if (end.kind === "buffers") return stopAt(plan, atM - SHORT_OF.platformEndM + 1, { kind: "obstruction" });
  if (!train.driver.onSight || !("points" in end)) return false;
  const lie = closedLie(railway, end.points);
  const against = lie === null || (end.kind !== "facing" && lie !== end.lie);
  return against && stopAt(plan, atM - SHORT_OF.obstructionM, { kind: "obstruction" });
}
