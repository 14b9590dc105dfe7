import type { ElectricLock, Lever, LeverLie } from "../../layout/box/signalling.ts";
import { blockState, firstOccupied, type Interlocking, trackState } from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";
import { routeHolding } from "../routes/conflicts.ts";

/** Locks that hold a lever until the block, the track circuits or the panel free it. */

export function lacksLineClear(
  interlocking: Interlocking,
  lever: Lever,
  { lineClear }: ElectricLock,
): Refusal | null {
  if (!lineClear) return null;
  const { dead, onePull, sending } = blockState(interlocking, lineClear);
  return onePull && !dead
    ? null
    : { kind: "no-line-clear", lever, neighbour: lineClear, spent: !dead && sending === "line-clear" };
}

export function heldByTracks(interlocking: Interlocking, lever: Lever, lock: ElectricLock): Refusal | null {
  const { works } = lever;
  const track = firstOccupied(interlocking, [
    ...(works.kind === "points" ? works.points.lockedBy : []),
    ...lock.tracksClear,
  ]);
  if (track) return { kind: "track-locked", control: lever, track };
  const empty = lock.tracksOccupied.find((each) => !trackState(interlocking, each).occupied);
  return empty ? { kind: "track-not-occupied", lever, track: empty } : null;
}

export function lacksAnyWay(interlocking: Interlocking, lever: Lever): Refusal | null {
  const isHeld = (way: ElectricLock): boolean =>
    (lacksLineClear(interlocking, lever, way) ?? heldByTracks(interlocking, lever, way)) !== null;
  return lever.anyOf.length > 0 && lever.anyOf.every(isHeld) ? { kind: "no-way-free", lever } : null;
}

/** A ground frame can always be locked up again, once its points are normal. */
export function heldByPanel(interlocking: Interlocking, { lever: { works }, lie }: LeverLie): Refusal | null {
  const opens = works.kind === "release" && lie === "reverse" ? works.points : [];
  for (const points of works.kind === "points" && works.points.release ? [works.points] : opens) {
    const refusal = routeHolding(interlocking, points);
    if (refusal) return refusal;
  }
  return null;
}
