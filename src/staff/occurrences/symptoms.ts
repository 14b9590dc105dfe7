import { at, last } from "../../common/lists.ts";
import { findNumbered } from "../../common/numbering.ts";
import { ticksIn, YARD_M } from "../../common/units.ts";
import { hasBeatenItsLock } from "../../interlocking/frame/back-locks.ts";
import { isCalled, isFree } from "../../interlocking/frame/route-levers.ts";
import {
  blockState,
  crossingState,
  isPulled,
  leverState,
  pointsState,
  signalState,
  trackState,
} from "../../interlocking/interlocking.ts";
import { isProceed, restingAspect, type Signal } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import { AREA } from "../../layout/faults/catalogue.ts";
import { happenedAt, trainsAt } from "../../railway/changing-boxes.ts";
import { waitingAt } from "../../railway/drivers/duties.ts";
import type { Railway } from "../../railway/railway.ts";
import { alongLineM, axlesOf } from "../../railway/trains/axles.ts";
import {
  hasTailLamp,
  hasTrouble,
  isTailLampOut,
  leadingLeg,
  serviceOf,
  type Train,
} from "../../railway/trains/train.ts";
import { ledgerOf } from "../block/ledger.ts";
import { type Staff, tickOf } from "../staff.ts";
import { enter, type OccurrenceKind } from "./occurrence-book.ts";

/** What an attentive signaller would notice from the indications and the window, and how soon. */

type Doubt = [kind: OccurrenceKind, about: string, afterS: number];

export function noticeSymptoms(staff: Staff): void {
  const { book } = staff.state;
  const tick = tickOf(staff);
  const before = book.doubts;
  book.doubts = {};
  for (const [kind, about, afterS] of doubtsOf(staff)) {
    const key = `${kind} ${about}`;
    book.doubts[key] = before[key] ?? tick;
    if (tick - (before[key] ?? tick) >= ticksIn(afterS)) enter(book, kind, about);
  }
}

/** A move can settle a doubt, and the next may come before the signaller has looked round again. */
export function dropSettledDoubts(staff: Staff): void {
  const { book } = staff.state;
  const held = Object.entries(book.doubts);
  if (held.length === 0) return;
  const standing = doubtsOf(staff).map(([kind, about]) => `${kind} ${about}`);
  book.doubts = Object.fromEntries(held.filter(([key]) => standing.includes(key)));
}

function doubtsOf(staff: Staff): Doubt[] {
  return [...inEquipment(staff), ...inBlock(staff), ...inTrains(staff)];
}

function* inEquipment(staff: Staff): Generator<Doubt> {
  const { box, interlocking, railway } = staff;
  // The describer and the window account for every train, so an occupation with no train stands out.
  for (const track of box.tracks) {
    const train = at(railway.state.wheelsOnTrack, track.index) > 0;
    const { occupied, provedClear } = trackState(interlocking, track);
    if (!train && !provedClear) yield ["track-failed", track.id, 3];
    if (train && !occupied) yield ["track-blind", track.id, 3];
  }
  for (const points of box.points) {
    const { called, detected } = pointsState(interlocking, points);
    const felt = points.lever && leverState(interlocking, points.lever).jammed;
    if (felt === "felt" || (felt && points.lever?.workedBy)) yield ["points-failed", points.id, 0];
    const indicated =
      points.worked === "motor" ||
      points.detectedBy.length > 0 ||
      at(railway.state.points, points.index).burst;
    if (indicated && detected !== called) yield ["points-failed", points.id, 20];
  }
  for (const signal of box.signals) yield* inSignal(staff, signal);
  for (const lever of box.levers) {
    if (isCalled(interlocking, lever) && !isPulled(interlocking, lever) && isFree(interlocking, lever))
      yield ["lever-sticking", lever.id, 6];
    if (hasBeatenItsLock(interlocking, lever)) yield ["lock-failed", lever.id, 0];
  }
  for (const crossing of box.crossings) {
    const { closed, barriers, powered, unraisedTicks } = crossingState(interlocking, crossing);
    const standing = railway.state.trains.some((train) =>
      waitingAt(railway, train)?.signals.some((signal) => signal.crossing === crossing),
    );
    if (!powered || (closed && barriers === "raised") || (standing && !closed))
      yield ["crossing-failed", crossing.id, 30];
    if (unraisedTicks >= crossing.ticks.alarm) yield ["crossing-failed", crossing.id, 20];
  }
}

/** Whether the end of a leg can be seen from the window. */
function isInSight({ box, railway: { state } }: Staff, { segment, direction }: Leg): boolean {
  if (!box.window) return false;
  const { at: boxYd, reach, hidden } = box.window;
  const yards = (direction === "down" ? segment.toM : segment.fromM) / YARD_M;
  const behind = hidden.some(({ from, to }) => from < Math.max(boxYd, yards) && to > Math.min(boxYd, yards));
  return !behind && Math.abs(yards - boxYd) <= Math.min(reach, (state.weather.visibilityM ?? reach) / YARD_M);
}

function* inSignal(staff: Staff, signal: Signal): Generator<Doubt> {
  const { interlocking, railway } = staff;
  const known =
    signal.head !== "semaphore" ||
    signal.repeated ||
    isInSight(staff, signal.post.leg) ||
    railway.state.trains.some((train) => waitingAt(railway, train) === signal.post);
  if (!known) return;
  const { ordered, shown, indicatorSound } = signalState(interlocking, signal);
  const resting = restingAspect(signal);
  const slotted = signal.slots.every((slot) => isPulled(interlocking, slot));
  if (shown === "dark" || !indicatorSound || (ordered !== resting && shown === resting && slotted))
    yield ["signal-failed", signal.id, 10];
  if (ordered === resting && shown !== resting && isProceed(shown)) yield ["signal-stays-off", signal.id, 5];
}

function* inBlock(staff: Staff): Generator<Doubt> {
  const { box, interlocking } = staff;
  for (const neighbour of box.neighbours) {
    const { coming } = ledgerOf(staff, neighbour);
    const proving = neighbour.block?.rear?.proving;
    const gone =
      coming?.stage === "entered" &&
      coming.serial !== null &&
      !trainsAt(staff).some(({ serial }) => serial === coming.serial);
    if (gone && proving?.kind === "treadle" && blockState(interlocking, neighbour).proof === "admitted")
      yield ["treadle-failed", proving.treadle.id, 0];
  }
  for (const lever of box.levers) {
    const { backLock } = lever;
    const treadle = backLock?.kind === "route" && backLock.treadle;
    const { checked, holding } = leverState(interlocking, lever);
    const through = treadle && backLock.tracks.every((track) => trackState(interlocking, track).provedClear);
    if (treadle && through && checked && holding === "approached") yield ["treadle-failed", treadle.id, 5];
  }
}

/** Assumed: how long it takes for the indications to show that a train is not stopping beyond a signal. */
const SPAD_SEEN_S = 15;
const SPAD_PLAIN_TICKS = ticksIn(SPAD_SEEN_S + 2);

function* inTrains(staff: Staff): Generator<Doubt> {
  const { railway } = staff;
  const { visibilityM } = railway.state.weather;
  if (visibilityM !== null) yield ["weather", AREA.id, 0];
  if (happenedAt(staff.box, railway.state.accidents).length > 0) yield ["accident", AREA.id, 0];
  for (const train of trainsAt(staff)) {
    const id = serviceOf(railway, train).key;
    const spad = happenedAt(staff.box, railway.state.spads).findLast((each) => each.train === id);
    const { duty, onSight } = train.driver;
    if (spad && railway.state.tick - spad.tick < SPAD_PLAIN_TICKS) {
      if (duty.kind === "overrun") yield ["overrun", id, 0];
      const leg = leadingLeg(railway, train);
      if (
        duty.kind === "driving" &&
        !spad.replaced &&
        !onSight &&
        (leg.segment.track || isInSight(staff, leg))
      )
        yield ["running-away", id, SPAD_SEEN_S];
    }
    const wrong = wrongWith(railway, train);
    if (wrong && isPassingBox(staff, train)) yield [wrong, id, 0];
  }
}

function wrongWith(railway: Railway, train: Train): OccurrenceKind | null {
  if (!hasTailLamp(railway, train)) return "no-tail-lamp";
  if (hasTrouble(railway, train, "door-open")) return "door-open";
  return isTailLampOut(railway, train) ? "tail-lamp-out" : null;
}

/** Near enough to be looked over, even in fog. */
const PASSING_M = 40 * YARD_M;

function isPassingBox({ box, railway }: Staff, train: Train): boolean {
  const { window } = box;
  const tail = last(axlesOf(railway, train));
  const tailM = alongLineM(railway, train, tail);
  return (
    window !== null &&
    findNumbered(box.legs, tail.leg) !== undefined &&
    Math.abs(tailM - window.at * YARD_M) < PASSING_M
  );
}
