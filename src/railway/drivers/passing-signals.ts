import { at, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { postAhead } from "../../layout/box/roads.ts";
import { isProceed, type Post, type Route, type Signal, stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import { bladesOf, legAhead, liesOn } from "../blades.ts";
import { linesideOf, signalOff } from "../lineside.ts";
import { atBoxOf, type Railway } from "../railway.ts";
import { type Meeting, OTHER_OVERHANG_M, trainAhead } from "../trains/accidents.ts";
import { halt, lapseOf, leadingLeg, legEndM, serviceOf, type Train, tell } from "../trains/train.ts";
import { goalNow } from "./errands.ts";
import { expectingMps } from "./hazards.ts";

/** What a driver makes of a signal. */

/** A semaphore distant speaks for every stop signal of its box. */
const ALL_SIGNALS = 99;

/** How many stop signals beyond a post its aspects promise to be off, given the promise before it. */
export function promiseAfter(railway: Railway, post: Post, before: number): number {
  const off = signalOff(railway, post);
  const teller = post.signals.find(({ role }) => role === "distant") ?? off;
  const carried = off ? Math.max(0, before - 1) : before;
  if (!teller) return carried;
  if (teller.role === "shunt") return 0;
  if (teller.role === "stop" && (teller.head === "semaphore" || teller.head === "2-aspect")) return carried;
  switch (linesideOf(railway, teller).aspect) {
    case "clear":
      return teller.head === "semaphore" ? ALL_SIGNALS : teller.head === "4-aspect" ? 2 : 1;
    case "preliminary-caution":
      return 1;
    default:
      return 0;
  }
}

/** Of two arms that are off on one post, a driver goes by the one that leads their way. */
export function signalTaken(railway: Railway, train: Train, post: Post): Signal | undefined {
  const toGo = goalNow(railway, train)?.allowed.routesToGo;
  const theirs = post.signals.find(
    (signal) =>
      isProceed(linesideOf(railway, signal).aspect) && signal.routes.some((route) => toGo?.has(route)),
  );
  return theirs ?? signalOff(railway, post);
}

/** The route a cleared signal shows: by its own arm, or by its junction indicator and the road set. */
export function routeShown(railway: Railway, signal: Signal): Route | undefined {
  if (signal.routes.length === 1) return signal.routes[0];
  // Routes that part only beyond the next signal look the same from this one.
  return signal.routes.every(({ onward }) => onward) ? undefined : routeLying(railway, signal);
}

/** The route from a signal that the blades now make: with the one beyond it if there is such, and else as far as the next signal. */
export function routeLying(railway: Railway, signal: Signal): Route | undefined {
  const lies = ({ settings }: Route): boolean =>
    settings.every(({ points, lie }) => bladesOf(railway, points).lie === lie);
  const made = signal.routes.filter(lies);
  return made.find(({ onward }) => !onward || lies(onward)) ?? made[0];
}

/** The leading axle has gone by a post that faces it. */
export function passPost(railway: Railway, train: Train, post: Post): void {
  const { driver } = train;
  const stops = stopsTrains(post, driver.onSight);
  const off = signalTaken(railway, train, post);
  if (stops) driver.coastsAboveMps = serviceOf(railway, train).habits.coastsAboveMps;
  if (stops && driver.authority !== post.index) driver.sentOver = null;
  if (stops && !off) {
    if (driver.authority === post.index) passWithAuthority(railway, train, post);
    else overrun(railway, train, post);
  }
  if (stops) Object.assign(driver, { authority: null, roused: driver.roused && !off });
  if (stops && off) {
    driver.onSight = off.role === "shunt";
    railway.reports.push({ passed: post, end: "front" });
    if (driver.orders.length === 0 && !driver.astray)
      giveUpLostCalls(railway, train, routeShown(railway, off));
  }
  if (stops || post.signals.some(({ role }) => role === "distant"))
    driver.promised = promiseAfter(railway, post, driver.promised);
  remove(driver.reliedOn, post.index);
  remove(driver.replaced, post.index);
  driver.reported = null;
  driver.lookInTicks = 0;
}

function overrun(railway: Railway, train: Train, post: Post): void {
  const { driver } = train;
  const id = serviceOf(railway, train).key;
  const replaced = driver.reliedOn.includes(post.index) || driver.replaced.includes(post.index);
  railway.state.spads.push({
    tick: railway.state.tick,
    train: id,
    signal: post.id,
    replaced,
    ...atBoxOf(railway, post),
  });
  railway.emit({ kind: "spad", id, place: post.id }, post);
  if (hasTrainStop(post)) halt(railway, train, "tripped", post.id);
  // A driver who expected it to clear believes that it did.
  const lapse = lapseOf(railway, train);
  const unaware = lapse === "driver-unresponsive" || lapse === "driver-expecting";
  if (lapse === "driver-expecting") driver.coastsAboveMps = expectingMps(railway, train);
  driver.chastened ||= lapse !== "driver-unresponsive";
  if (driver.duty.kind !== "wrecked" && !unaware) driver.duty = { kind: "overrun", post: post.index };
}

function hasTrainStop(post: Post): boolean {
  return post.signals.some((signal) => signal.trainStop);
}

/** Assumed: to stop, climb down and reset the tripcock. */
const RESETTING_TICKS = ticksIn(40);

function passWithAuthority(railway: Railway, train: Train, post: Post): void {
  if (hasTrainStop(post))
    train.driver.duty = { kind: "resetting", readyTick: railway.state.tick + RESETTING_TICKS };
  railway.reports.push({ passed: post, end: "authorised" });
  reportPosition(railway, train);
}

function giveUpLostCalls(railway: Railway, train: Train, route: Route | undefined): void {
  for (const call of serviceOf(railway, train).calls.slice(train.callsMade)) {
    if (!route || call.allowed.routesToGo.has(route)) return;
    tell(railway, train, "missed-call", call.place.name);
    train.callsMade++;
  }
}

export function nextStopPost(railway: Railway, train: Train): Post | null {
  if (train.driver.overhangs !== null) return at(railway.layout.posts, train.driver.overhangs);
  return postAhead(leadingLeg(railway, train), liesOn(railway), (post) =>
    stopsTrains(post, train.driver.onSight),
  );
}

/** Assumed: longer than any platform. */
const PLATFORM_M = 500;

/** A train that stands close ahead, on this side of the next signal. */
export function trainBeforeSignal(railway: Railway, train: Train): Meeting | null {
  let leg: Leg | null = leadingLeg(railway, train);
  let toSignalM = legEndM(railway, train) - train.odometerM;
  while (leg && toSignalM < PLATFORM_M && !(leg.post && stopsTrains(leg.post, train.driver.onSight))) {
    leg = legAhead(railway, leg);
    toSignalM += leg?.segment.lengthM ?? 0;
  }
  return trainAhead(railway, train, Math.min(toSignalM - OTHER_OVERHANG_M, PLATFORM_M));
}

/** With `mayLead`, it has begun afresh where it stands, and so may be in front of trains that were there before it. */
export function reportPosition(railway: Railway, train: Train, mayLead = false): void {
  const foremost = mayLead && trainBeforeSignal(railway, train) === null;
  railway.reports.push({
    train: serviceOf(railway, train).key,
    post: nextStopPost(railway, train),
    foremost,
  });
}
