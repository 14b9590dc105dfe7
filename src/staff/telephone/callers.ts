import { driverOf, type Party, signallerAt } from "../../commands/vocabulary.ts";
import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { awaitsAuthority, waitingAt } from "../../railway/drivers/duties.ts";
import { hasDrawnUp } from "../../railway/drivers/handling.ts";
import { hasPower } from "../../railway/drivers/hazards.ts";
import { reportPosition } from "../../railway/drivers/passing-signals.ts";
import { hasDriver, hasTrouble, serviceOf, type Train } from "../../railway/trains/train.ts";
import { type End, endState, farEnd, hasLineFault } from "../block/ends.ts";
import { isPlayed, type Staff, tickOf } from "../staff.ts";
import type { Topic } from "./speech.ts";

/** Neighbours and drivers ringing the box. All the times are assumed. */

const QUERY_AGAIN_TICKS = ticksIn(180);
const DRIVER_RINGS_AGAIN_TICKS = ticksIn(300);
/** How long a driver stands before ringing. It is at once after an emergency stop. */
const DRIVER_WAITS_S: Partial<Record<Topic, number>> = { "at-signal": 120, "no-current": 120, failed: 150 };

export function ringBox(staff: Staff, party: Party, topic: Topic, about: string): void {
  const { ringing } = staff.state.telephone;
  if (ringing.some((call) => call.party.id === party.id && call.topic === topic && call.about === about))
    return;
  ringing.push({ party, topic, about, sinceTick: tickOf(staff) });
  staff.emit({ kind: "ringing", id: party.id, place: party.name });
}

/** The far end telephones a box about something, unless they have just done so. A person there decides for themselves. */
export function query(box: End, topic: Topic, about = ""): void {
  const { staff, neighbour } = box;
  const { queriedAt } = endState(box);
  const far = farEnd(box);
  const key = `${topic} ${about}`;
  if (
    tickOf(staff) < (queriedAt[key] ?? -QUERY_AGAIN_TICKS) + QUERY_AGAIN_TICKS ||
    hasLineFault(box, "neighbour-silent") ||
    (far.isStandIn ? isPlayed(far.staff, far.neighbour) : !far.staff.state.automatic)
  )
    return;
  queriedAt[key] = tickOf(staff);
  ringBox(staff, signallerAt(neighbour), topic, about);
}

/** Why a driver is standing within reach of a telephone, if they are. */
export function plightOf({ railway }: Staff, train: Train): { topic: Topic; about: string } | null {
  const { duty, plan } = train.driver;
  if (train.speedMps > 0 || !hasDriver(train)) return null;
  if (duty.kind === "wrecked") return { topic: "in-accident", about: serviceOf(railway, train).key };
  if (!hasPower(railway, train))
    return {
      topic: hasTrouble(railway, train, "train-stalled") ? "failed" : "no-current",
      about: serviceOf(railway, train).key,
    };
  if (awaitsAuthority(train)) {
    if (duty.kind === "overrun") return { topic: "overrun", about: at(railway.layout.posts, duty.post).id };
    return { topic: "halted", about: duty.kind === "halted" ? duty.by : "" };
  }
  const reason = plan.stop?.reason;
  if (reason?.kind === "obstacle")
    return { topic: "obstructed", about: at(railway.layout.sites, reason.site).id };
  const post = waitingAt(railway, train);
  return post && { topic: reason?.kind === "wrong-road" ? "wrong-road" : "at-signal", about: post.id };
}

/** A driver at a platform, or behind other vehicles, can be reached too, though they have no cause to ring. */
export function isInReach(staff: Staff, train: Train): boolean {
  const { duty, plan } = train.driver;
  const isBlocked = duty.kind === "driving" && plan.stop?.reason.kind === "obstruction" && hasDrawnUp(train);
  return plightOf(staff, train) !== null || duty.kind === "at-call" || duty.kind === "to-join" || isBlocked;
}

export function driverCalls(staff: Staff, train: Train): void {
  const { telephone } = staff.state;
  const waiting = telephone.drivers[train.serial];
  const plight = plightOf(staff, train);
  if (!plight && !waiting) return;
  const party = driverOf(serviceOf(staff.railway, train));
  if (waiting && waiting.topic !== plight?.topic) {
    delete telephone.drivers[train.serial];
    telephone.ringing = telephone.ringing.filter(
      (ringing) => ringing.party.id !== party.id || ringing.topic !== waiting.topic,
    );
    if (telephone.call?.party.id === party.id && !plight) telephone.call = null;
  } else if (plight && !waiting) {
    telephone.drivers[train.serial] = {
      topic: plight.topic,
      ringTick: tickOf(staff) + ticksIn(DRIVER_WAITS_S[plight.topic] ?? 0),
    };
  } else if (plight && waiting && tickOf(staff) >= waiting.ringTick) {
    waiting.ringTick = tickOf(staff) + DRIVER_RINGS_AGAIN_TICKS;
    if (telephone.call?.party.id !== party.id) ringBox(staff, party, plight.topic, plight.about);
    // A flickering track circuit can have stepped the description on without its train.
    if (plight.topic === "at-signal") reportPosition(staff.railway, train);
  }
}
