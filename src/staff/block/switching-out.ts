import { repeatCommutator } from "../../interlocking/block/instruments.ts";
import type { Staff } from "../staff.ts";
import { type End, emptyEnd, endState, farEnd, ownEnd } from "./ends.ts";
import { withdrawOffer } from "./section.ts";

/** A block switch connects the bells and instruments of the boxes on either side. Nothing stops it being turned at the wrong time. */

export type SwitchingRefusal = { kind: "no-block-switch" } | { kind: "already-switched"; out: boolean };

/** Whether a train was signalled, or the line blocked, in any section that the switch cuts in two or joins. */
export function isBlockInUse(staff: Staff): boolean {
  return endsAround(staff).some((end) => {
    const { signalled, blocked, shunting } = endState(end).rear;
    return (signalled !== null && signalled.stage !== "offered") || blocked !== null || shunting;
  });
}

function endsAround(staff: Staff): End[] {
  return staff.box.neighbours.flatMap((neighbour) => [
    ownEnd(staff, neighbour),
    farEnd(ownEnd(staff, neighbour)),
  ]);
}

export function turnBlockSwitch(staff: Staff, out: boolean): SwitchingRefusal | null {
  const { box, state, interlocking } = staff;
  if (!box.blockSwitch) return { kind: "no-block-switch" };
  if (state.switchedOut === out) return { kind: "already-switched", out };
  const inUse = isBlockInUse(staff);
  const agreed = state.ends.every(({ closed }) => closed);
  // Whoever was ringing is now ringing someone else.
  for (const end of endsAround(staff)) {
    withdrawOffer(end);
    Object.assign(endState(end), { asking: null, listeningUntil: 0 });
  }
  state.switchedOut = out;
  state.ends = box.neighbours.map(() => ({ ...emptyEnd(), closed: true }));
  state.described = state.described.filter(({ boundary }) => {
    const neighbour = box.boundaries[boundary]?.neighbour;
    return neighbour && !staff.railway.layout.joined.has(neighbour);
  });
  // Assumed: the switch also frees the section signals, for one pull.
  for (const neighbour of box.neighbours)
    repeatCommutator(interlocking, neighbour, out ? "line-clear" : "normal");
  staff.emit({ kind: "block-switch", state: out ? "out" : "in", inUse, agreed });
  return null;
}
