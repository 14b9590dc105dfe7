import { signallerAt } from "../../commands/vocabulary.ts";
import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { hasFault } from "../../wiring/faults.ts";
import { type Coming, isPlayed, type Staff, serviceAt, tickOf } from "../staff.ts";
import { query, ringBox } from "../telephone/callers.ts";
import { blockHasFailed, codeFor, type Desk, deskOf, noteBlock, ring } from "./desk.ts";
import { boundaryOf } from "./dispatch.ts";

/** A neighbour rings until answered. An offer that is not repeated has been refused, and is made again later. */

/** Assumed. */
const PATIENCE_TICKS = ticksIn(25);
const OFFER_AGAIN_TICKS = ticksIn(60);
const TRIES_BEFORE_TELEPHONING = 3;

export function nextTrainAt(staff: Staff, neighbour: Neighbour): Coming | undefined {
  return staff.state.described.find((coming) => boundaryOf(staff, coming).neighbour === neighbour);
}

export function tickBell(staff: Staff, neighbour: Neighbour): void {
  const desk = deskOf(staff, neighbour);
  const tick = tickOf(staff);
  const { toRing, asking } = desk;
  if (toRing && tick >= toRing.tick) {
    desk.toRing = null;
    staff.emit({
      kind: "bell-heard",
      id: neighbour.id,
      state: toRing.code,
      place: neighbour.name,
      meaning: toRing.name,
    });
  }
  if (
    isPlayed(staff, neighbour) ||
    tick < desk.quietTick ||
    tick < (asking?.againTick ?? desk.listeningUntil)
  )
    return;
  if (hasFault(staff.faults, "neighbour-silent", neighbour)) desk.asking = null;
  else if (!asking) beginCall(staff, neighbour);
  else if (asking.bell.meaning === "offer" && asking.stage === "code") {
    desk.asking = null;
    desk.offerTick = tick + OFFER_AGAIN_TICKS;
    if (desk.coming)
      noteBlock(staff, neighbour, "rear", "refused", serviceAt(staff, desk.coming.service).key);
  } else {
    if (asking.tries % TRIES_BEFORE_TELEPHONING === 0) query(staff, neighbour, "no-answer");
    ringAsking(staff, neighbour, asking);
  }
}

/** What they have to ring next, if anything. */
export function nextSignal(staff: Staff, neighbour: Neighbour): BellCode | undefined {
  const desk = deskOf(staff, neighbour);
  const [meaning] = desk.toSend;
  if (meaning) return codeFor(staff, meaning);
  const offered = trainToOffer(staff, neighbour, desk);
  return offered && serviceAt(staff, offered.service).bell;
}

function beginCall(staff: Staff, neighbour: Neighbour): void {
  const desk = deskOf(staff, neighbour);
  const bell = nextSignal(staff, neighbour);
  if (!bell) return;
  if (blockHasFailed(staff, neighbour) && !desk.byTelephone) {
    desk.byTelephone = true;
    ringBox(staff, signallerAt(neighbour), "work-by-telephone", neighbour.id);
  }
  const { code, name } = bell;
  desk.asking = {
    bell: { code, name, meaning: bell.meaning },
    stage: bell.attention && !desk.byTelephone ? "attention" : "code",
    tries: 0,
    againTick: 0,
  };
  ringAsking(staff, neighbour, desk.asking);
}

function trainToOffer(staff: Staff, neighbour: Neighbour, desk: Desk): Coming | undefined {
  if (
    !neighbour.block ||
    desk.blocked ||
    tickOf(staff) < desk.offerTick ||
    (desk.coming && desk.coming.stage !== "offered")
  )
    return undefined;
  return at(staff.interlocking.state.blocks, neighbour.index).accepting === "train-on-line"
    ? undefined
    : nextTrainAt(staff, neighbour);
}

export function ringAsking(staff: Staff, neighbour: Neighbour, asking: NonNullable<Desk["asking"]>): void {
  const desk = deskOf(staff, neighbour);
  if (desk.byTelephone) ringBox(staff, signallerAt(neighbour), "block-message", asking.bell.name);
  else if (hasFault(staff.faults, "bell-failed", neighbour)) desk.asking = null;
  else ring(staff, neighbour, asking.stage === "attention" ? codeFor(staff, "call-attention") : asking.bell);
  asking.tries++;
  asking.againTick = Math.max(tickOf(staff), desk.quietTick) + PATIENCE_TICKS;
  const train =
    asking.stage === "code" &&
    asking.bell.meaning === "offer" &&
    !desk.coming &&
    nextTrainAt(staff, neighbour);
  if (!train) return;
  desk.coming = { service: train.service, stage: "offered", serial: null, sinceTick: tickOf(staff) };
  noteBlock(staff, neighbour, "rear", "offered", serviceAt(staff, train.service).key);
}
