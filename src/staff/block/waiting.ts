import { ticksIn } from "../../common/units.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import { tickOf } from "../staff.ts";
import { query } from "../telephone/callers.ts";
import { type End, endState } from "./ends.ts";

/** How long one signaller waits for another, and what they telephone about if they wait in vain. All the times are assumed. */

/** For a code to be repeated. An offer that is not has been refused. */
export const PATIENCE_TICKS = ticksIn(25);
/** For a code, once its call for attention has been answered. */
export const LISTENING_TICKS = ticksIn(30);
/** For an instrument to be turned. */
export const SLOW_TICKS = ticksIn(45);
export const TRIES_BEFORE_TELEPHONING = 3;

/** The box in rear watches the repeater of a box's instrument. `hasAnother` if it has a second train waiting. */
export function queryInstrument(receiver: End, hasAnother: boolean): void {
  const { staff, neighbour } = receiver;
  const { signalled } = endState(receiver).rear;
  if (!signalled) return;
  const { accepting } = blockState(staff.interlocking, neighbour);
  const waited = tickOf(staff) - signalled.sinceTick;
  if (signalled.stage === "accepted" && accepting !== "line-clear" && waited > SLOW_TICKS)
    query(receiver, "no-line-clear");
  if (signalled.stage !== "entered") return;
  if (accepting !== "train-on-line" && waited > SLOW_TICKS) query(receiver, "no-train-on-line");
  else if (hasAnother && waited > (neighbour.block?.rear?.patienceTicks ?? 0))
    query(receiver, "where-is-train", signalled.train);
}
