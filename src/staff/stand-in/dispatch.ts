import { chance } from "../../common/hashing.ts";
import { at, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { findAhead, postAhead } from "../../layout/box/roads.ts";
import { type Post, stopsTrains } from "../../layout/box/signalling.ts";
import { type Boundary, legInNextBox } from "../../layout/box/track.ts";
import { isHandedOn } from "../../layout/joining/journeys.ts";
import type { Scenario, Service } from "../../layout/scenario/scenario.ts";
import { liesOn } from "../../railway/blades.ts";
import { signalOff } from "../../railway/lineside.ts";
import type { Railway } from "../../railway/railway.ts";
import { type Crew, enterTrain, placeTrain } from "../../railway/traffic.ts";
import { otherTrainOn } from "../../railway/trains/occupation.ts";
import type { Train } from "../../railway/trains/train.ts";
import { hasFault } from "../../wiring/faults.ts";
import { cautionsAskedOf } from "../block/following-trains.ts";
import { ledgerOf } from "../block/ledger.ts";
import { type Coming, isPlayed, type Staff, serviceAt, tickOf } from "../staff.ts";
import { workSingleLines } from "./single-line.ts";
import { standInFor, standInState } from "./stand-in.ts";

/** Trains reach the neighbours by the timetable. Under track circuit block they come on when the line is clear. */

/** Assumed: how long before a train appears the box hears of it. */
export const WARNING_TICKS = ticksIn(120);
const HELD_AFTER_TICKS = ticksIn(30);

/** Stands the trains that are already here, and gives the rest in order. */
export function startTimetable(railway: Railway, { services }: Scenario): Coming[] {
  const later: Coming[] = [];
  for (const service of services) {
    const { origin } = service;
    if (origin.kind === "stands") placeTrain(railway, service, crewOf(railway, service), origin.leg);
    if (origin.kind !== "enters" || service.special || isHandedOn(service)) continue;
    // Most trains are near time, and a few are well down.
    const luck = chance(railway.seed, "lateness", service.key);
    const readyTick = origin.tick + Math.round(luck * luck * origin.latenessTicks);
    later.push({
      service: service.index,
      boundary: origin.boundary.index,
      dueTick: origin.tick,
      readyTick,
      held: false,
      delayed: false,
    });
  }
  return later.sort((a, b) => b.readyTick - a.readyTick || b.service - a.service);
}

function crewOf({ seed }: Railway, { key, habits }: Service): Crew {
  return {
    style: habits.style ?? 0.6 + 0.15 * chance(seed, "style", key),
    slownessS: 10 * chance(seed, "dwell", key),
    cautions: [],
  };
}

export function boundaryOf({ box }: Staff, coming: Coming): Boundary {
  return at(box.boundaries, coming.boundary);
}

/** Assumed: what a train that is running late has lost. */
const LATE_TICKS = ticksIn(10 * 60);

export function readyTickOf(staff: Staff, { readyTick, delayed, service }: Coming): number {
  const late =
    !delayed &&
    hasFault(staff.faults, "late-running", { index: service }) &&
    !staff.state.described.some((each) => each.service === service);
  return readyTick + (late ? LATE_TICKS : 0);
}

function queue({ state: { later } }: Staff, coming: Coming): void {
  later.splice(later.findLastIndex(({ readyTick }) => readyTick >= coming.readyTick) + 1, 0, coming);
}

/** Says whether the special was still to be had. The box gets the usual warning of it. */
export function addSpecial(staff: Staff, { index, origin }: Service): boolean {
  const running = at(staff.railway.state.running, index);
  if (running.stage !== "spare" || origin.kind !== "enters") return false;
  running.stage = "due";
  const dueTick = tickOf(staff) + WARNING_TICKS;
  const boundary = origin.boundary.index;
  queue(staff, { service: index, boundary, dueTick, readyTick: dueTick, held: false, delayed: false });
  return true;
}

/** Says whether the train was still to come. */
export function delayTrain(staff: Staff, { index }: Service, ticks: number): boolean {
  const { later, described } = staff.state;
  const coming = [...later, ...described].find(({ service }) => service === index);
  if (!coming || isHandedOn(serviceAt(staff, index))) return false;
  coming.readyTick = Math.max(coming.readyTick, tickOf(staff)) + ticks;
  if (later.includes(coming)) {
    remove(later, coming);
    queue(staff, coming);
  }
  return true;
}

export function tickDispatch(staff: Staff): void {
  const { railway, state } = staff;
  const tick = tickOf(staff);
  for (
    let next = state.later.at(-1);
    next && next.readyTick - WARNING_TICKS <= tick;
    next = state.later.at(-1)
  ) {
    state.later.pop();
    if (readyTickOf(staff, next) > next.readyTick) {
      Object.assign(next, { readyTick: readyTickOf(staff, next), delayed: true });
      queue(staff, next);
      continue;
    }
    state.described.push(next);
    if (!boundaryOf(staff, next).neighbour.block) announce(staff, next, "described");
  }
  state.unprotected.forEach((unprotected, index) => {
    if (unprotected) state.unprotected[index] = !isProtected(railway, at(staff.box.boundaries, index));
  });
  workSingleLines(staff);
  const ready = state.described.find((coming) => coming.readyTick <= tick && maySend(staff, coming));
  if (ready) {
    state.unprotected[ready.boundary] = true;
    sendTrain(staff, ready);
    workSingleLines(staff);
  }
  for (const coming of state.described) {
    if (coming.held || tick < Math.max(coming.readyTick, 0) + HELD_AFTER_TICKS) continue;
    if (legInNextBox(boundaryOf(staff, coming)) || awaitsInstructorsOffer(staff, coming)) continue;
    coming.held = true;
    announce(staff, coming, "held");
  }
}

/** The box cannot be keeping a train waiting that it has not been offered. */
function awaitsInstructorsOffer(staff: Staff, coming: Coming): boolean {
  const { neighbour } = boundaryOf(staff, coming);
  return (
    neighbour.block !== null &&
    isPlayed(staff, neighbour) &&
    ledgerOf(staff, neighbour).coming?.service !== coming.service
  );
}

function announce(staff: Staff, coming: Coming, state: "described" | "held"): void {
  staff.emit({
    kind: "train",
    id: serviceAt(staff, coming.service).key,
    state,
    place: boundaryOf(staff, coming).neighbour.name,
  });
}

export function firstPost(railway: Railway, boundary: Boundary): Post | null {
  return postAhead(boundary.inward, liesOn(railway), (post) => stopsTrains(post, false));
}

/** Whether the road from a boundary is free of trains to its first stop signal, and a margin beyond. */
export function isClearIn(railway: Railway, boundary: Boundary, marginM: number): boolean {
  const post = firstPost(railway, boundary);
  let beyondM: number | null = null;
  const end = findAhead(boundary.inward, liesOn(railway), (leg) => {
    if (beyondM !== null) beyondM += leg.segment.lengthM;
    if (leg.post && leg.post === post) beyondM ??= 0;
    return (
      otherTrainOn(railway, leg.segment, null) !== undefined || (beyondM !== null && beyondM > marginM - 0.01)
    );
  });
  return !end || !otherTrainOn(railway, end.segment, null);
}

function isProtected(railway: Railway, boundary: Boundary): boolean {
  const post = firstPost(railway, boundary);
  return isClearIn(railway, boundary, 0) && !(post && signalOff(railway, post));
}

function maySend(staff: Staff, coming: Coming): boolean {
  const boundary = boundaryOf(staff, coming);
  if (
    boundary.neighbour.block ||
    legInNextBox(boundary) ||
    tickOf(staff) < (coming.lineFreeTick ?? 0) ||
    // Once described, trains keep their order.
    staff.state.described.find((first) => first.boundary === coming.boundary) !== coming ||
    at(staff.state.ends, boundary.neighbour.index).rear.blocked ||
    at(staff.state.unprotected, coming.boundary)
  )
    return false;
  const overlaps = firstPost(staff.railway, boundary)?.signals.map((signal) => signal.overlapM) ?? [];
  return isClearIn(staff.railway, boundary, Math.max(0, ...overlaps));
}

/** A train that has been held or cautioned starts from rest. Without a working block, every driver is cautioned. */
export function sendTrain(staff: Staff, coming: Coming): Train | null {
  const { railway } = staff;
  const service = serviceAt(staff, coming.service);
  const { origin } = service;
  if (origin.kind !== "enters") return null;
  remove(staff.state.described, coming);
  const standIn = standInFor(staff, origin.boundary.neighbour);
  const { byTelephone } = standInState(standIn);
  const cautions = cautionsAskedOf(standIn);
  const stopped = coming.held || byTelephone || cautions.length > 0;
  const train = enterTrain(
    railway,
    service,
    { ...crewOf(railway, service), cautions },
    { ...origin, tick: coming.dueTick, speedMps: stopped ? 0 : origin.speedMps },
  );
  train.driver.onSight = byTelephone;
  return train;
}
