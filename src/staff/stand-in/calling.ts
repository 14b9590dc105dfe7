import { signallerAt } from "../../commands/vocabulary.ts";
import { ticksIn } from "../../common/units.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import { type BellCode, bellFor } from "../../layout/bells/bell-codes.ts";
import { serviceAtBox } from "../../layout/joining/journeys.ts";
import {
  type Asking,
  blockHasFailed,
  type End,
  endState,
  farEnd,
  hasLineFault,
  workByTelephone,
} from "../block/ends.ts";
import { offerTrain, refuseTrain } from "../block/section.ts";
import { PATIENCE_TICKS, TRIES_BEFORE_TELEPHONING } from "../block/waiting.ts";
import { type Coming, isPlayed, serviceAt, tickOf } from "../staff.ts";
import { query, ringBox } from "../telephone/callers.ts";
import { boundaryOf } from "./dispatch.ts";
import { ring, standInState } from "./stand-in.ts";

/** A stand-in rings until it is answered. An offer that is not repeated has been refused, and is made again later. */

/** Assumed. */
const OFFER_AGAIN_TICKS = ticksIn(60);

export function nextTrainAt({ staff, neighbour }: End): Coming | undefined {
  return staff.state.described.find((coming) => boundaryOf(staff, coming).neighbour === neighbour);
}

export function tickBell(standIn: End, box: End): void {
  const state = standInState(standIn);
  const tick = tickOf(standIn.staff);
  const { toRing, asking } = state;
  if (toRing && tick >= toRing.tick) {
    state.toRing = null;
    const { id, name } = box.neighbour;
    box.staff.emit({ kind: "bell-heard", id, state: toRing.code, place: name, meaning: toRing.name });
  }
  const { listeningUntil, rear } = endState(box);
  if (
    isPlayed(standIn.staff, standIn.neighbour) ||
    tick < state.quietTick ||
    tick < (asking?.againTick ?? listeningUntil)
  )
    return;
  if (hasLineFault(standIn, "neighbour-silent")) state.asking = null;
  else if (!asking) beginCall(standIn, box);
  else if (asking.bell.meaning === "offer" && asking.stage === "code") {
    state.asking = null;
    state.offerTick = tick + OFFER_AGAIN_TICKS;
    if (rear.signalled) refuseTrain(box, rear.signalled.train);
  } else {
    if (asking.tries % TRIES_BEFORE_TELEPHONING === 0) query(box, "no-answer");
    ringAsking(standIn, asking);
  }
}

/** What it has to ring next, if anything. */
export function nextSignal(standIn: End): BellCode | undefined {
  const [meaning] = standInState(standIn).toSend;
  if (meaning) return bellFor(standIn.staff.box.bells, meaning);
  const offered = trainToOffer(standIn);
  return offered && serviceAt(standIn.staff, offered.service).bell;
}

function beginCall(standIn: End, box: End): void {
  const state = standInState(standIn);
  const bell = nextSignal(standIn);
  if (!bell) return;
  if (blockHasFailed(standIn) && !state.byTelephone) {
    workByTelephone(standIn, true);
    ringBox(box.staff, signallerAt(box.neighbour), "work-by-telephone", box.neighbour.id);
  }
  const { code, name, meaning } = bell;
  const stage = bell.attention && !state.byTelephone ? "attention" : "code";
  state.asking = { bell: { code, name, meaning }, stage, tries: 0, againTick: 0 };
  ringAsking(standIn, state.asking);
}

function trainToOffer(standIn: End): Coming | undefined {
  const { staff, neighbour } = standIn;
  if (!neighbour.block || tickOf(staff) < standInState(standIn).offerTick) return undefined;
  const box = farEnd(standIn);
  const { rear, closed } = endState(box);
  const isFree = !closed && !rear.blocked && (rear.signalled?.stage ?? "offered") === "offered";
  const next =
    isFree &&
    blockState(box.staff.interlocking, box.neighbour).accepting !== "train-on-line" &&
    nextTrainAt(standIn);
  // A train that ends at a box that is switched out waits for it to open.
  return next && serviceAtBox(serviceAt(staff, next.service), box.staff.box) ? next : undefined;
}

export function ringAsking(standIn: End, asking: Asking): void {
  const { staff } = standIn;
  const box = farEnd(standIn);
  const state = standInState(standIn);
  if (state.byTelephone) ringBox(box.staff, signallerAt(box.neighbour), "block-message", asking.bell.name);
  else if (hasLineFault(standIn, "bell-failed")) state.asking = null;
  else ring(standIn, asking.stage === "attention" ? bellFor(staff.box.bells, "call-attention") : asking.bell);
  asking.tries++;
  asking.againTick = Math.max(tickOf(staff), state.quietTick) + PATIENCE_TICKS;
  const isOffer = asking.stage === "code" && asking.bell.meaning === "offer";
  const next = isOffer && !endState(box).rear.signalled && nextTrainAt(standIn);
  const service = next && serviceAt(staff, next.service);
  if (service) offerTrain(box, service.bell.code, service);
}
