import { ticksIn } from "../../common/units.ts";
import { type BellCode, bellFor } from "../../layout/bells/bell-codes.ts";
import { ringingSeconds } from "../../layout/bells/rhythm.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { strikeOut } from "../occurrences/occurrence-book.ts";
import { isPlayed, type Staff, tickOf } from "../staff.ts";
import { acknowledge, hearRepeat } from "../stand-in/answering.ts";
import { ringAsking } from "../stand-in/calling.ts";
import { standInState } from "../stand-in/stand-in.ts";
import { query } from "../telephone/callers.ts";
import { isRequest, meaningOf, objectionToBell, takeEffect, trainGoing } from "./bell-signals.ts";
import { type Asking, type End, endState, farEnd, hasLineFault, occupyBell, ownEnd } from "./ends.ts";
import { acceptTrain, noteAt, trainOffered } from "./section.ts";
import { LISTENING_TICKS, PATIENCE_TICKS } from "./waiting.ts";

/** A box rings a code. It is the repeat of one that the other end has rung, a signal of the box's own, or neither. */

/** Assumed: how long a signaller gives a dead bell before ringing again. */
const UNANSWERED_TICKS = ticksIn(15);

export function ringBell(staff: Staff, neighbour: Neighbour, code: string): void {
  const from = ownEnd(staff, neighbour);
  const to = farEnd(from);
  const own = endState(from);
  const ringing = ticksIn(ringingSeconds(code));
  const sent = (meaning: string): void =>
    staff.emit({ kind: "bell-sent", id: neighbour.id, state: code, place: neighbour.name, meaning });
  if (staff.state.switchedOut) {
    sent("Switched out");
    return;
  }
  // Both ringing at once: a stand-in breaks off, and finishes first only what had begun.
  const brokenOff = to.isStandIn && standInState(to).toRing !== null;
  if (brokenOff) standInState(to).toRing = null;
  occupyBell(from, Math.max(brokenOff ? 0 : own.quietTick, tickOf(staff) + ringing));
  const isDead = hasLineFault(from, "bell-failed") || hasLineFault(from, "neighbour-silent");
  own.unanswered = isDead ? own.unanswered + 1 : 0;
  if (isDead) {
    sent("Not answered");
    own.asking = null;
    occupyBell(from, own.quietTick + UNANSWERED_TICKS);
    return;
  }
  // A box that rings is no longer one that cannot be raised.
  if (!to.isStandIn) strikeOut(to.staff.state.book, to.neighbour.id, ["no-answer"]);
  interpret(from, to, code, (meaning) => {
    sent(meaning);
    const { id, name } = to.neighbour;
    if (!to.isStandIn) to.staff.emit({ kind: "bell-heard", id, state: code, place: name, meaning });
  });
}

function interpret(from: End, to: End, code: string, sound: (meaning: string) => void): void {
  const [own, theirs] = [endState(from), endState(to)];
  const { asking } = theirs;
  const attention = bellFor(from.staff.box.bells, "call-attention");
  const listening = tickOf(from.staff) < own.listeningUntil;
  const offered = own.rear.signalled?.stage === "offered" ? own.rear.signalled : null;
  if (asking?.stage === "attention" && code === attention.code) {
    sound("Answering");
    answerAttention(to, asking);
  } else if (offered?.code === code && !(listening && trainOffered(from, code))) {
    sound("Line is clear");
    theirs.asking = null;
    own.listeningUntil = 0;
    acceptTrain(from);
  } else if (asking?.stage === "code" && code === asking.bell.code) {
    sound(code === attention.code ? "Answering" : "Acknowledged");
    acknowledgeSignal(to, asking);
  } else if (own.asking?.bell.code === code && own.asking.bell.meaning !== "offer") {
    sound(own.asking.bell.name);
    Object.assign(own.asking, { tries: own.asking.tries + 1, againTick: own.quietTick + PATIENCE_TICKS });
  } else if (to.isStandIn && isPlayed(to.staff, to.neighbour)) {
    sound(meaningOf(from, code)?.name ?? "Not a known code");
    Object.assign(standInState(to), { asking: null, heard: code });
  } else if (code === attention.code) {
    sound(attention.name);
    theirs.asking = null;
    send(from, attention);
  } else {
    const bell = meaningOf(from, code);
    const isOwnSignal = bell && !bell.attention && (bell.meaning !== "entering-section" || trainGoing(from));
    if (asking?.stage === "code" && !isOwnSignal) {
      sound("Wrongly repeated");
      hearWrongRepeat(from, to, asking);
      return;
    }
    sound(bell?.name ?? "Not a known code");
    theirs.asking = null;
    own.listeningUntil = 0;
    if (bell?.attention && !listening) noteAt(from, "ahead", "no-call-attention");
    if (bell) send(from, bell);
    else query(from, "unknown-code", code);
  }
}

/** A stand-in has its code ready, and a box rings its own when it will. */
function answerAttention(caller: End, asking: Asking): void {
  const state = endState(caller);
  if (caller.isStandIn) ringAsking(caller, Object.assign(asking, { stage: "code", tries: 0 } as const));
  else Object.assign(state, { asking: null, listeningUntil: state.quietTick + LISTENING_TICKS });
}

function acknowledgeSignal(caller: End, { bell }: Asking): void {
  if (caller.isStandIn) hearRepeat(caller);
  else {
    endState(caller).asking = null;
    if (isRequest(bell) && !objectionToBell(caller, bell)) takeEffect(caller, bell);
  }
}

function hearWrongRepeat(from: End, caller: End, asking: Asking): void {
  noteAt(from, "rear", "wrongly-repeated");
  if (asking.tries > 1) query(from, "wrong-repeat", asking.bell.code);
  if (caller.isStandIn) ringAsking(caller, asking);
  else asking.againTick = 0;
}

/** A stand-in answers at once. Another box answers when its signaller does. */
function send(from: End, bell: BellCode): void {
  const to = farEnd(from);
  if (to.isStandIn) {
    acknowledge(to, bell);
    return;
  }
  const own = endState(from);
  const objection = objectionToBell(from, bell);
  own.asking = null;
  if (objection && objection !== "occupied") query(from, objection, bell.code);
  if (objection) return;
  const { code, meaning, name } = bell;
  const stage = meaning === "call-attention" ? "attention" : "code";
  own.asking = { bell: { code, meaning, name }, stage, tries: 1, againTick: own.quietTick + PATIENCE_TICKS };
  if (!isRequest(bell)) takeEffect(from, bell);
}
