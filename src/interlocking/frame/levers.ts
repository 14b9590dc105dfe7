import { type LeverLie, restingAspect } from "../../layout/box/signalling.ts";
import { collarOn } from "../collars.ts";
import {
  callPoints,
  firstOccupied,
  type Interlocking,
  leverState,
  orderSignal,
  pointsState,
  routeState,
} from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";
import { type Frame, leverBlocks, movesTo } from "./locking.ts";

export function frameOf({ state }: Interlocking): Frame {
  return state.levers.map((lever) => lever.lie);
}

export function moveLever(interlocking: Interlocking, move: LeverLie): Refusal | null {
  const state = leverState(interlocking, move.lever);
  if (state.lie === move.lie) return { kind: "lever-unchanged", move };
  const refusal =
    collarOn(interlocking, move.lever) ??
    tappetsAgainst(interlocking, move) ??
    heldFromOutside(interlocking, move);
  if (refusal) return refusal;
  state.lie = move.lie;
  interlocking.emit({ kind: "lever", id: move.lever.id, state: move.lie });
  work(interlocking, move);
  return null;
}

function tappetsAgainst(interlocking: Interlocking, move: LeverLie): Refusal | null {
  const frame = frameOf(interlocking);
  const blocks = leverBlocks(frame, move);
  if (blocks.length === 0) return null;
  return { kind: "lever-locked", move, blocks, freedBy: movesTo(frame, move)?.slice(0, -1) ?? null };
}

/** Locking bars and electric locks: whatever holds a lever that is not another lever. */
export function heldFromOutside(interlocking: Interlocking, { lever, lie }: LeverLie): Refusal | null {
  const { works } = lever;
  if (works.kind === "signal" && lie === "normal") return null;
  if (works.kind === "bolt" && pointsState(interlocking, works.points).barDown) {
    return { kind: "train-on-bar", lever, points: works.points };
  }
  const tracks =
    works.kind === "points" ? [...works.points.lockedBy, ...lever.tracksClear] : lever.tracksClear;
  const track = firstOccupied(interlocking, tracks);
  return track ? { kind: "track-locked", control: lever, track } : null;
}

function work(interlocking: Interlocking, { lever: { works }, lie }: LeverLie): void {
  const pulled = lie === "reverse";
  switch (works.kind) {
    case "signal":
      for (const route of works.signal.routes) {
        Object.assign(routeState(interlocking, route), { set: pulled, cleared: pulled, used: false });
      }
      orderSignal(interlocking, works.signal, pulled ? "clear" : restingAspect(works.signal), null);
      break;
    case "points":
      callPoints(interlocking, works.points, lie);
      break;
    case "bolt":
      interlocking.ordered.add(works.points);
      break;
    case "spare":
      break;
  }
}
