import { ticksIn } from "../../common/units.ts";
import type { Lever, LeverLie, Stroke } from "../../layout/box/signalling.ts";
import { collarOn } from "../collars.ts";
import { type Interlocking, isPulled, leverState } from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";
import { isBackLocked } from "./back-locks.ts";
import { frameOf, heldFromOutside, moveLever } from "./levers.ts";
import { type Frame, moved, movesTo } from "./locking.ts";

/**
 * Push-pull route levers only ask. The safety locking is in a machine whose own levers follow as soon as
 * they are free, so a route can be selected before it can be set.
 */

/** Assumed: how long an air motor takes over a stroke. */
const STROKE_TICKS = ticksIn(1);

export function isCalled(interlocking: Interlocking, { calledBy }: Lever): boolean {
  return calledBy !== null && leverState(interlocking, calledBy.lever).stroke === calledBy.stroke;
}

/** The box's own locking is a reminder: it refuses a route that could never stand with one already selected. */
export function selectedAgainst(interlocking: Interlocking, wanted: Lever): Lever | undefined {
  const { levers } = interlocking.box;
  const rest: Frame = levers.map(() => "normal");
  return levers.find((other) => {
    if (other.calledBy?.lever === wanted.calledBy?.lever || !isCalled(interlocking, other)) return false;
    const frame = (movesTo(rest, { lever: other, lie: "reverse" }) ?? []).reduce(moved, rest);
    return !movesTo(frame, { lever: wanted, lie: "reverse" }, (move) => move.lever !== other);
  });
}

/** A null stroke is the mid position. */
export function strokeLever(interlocking: Interlocking, lever: Lever, stroke: Stroke | null): Refusal | null {
  const { works } = lever;
  const state = leverState(interlocking, lever);
  const wanted = stroke && works.kind === "routes" ? works[stroke] : null;
  if (stroke && !wanted) return { kind: "no-such-stroke", lever, stroke };
  if (state.stroke === stroke) return { kind: "stroke-unchanged", lever };
  const collar = collarOn(interlocking, lever);
  if (collar) return collar;
  const against = wanted && selectedAgainst(interlocking, wanted)?.calledBy?.lever;
  if (against) return { kind: "route-selected", lever, against };
  const left = state.stroke && works.kind === "routes" ? works[state.stroke] : null;
  const remote = left && leverState(interlocking, left);
  if (remote?.sticky) remote.sticky = remote.lie === "normal" ? "freed" : "stuck";
  state.stroke = stroke;
  interlocking.emit({ kind: "lever", id: lever.id, state: stroke ?? "normal" });
  return null;
}

export function tickMachine(interlocking: Interlocking): void {
  const { box, state } = interlocking;
  if (box.machineRoom === null || --state.machineTicks > 0) return;
  state.machineTicks = STROKE_TICKS;
  const signalLevers = box.levers.filter((lever) => lever.calledBy);
  for (const lever of signalLevers) {
    if (!isCalled(interlocking, lever)) moveLever(interlocking, { lever, lie: "normal" });
  }
  for (const lever of signalLevers) {
    const move =
      isCalled(interlocking, lever) && !isPulled(interlocking, lever) && nextMove(interlocking, lever);
    if (move && leverState(interlocking, move.lever).sticky !== "stuck") moveLever(interlocking, move);
  }
}

/** Its route lever has been put back, and the machine has not yet begun to follow. */
export function isYetToReturn(interlocking: Interlocking, lever: Lever): boolean {
  return lever.calledBy !== null && !isCalled(interlocking, lever) && isPulled(interlocking, lever);
}

/** Whether nothing but its own air motor stands between a called lever and reverse. */
export function isFree(interlocking: Interlocking, lever: Lever): boolean {
  return nextMove(interlocking, lever)?.lever === lever;
}

/** Relays keep the air off until every lever on the way is free, to spare the tappets. */
function nextMove(interlocking: Interlocking, lever: Lever): LeverLie | undefined {
  const goal = { lever, lie: "reverse" } as const;
  if (leverState(interlocking, lever).checked) return goal;
  const free = (move: LeverLie): boolean =>
    !heldFromOutside(interlocking, move) &&
    !(
      move.lie === "normal" &&
      (isCalled(interlocking, move.lever) || isBackLocked(interlocking, move.lever))
    );
  return movesTo(frameOf(interlocking), goal, free)?.[0];
}
