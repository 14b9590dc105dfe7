import { chance } from "../../layout/hashing.ts";
import { byId } from "../../layout/lists.ts";
import { headcodeOf, keyOf } from "../../layout/scenario/headcodes.ts";
import { type PhoneMessage, subjectOf } from "../../layout/script/messages.ts";
import { type Party, SUBJECTS } from "../../layout/script/vocabulary.ts";
import { acknowledged } from "../neighbours/hearing.ts";
import { mustBeHeard, takeNote } from "../occurrences/reports.ts";
import { isPlayed, type Staff, tickOf } from "../staff.ts";
import { plightOf, ringBox } from "./callers.ts";
import { carryOut, replyTo, trainOf } from "./replies.ts";
import type { Call, Speech } from "./speech.ts";

/** A message takes effect only when it has been repeated back, and the repeat has been confirmed. */

export type PhoneRefusal =
  | { kind: "driver-out-of-reach"; train: string }
  | { kind: "not-ringing" }
  | { kind: "not-in-call"; wanted: "repeat-back" | "check" | null };

/** Assumed: how often a number is misheard. */
const MISHEARD = 0.2;

type Said = Speech extends infer Each
  ? Each extends Speech
    ? Pick<Each, "kind" | "state" | "about">
    : never
  : never;

function speak(staff: Staff, call: Call, said: Said): void {
  const speech = { ...said, id: call.party.id, place: call.party.name };
  call.transcript.push(speech);
  staff.emit(speech);
  if (said.kind === "heard") takeNote(staff, said.state, said.about);
}

/** The call in hand is ending, whatever state it is in. */
function breakOff({ state: { telephone }, emit }: Staff): void {
  const { call } = telephone;
  if (call?.awaiting === "repeat-back")
    emit({ kind: "not-repeated", id: call.party.id, place: call.party.name });
  telephone.call = null;
}

export function answer(staff: Staff): PhoneRefusal | null {
  const { telephone } = staff.state;
  const ringing = telephone.ringing.shift();
  if (!ringing) return { kind: "not-ringing" };
  breakOff(staff);
  const { party, topic, about } = ringing;
  const train = trainOf(staff, party);
  telephone.call = {
    party,
    transcript: [],
    awaiting: train && plightOf(staff, train)?.topic === topic ? "instruction" : "repeat-back",
    message: null,
  };
  speak(staff, telephone.call, { kind: "heard", state: topic, about });
  return null;
}

export function phone(staff: Staff, party: Party, message: PhoneMessage, about: string): PhoneRefusal | null {
  const { telephone } = staff.state;
  const train = trainOf(staff, party);
  if (party.kind === "driver" && !(train && plightOf(staff, train)))
    return { kind: "driver-out-of-reach", train: headcodeOf(party.id) };
  const transcript = telephone.call?.party.id === party.id ? telephone.call.transcript : [];
  const call: Call = { party, transcript, awaiting: null, message: null };
  breakOff(staff);
  telephone.call = call;
  if (party.kind === "driver")
    telephone.ringing = telephone.ringing.filter(
      (ringing) => ringing.party.id !== party.id || mustBeHeard(ringing.topic),
    );
  speak(staff, call, { kind: "said", state: message, about });
  call.message = { message, about, heard: about };
  if (!isPlayed(staff, party)) giveReply(staff);
  return null;
}

/** The call whose message has had no answer yet, because an instructor has taken that part. */
export function unansweredCall({ state: { telephone } }: Staff): Call | null {
  return telephone.call?.message && !telephone.call.awaiting ? telephone.call : null;
}

/** Says whether there was a message to answer. */
export function giveReply(staff: Staff): boolean {
  const call = unansweredCall(staff);
  if (!call?.message) return false;
  const { message, about } = call.message;
  const reply = replyTo(staff, call.party, message, about);
  call.message = null;
  if (reply) speak(staff, call, { kind: "heard", state: reply.topic, about: reply.about });
  else repeatToBox(staff, call, { message, about, heard: asHeard(staff, call.party, message, about) });
  return true;
}

/** An instructor's own words: in the call that is in hand, or in a new one. */
export function speakAs(staff: Staff, party: Party, text: string): void {
  const { call } = staff.state.telephone;
  if (call?.party.id === party.id) speak(staff, call, { kind: "heard", state: "own-words", about: text });
  else ringBox(staff, party, "own-words", text);
}

/** What is misheard is taken for its neighbour in the box's list, as EH14 might be for EH16. */
function asHeard(staff: Staff, party: Party, message: PhoneMessage, about: string): string {
  const subject = subjectOf(party.kind, message);
  if (!subject || chance(staff.railway.seed, "hearing", tickOf(staff)) >= MISHEARD) return about;
  const ids = SUBJECTS[subject][1](staff.railway).map(keyOf);
  const place = ids.indexOf(about);
  return ids[place + 1] ?? ids[place - 1] ?? about;
}

function repeatToBox(staff: Staff, call: Call, message: NonNullable<Call["message"]>): void {
  Object.assign(call, { message, awaiting: "check" });
  speak(staff, call, { kind: "repeated", state: message.message, about: message.heard });
}

/** This box's word on a message, its own or theirs. */
export function respond(staff: Staff, word: "repeat-back" | "confirm" | "correct"): PhoneRefusal | null {
  const { telephone } = staff.state;
  const { call } = telephone;
  const wanted = word === "repeat-back" ? word : "check";
  if (call?.awaiting !== wanted) return { kind: "not-in-call", wanted };
  speak(staff, call, { kind: "said", state: word, about: call.message?.about ?? "" });
  if (word === "correct" && call.message) {
    repeatToBox(staff, call, { ...call.message, heard: call.message.about });
    return null;
  }
  const neighbour =
    call.transcript[0]?.state === "block-message" &&
    !call.message &&
    byId(staff.railway.box.neighbours, call.party.id);
  if (neighbour) acknowledged(staff, neighbour);
  // They act on what they heard, which is why it had to be checked.
  const objection = call.message && carryOut(staff, call.party, call.message.message, call.message.heard);
  Object.assign(call, { awaiting: null, message: null });
  if (objection) speak(staff, call, { kind: "heard", state: objection.topic, about: objection.about });
  else telephone.call = null;
  return null;
}

export function hangUp(staff: Staff): PhoneRefusal | null {
  if (!staff.state.telephone.call) return { kind: "not-in-call", wanted: null };
  breakOff(staff);
  return null;
}
