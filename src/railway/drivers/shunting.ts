import { at, last } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { journeyOf } from "../../layout/joining/journeys.ts";
import { partnersOf } from "../../layout/scenario/formations.ts";
import type { Railway } from "../railway.ts";
import { trainAhead } from "../trains/accidents.ts";
import { segmentsUnder } from "../trains/axles.ts";
import { couple, uncouple } from "../trains/coupling.ts";
import {
  hasDriver,
  hasTrouble,
  type Order,
  serviceOf,
  stockOf,
  type Train,
  tell,
  vehiclesInOrder,
} from "../trains/train.ts";
import { reportPosition } from "./passing-signals.ts";
import { reverse } from "./reversing.ts";

/** A crew works through its shunting orders one at a time, obeying every signal on the way. */

/** Assumed: the time that each takes at a stand. A driver walks the train to change ends. A booked reversal takes its call's dwell instead. */
const SHUNTING_ORDER_S: Partial<Record<Order["kind"], number>> = {
  uncouple: 40,
  "change-ends": 10,
  propel: 5,
};
const WALKING_MPS = 1.3;
/** Assumed: the hardest that vehicles can be buffered up to. */
const COUPLING_MPS = 1.5;

export function giveOrders(railway: Railway, train: Train, orders: Order[]): void {
  const { driver } = train;
  const stays = orders.every(({ kind }) => kind !== "draw-behind") || orders[0]?.kind === "uncouple";
  const waits = driver.duty.kind === "at-call" || driver.duty.kind === "to-join";
  driver.resume = !stays ? null : waits ? driver.duty : driver.resume;
  driver.orders = orders;
  beginOrder(railway, train);
}

function beginOrder(railway: Railway, train: Train): void {
  const { driver } = train;
  const [order] = driver.orders;
  Object.assign(driver, { lookInTicks: 0, reported: null, promised: 0, reliedOn: [], replaced: [] });
  driver.plan = { ...driver.plan, stop: null, slow: null };
  const standingS = order && SHUNTING_ORDER_S[order.kind];
  if (!order) Object.assign(driver, { duty: driver.resume ?? { kind: "driving" }, resume: null });
  else if (standingS) {
    const walkS = order.kind === "change-ends" ? metresToOtherCab(railway, train) / WALKING_MPS : 0;
    driver.duty = { kind: "preparing", readyTick: railway.state.tick + ticksIn(standingS + walkS) };
  } else {
    Object.assign(driver, { duty: { kind: "driving" }, onSight: true });
    if (order.kind === "draw-behind")
      tell(railway, train, "shunting", at(railway.layout.posts, order.post).id);
    reportPosition(railway, train, true);
  }
}

/** The driver of an engine-hauled train has only the one cab. */
function metresToOtherCab(railway: Railway, train: Train): number {
  const { vehicles, lengthM } = stockOf(railway, train);
  return at(vehicles, 0).pull > 0 && last(vehicles).pull > 0 ? lengthM : 0;
}

export function finishOrder(railway: Railway, train: Train): void {
  const order = train.driver.orders.shift();
  if (order?.kind === "uncouple") {
    uncouple(railway, train, order.keep);
    tell(railway, train, "divided", placeOf(railway, train));
  } else if (order?.kind === "change-ends" || order?.kind === "propel") {
    reverse(railway, train, placeOf(railway, train));
    train.driver.propelling = order.kind === "propel" || at(vehiclesInOrder(railway, train), 0).pull === 0;
  }
  beginOrder(railway, train);
}

function placeOf(railway: Railway, train: Train): string {
  const segments = segmentsUnder(railway, train);
  return segments.flatMap(({ places }) => places)[0]?.name ?? at(segments, 0).line.name;
}

/** Says whether a train that is to couple has met standing vehicles gently, and done so. */
export function coupleIfTouching(railway: Railway, train: Train): boolean {
  const meeting = train.driver.orders[0]?.kind === "couple" && trainAhead(railway, train, 0);
  if (
    !meeting ||
    train.speedMps > COUPLING_MPS ||
    meeting.other.speedMps > 0 ||
    meeting.other.accident !== null
  )
    return false;
  absorb(railway, train, meeting.other);
  couple(railway, train, meeting);
  train.driver.propelling = at(vehiclesInOrder(railway, train), 0).pull === 0;
  tell(railway, train, "joined", placeOf(railway, train));
  finishOrder(railway, train);
  return true;
}

/** A train that another has coupled to runs no more. It has been got through only if that was booked, or it had failed. */
function absorb(railway: Railway, train: Train, other: Train): void {
  if (!hasDriver(other) || other.driver.duty.kind === "stabled") return;
  const service = serviceOf(railway, other);
  const isBooked = partnersOf(serviceOf(railway, train)).includes(service);
  if (isBooked || hasTrouble(railway, other, "train-stalled")) railway.state.finished++;
  for (const { index } of journeyOf(service)) {
    const running = at(railway.state.running, index);
    running.stage = running.stage === "due" ? "spare" : "finished";
  }
  railway.reports.push({ train: service.key, post: null });
}
