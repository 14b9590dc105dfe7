import { at, present } from "../../common/lists.ts";
import { MPH_MPS, ticksIn } from "../../common/units.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Site } from "../../layout/box/track.ts";
import { partnersOf } from "../../layout/scenario/formations.ts";
import type { Railway } from "../railway.ts";
import type { Demand } from "../trains/motion.ts";
import {
  type Activity,
  hasTrouble,
  lapseOf,
  leadingLeg,
  serviceOf,
  stockOf,
  type Train,
  tell,
} from "../trains/train.ts";
import { arrive, depart } from "./calls.ts";
import { hasDrawnBehind, ordersToRunRound } from "./errands.ts";
import { handle, hasDrawnUp } from "./handling.ts";
import { hasPower } from "./hazards.ts";
import { lookAhead } from "./looking-ahead.ts";
import { finishWork, joinUp } from "./next-working.ts";
import { reportPosition, routeLying, trainBeforeSignal } from "./passing-signals.ts";
import { askForAuthority, reverse, startFromBeyond } from "./reversing.ts";
import { propel } from "./setting-back.ts";
import { finishOrder, giveOrders } from "./shunting.ts";

/** A driver's day: what they are doing, and the power or brake that it calls for. */

/** A driver takes stock this often, which is also the longest they take to react. */
const LOOK_TICKS = ticksIn(1);

/** Kept small, so that the compiler can fold it into the loop over trains. */
export function drive(railway: Railway, train: Train): Demand {
  const { driver } = train;
  if (driver.duty.kind !== "driving") return attendTo(railway, train, driver.duty);
  const demand = --driver.lookInTicks <= 0 ? takeStock(railway, train) : null;
  if (demand !== null) return demand;
  const wanted = handle(train, stockOf(railway, train));
  return isUntroubled(railway, train) ? wanted : withPower(railway, train, wanted);
}

/** Null if the driver goes on driving. */
function takeStock(railway: Railway, train: Train): Demand | null {
  const { driver } = train;
  // A lapse ends at a place, not at the next glance.
  driver.lookInTicks = lapseOf(railway, train) ? 1 : LOOK_TICKS;
  if (driver.unsignalled && driver.orders.length === 0) return askForAuthority(railway, train);
  if (driver.overhangs !== null) startFromBeyond(railway, train, driver.overhangs);
  lookAhead(railway, train);
  if (hasDrawnUp(train)) drawUp(railway, train);
  else if (driver.leaving && train.speedMps > 0) depart(railway, train, driver.leaving);
  return driver.duty.kind === "driving" ? null : "hold";
}

function attendTo(railway: Railway, train: Train, duty: Exclude<Activity, { kind: "driving" }>): Demand {
  const { driver } = train;
  switch (duty.kind) {
    case "at-call":
      if (railway.state.tick >= duty.readyTick) finishCall(railway, train, duty);
      return "hold";
    case "preparing":
      if (railway.state.tick >= duty.readyTick) finishOrder(railway, train);
      return "hold";
    case "to-join":
      if (railway.state.tick % LOOK_TICKS === 0) joinUp(railway, train, duty.place);
      return "hold";
    case "resetting":
      if (railway.state.tick >= duty.readyTick) driver.duty = { kind: "driving" };
      return "emergency";
    case "overrun":
      if (train.speedMps === 0 && driver.reported !== "overrun") {
        driver.reported = "overrun";
        tell(railway, train, "overran", at(railway.layout.posts, duty.post).id);
      }
      return "emergency";
    case "setting-back":
      return withPower(railway, train, propel(railway, train, duty));
    case "halted":
      return duty.by === "no-signal" ? "hold" : "emergency";
    case "wrecked":
      return knowsOfAccident(railway, train) ? "emergency" : "coast";
    case "stabled":
      return "hold";
  }
}

/** A derailment back in the train may not be felt in the cab. */
function knowsOfAccident(railway: Railway, train: Train): boolean {
  const { kind, tick } = at(railway.state.accidents, train.accident ?? -1);
  const { reactionTicks } = serviceOf(railway, train).habits;
  return kind !== "derailment" || train.driver.inEmergency || railway.state.tick >= tick + reactionTicks;
}

/** Assumed: a train that has lost power is brought gently to a stand, and one short of steam to a crawl. */
const FAILING = -0.3;
const CRAWL_MPS = 0.6 * MPH_MPS;

function isUntroubled({ state }: Railway, { service }: Train): boolean {
  return (
    state.running[service]?.troubles.length === 0 && state.tripped.length + state.switchedOff.length === 0
  );
}

function withPower(railway: Railway, train: Train, demand: Demand): Demand {
  if (typeof demand !== "number") return demand;
  if (!hasPower(railway, train)) return train.speedMps === 0 ? "hold" : Math.min(demand, FAILING);
  const crawling =
    hasTrouble(railway, train, "short-of-steam") && !leadingLeg(railway, train).segment.outside;
  return crawling ? Math.min(demand, Math.max(FAILING, (CRAWL_MPS - train.speedMps) / 4)) : demand;
}

function drawUp(railway: Railway, train: Train): void {
  const { driver } = train;
  const reason = driver.plan.stop?.reason;
  Object.assign(driver, { promised: 0, reliedOn: [], replaced: [] });
  const call = serviceOf(railway, train).calls[train.callsMade];
  if (reason?.kind === "call" && call) arrive(railway, train, call, reason.place);
  else if (hasDrawnBehind(railway, train)) finishOrder(railway, train);
  else if (reason && "post" in reason) {
    const post = at(railway.layout.posts, reason.post);
    if (driver.authority === null) driver.sentOver = null;
    const news = reason.kind === "signal" ? "waiting" : "wrong-road";
    if (driver.reported === `${news} ${post.id}`) return;
    driver.reported = `${news} ${post.id}`;
    railway.reports.push({ train: serviceOf(railway, train).key, post });
    tell(railway, train, news, post.id);
  }
}

function finishCall(railway: Railway, train: Train, duty: Activity & { kind: "at-call" }): void {
  const service = serviceOf(railway, train);
  const { driver } = train;
  const call = at(service.calls, train.callsMade);
  const isLast = call === service.calls.at(-1) && !service.exit;
  // Trains that join are turned once they are coupled.
  if (duty.toReverse && !(isLast && partnersOf(service).length > 0)) {
    duty.toReverse = false;
    const orders = call.runRound && ordersToRunRound(railway, train);
    if (orders) {
      giveOrders(railway, train, orders);
      return;
    }
    reverse(railway, train, duty.place);
  }
  if (railway.state.tick < (call.departTick ?? 0)) return;
  train.callsMade++;
  Object.assign(driver, { duty: { kind: "driving" }, lookInTicks: 0 });
  driver.onSight ||= trainBeforeSignal(railway, train) !== null;
  if (isLast) finishWork(railway, train, duty.place);
  else driver.leaving = { place: duty.place, dueTick: call.departTick };
}

/** The post that a train is standing at, waiting. */
export function waitingAt({ layout }: Railway, train: Train): Post | null {
  const reason = train.driver.plan.stop?.reason;
  if (train.driver.duty.kind !== "driving" || !hasDrawnUp(train) || !reason) return null;
  return "post" in reason ? at(layout.posts, reason.post) : null;
}

/** Stopped in an emergency, and not to move until the signaller says so. */
export function awaitsAuthority({ driver: { duty }, speedMps }: Train): boolean {
  return speedMps === 0 && (duty.kind === "overrun" || duty.kind === "halted");
}

/** Sends a train on at caution, from where it stopped in an emergency or past a signal at danger. */
export function authorise(railway: Railway, train: Train, past: Post | null): void {
  tell(railway, train, "authorised", past?.id ?? "");
  const { duty } = train.driver;
  const from = past ?? (duty.kind === "overrun" ? at(railway.layout.posts, duty.post) : null);
  const route = from?.signals.map((signal) => routeLying(railway, signal)).find(present);
  Object.assign(train.driver, {
    duty: { kind: "driving" },
    authority: past?.index ?? null,
    sentOver: route?.index ?? null,
    chastened: true,
    unsignalled: false,
    onSight: true,
    promised: 0,
    reliedOn: [],
    replaced: [],
    lookInTicks: 0,
  });
  if (past) return;
  if (from) railway.reports.push({ passed: from, end: "authorised" });
  // A short train may have overrun by its whole length.
  if (from && train.wheels.every(({ leg }) => leg !== from.leg.index) && !(from.leg.index in train.roads))
    railway.reports.push({ passed: from, end: "tail" });
  reportPosition(railway, train);
}

/** The driver is to pass a site at caution, able to stop short of anything there. */
export function caution({ driver }: Train, site: Site, examine: boolean): void {
  driver.cautions = [
    ...driver.cautions.filter((each) => each.site !== site.index),
    { site: site.index, examine, stage: "ahead" },
  ];
  driver.lookInTicks = 0;
}
