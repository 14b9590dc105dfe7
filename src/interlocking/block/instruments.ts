import { ticksIn } from "../../common/units.ts";
import type { BlockPosition, RearSection } from "../../layout/box/block.ts";
import type { Lever } from "../../layout/box/signalling.ts";
import type { Neighbour, TrackCircuit, Treadle } from "../../layout/box/track.ts";
import { blockState, type Interlocking, isPulled, leverState, trackState } from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";
import { runTimer } from "../timers.ts";

/** The block instruments, and the electric controls between them, the levers and the track. */

/** Assumed: slow on purpose, to give a signaller time to think. */
const WINDING_TICKS = ticksIn(30);

/** Why this box's instrument will not turn to a position. */
export function blockRefusal(
  interlocking: Interlocking,
  neighbour: Neighbour,
  position: BlockPosition,
): Refusal | null {
  const rear = neighbour.block?.rear;
  if (!rear) return { kind: "no-instrument", neighbour };
  const { accepting, proof } = blockState(interlocking, neighbour);
  const { proving } = rear;
  if (accepting === position) return { kind: "block-unchanged", neighbour, position };
  if (position === "train-on-line") return null;
  if (proving?.kind === "welwyn" && trackState(interlocking, proving.berth).occupied) {
    return { kind: "berth-occupied", neighbour, track: proving.berth };
  }
  // Welwyn control only withholds the next Line Clear. Lock and block holds the instrument itself.
  if (proving && proof !== "proved" && (position === "line-clear" || proving.kind === "treadle")) {
    const off =
      proof === "struck" &&
      proving.kind === "treadle" &&
      proving.restored.find((lever) => isPulled(interlocking, lever));
    return off
      ? { kind: "home-not-normal", neighbour, lever: off }
      : { kind: "train-not-proved", neighbour, proving };
  }
  const lever =
    position === "line-clear" &&
    rear.homeNormal.find((home) => leverState(interlocking, home).lie === "reverse");
  return lever ? { kind: "home-not-normal", neighbour, lever } : null;
}

export function turnCommutator(
  interlocking: Interlocking,
  neighbour: Neighbour,
  position: BlockPosition,
): Refusal | null {
  const refusal = blockRefusal(interlocking, neighbour, position);
  if (refusal) return refusal;
  const proving = neighbour.block?.rear?.proving;
  if (proving && position === "line-clear") {
    blockState(interlocking, neighbour).proof =
      proving.kind === "treadle" && proving.after.length > 0 ? "accepted" : "admitted";
  }
  show(interlocking, neighbour, position);
  return null;
}

function show(interlocking: Interlocking, neighbour: Neighbour, position: BlockPosition): void {
  const state = blockState(interlocking, neighbour);
  if (state.accepting === position) return;
  state.accepting = position;
  interlocking.emit({ kind: "instrument", id: neighbour.id, state: position, section: "rear" });
}

/** The neighbour has turned their commutator. Each Line Clear is good for one pull. */
export function repeatCommutator(
  interlocking: Interlocking,
  neighbour: Neighbour,
  position: BlockPosition,
): void {
  const state = blockState(interlocking, neighbour);
  if (state.sending === position) return;
  Object.assign(state, { sending: position, onePull: position === "line-clear" });
  interlocking.emit({ kind: "instrument", id: neighbour.id, state: position, section: "ahead" });
}

function eachProving(
  interlocking: Interlocking,
  visit: (neighbour: Neighbour, proving: NonNullable<RearSection["proving"]>) => void,
): void {
  for (const neighbour of interlocking.box.neighbours) {
    const proving = neighbour.block?.rear?.proving;
    if (proving) visit(neighbour, proving);
  }
}

export function berthChanged(interlocking: Interlocking, track: TrackCircuit): void {
  eachProving(interlocking, (neighbour, proving) => {
    if (proving.kind !== "welwyn" || proving.berth !== track) return;
    const state = blockState(interlocking, neighbour);
    const { occupied, provedClear } = trackState(interlocking, track);
    if (occupied) show(interlocking, neighbour, "train-on-line");
    if (occupied && state.proof === "admitted") state.proof = "struck";
    if (provedClear && state.proof === "struck") state.proof = "proved";
  });
}

/** Lock and block follows a train by its signal being pulled, its treadle, and signals being put back. */
export function followLockAndBlock(interlocking: Interlocking, worked: Lever | Treadle): void {
  eachProving(interlocking, (neighbour, proving) => {
    if (proving.kind !== "treadle") return;
    const state = blockState(interlocking, neighbour);
    const pulled = (lever: Lever): boolean => isPulled(interlocking, lever);
    if (state.proof === "accepted" && proving.after.some(pulled)) state.proof = "admitted";
    if (state.proof === "admitted" && worked === proving.treadle) state.proof = "struck";
    if (state.proof === "struck" && !proving.restored.some(pulled)) state.proof = "proved";
  });
}

export function useRelease(interlocking: Interlocking, neighbour: Neighbour): Refusal | null {
  const rear = neighbour.block?.rear;
  const state = blockState(interlocking, neighbour);
  if (!rear) return { kind: "no-instrument", neighbour };
  if (rear.release === "co-operative" && !interlocking.state.relief.open) return { kind: "relief-shut" };
  if (state.proof === "proved") return { kind: "nothing-to-release", neighbour };
  if (rear.release === "wound") runTimer(interlocking, "winding", neighbour, true, WINDING_TICKS);
  else finishRelease(interlocking, neighbour);
  return null;
}

export function finishRelease(interlocking: Interlocking, neighbour: Neighbour): void {
  const state = blockState(interlocking, neighbour);
  state.proof = "proved";
  state.sealBroken ||= neighbour.block?.rear?.release === "sealed";
  interlocking.emit({ kind: "release", id: neighbour.id, place: neighbour.name });
}
