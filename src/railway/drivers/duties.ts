import { at, present } from "../../common/lists.ts";
import { MPH_MPS, ticksIn } from "../../common/units.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Site } from "../../layout/box/track.ts";
import type { BookedCall } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../railway.ts";
import type { Demand } from "../trains/motion.ts";
import { turnRound } from "../trains/rolling.ts";
import {
  type Activity,
  hasTrouble,
  lapseOf,
  leadingLeg,
  serviceOf,
  type Train,
  tell,
} from "../trains/train.ts";
import { handle, hasDrawnUp } from "./handling.ts";
import { hasPower } from "./hazards.ts";
import { lookAhead } from "./looking-ahead.ts";
import { reportPosition, routeLying } from "./passing-signals.ts";
import { propel } from "./setting-back.ts";

/** A driver's day: running, calling, reversing, forming the next service. */

/** A driver takes stock this often, which is also the longest they take to react. */
const LOOK_TICKS = ticksIn(1);

export function drive(railway: Railway, train: Train): Demand {
  const { driver } = train;
  switch (driver.duty.kind) {
    case "driving":
      if (--driver.lookInTicks <= 0) {
        // A lapse ends at a place, not at the next glance.
        driver.lookInTicks = lapseOf(railway, train) ? 1 : LOOK_TICKS;
        lookAhead(railway, train);
        if (hasDrawnUp(train)) drawUp(railway, train);
        else if (driver.leaving && train.speedMps > 0) depart(railway, train, driver.leaving);
      }
      if (driver.duty.kind !== "driving") return "hold";
      return withPower(railway, train, handle(train, serviceOf(railway, train).stock));
    case "at-call":
      if (railway.state.tick >= driver.duty.readyTick) finishCall(railway, train, driver.duty);
      return "hold";
    case "resetting":
      if (railway.state.tick >= driver.duty.readyTick) driver.duty = { kind: "driving" };
      return "emergency";
    case "overrun":
      if (train.speedMps === 0 && driver.reported !== "overrun") {
        driver.reported = "overrun";
        tell(railway, train, "overran", at(railway.layout.posts, driver.duty.post).id);
      }
      return "emergency";
    case "setting-back":
      return withPower(railway, train, propel(railway, train, driver.duty));
    case "halted":
      return "emergency";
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

function withPower(railway: Railway, train: Train, demand: Demand): Demand {
  if (typeof demand !== "number") return demand;
  if (!hasPower(railway, train)) return train.speedMps === 0 ? "hold" : Math.min(demand, FAILING);
  const crawling =
    hasTrouble(railway, train, "short-of-steam") && !leadingLeg(railway, train).segment.outside;
  return crawling ? Math.min(demand, Math.max(FAILING, (CRAWL_MPS - train.speedMps) / 4)) : demand;
}

function markTime(railway: Railway, train: Train, dueTick: number | null): void {
  if (dueTick !== null) at(railway.state.running, train.service).lateTicks = railway.state.tick - dueTick;
}

function depart(
  railway: Railway,
  train: Train,
  { place, dueTick }: { place: string; dueTick: number | null },
): void {
  train.driver.leaving = null;
  markTime(railway, train, dueTick);
  tell(railway, train, "departed", place);
}

function drawUp(railway: Railway, train: Train): void {
  const { driver } = train;
  const reason = driver.plan.stop?.reason;
  Object.assign(driver, { promised: 0, reliedOn: [], replaced: [] });
  const call = serviceOf(railway, train).calls[train.callsMade];
  if (reason?.kind === "call" && call) {
    markTime(railway, train, call.arriveTick);
    tell(railway, train, "arrived", reason.place);
    beginCall(railway, train, call, reason.place);
  } else if (reason && "post" in reason) {
    const post = at(railway.layout.posts, reason.post);
    if (driver.authority === null) driver.sentOver = null;
    const news = reason.kind === "signal" ? "waiting" : "wrong-road";
    if (driver.reported === `${news} ${post.id}`) return;
    driver.reported = `${news} ${post.id}`;
    railway.reports.push({ train: serviceOf(railway, train).key, post });
    tell(railway, train, news, post.id);
  }
}

function beginCall(railway: Railway, train: Train, call: BookedCall, place: string): void {
  const readyTick = railway.state.tick + call.dwellTicks + ticksIn(train.driver.slownessS);
  train.driver.duty = { kind: "at-call", place, readyTick, toReverse: call.reverse };
}

function finishCall(railway: Railway, train: Train, duty: Activity & { kind: "at-call" }): void {
  const service = serviceOf(railway, train);
  const { driver } = train;
  if (duty.toReverse) {
    duty.toReverse = false;
    turnRound(railway, train);
    driver.onSight = true;
    tell(railway, train, "reversed", duty.place);
    reportPosition(railway, train);
  }
  const dueTick = at(service.calls, train.callsMade).departTick;
  if (railway.state.tick < (dueTick ?? 0)) return;
  train.callsMade++;
  Object.assign(driver, {
    duty: { kind: "driving" },
    lookInTicks: 0,
    leaving: { place: duty.place, dueTick },
  });
  if (train.callsMade < service.calls.length || service.exit) return;

  at(railway.state.running, service.index).stage = "finished";
  railway.reports.push({ train: service.key, post: null });
  driver.leaving = null;
  if (service.forms) {
    Object.assign(train, { service: service.forms.index, callsMade: 0 });
    tell(railway, train, "formed", duty.place);
    takeUpService(railway, train);
  } else {
    Object.assign(driver, { duty: { kind: "stabled" }, sentOver: null });
    railway.state.finished++;
    tell(railway, train, "stabled", duty.place);
  }
}

/** A train that begins a service where its first call is has already arrived there. */
export function takeUpService(railway: Railway, train: Train): void {
  const { index, calls } = serviceOf(railway, train);
  const [first] = calls;
  at(railway.state.running, index).stage = "running";
  reportPosition(railway, train);
  if (first?.allowed.legs.has(leadingLeg(railway, train))) beginCall(railway, train, first, first.place.name);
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
