import { positionOf } from "../../common/numbering.ts";
import { type Lever, type LeverLie, restingAspect } from "../../layout/box/signalling.ts";
import type { Placer } from "../../layout/box/track.ts";
import { followLockAndBlock } from "../block/instruments.ts";
import { collarOn } from "../collars.ts";
import {
  blockState,
  callPoints,
  firstOccupied,
  type Interlocking,
  leverState,
  liesAsCalled,
  lookAgain,
  orderSignal,
  pointsState,
  routeState,
} from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";
import { claimAgainst } from "../single-lines/direction.ts";
import { isBackLocked } from "./back-locks.ts";
import { heldByPanel, heldByTracks, lacksAnyWay, lacksLineClear } from "./electric-locks.ts";
import { type Frame, leverBlocks, movesTo } from "./locking.ts";

/** A lever caught on its back lock is still reversed as far as the tappets are concerned. */
export function frameOf({ state }: Interlocking): Frame {
  return state.levers.map((lever) => lever.lie);
}

export function moveLever(interlocking: Interlocking, move: LeverLie): Refusal | null {
  const { lever, lie } = move;
  const state = leverState(interlocking, lever);
  if (state.lie === lie && !state.checked) return { kind: "lever-unchanged", move };
  const caught = lie === "normal" && isBackLocked(interlocking, lever);
  const refusal =
    collarOn(interlocking, lever) ??
    (caught && state.checked ? { kind: "back-locked", lever } : null) ??
    (state.lie === lie ? null : (tappetsAgainst(interlocking, move) ?? heldFromOutside(interlocking, move)));
  if (refusal) return refusal;
  if (state.jammed) {
    state.jammed = "felt";
    return { kind: "lever-jammed", lever };
  }
  Object.assign(state, { lie: caught ? "reverse" : lie, checked: caught });
  for (const { lineClear } of lie === "reverse" ? [lever, ...lever.anyOf] : [])
    if (lineClear) blockState(interlocking, lineClear).onePull = false;
  interlocking.emit({ kind: "lever", id: lever.id, state: caught ? "checked" : lie });
  work(interlocking, lever, lie === "reverse");
  followLockAndBlock(interlocking, lever);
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
  if (works.kind === "bolt") {
    const { barsDown } = pointsState(interlocking, works.points);
    if (barsDown.some((road) => road === (works.lie ?? road)))
      return { kind: "train-on-bar", lever, points: works.points };
  }
  if (leverState(interlocking, lever).jammed === "felt") return { kind: "lever-jammed", lever };
  if (leverState(interlocking, lever).lockFailed) return null;
  const claim = works.kind === "signal" && works.route && claimAgainst(interlocking, works.route);
  return (
    lacksLineClear(interlocking, lever, lever) ??
    (claim ? { kind: "direction-claimed", claim } : null) ??
    heldByTracks(interlocking, lever, lever) ??
    lacksAnyWay(interlocking, lever) ??
    heldByPanel(interlocking, { lever, lie }) ??
    heldByRoute(interlocking, lever)
  );
}

/** A semaphore follows its wire, so the controls in its route's row are put on its lever's electric lock. */
function heldByRoute(interlocking: Interlocking, lever: Lever): Refusal | null {
  const route = lever.works.kind === "signal" && lever.works.signal.head === "semaphore" && lever.works.route;
  if (!route) return null;
  const { alsoClear, approachControl: control } = route;
  let track = route.listsTracks ? firstOccupied(interlocking, route.tracks) : undefined;
  if (liesAsCalled(interlocking, alsoClear.when)) track ??= firstOccupied(interlocking, alsoClear.tracks);
  if (track) return { kind: "track-locked", control: lever, track };
  return control && !routeState(interlocking, route).approachTimed && liesAsCalled(interlocking, control.when)
    ? { kind: "approach-controlled", lever, track: control.track }
    : null;
}

function work(interlocking: Interlocking, { works, slots }: Lever, pulled: boolean): void {
  for (const signal of slots) interlocking.ordered.add(signal);
  switch (works.kind) {
    case "signal": {
      const { signal, route } = works;
      const wired = signal.head === "semaphore";
      if (route)
        Object.assign(routeState(interlocking, route), {
          set: pulled,
          cleared: pulled && wired,
          used: false,
        });
      if (wired) orderSignal(interlocking, signal, pulled ? "clear" : restingAspect(signal), null);
      lookAgain(interlocking, signal.routes);
      break;
    }
    case "points":
      callPoints(interlocking, works.points, pulled ? "reverse" : "normal");
      break;
    case "bolt":
      interlocking.ordered.add(works.points);
      break;
    case "placer":
      placeDetonators(interlocking, works.placer, pulled);
      break;
  }
}

export function placeDetonators(interlocking: Interlocking, placer: Placer, placed: boolean): void {
  interlocking.state.placers[positionOf(placer)] = placed;
  interlocking.ordered.add(placer);
}
