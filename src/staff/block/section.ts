import { include, present } from "../../common/lists.ts";
import type { Boundary } from "../../layout/box/track.ts";
import { serviceAtBox } from "../../layout/joining/journeys.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { isComplete } from "../../railway/trains/dividing.ts";
import { type BlockNews, type Coming, type Staff, serviceAt, tickOf } from "../staff.ts";
import { type End, endState, farEnd } from "./ends.ts";

/** A train's passage through a section, step by step. `receiver` is the end that accepts it. */

export function noteAt(
  { staff, neighbour, isStandIn }: End,
  section: "rear" | "ahead",
  state: BlockNews,
  train = "",
): void {
  if (!isStandIn)
    staff.emit({ kind: "block", id: neighbour.id, state, place: neighbour.name, section, train });
}

/** Both boxes learn of it. */
export function noteSection(receiver: End, state: BlockNews, train = ""): void {
  noteAt(receiver, "rear", state, train);
  noteAt(farEnd(receiver), "ahead", state, train);
}

/** The train that a box most likely means by an offer. */
export function trainOffered({ staff, neighbour }: End, code: string): Service | undefined {
  const accepted = staff.state.ends.map(({ rear: { signalled } }) =>
    signalled?.stage !== "offered" && signalled?.serial === null ? signalled.service : null,
  );
  const bound = [...trainsAt(staff).map((train) => train.service), ...accepted.filter(present)]
    .map((index) => serviceAt(staff, index))
    .filter(({ exit }) => exit?.permitted.some((boundary) => boundary.neighbour === neighbour));
  return bound.find(({ bell }) => bell.code === code) ?? bound[0];
}

/** The number of a train's service at an end, if that is a box where it has one. */
export function serviceIndexAt({ staff, isStandIn }: End, service: Service | undefined): number | null {
  return isStandIn || !service ? null : (serviceAtBox(service, staff.box)?.index ?? null);
}

/** A train that another box of the railway is about to hand on. */
export function comingFromBox(staff: Staff, { index, origin }: Service, boundary: Boundary): Coming {
  const dueTick = origin.kind === "enters" ? origin.tick : tickOf(staff);
  return {
    service: index,
    boundary: boundary.index,
    dueTick,
    readyTick: dueTick,
    held: false,
    delayed: false,
  };
}

/** An offer takes the place of an earlier one, but not of a train that has been accepted. */
export function offerTrain(receiver: End, code: string, service: Service | undefined): void {
  const { rear } = endState(receiver);
  const train = service?.key ?? "";
  noteSection(receiver, "offered", train);
  if (rear.signalled && rear.signalled.stage !== "offered") return;
  rear.signalled = {
    code,
    train,
    service: serviceIndexAt(receiver, service),
    serial: null,
    stage: "offered",
    atCaution: false,
    departed: false,
    announced: false,
    sinceTick: tickOf(receiver.staff),
  };
}

/** The offer stands, and can still be accepted. */
export function refuseTrain(receiver: End, train: string): void {
  endState(receiver).rear.refusedTick = tickOf(receiver.staff);
  noteSection(receiver, "refused", train);
}

export function acceptTrain(receiver: End): void {
  const state = endState(receiver);
  const { signalled } = state.rear;
  if (!signalled) return;
  Object.assign(signalled, { stage: "accepted", sinceTick: tickOf(receiver.staff) });
  state.rear.refusedTick = null;
  noteSection(receiver, "accepted", signalled.train);
}

export function enterSection(receiver: End): void {
  const { signalled } = endState(receiver).rear;
  if (signalled?.stage !== "accepted") return;
  Object.assign(signalled, { stage: "entered", sinceTick: tickOf(receiver.staff) });
  noteSection(receiver, "entering", signalled.train);
}

/** The sending box cannot see whether it is true. */
export function clearSection(receiver: End): void {
  const { rear } = endState(receiver);
  const { staff, isStandIn } = farEnd(receiver);
  const train = rear.signalled?.train;
  noteSection(receiver, "out", train);
  if (train !== undefined && !isStandIn && isComplete(staff.railway, train))
    include(staff.state.book.complete, train);
  rear.signalled = null;
}

/** A stand-in has no instrument of its own, so the train is kept until it would have freed one. */
export function cancelTrain(receiver: End): void {
  const { rear } = endState(receiver);
  if (!rear.signalled || rear.signalled.stage === "cancelled") return;
  noteSection(receiver, "cancelled", rear.signalled.train);
  if (receiver.isStandIn) rear.signalled.stage = "cancelled";
  else rear.signalled = null;
}

export function withdrawOffer(receiver: End): void {
  const { rear } = endState(receiver);
  if (rear.signalled?.stage === "offered") rear.signalled = null;
}
