import type { Neighbour } from "../../layout/box/track.ts";
import { at, byId, remove } from "../../layout/lists.ts";
import {
  driverOf,
  equipmentOf,
  type Party,
  signallerAt,
  TECHNICIAN,
} from "../../layout/script/vocabulary.ts";
import { TICKS_PER_SECOND, ticksIn } from "../../layout/units.ts";
import { awaitsAuthority, waitingAt } from "../../railway/drivers/duties.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import { repair } from "../../wiring/set-fault.ts";
import { deskOf } from "../neighbours/desk.ts";
import { type Staff, tickOf } from "../staff.ts";
import type { Topic } from "./speech.ts";

/** Who rings the box, and when. All the times are assumed. */

const RINGS_FOR_TICKS = ticksIn(90);
const QUERY_AGAIN_TICKS = ticksIn(180);
const DRIVER_WAITS_TICKS = ticksIn(120);
const DRIVER_RINGS_AGAIN_TICKS = ticksIn(300);

function ringBox(staff: Staff, party: Party, topic: Topic, about: string): void {
  staff.state.telephone.ringing.push({ party, topic, about, untilTick: tickOf(staff) + RINGS_FOR_TICKS });
  staff.emit({ kind: "ringing", id: party.id, place: party.name });
}

/** A neighbour telephones about something, unless they have just done so. */
export function query(staff: Staff, neighbour: Neighbour, topic: Topic, about = ""): void {
  const { queriedAt } = deskOf(staff, neighbour);
  const key = `${topic} ${about}`;
  if (tickOf(staff) < (queriedAt[key] ?? -QUERY_AGAIN_TICKS) + QUERY_AGAIN_TICKS) return;
  queriedAt[key] = tickOf(staff);
  ringBox(staff, signallerAt(neighbour), topic, about);
}

/** Why a driver is standing within reach of a telephone, if they are. */
export function plightOf({ railway }: Staff, train: Train): { topic: Topic; about: string } | null {
  const { duty, plan } = train.driver;
  if (awaitsAuthority(train)) {
    if (duty.kind === "overrun") return { topic: "overrun", about: at(railway.box.posts, duty.post).id };
    return { topic: "halted", about: duty.kind === "halted" ? duty.by : "" };
  }
  const post = waitingAt(railway, train);
  return (
    post && { topic: plan.stop?.reason.kind === "wrong-road" ? "wrong-road" : "at-signal", about: post.id }
  );
}

export function tickCallers(staff: Staff): void {
  const { telephone } = staff.state;
  const tick = tickOf(staff);
  if (tick % TICKS_PER_SECOND !== 0) return;
  for (const train of staff.railway.state.trains) driverCalls(staff, train);
  for (const job of telephone.jobs.filter(({ doneTick }) => doneTick <= tick)) {
    remove(telephone.jobs, job);
    finishJob(staff, job.about);
  }
  if (telephone.ringing.length > 0)
    telephone.ringing = telephone.ringing.filter(({ untilTick }) => untilTick > tick);
}

function driverCalls(staff: Staff, train: Train): void {
  const { telephone } = staff.state;
  const ringAt = telephone.driversRingAt[train.serial];
  const plight = train.speedMps === 0 ? plightOf(staff, train) : null;
  if (!plight && ringAt === undefined) return;
  const party = driverOf(serviceOf(staff.railway, train));
  if (!plight) {
    delete telephone.driversRingAt[train.serial];
    telephone.ringing = telephone.ringing.filter((ringing) => ringing.party.id !== party.id);
    if (telephone.call?.party.id === party.id) telephone.call = null;
  } else if (ringAt === undefined) {
    telephone.driversRingAt[train.serial] =
      tickOf(staff) + (plight.topic === "at-signal" ? DRIVER_WAITS_TICKS : 0);
  } else if (tickOf(staff) >= ringAt) {
    telephone.driversRingAt[train.serial] = tickOf(staff) + DRIVER_RINGS_AGAIN_TICKS;
    if (telephone.call?.party.id !== party.id) ringBox(staff, party, plight.topic, plight.about);
  }
}

function finishJob(staff: Staff, about: string | null): void {
  if (about === null) {
    for (const block of staff.interlocking.state.blocks) block.sealBroken = false;
    ringBox(staff, TECHNICIAN, "resealed", "");
    return;
  }
  // Points and a signal can share a number, so whatever goes by the name is looked at.
  const named = equipmentOf(staff.railway.box).filter((equipment) => byId([equipment], about));
  const mended = named.filter((equipment) => repair(staff, equipment));
  ringBox(staff, TECHNICIAN, mended.length > 0 ? "mended" : "nothing-wrong", about);
}
