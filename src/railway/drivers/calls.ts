import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { BookedCall } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../railway.ts";
import { serviceOf, type Train, tell } from "../trains/train.ts";
import { reportPosition } from "./passing-signals.ts";

/** A booked call at a platform or siding: arriving and leaving. */

function markTime(railway: Railway, train: Train, dueTick: number | null): void {
  if (dueTick !== null) at(railway.state.running, train.service).lateTicks = railway.state.tick - dueTick;
}

export function arrive(railway: Railway, train: Train, call: BookedCall, place: string): void {
  markTime(railway, train, call.arriveTick);
  tell(railway, train, "arrived", place);
  beginCall(railway, train, call, place);
}

export function depart(
  railway: Railway,
  train: Train,
  { place, dueTick }: { place: string; dueTick: number | null },
): void {
  train.driver.leaving = null;
  markTime(railway, train, dueTick);
  tell(railway, train, "departed", place);
}

function beginCall(railway: Railway, train: Train, call: BookedCall, place: string): void {
  const readyTick = railway.state.tick + call.dwellTicks + ticksIn(train.driver.slownessS);
  train.driver.duty = { kind: "at-call", place, readyTick, toReverse: call.reverse };
}

/** A train that begins a service where its first call is has already arrived there. */
export function takeUpService(railway: Railway, train: Train): void {
  const { index, calls, origin } = serviceOf(railway, train);
  const [first] = calls;
  at(railway.state.running, index).stage = "running";
  reportPosition(railway, train, origin.kind === "formed");
  // It may reach beyond the platform.
  const legs = train.wheels.map(({ leg }) => at(railway.layout.legs, leg));
  if (first && legs.some((leg) => first.allowed.legs.has(leg)))
    beginCall(railway, train, first, first.place.name);
}
