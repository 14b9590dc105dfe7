import { include, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import { meaningsOf } from "../../layout/bells/bell-codes.ts";
import { ringingSeconds } from "../../layout/bells/rhythm.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { isComplete } from "../../railway/trains/dividing.ts";
import { hasFault } from "../../wiring/faults.ts";
import { isPlayed, type Staff, serviceAt, tickOf } from "../staff.ts";
import { query } from "../telephone/callers.ts";
import { actOn, trainFor } from "./answering.ts";
import { ringAsking } from "./calling.ts";
import { codeFor, type Desk, deskOf, noteBlock, ring } from "./desk.ts";

/** A neighbour makes sense of a code: as the repeat of one of theirs, as a signal of this box's own, or not at all. */

const LISTENING_TICKS = ticksIn(30);
/** Assumed: how long a signaller gives a bell before ringing again. */
const UNANSWERED_TICKS = ticksIn(15);

export function hearBell(staff: Staff, neighbour: Neighbour, code: string): void {
  const desk = deskOf(staff, neighbour);
  // Both ringing at once: they break off, and finish first only what had begun.
  if (desk.toRing) Object.assign(desk, { toRing: null, quietTick: 0 });
  desk.quietTick = Math.max(desk.quietTick, tickOf(staff) + ticksIn(ringingSeconds(code)));
  const sent = (meaning: string): void =>
    staff.emit({ kind: "bell-sent", id: neighbour.id, state: code, place: neighbour.name, meaning });
  const deaf =
    hasFault(staff.faults, "bell-failed", neighbour) || hasFault(staff.faults, "neighbour-silent", neighbour);
  desk.unanswered = deaf ? desk.unanswered + 1 : 0;
  if (deaf) {
    sent("Not answered");
    desk.quietTick += UNANSWERED_TICKS;
    return;
  }
  const { asking, coming } = desk;
  const attention = codeFor(staff, "call-attention");
  const listening = tickOf(staff) < desk.listeningUntil;
  const offered = coming?.stage === "offered" ? serviceAt(staff, coming.service).bell : null;

  if (asking?.stage === "attention" && code === attention.code) {
    sent("Answering");
    Object.assign(asking, { stage: "code", tries: 0 });
    ringAsking(staff, neighbour, asking);
  } else if (offered?.code === code && !(listening && trainFor(staff, neighbour, code))) {
    sent("Line is clear");
    accept(staff, neighbour, desk);
  } else if (asking?.stage === "code" && code === asking.bell.code) {
    sent(code === attention.code ? "Answering" : "Acknowledged");
    acknowledged(staff, neighbour);
  } else if (isPlayed(staff, neighbour)) {
    sent(meaningOf(staff, desk, code)?.name ?? "Not a known code");
    Object.assign(desk, { asking: null, heard: code });
  } else if (code === attention.code) {
    sent(attention.name);
    desk.asking = null;
    acknowledge(staff, neighbour, attention);
  } else {
    const bell = meaningOf(staff, desk, code);
    const ownSignal = bell && !bell.attention && (bell.meaning !== "entering-section" || desk.going !== null);
    if (asking?.stage === "code" && !ownSignal) {
      sent("Wrongly repeated");
      noteBlock(staff, neighbour, "rear", "wrongly-repeated");
      if (asking.tries > 1) query(staff, neighbour, "wrong-repeat", asking.bell.code);
      ringAsking(staff, neighbour, asking);
      return;
    }
    sent(bell?.name ?? "Not a known code");
    Object.assign(desk, { asking: null, listeningUntil: 0 });
    if (!bell) query(staff, neighbour, "unknown-code", code);
    else {
      if (bell.attention && !listening) noteBlock(staff, neighbour, "ahead", "no-call-attention");
      acknowledge(staff, neighbour, bell);
    }
  }
}

/** They act on a signal and repeat it, unless they object. */
export function acknowledge(staff: Staff, neighbour: Neighbour, bell: BellCode): void {
  if (!actOn(staff, neighbour, bell)) return;
  const attention = bell.meaning === "call-attention";
  const name = attention ? "Answering" : bell.meaning === "offer" ? "Line is clear" : "Acknowledged";
  ring(staff, neighbour, { code: bell.code, name });
  const desk = deskOf(staff, neighbour);
  desk.listeningUntil = attention ? desk.quietTick + LISTENING_TICKS : 0;
}

/** In some eras one code has two meanings, and the state of the block decides. */
export function meaningOf({ box }: Staff, desk: Desk, code: string): BellCode | undefined {
  const bells = meaningsOf(box.bells, code, "double");
  const removes = desk.blocked !== null && desk.coming?.stage !== "entered";
  return (removes && bells.find(({ meaning }) => meaning === "obstruction-removed")) || bells[0];
}

export function accept(staff: Staff, neighbour: Neighbour, desk: Desk): void {
  if (!desk.coming) return;
  Object.assign(desk.coming, { stage: "accepted", sinceTick: tickOf(staff) });
  Object.assign(desk, { asking: null, listeningUntil: 0 });
  noteBlock(staff, neighbour, "rear", "accepted", serviceAt(staff, desk.coming.service).key);
}

/** Repeating an offer on the telephone does not accept it. */
export function acknowledged(staff: Staff, neighbour: Neighbour): void {
  const desk = deskOf(staff, neighbour);
  const meaning = desk.asking?.bell.meaning;
  desk.asking = null;
  remove<string | undefined>(desk.toSend, meaning);
  if (meaning === "out-of-section") {
    noteBlock(staff, neighbour, "ahead", "out", desk.going?.train);
    if (desk.going && isComplete(staff.railway, desk.going.train))
      include(staff.state.book.complete, desk.going.train);
    desk.going = null;
  }
  if (meaning === "offer") desk.offerTick = tickOf(staff) + ticksIn(180);
  if (meaning === "release-wanted") Object.assign(desk, { relieving: "waiting", doneTick: tickOf(staff) });
  if (meaning === "release-finished") desk.relieving = "no";
}
