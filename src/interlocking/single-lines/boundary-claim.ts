import { include, remove } from "../../common/lists.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Way } from "../../layout/box/single-lines.ts";
import type { Boundary } from "../../layout/box/track.ts";
import type { Interlocking } from "../interlocking.ts";
import { claimOn } from "./direction.ts";

/**
 * Where a single line crosses a boundary, one wire runs each way. To join two boxes, pass each one's
 * `isClaimedOutward` to the other's `detectNeighbourClaim`.
 */

/** Null where trains cross the boundary in one direction only. */
export function wayOutTo({ singleLines }: Box, boundary: Boundary): Way | null {
  for (const { ways } of singleLines) for (const way of ways) if (way.to === boundary) return way;
  return null;
}

/** Whether this box has the line, so that the neighbour must hold its trains. */
export function isClaimedOutward(interlocking: Interlocking, boundary: Boundary): boolean {
  const way = wayOutTo(interlocking.box, boundary);
  return way !== null && claimOn(interlocking, way) !== null;
}

export function detectNeighbourClaim({ state }: Interlocking, { index }: Boundary, claimed: boolean): void {
  (claimed ? include : remove)(state.neighbourClaims, index);
}
