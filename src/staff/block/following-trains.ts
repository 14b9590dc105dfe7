import { at, include } from "../../common/lists.ts";
import { repeatCommutator } from "../../interlocking/block/instruments.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import { type Neighbour, runsWith } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { otherTrainOn } from "../../railway/trains/occupation.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import { entryFor } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { query } from "../telephone/callers.ts";
import { trainGoing } from "./bell-signals.ts";
import {
  blockHasFailed,
  type End,
  endState,
  farEnd,
  hasLineFault,
  ownEnd,
  sectionAheadOf,
  workByTelephone,
} from "./ends.ts";
import { comingFromBox, enterSection, refuseTrain, serviceIndexAt } from "./section.ts";
import { tickTrackCircuitBlock } from "./track-circuit-block.ts";
import { queryInstrument, TRIES_BEFORE_TELEPHONING } from "./waiting.ts";

/** What happens at a box's end of a section with no bell rung: trains go and come, needles move, and patience runs out. */

export function tickEnd(staff: Staff, neighbour: Neighbour): void {
  const own = ownEnd(staff, neighbour);
  const far = farEnd(own);
  if (staff.state.switchedOut) return;
  if (endState(own).byTelephone && !blockHasFailed(own)) workByTelephone(own, false);
  if (neighbour.block?.ahead) watchDeparture(own, far);
  if (staff.railway.layout.joined.has(neighbour)) watchEntry(own, far);
  if (!far.isStandIn) followOtherBox(own, far);
  if (!far.isStandIn && !neighbour.block) tickTrackCircuitBlock(own, far);
}

function watchDeparture(own: End, far: End): void {
  const { railway } = own.staff;
  const going = trainGoing(own);
  if (!going || going.departed) return;
  const train = own.neighbour.block?.ahead?.segments
    .map((segment) => otherTrainOn(railway, segment, null))
    .find(Boolean);
  const service = train && serviceOf(railway, train);
  if (service)
    Object.assign(going, {
      departed: true,
      train: service.key,
      service: serviceIndexAt(far, service) ?? going.service,
    });
}

/** The box that has a train asks about it, if it was not signalled as it should have been. */
export function queryArrival(sender: End, service: Service): void {
  const going = trainGoing(sender);
  if (!going || going.stage === "cancelled" || going.stage === "arrived")
    query(sender, "unsignalled-train", service.key);
  else if (going.stage === "accepted") query(sender, "no-entering-section", service.key);
  else if (going.code !== service.bell.code) query(sender, "wrongly-described", service.key);
}

/** Trains from the next box are not timetabled in. The box hears of each by its offer, until it sees it come. */
function watchEntry(own: End, far: End): void {
  const { staff, neighbour } = own;
  const { rear } = endState(own);
  for (const { train, from } of staff.railway.handedOn) {
    if (from !== neighbour) continue;
    const service = serviceOf(staff.railway, train);
    if (!far.isStandIn && neighbour.block) queryArrival(far, service);
    enterSection(own);
    if (rear.signalled?.stage === "entered" && rear.signalled.serial === null)
      Object.assign(rear.signalled, { serial: train.serial, service: service.index, train: service.key });
    else if (rear.signalled?.service === service.index) rear.signalled = null;
    rear.lastSerial = train.serial;
    passOnCautions(own, far, train);
  }
  const boundary = neighbour.block?.rear?.boundary;
  if (!boundary) return;
  const expected = rear.signalled?.serial === null ? rear.signalled.service : null;
  const { described } = staff.state;
  const listed = described.findIndex((coming) => coming.boundary === boundary.index);
  if ((described[listed]?.service ?? null) === expected) return;
  if (listed >= 0) described.splice(listed, 1);
  if (expected !== null) described.push(comingFromBox(staff, serviceAt(staff, expected), boundary));
}

/** A driver who was cautioned for the section was told of what lies at the far end of it. */
function passOnCautions(own: End, far: End, { driver }: Train): void {
  const { layout } = own.staff.railway;
  const wasCautioned = driver.cautions.some(({ site }) => at(layout.sites, site).section === far.neighbour);
  if (wasCautioned && !far.isStandIn) driver.cautions.push(...cautionsAskedOf(far));
}

/** A driver who will go over a failed track circuit is asked to examine the line, as they would be at the box that has it. */
export function cautionsAskedOf(sender: End): Train["driver"]["cautions"] {
  const { staff, neighbour } = farEnd(sender);
  const lines = staff.box.boundaries
    .filter((boundary) => boundary.neighbour === neighbour && runsWith(boundary.inward))
    .map(({ line }) => line);
  return endState(sender).cautioning.map((site) => {
    const { id, segments } = at(staff.railway.layout.sites, site);
    const failed = entryFor(staff.state.book, "track-failed", id) !== undefined;
    return { site, examine: failed && segments.some(({ line }) => lines.includes(line)), stage: "ahead" };
  });
}

function followOtherBox(own: End, far: End): void {
  const { staff, neighbour } = own;
  const state = endState(own);
  for (const { service, boundary } of staff.railway.arrivals)
    if (boundary.neighbour === neighbour) include(endState(far).received, service.key);
  blockState(staff.interlocking, neighbour).dead = hasLineFault(own, "block-failed");
  if (neighbour.block?.ahead) {
    repeatCommutator(
      staff.interlocking,
      neighbour,
      blockState(far.staff.interlocking, far.neighbour).accepting,
    );
    const isWaiting = (train: Train): boolean => train.speedMps === 0 && train.driver.duty.kind === "driving";
    if (trainGoing(own) && !state.byTelephone) queryInstrument(far, trainsAt(staff).some(isWaiting));
  }
  const { asking } = state;
  if (!asking || tickOf(staff) < asking.againTick) return;
  if (asking.bell.meaning === "offer") {
    state.asking = null;
    refuseTrain(far, sectionAheadOf(own).signalled?.train ?? "");
  } else if (asking.tries >= TRIES_BEFORE_TELEPHONING) query(far, "no-answer");
}
