import type { Facts } from "../../commands/facts.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import type { Party } from "../../commands/vocabulary.ts";
import { byId } from "../../common/lists.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import { repeatBlockMessage } from "../block/on-the-telephone.ts";
import { placeMeant } from "../occurrences/place-meant.ts";
import { mustBeHeard, takeNote } from "../occurrences/reports.ts";
import { isPlayed, type Staff } from "../staff.ts";
import { isInReach, plightOf, ringBox } from "./callers.ts";
import { fillIn } from "./forms.ts";
import { asHeard, unclearIn } from "./mishearing.ts";
import { trainOf } from "./parties.ts";
import { isAgreed, messageToRepeat, repeatOf } from "./repeating.ts";
import { carryOut, replyTo } from "./replies.ts";
import { rightFacts } from "./right-facts.ts";
import type { Call, OutgoingMessage, Reply, Speech } from "./speech.ts";

/** A message takes effect only when it has been repeated back, and the repeat has been confirmed. */

export type PhoneRefusal =
  | { kind: "driver-out-of-reach"; train: string }
  | { kind: "not-ringing" }
  | { kind: "not-in-call"; wanted: "repeat-back" | "check" | null };

type Spoken = Speech extends infer Each ? (Each extends Speech ? Omit<Each, "id" | "place"> : never) : never;

/** Events are stored and compared, so what is absent is left out. */
function speak(staff: Staff, call: Call, spoken: Spoken): void {
  const fields = Object.entries({ ...spoken, id: call.party.id, place: call.party.name });
  const speech = Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as unknown as Speech;
  call.transcript.push(speech);
  staff.emit(speech);
  if (spoken.kind === "heard") takeNote(staff, spoken.state, spoken.about);
}

function hear(staff: Staff, call: Call, { topic, ...rest }: Reply): void {
  speak(staff, call, { kind: "heard", state: topic, ...rest });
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
  const awaiting = train && plightOf(staff, train)?.topic === topic ? "instruction" : "repeat-back";
  telephone.call = { party, transcript: [], awaiting, message: null };
  const number =
    topic === "gives-up-blockage" && telephone.blockages.findLast(({ site }) => site === about)?.number;
  const facts = number ? { number } : undefined;
  const unclear = unclearIn(staff, ringing, facts);
  speak(staff, telephone.call, { kind: "heard", state: topic, about, facts, unclear });
  if (topic === "wants-blockage" && !unclear) fillIn(staff, "line-blockage", about, "asked");
  if (topic === "gives-up-blockage") fillIn(staff, "line-blockage", about, "given-up");
  if (topic === "authority-to-move") fillIn(staff, "spad", about, "authorised");
  return null;
}

const BY_LANDMARKS: readonly PhoneMessage[] = [
  "caution",
  "examine",
  "grant",
  "incident",
  "other-lines",
  "explain",
  "caution-trains",
];

/** With no `given` facts, the message is in its full and correct words. */
export function phone(
  staff: Staff,
  party: Party,
  message: PhoneMessage,
  named: string,
  given?: Facts,
): PhoneRefusal | null {
  const { telephone } = staff.state;
  const train = trainOf(staff, party);
  if (party.kind === "driver" && !(train && isInReach(staff, train)))
    return { kind: "driver-out-of-reach", train: headcodeOf(party.id) };
  const inHand = telephone.call?.party.id === party.id ? telephone.call : null;
  if (message === "where" && inHand && askAgain(staff, inHand)) return null;
  const call: Call = { party, transcript: inHand?.transcript ?? [], awaiting: null, message: null };
  breakOff(staff);
  telephone.call = call;
  if (party.kind === "driver")
    telephone.ringing = telephone.ringing.filter(
      (ringing) => ringing.party.id !== party.id || mustBeHeard(ringing.topic),
    );
  const about = BY_LANDMARKS.includes(message) ? placeMeant(staff.box, staff.state.book, named) : named;
  const facts = given ?? rightFacts(staff, party, message, about);
  speak(staff, call, { kind: "said", state: message, about, facts });
  call.message = { message, about, facts, inFull: given !== undefined, heard: about, heardFacts: facts };
  if (!isPlayed(staff, party)) giveReply(staff);
  return null;
}

/** A caller who is questioned gives the message again, exactly, and still waits for its repeat. */
function askAgain(staff: Staff, call: Call): boolean {
  const heard = call.awaiting !== "check" && call.awaiting && messageToRepeat(call);
  if (!heard) return false;
  speak(staff, call, { kind: "said", state: "where", about: "" });
  hear(staff, call, { topic: heard.state, about: heard.about, facts: heard.facts });
  // The form would have given away the place that they left out.
  if (heard.state === "wants-blockage" && heard.unclear) fillIn(staff, "line-blockage", heard.about, "asked");
  return true;
}

/** The call whose message has had no answer yet, because an instructor has taken that part. */
export function unansweredCall({ state: { telephone } }: Staff): Call | null {
  return telephone.call?.message && !telephone.call.awaiting ? telephone.call : null;
}

/** Says whether there was a message to answer. */
export function giveReply(staff: Staff): boolean {
  const call = unansweredCall(staff);
  const message = call?.message;
  if (!call || !message) return false;
  const reply = replyTo(staff, call.party, message.message, message.about, message.facts);
  call.message = null;
  if (reply) hear(staff, call, reply);
  else repeatToBox(staff, call, { ...message, ...asHeard(staff, call.party, message.message, message) });
  return true;
}

/** An instructor's own words: in the call that is in hand, or in a new one. */
export function speakAs(staff: Staff, party: Party, text: string): void {
  const { call } = staff.state.telephone;
  if (call?.party.id === party.id) hear(staff, call, { topic: "own-words", about: text });
  else ringBox(staff, party, "own-words", text);
}

function repeatToBox(staff: Staff, call: Call, message: OutgoingMessage): void {
  Object.assign(call, { message, awaiting: "check" });
  speak(staff, call, {
    kind: "repeated",
    state: message.message,
    about: message.heard,
    facts: message.heardFacts,
  });
}

/** With no `given` facts, the caller has been questioned if need be, and the repeat is right. */
export function repeatBack(staff: Staff, given?: Facts): PhoneRefusal | null {
  const { telephone } = staff.state;
  const { call } = telephone;
  const heard = call?.awaiting === "repeat-back" && messageToRepeat(call);
  if (!call || !heard) return { kind: "not-in-call", wanted: "repeat-back" };
  speak(staff, call, {
    kind: "said",
    state: "repeat-back",
    about: "",
    facts: given ?? repeatOf(staff, heard),
  });
  if (given && !isAgreed(staff, heard, given)) {
    hear(staff, call, { topic: "say-again", about: "" });
    return null;
  }
  const neighbour =
    call.transcript[0]?.state === "block-message" && byId(staff.box.neighbours, call.party.id);
  if (neighbour) repeatBlockMessage(staff, neighbour);
  telephone.call = null;
  return null;
}

/** This box's word on the repeat of its own message. */
export function checkRepeat(staff: Staff, word: "confirm" | "correct"): PhoneRefusal | null {
  const { telephone } = staff.state;
  const { call } = telephone;
  const message = call?.awaiting === "check" && call.message;
  if (!call || !message) return { kind: "not-in-call", wanted: "check" };
  speak(staff, call, { kind: "said", state: word, about: message.about, facts: message.facts });
  if (word === "correct") {
    repeatToBox(staff, call, { ...message, heard: message.about, heardFacts: message.facts });
    return null;
  }
  // They act on what they heard, which is why it had to be checked.
  const reply = carryOut(staff, call.party, message);
  Object.assign(call, { awaiting: null, message: null });
  if (reply) hear(staff, call, reply);
  else telephone.call = null;
  return null;
}

export function hangUp(staff: Staff): PhoneRefusal | null {
  if (!staff.state.telephone.call) return { kind: "not-in-call", wanted: null };
  breakOff(staff);
  return null;
}
