import { include } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { repeatCommutator } from "../../interlocking/block/instruments.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import type { BlockPosition, RearSection, SectionAhead } from "../../layout/box/block.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { otherTrainOn } from "../../railway/trains/occupation.ts";
import { type BlockSection, type End, endState, farEnd, hasLineFault } from "../block/ends.ts";
import { queryArrival } from "../block/following-trains.ts";
import { enterSection, noteSection } from "../block/section.ts";
import { queryInstrument, SLOW_TICKS } from "../block/waiting.ts";
import { EXAMINING_TICKS, putRight, reportExamined } from "../occurrences/examining-trains.ts";
import type { OccurrenceKind } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { query } from "../telephone/callers.ts";
import { nextTrainAt, tickBell } from "./calling.ts";
import { sendTrain } from "./dispatch.ts";
import { workOwnLevers } from "./own-levers.ts";
import { standInFor, standInState } from "./stand-in.ts";

/** A stand-in sends the trains that are accepted, and clears those that arrive. */

/** All assumed. */
const STARTING_TICKS = ticksIn(8);
const CLEARING_TICKS = ticksIn(15);
const LONG_IN_SECTION_TICKS = ticksIn(600);

const TO_BE_STOPPED: OccurrenceKind[] = [
  "running-away",
  "no-tail-lamp",
  "tail-lamp-out",
  "door-open",
  "train-to-examine",
];

export function tickStandIn(staff: Staff, neighbour: Neighbour): void {
  const standIn = standInFor(staff, neighbour);
  const box = farEnd(standIn);
  const { rear, ahead } = neighbour.block ?? {};
  if (box.isStandIn) {
    sendUnseen(standIn, box);
    return;
  }
  if (rear) sendAccepted(standIn, box, rear);
  examineArrivals(standIn, box);
  if (ahead) receive(standIn, box, ahead);
  tickBell(standIn, box);
}

/** With every box between them switched out, two stand-ins pass trains one at a time, and nobody hears their bells. */
function sendUnseen(standIn: End, other: End): void {
  const { staff } = standIn;
  const next = nextTrainAt(standIn);
  const { rear } = endState(other);
  const isClear = !staff.railway.state.trains.some(({ serial }) => serial === rear.lastSerial);
  if (next && isClear && next.readyTick <= tickOf(staff))
    rear.lastSerial = sendTrain(staff, next)?.serial ?? null;
}

/** It stops a train that it has been asked to, or can see is not right, and rings with what it finds. */
function examineArrivals(standIn: End, box: End): void {
  const { staff, neighbour } = standIn;
  const state = standInState(standIn);
  for (const { service, boundary, complete } of staff.railway.arrivals) {
    if (boundary.neighbour !== neighbour) continue;
    state.received.push(service.key);
    // Where several trains can be on their way, it is the one that the box has seen to be wrong that is stopped.
    const suspects = box.staff.state.book.entries.filter(({ kind }) => TO_BE_STOPPED.includes(kind));
    const awaited = suspects.some(({ about }) => !state.received.includes(about));
    const stopped = state.askedToStop && (!awaited || suspects.some(({ about }) => about === service.key));
    if (putRight(staff, service) || stopped || !complete)
      state.examining = { train: service.key, complete, doneTick: tickOf(staff) + EXAMINING_TICKS };
    if (stopped) state.askedToStop = false;
  }
  if (!state.examining || tickOf(staff) < state.examining.doneTick) return;
  reportExamined(box, state.examining.train, state.examining.complete);
  state.examining = null;
}

function sendAccepted(standIn: End, box: End, section: RearSection): void {
  const { staff } = standIn;
  const state = standInState(standIn);
  const { rear } = endState(box);
  const { signalled } = rear;
  const tick = tickOf(staff);
  const { accepting } = blockState(box.staff.interlocking, box.neighbour);
  const next = nextTrainAt(standIn);
  const mayGo =
    signalled?.stage === "accepted" &&
    accepting === "line-clear" &&
    !hasLineFault(standIn, "neighbour-silent");
  const sending =
    box.staff === staff && (mayGo || signalled?.stage === "entered") ? (signalled?.service ?? null) : null;
  const isSignalOff =
    box.staff !== staff || workOwnLevers(staff, section, sending === null ? null : serviceAt(staff, sending));

  if (
    mayGo &&
    next &&
    isSignalOff &&
    tick - signalled.sinceTick >= STARTING_TICKS &&
    next.readyTick <= tick
  ) {
    const serial = sendTrain(staff, next)?.serial ?? null;
    if (box.staff === staff) signalled.serial = rear.lastSerial = serial;
    state.toSend.unshift("entering-section");
    enterSection(box);
  } else if (signalled && signalled.stage !== "offered") queryInstrument(box, next !== undefined);
  else if (next && !rear.blocked && accepting === "train-on-line" && tick > state.offerTick + SLOW_TICKS)
    query(box, "still-train-on-line");
}

function receive(standIn: End, box: End, ahead: SectionAhead): void {
  const { staff, neighbour } = standIn;
  const state = standInState(standIn);
  for (const { service, boundary } of staff.railway.arrivals)
    if (boundary === ahead.boundary) arrived(standIn, box, service);
  const { signalled } = state.rear;
  const tick = tickOf(staff);
  // A section that may still hold part of a train is not cleared.
  if (
    signalled?.stage === "arrived" &&
    tick >= state.doneTick &&
    !ahead.segments.some((segment) => otherTrainOn(staff.railway, segment, null))
  )
    include(state.toSend, "out-of-section");
  if (signalled?.stage === "entered" && tick === signalled.sinceTick + LONG_IN_SECTION_TICKS)
    include(state.toSend, "long-in-section");
  if (signalled?.stage === "cancelled") freeInstrument(standIn, box, ahead);
  if (tick < state.quietTick) return;
  if (staff.box.relievingInstrument?.helper === neighbour)
    staff.interlocking.state.relief.helped = state.helping === "turned";
  // A signaller turns the commutator after ringing, not during it.
  if (signalled?.stage !== "cancelled")
    repeatCommutator(box.staff.interlocking, box.neighbour, positionFor(state.rear));
}

function positionFor({ signalled, shunting }: BlockSection): BlockPosition {
  if (!signalled) return shunting ? "train-on-line" : "normal";
  return signalled.stage === "accepted" && !signalled.atCaution ? "line-clear" : "train-on-line";
}

function arrived(standIn: End, box: End, service: Service): void {
  const state = standInState(standIn);
  const { signalled } = state.rear;
  queryArrival(box, service);
  if (signalled?.stage !== "accepted" && signalled?.stage !== "entered") return;
  Object.assign(signalled, { stage: "arrived", train: service.key });
  state.doneTick = tickOf(standIn.staff) + (state.examining ? EXAMINING_TICKS : CLEARING_TICKS);
}

function freeInstrument(standIn: End, box: End, { release }: SectionAhead): void {
  const state = standInState(standIn);
  const tick = tickOf(standIn.staff);
  if (state.relieving === "asking" || tick < state.doneTick) return;
  if (state.relieving === "waiting") {
    if (box.staff.interlocking.state.relief.commutator !== "release") {
      if (tick > state.doneTick + SLOW_TICKS) query(box, "needs-commutator");
      return;
    }
    state.relieving = "finishing";
    include(state.toSend, "release-finished");
  }
  if (release === "sealed") noteSection(standIn, "seal-broken");
  state.rear.signalled = null;
}
