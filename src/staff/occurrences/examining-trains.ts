import { driverOf, signallerAt } from "../../commands/vocabulary.ts";
import { ticksIn } from "../../common/units.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { isComplete } from "../../railway/trains/dividing.ts";
import { serviceOf } from "../../railway/trains/train.ts";
import { repair } from "../../wiring/set-fault.ts";
import { type End, farEnd, ownEnd } from "../block/ends.ts";
import { type Staff, tickOf } from "../staff.ts";
import { ringBox } from "../telephone/callers.ts";
import { entryFor, noteDone } from "./occurrence-book.ts";

/** A train that one box has seen to be wrong is stopped and looked over at the next. */

/** Assumed. */
export const EXAMINING_TICKS = ticksIn(150);

/** Says whether anything was wrong with its lamp or doors. */
export function putRight(staff: Staff, service: Service): boolean {
  return repair(staff, service, (kind) => ["no-tail-lamp", "tail-lamp-out", "door-open"].includes(kind));
}

/** A box hears the result from the one ahead, and so does any box further back that has the train in its book. */
export function reportExamined({ staff, neighbour }: End, key: string, complete: boolean): void {
  const topic = complete ? "examined" : "incomplete";
  ringBox(staff, signallerAt(neighbour), topic, key);
  tellBoxesInRear(staff, key, topic);
}

function tellBoxesInRear(staff: Staff, key: string, topic: "examined" | "incomplete"): void {
  const { origin } = staff.scenario.services.find((service) => service.key === key) ?? {};
  const rear = origin?.kind === "enters" && farEnd(ownEnd(staff, origin.boundary.neighbour));
  if (!rear || rear.isStandIn) return;
  if (rear.staff.state.book.entries.some(({ about }) => about === key))
    ringBox(rear.staff, signallerAt(rear.neighbour), topic, key);
  tellBoxesInRear(rear.staff, key, topic);
}

/** At a box of the railway it is the crew who look, once the train has stood for long enough. */
export function examineStoppedTrains(staff: Staff): void {
  const { railway, state } = staff;
  for (const train of trainsAt(staff)) {
    const service = serviceOf(railway, train);
    const entry = entryFor(state.book, "train-to-examine", service.key);
    if (!entry || entry.done.includes("looked-over") || tickOf(staff) < train.movedTick + EXAMINING_TICKS)
      continue;
    const topic = isComplete(railway, service.key) ? "examined" : "incomplete";
    putRight(staff, service);
    noteDone(state.book, service.key, "looked-over");
    ringBox(staff, driverOf(service), topic, service.key);
    tellBoxesInRear(staff, service.key, topic);
  }
}
