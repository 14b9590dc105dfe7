import { signallerAt } from "../../commands/vocabulary.ts";
import { include } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { repeatCommutator } from "../../interlocking/block/instruments.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import type { BlockPosition, RearSection, SectionAhead } from "../../layout/box/block.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { otherTrainOn } from "../../railway/trains/occupation.ts";
import { serviceOf } from "../../railway/trains/train.ts";
import { hasFault } from "../../wiring/faults.ts";
import { mendFault } from "../../wiring/set-fault.ts";
import type { OccurrenceKind } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { query, ringBox } from "../telephone/callers.ts";
import { nextTrainAt, tickBell } from "./calling.ts";
import { blockHasFailed, type Desk, deskOf, noteBlock } from "./desk.ts";
import { sendTrain } from "./dispatch.ts";
import { workOwnLevers } from "./own-levers.ts";

/** A neighbour's side of the block: sending trains that are accepted, clearing those that arrive, and querying what looks wrong. */

/** All assumed. */
const STARTING_TICKS = ticksIn(8);
const CLEARING_TICKS = ticksIn(15);
const EXAMINING_TICKS = ticksIn(150);
const SLOW_TICKS = ticksIn(45);
const LONG_IN_SECTION_TICKS = ticksIn(600);

const TO_BE_STOPPED: OccurrenceKind[] = ["running-away", "no-tail-lamp", "tail-lamp-out", "door-open"];

export function tickNeighbour(staff: Staff, neighbour: Neighbour): void {
  const { rear, ahead } = neighbour.block ?? {};
  const desk = deskOf(staff, neighbour);
  if (desk.byTelephone && !blockHasFailed(staff, neighbour))
    Object.assign(desk, { byTelephone: false, asking: null });
  if (rear) sendAccepted(staff, neighbour, rear);
  examineArrivals(staff, neighbour);
  if (ahead) receive(staff, neighbour, ahead);
  tickBell(staff, neighbour);
}

/** They stop a train that they have been asked to, or can see is not right, and ring with what they find. */
function examineArrivals(staff: Staff, neighbour: Neighbour): void {
  const desk = deskOf(staff, neighbour);
  for (const { service, boundary, complete } of staff.railway.arrivals) {
    if (boundary.neighbour !== neighbour) continue;
    desk.received.push(service.key);
    const putRight = (["no-tail-lamp", "tail-lamp-out", "door-open"] as const).filter((kind) =>
      mendFault(staff, kind, service),
    );
    // Where several trains can be on their way, it is the one that the box has seen to be wrong that is stopped.
    const suspects = staff.state.book.entries.filter(({ kind }) => TO_BE_STOPPED.includes(kind));
    const awaited = suspects.some(({ about }) => about !== service.key && !desk.received.includes(about));
    const stopped = desk.askedToStop && (!awaited || suspects.some(({ about }) => about === service.key));
    if (stopped || !complete || putRight.length > 0)
      desk.examining = { train: service.key, complete, doneTick: tickOf(staff) + EXAMINING_TICKS };
    if (stopped) desk.askedToStop = false;
  }
  if (!desk.examining || tickOf(staff) < desk.examining.doneTick) return;
  ringBox(
    staff,
    signallerAt(neighbour),
    desk.examining.complete ? "examined" : "incomplete",
    desk.examining.train,
  );
  desk.examining = null;
}

function sendAccepted(staff: Staff, neighbour: Neighbour, rear: RearSection): void {
  const desk = deskOf(staff, neighbour);
  const { coming } = desk;
  const tick = tickOf(staff);
  const { accepting } = blockState(staff.interlocking, neighbour);
  const waited = tick - (coming?.sinceTick ?? 0);
  const next = nextTrainAt(staff, neighbour);
  const mayGo =
    coming?.stage === "accepted" &&
    accepting === "line-clear" &&
    !hasFault(staff.faults, "neighbour-silent", neighbour);
  const signalled = workOwnLevers(
    staff,
    rear,
    coming && (mayGo || coming.stage === "entered") ? serviceAt(staff, coming.service) : null,
  );

  if (coming && mayGo && next && signalled && waited >= STARTING_TICKS && next.readyTick <= tick) {
    desk.lastSerial = sendTrain(staff, next)?.serial ?? null;
    Object.assign(coming, { stage: "entered", serial: desk.lastSerial, sinceTick: tick });
    desk.toSend.unshift("entering-section");
    noteBlock(staff, neighbour, "rear", "entering", serviceAt(staff, coming.service).key);
  } else if (coming?.stage === "accepted") {
    if (!mayGo && waited > SLOW_TICKS) query(staff, neighbour, "no-line-clear");
  } else if (coming?.stage === "entered") {
    if (accepting !== "train-on-line" && waited > SLOW_TICKS) query(staff, neighbour, "no-train-on-line");
    else if (next && waited > rear.patienceTicks)
      query(staff, neighbour, "where-is-train", serviceAt(staff, coming.service).key);
  } else if (next && !desk.blocked && accepting === "train-on-line" && tick > desk.offerTick + SLOW_TICKS) {
    query(staff, neighbour, "still-train-on-line");
  }
}

function receive(staff: Staff, neighbour: Neighbour, ahead: SectionAhead): void {
  const desk = deskOf(staff, neighbour);
  for (const { service, boundary } of staff.railway.arrivals)
    if (boundary === ahead.boundary) arrived(staff, neighbour, service);
  const { going } = desk;
  const tick = tickOf(staff);
  if (going && !going.departed) {
    const train = ahead.segments.map((segment) => otherTrainOn(staff.railway, segment, null)).find(Boolean);
    if (train) Object.assign(going, { departed: true, train: serviceOf(staff.railway, train).key });
  }
  // A section that may still hold part of a train is not cleared.
  if (
    going?.stage === "arrived" &&
    tick >= desk.doneTick &&
    !ahead.segments.some((segment) => otherTrainOn(staff.railway, segment, null))
  ) {
    include(desk.toSend, "out-of-section");
  }
  if (going?.stage === "entered" && tick === going.sinceTick + LONG_IN_SECTION_TICKS)
    include(desk.toSend, "long-in-section");
  if (going?.stage === "cancelled") freeInstrument(staff, neighbour, ahead);
  if (staff.box.relievingInstrument?.helper === neighbour && tick >= desk.quietTick) {
    staff.interlocking.state.relief.helped = desk.helping === "turned";
  }
  // A signaller turns the commutator after ringing, not during it.
  if (tick >= desk.quietTick && going?.stage !== "cancelled")
    repeatCommutator(staff.interlocking, neighbour, positionFor(desk));
}

function positionFor({ going, shunting }: Desk): BlockPosition {
  if (!going) return shunting ? "train-on-line" : "normal";
  return going.stage === "accepted" && !going.atCaution ? "line-clear" : "train-on-line";
}

function arrived(staff: Staff, neighbour: Neighbour, service: Service): void {
  const desk = deskOf(staff, neighbour);
  const { going } = desk;
  if (!going || going.stage === "cancelled" || going.stage === "arrived") {
    query(staff, neighbour, "unsignalled-train", service.key);
    return;
  }
  if (going.stage === "accepted") query(staff, neighbour, "no-entering-section", service.key);
  else if (going.code !== service.bell.code) query(staff, neighbour, "wrongly-described", service.key);
  Object.assign(going, { stage: "arrived", train: service.key });
  desk.doneTick = tickOf(staff) + (desk.examining ? EXAMINING_TICKS : CLEARING_TICKS);
}

/** After a cancellation their instrument is still locked for a train that will not come. */
function freeInstrument(staff: Staff, neighbour: Neighbour, { release }: SectionAhead): void {
  const desk = deskOf(staff, neighbour);
  if (desk.relieving === "asking" || tickOf(staff) < desk.doneTick) return;
  if (desk.relieving === "waiting") {
    if (staff.interlocking.state.relief.commutator !== "release") {
      if (tickOf(staff) > desk.doneTick + SLOW_TICKS) query(staff, neighbour, "needs-commutator");
      return;
    }
    desk.relieving = "finishing";
    include(desk.toSend, "release-finished");
  }
  if (release === "sealed") noteBlock(staff, neighbour, "ahead", "seal-broken");
  desk.going = null;
}
