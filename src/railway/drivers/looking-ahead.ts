import { at, include, remove } from "../../common/lists.ts";
import { GRAVITY, YARD_M } from "../../common/units.ts";
import { type Post, type Signal, stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg, Place } from "../../layout/box/track.ts";
import { partnersOf } from "../../layout/scenario/formations.ts";
import type { Service, Stock } from "../../layout/scenario/scenario.ts";
import { closedLie, legAhead } from "../blades.ts";
import type { Railway } from "../railway.ts";
import { type Meeting, trainAhead } from "../trains/accidents.ts";
import { segmentsUnder } from "../trains/axles.ts";
import {
  type BrakingPlan,
  lapseOf,
  leadingLeg,
  legEndM,
  type StopReason,
  serviceOf,
  stockOf,
  type Train,
  tell,
} from "../trains/train.ts";
import { goalNow, metresBehind, postToDrawBehind } from "./errands.ts";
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
  stock: Stock;
  /** Another train that the driver is looking out for, and can see. */
  meeting: Meeting | null;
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
  const stock = stockOf(railway, train);
  const meeting =
    driver.onSight || driver.cautions.length > 0 ? trainAhead(railway, train, sightM(railway)) : null;
  const look: Look = { railway, train, service, stock, meeting, plan, promised: driver.promised };
  if (driver.overhangs !== null) {
    driver.plan = {
      ...plan,
      stop: { atM: train.odometerM, reason: { kind: "signal", post: driver.overhangs } },
    };
    return;
  }
  const behind = driver.orders.length > 0 ? postToDrawBehind(railway, train) : null;
  const pastM = behind && metresBehind(railway, train, behind);
  if (pastM !== null) stopBehind(look, train.odometerM - pastM);

  let leg: Leg | null = leadingLeg(railway, train);
  // The odometer reading at which the front of the train reaches the end of `leg`.
  let exitM = legEndM(railway, train);
  while (leg) {
    plan.rate = Math.min(plan.rate, Math.max(LEAST_RATE, levelRate + GRAVITY * leg.rise));
    if (driver.orders.length === 0) noticeCall(look, leg, exitM);
    else if (leg.opposite === behind?.leg) stopBehind(look, exitM - leg.segment.lengthM);
    if (plan.stop && plan.stop.atM < exitM - SHORT_OF.signalM) break;
    if (leg.post && noticePost(look, leg.post, exitM)) break;
    if (noticeEnd(look, leg, exitM)) break;
    const brakingM = (speedMps * speedMps) / (2 * plan.rate) + speedMps * (stock.buildUpS + 2);
    if (exitM - train.odometerM > brakingM + ON_SIGHT_M) break;
    // A semaphore distant speaks only for its own box.
    if (leg.end.kind === "boundary" && leg.end.boundary.neighbour.block) look.promised = 0;
    leg = legAhead(railway, leg);
    if (leg) noticeLimit(look, leg.segment.speedMps, exitM);
    if (leg && isCautionedFor(railway, train, leg)) noticeLimit(look, CAUTION_MPS, exitM - SHORT_OF.cautionM);
    if (leg && noticeObstacle(look, leg, exitM)) break;
    exitM += leg?.segment.lengthM ?? 0;
  }
  if (meeting) noticeTrain(look, meeting);
  driver.plan = plan;
}

function stopBehind({ plan, stock }: Look, postM: number): void {
  stopAt(plan, postM + stock.lengthM + SHORT_OF.signalM, { kind: "shunt" });
}

/** Assumed: vehicles are buffered up to at a crawl. */
const BUFFERING_UP = { speedMps: 0.6, withinM: 6 };

/** To stop behind a train that is standing in the platform is to make the call. */
function noticeTrain(look: Look, { other, gapM }: Meeting): void {
  const { railway, train, service, plan } = look;
  const touchM = train.odometerM + gapM;
  if (train.driver.orders[0]?.kind === "couple" && other.speedMps === 0) {
    if (plan.stop && plan.stop.atM > touchM - SHORT_OF.signalM && !("post" in plan.stop.reason))
      plan.stop = null;
    plan.slow = null;
    noticeLimit(look, BUFFERING_UP.speedMps, touchM - BUFFERING_UP.withinM);
    return;
  }
  const call =
    train.driver.orders.length === 0 && other.speedMps === 0 ? service.calls[train.callsMade] : null;
  const placeUnder = (each: Train): Place | undefined =>
    segmentsUnder(railway, each).find(({ legs }) => call?.allowed.legs.has(legs.down))?.places[0];
  const place = placeUnder(other);
  const isIn = placeUnder(train) || partnersOf(service).includes(serviceOf(railway, other));
  const reason: StopReason = place && isIn ? { kind: "call", place: place.name } : { kind: "obstruction" };
  stopAt(plan, touchM - SHORT_OF.obstructionM, reason);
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

function noticeCall({ service, stock, train, plan }: Look, leg: Leg, exitM: number): void {
  const call = service.calls[train.callsMade];
  if (!call?.allowed.legs.has(leg)) return;
  const { segment } = leg;
  const place = segment.places.find((here) => here === call.place) ?? at(segment.places, 0);
  const farEndM = exitM + (leg.direction === "down" ? place.toM - segment.toM : segment.fromM - place.fromM);
  const insideM = farEndM - (place.toM - place.fromM) + stock.lengthM + INSIDE_STANDAGE_M;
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
  // With another train at the signal, it is not this driver's.
  if (look.meeting && look.meeting.gapM < awayM && driver.reliedOn.length === 0) return true;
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
function isWrongRoad({ railway, train, stock, plan }: Look, signal: Signal, atM: number): boolean {
  const toGo = goalNow(railway, train)?.allowed.routesToGo;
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
  const { serviceBrake, buildUpS } = stock;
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
