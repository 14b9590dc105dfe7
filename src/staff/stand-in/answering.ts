import { chance } from "../../common/hashing.ts";
import { include, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import type { ReleaseKind } from "../../layout/box/block.ts";
import { isRedescribing, objectionToBell, STOP_THE_TRAIN, takeEffect } from "../block/bell-signals.ts";
import { type End, endState, farEnd } from "../block/ends.ts";
import {
  acceptTrain,
  cancelTrain,
  clearSection,
  refuseTrain,
  trainOffered,
  withdrawOffer,
} from "../block/section.ts";
import { LISTENING_TICKS } from "../block/waiting.ts";
import { tickOf } from "../staff.ts";
import { query } from "../telephone/callers.ts";
import { ring, standInState } from "./stand-in.ts";

/** What a stand-in does about a signal from the box, beyond what the signal itself does. */

/** Assumed: how long it stays unable to accept, takes to free its own instrument, and leaves before its next offer. */
const BUSY_TICKS = ticksIn(70);
const RELEASE_S: Record<ReleaseKind, number> = { wound: 10, sealed: 45, "co-operative": 0 };
const NEXT_OFFER_TICKS = { cleared: ticksIn(8), unaccepted: ticksIn(180) };

/** It acts on a signal and repeats it, unless it objects. */
export function acknowledge(standIn: End, bell: BellCode): void {
  if (!actOn(standIn, bell)) return;
  const attention = bell.meaning === "call-attention";
  const name = attention ? "Answering" : bell.meaning === "offer" ? "Line is clear" : "Acknowledged";
  ring(standIn, { code: bell.code, name });
  const box = endState(farEnd(standIn));
  box.listeningUntil = attention ? box.quietTick + LISTENING_TICKS : 0;
}

/** Says whether it would repeat the signal. */
export function actOn(standIn: End, bell: BellCode): boolean {
  const box = farEnd(standIn);
  const state = standInState(standIn);
  const { meaning, code } = bell;
  const isRelease = meaning === "release-wanted" || meaning === "release-finished";
  const objection = isRelease && state.helping === "no" ? "release-not-agreed" : objectionToBell(box, bell);
  if (objection && objection !== "occupied") query(box, objection, code);
  if (objection) return false;
  const isNewOffer = meaning === "offer" && !isRedescribing(box, bell);
  const wasCancelled = state.rear.signalled?.stage === "cancelled";
  takeEffect(box, bell);
  if (isNewOffer) return considerOffer(standIn, code);
  if (isRelease) state.helping = meaning === "release-wanted" ? "turned" : "no";
  if (meaning === "cancelling" && !wasCancelled) startRelease(standIn);
  if (meaning === "obstruction-danger") stopTrain(standIn);
  if (meaning === "out-of-section") remove(state.toSend, "entering-section");
  if (["out-of-section", "obstruction-removed", "clear-of-section"].includes(meaning))
    state.offerTick = tickOf(standIn.staff) + NEXT_OFFER_TICKS.cleared;
  if (STOP_THE_TRAIN.includes(meaning)) state.askedToStop = true;
  const reply = STOP_THE_TRAIN.includes(meaning) ? "will-stop-train" : REPLIES[meaning];
  if (reply) query(box, reply);
  return true;
}

const REPLIES: Partial<Record<BellCode["meaning"], Parameters<typeof query>[1]>> = {
  "no-tail-lamp-rear": "will-caution",
  "long-in-section": "will-caution",
  "running-away-wrong-line": "will-caution",
  telephone: "you-wanted-me",
  police: "will-call-police",
};

function considerOffer(standIn: End, code: string): boolean {
  const { staff, neighbour } = standIn;
  const box = farEnd(standIn);
  const state = standInState(standIn);
  const { signalled, shunting } = state.rear;
  const tick = tickOf(staff);
  const train = trainOffered(box, code)?.key ?? "";
  const { busy = 0, permissive = false } = neighbour.block?.ahead ?? {};
  const free =
    signalled?.stage === "offered" &&
    !shunting &&
    blockState(box.staff.interlocking, box.neighbour).sending === "normal";
  if (free)
    state.busyUntil ??=
      chance(staff.railway.seed, "busy", neighbour.id, train) < busy ? tick + BUSY_TICKS : 0;
  const atCaution = tick < (state.busyUntil ?? 0);
  if (!free || (atCaution && !permissive)) {
    refuseTrain(standIn, train);
    withdrawOffer(standIn);
    return false;
  }
  state.busyUntil = null;
  signalled.atCaution = atCaution;
  acceptTrain(standIn);
  if (atCaution) state.toSend.unshift("line-occupied");
  return !atCaution;
}

/** After a cancellation its instrument is still locked for a train that will not come. */
function startRelease(standIn: End): void {
  const state = standInState(standIn);
  const release = standIn.neighbour.block?.ahead?.release ?? "wound";
  state.doneTick = state.quietTick + ticksIn(RELEASE_S[release]);
  if (release !== "co-operative") return;
  state.relieving = "asking";
  query(farEnd(standIn), "needs-release");
  include(state.toSend, "release-wanted");
}

/** It stops the train that has been accepted if it still can, and says so if it cannot. */
export function stopTrain(standIn: End): void {
  const box = farEnd(standIn);
  const { signalled } = endState(box).rear;
  if (signalled)
    include(standInState(standIn).toSend, signalled.stage === "entered" ? "running-away" : "cancelling");
  if (signalled?.stage === "accepted") cancelTrain(box);
}

/** The box has repeated its signal. Repeating an offer on the telephone does not accept it. */
export function hearRepeat(standIn: End): void {
  const state = standInState(standIn);
  const tick = tickOf(standIn.staff);
  const meaning = state.asking?.bell.meaning;
  state.asking = null;
  remove<string | undefined>(state.toSend, meaning);
  if (meaning === "out-of-section") clearSection(standIn);
  if (meaning === "offer") state.offerTick = tick + NEXT_OFFER_TICKS.unaccepted;
  if (meaning === "release-wanted") Object.assign(state, { relieving: "waiting", doneTick: tick });
  if (meaning === "release-finished") state.relieving = "no";
}
