import type { PhoneMessage } from "../../commands/messages.ts";
import { signallerAt } from "../../commands/vocabulary.ts";
import { byId, include } from "../../common/lists.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import { isComplete } from "../../railway/trains/dividing.ts";
import { enter } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { actOn, hearRepeat, stopTrain } from "../stand-in/answering.ts";
import { nextTrainAt } from "../stand-in/calling.ts";
import { standInState } from "../stand-in/stand-in.ts";
import { query, ringBox } from "../telephone/callers.ts";
import type { Reply, Topic } from "../telephone/speech.ts";
import { meaningOf, objectionToBell, obstruct, removeObstruction, takeEffect } from "./bell-signals.ts";
import { blockHasFailed, type End, endState, farEnd, hasLineFault, ownEnd, workByTelephone } from "./ends.ts";
import { ledgerOf } from "./ledger.ts";
import { acceptTrain } from "./section.ts";

/** A neighbour on the telephone, which is also how the block is worked when its bell or instruments fail. */

const say = (topic: Topic, about = ""): Reply => ({ topic, about });

/** An answer or an objection. Null means that they take the message. */
export function neighbourReplies(
  staff: Staff,
  neighbour: Neighbour,
  message: PhoneMessage,
  about: string,
): Reply | null {
  const own = ownEnd(staff, neighbour);
  const { going, coming, byTelephone, received } = ledgerOf(staff, neighbour);
  const awaited = going && going.stage !== "arrived" ? going : null;
  if (hasLineFault(own, "neighbour-silent")) return say("no-reply", neighbour.id);
  switch (message) {
    case "release":
      if (staff.box.relievingInstrument?.helper !== neighbour) return say("no-relieving-instrument");
      return awaited && say("release-refused", awaited.train);
    case "by-telephone":
      endState(own).unanswered = 0;
      return blockHasFailed(own) ? null : say("block-in-order");
    case "signal":
      return byTelephone ? null : say("block-in-order");
    case "accept":
      if (!byTelephone) return say("block-in-order");
      return coming?.stage === "offered" ? null : say("nothing-offered");
    case "arrived-complete":
      if (!received.includes(about)) return say("not-arrived", about);
      return say(isComplete(staff.railway, about) ? "complete" : "incomplete", about);
    case "ask": {
      const far = farEnd(own);
      const waiting = far.isStandIn && nextTrainAt(far);
      const next = waiting ? serviceAt(far.staff, waiting.service).key : coming?.train;
      if (coming?.stage === "entered") return say("sent-train", headcodeOf(coming.train));
      if (awaited) return say("awaiting-train", awaited.train);
      return next ? say("has-train", headcodeOf(next)) : say("nothing-about");
    }
    default:
      return null;
  }
}

export function neighbourDoes(
  staff: Staff,
  neighbour: Neighbour,
  message: PhoneMessage,
  about: string,
): Reply | null {
  const own = ownEnd(staff, neighbour);
  const far = farEnd(own);
  const site = byId(staff.box.sites, about);
  const bell = message === "signal" && meaningOf(own, about);
  if (bell) return far.isStandIn ? tellStandIn(far, bell) : tellBox(own, bell);
  switch (message) {
    case "release":
      if (standInState(own).helping === "no") standInState(own).helping = "agreed";
      break;
    case "hold-trains":
      obstruct(own);
      if (far.isStandIn) stopTrain(far);
      ringOtherBox(far, "hold-trains");
      break;
    case "caution-trains":
      if (site) include(endState(far).cautioning, site.index);
      ringOtherBox(far, "caution-trains");
      break;
    case "accept":
      endState(far).asking = null;
      endState(own).listeningUntil = 0;
      acceptTrain(own);
      ringOtherBox(far, "offer-accepted", "");
      break;
    case "by-telephone":
      workByTelephone(own, true);
      enter(staff.state.book, "block-failed", neighbour.id);
      ringOtherBox(far, "work-by-telephone");
      break;
    case "send-trains":
      if (endState(own).rear.blocked) removeObstruction(own);
      endState(far).cautioning = [];
      ringOtherBox(far, "send-trains");
      break;
  }
  return null;
}

/** Whoever works the other box hears the message as a call of their own. */
function ringOtherBox({ staff, neighbour, isStandIn }: End, topic: Topic, about = neighbour.id): void {
  if (!isStandIn) ringBox(staff, signallerAt(neighbour), topic, about);
}

function tellStandIn(standIn: End, bell: BellCode): Reply | null {
  const agreed = actOn(standIn, bell);
  if (bell.meaning !== "offer") return null;
  return say(agreed || endState(standIn).rear.signalled?.atCaution ? "offer-accepted" : "offer-refused");
}

/** They ring back if they accept an offer. */
function tellBox(own: End, bell: BellCode): null {
  const far = farEnd(own);
  const objection = objectionToBell(own, bell);
  if (objection && objection !== "occupied") query(own, objection, bell.code);
  if (objection) return null;
  takeEffect(own, bell);
  if (bell.meaning === "offer") endState(far).rear.refusedTick = tickOf(own.staff);
  ringOtherBox(far, "block-message", bell.name);
  return null;
}

/** The box has repeated a block message that it was telephoned. */
export function repeatBlockMessage(staff: Staff, neighbour: Neighbour): void {
  const far = farEnd(ownEnd(staff, neighbour));
  if (far.isStandIn) hearRepeat(far);
}
