import { at } from "../../common/lists.ts";
import { formedBy, partnersOf } from "../../layout/scenario/formations.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../railway.ts";
import { trainAhead } from "../trains/accidents.ts";
import { uncouple } from "../trains/coupling.ts";
import { leadingLeg, serviceOf, stockOf, type Train, tell } from "../trains/train.ts";
import { takeUpService } from "./calls.ts";
import { noticeStartingSignal, reverse } from "./reversing.ts";
import { giveOrders } from "./shunting.ts";

/** What becomes of a train after its last call: it is put away, forms another, divides or joins. */

/** Assumed: further than two trains in one platform stand apart. */
const JOINING_M = 400;

export function finishWork(railway: Railway, train: Train, place: string): void {
  const service = serviceOf(railway, train);
  train.driver.leaving = null;
  railway.reports.push({ train: service.key, post: null });
  if (partnersOf(service).length > 0) train.driver.duty = { kind: "to-join", place };
  else if (service.forms) form(railway, train, place);
  else {
    at(railway.state.running, service.index).stage = "finished";
    Object.assign(train.driver, { duty: { kind: "stabled" }, sentOver: null });
    railway.state.finished++;
    tell(railway, train, "stabled", place);
  }
}

/** If the signaller has had vehicles taken off, the last portions are short of them or do not run. */
function form(railway: Railway, train: Train, place: string): void {
  const service = serviceOf(railway, train);
  const formed = formedBy(service);
  at(railway.state.running, service.index).stage = "finished";
  railway.reports.push({ train: service.key, post: null });
  if (formed.length > 1) tell(railway, train, "divided", place);
  let portion: Train | null = train;
  for (const next of formed) {
    if (!portion) return;
    const count = next.stock.vehicles.length;
    const divides: boolean = next !== formed.at(-1) && stockOf(railway, portion).vehicles.length > count;
    const rest: Train | null = divides ? uncouple(railway, portion, count) : null;
    if (portion !== train) takeCharge(railway, portion);
    begin(railway, portion, next, place);
    portion = rest;
  }
}

/** A crew joins a portion that has been uncoupled. */
function takeCharge(railway: Railway, portion: Train): void {
  railway.state.entered++;
  portion.portion = "whole";
  portion.driver.onSight = true;
  if (portion.driver.overhangs !== null) noticeStartingSignal(railway, portion);
}

function begin(railway: Railway, train: Train, { index }: Service, place: string): void {
  for (const other of railway.state.trains)
    if (
      other.portion === "left" &&
      other.service === train.service &&
      serviceOf(railway, train).portions.length === 0
    )
      other.service = index;
  Object.assign(train, { service: index, callsMade: 0 });
  train.driver.duty = { kind: "driving" };
  tell(railway, train, "formed", place);
  takeUpService(railway, train);
}

/** A train that is to join moves up to any other part that is ready, and forms the next once it has them all. */
export function joinUp(railway: Railway, train: Train, place: string): void {
  const service = serviceOf(railway, train);
  const awaited = partnersOf(service).filter(
    ({ index }) => at(railway.state.running, index).stage !== "finished",
  );
  const origin = service.forms?.origin;
  if (awaited.length === 0) {
    if (origin?.kind === "formed" && leadingLeg(railway, train).direction !== origin.facing)
      reverse(railway, train, place);
    form(railway, train, place);
    return;
  }
  const other = stockOf(railway, train).acceleration > 0 && trainAhead(railway, train, JOINING_M)?.other;
  if (other && other.driver.duty.kind === "to-join" && awaited.includes(serviceOf(railway, other)))
    giveOrders(railway, train, [{ kind: "couple" }]);
}
