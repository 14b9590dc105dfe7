import { type BellCode, type Meaning, meaningsOf } from "../../layout/bells/bell-codes.ts";
import { enter, noteDone, strikeOut } from "../occurrences/occurrence-book.ts";
import type { Topic } from "../telephone/speech.ts";
import { type End, endState, farEnd, type SignalledTrain, sectionAheadOf } from "./ends.ts";
import {
  cancelTrain,
  clearSection,
  enterSection,
  noteSection,
  offerTrain,
  trainOffered,
  withdrawOffer,
} from "./section.ts";

/** What each bell signal means, whoever sends it, and whether by bell or by telephone. `from` is the sender. */

type Signal = Pick<BellCode, "code" | "meaning">;

/** In some eras one code has two meanings, and the state of the block decides. */
export function meaningOf(from: End, code: string): BellCode | undefined {
  const bells = meaningsOf(from.staff.box.bells, code, "double");
  const { blocked, signalled } = endState(from).rear;
  const removes = blocked !== null && signalled?.stage !== "entered";
  return (removes && bells.find(({ meaning }) => meaning === "obstruction-removed")) || bells[0];
}

/** The train that has been accepted from an end, and has not been cleared. */
export function trainGoing(from: End): SignalledTrain | null {
  const { signalled } = sectionAheadOf(from);
  return signalled?.stage === "offered" ? null : signalled;
}

/** These take effect only when they are repeated, and are refused by silence. The rest do as soon as they are heard. */
const REQUESTS: readonly Meaning[] = [
  "blocking-back-inside",
  "blocking-back-outside",
  "wrong-direction",
  "shunt-forward",
  "closing",
  "closing-with-line-clear",
];

export function isRequest({ meaning }: Signal): boolean {
  return REQUESTS.includes(meaning);
}

export const STOP_THE_TRAIN: readonly Meaning[] = [
  "stop-and-examine",
  "no-tail-lamp-ahead",
  "divided",
  "running-away",
];

/** Why the other end would not repeat a signal. For `occupied` they would say nothing. */
export function objectionToBell(from: End, { meaning }: Signal): Topic | "occupied" | null {
  const { block } = from.neighbour;
  const { rear } = endState(from);
  const going = trainGoing(from);
  const isComing = rear.signalled !== null && rear.signalled.stage !== "offered";
  switch (meaning) {
    case "offer":
      return block?.ahead ? null : "no-such-section";
    case "entering-section":
      return going && going.stage !== "cancelled" ? null : "nothing-accepted";
    case "cancelling":
      return going && going.stage !== "arrived" ? null : "nothing-accepted";
    case "wrongly-described":
      return going ? null : "nothing-accepted";
    case "out-of-section":
      return rear.signalled?.stage === "entered" ? null : "nothing-in-section";
    case "blocking-back-inside":
    case "blocking-back-outside":
    case "wrong-direction":
      if (!block?.rear) return "no-such-section";
      return isComing ? "train-accepted" : null;
    case "obstruction-removed":
    case "clear-of-section":
      return rear.blocked ? null : "nothing-in-section";
    case "shunt-forward":
      if (!block?.ahead) return "no-such-section";
      return going ? "occupied" : null;
    case "shunt-withdrawn":
      return sectionAheadOf(from).shunting ? null : "nothing-in-section";
    case "closing":
    case "closing-with-line-clear":
      if (!from.staff.box.blockSwitch) return "not-in-use-here";
      return isComing || going || rear.blocked || sectionAheadOf(from).blocked ? "train-accepted" : null;
    case "opening":
      return from.staff.box.blockSwitch ? null : "not-in-use-here";
    case "token-wanted":
    case "token-replaced":
    case "warning-acceptance":
      return "not-in-use-here";
    case "line-occupied":
      return "nothing-accepted";
    default:
      return null;
  }
}

/** Whether an offer only gives the right code for a train that has already been accepted. */
export function isRedescribing(from: End, { code, meaning }: Signal): boolean {
  const going = meaning === "offer" && trainGoing(from);
  return Boolean(going && (going.code === null || (going.code === code && going.stage === "accepted")));
}

export function takeEffect(from: End, signal: Signal): void {
  const to = farEnd(from);
  const [sender, going] = [endState(from), trainGoing(from)];
  const { code, meaning } = signal;
  switch (meaning) {
    case "offer":
      if (going && isRedescribing(from, signal)) going.code = code;
      else offerTrain(to, code, trainOffered(from, code));
      return;
    case "entering-section":
      if (going) going.announced = true;
      enterSection(to);
      return;
    case "cancelling":
      cancelTrain(to);
      return;
    case "wrongly-described":
      if (going) going.code = null;
      return;
    case "out-of-section":
      clearSection(from);
      return;
    case "blocking-back-inside":
    case "blocking-back-outside":
    case "wrong-direction":
      withdrawOffer(from);
      sender.rear.blocked ??= "blocking-back";
      noteSection(from, "blocked-back");
      return;
    case "obstruction-danger":
      obstruct(from);
      return;
    case "obstruction-removed":
    case "clear-of-section":
      removeObstruction(from);
      return;
    case "shunt-forward":
    case "shunt-withdrawn":
      endState(to).rear.shunting = meaning === "shunt-forward";
      noteSection(to, meaning === "shunt-forward" ? "shunting-forward" : "shunt-withdrawn");
      return;
    case "closing":
    case "closing-with-line-clear":
    case "opening":
      sender.closed = meaning !== "opening";
      noteSection(from, sender.closed ? "closing" : "opening");
      return;
    case "stop-and-examine":
    case "no-tail-lamp-ahead":
    case "divided":
    case "running-away":
    case "no-tail-lamp-rear":
    case "long-in-section":
    case "running-away-wrong-line":
      noteDone(from.staff.state.book, null, meaning);
      if (!to.isStandIn && STOP_THE_TRAIN.includes(meaning)) noteTrainToStop(from, to);
      return;
  }
}

/** It is the train that the sender has seen to be wrong, or else the last that was sent. */
function noteTrainToStop(from: End, to: End): void {
  const { entries } = from.staff.state.book;
  const isOnItsWay = (key: string): boolean =>
    to.staff.scenario.services.some((service) => service.key === key);
  const key =
    entries.findLast(({ about }) => isOnItsWay(about))?.about ??
    trainGoing(from)?.train ??
    endState(to).received.at(-1);
  // A box that has been sent 6 answers 4-5-5 only to say that a train has already gone.
  if (key && !endState(to).rear.blocked) enter(to.staff.state.book, "train-to-examine", key);
}

export function obstruct(from: End): void {
  const to = farEnd(from);
  endState(from).rear.blocked = "obstruction";
  noteSection(from, "obstructed");
  withdrawOffer(from);
  if (!to.isStandIn) enter(to.staff.state.book, "section-obstructed", to.neighbour.id);
}

export function removeObstruction(from: End): void {
  const to = farEnd(from);
  endState(from).rear.blocked = null;
  noteSection(from, "obstruction-removed");
  if (!to.isStandIn) strikeOut(to.staff.state.book, to.neighbour.id, ["section-obstructed"]);
}
