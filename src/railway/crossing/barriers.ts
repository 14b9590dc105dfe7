import { at } from "../../common/lists.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import type { CrossingOnGround, Railway } from "../railway.ts";

/** The lights and barriers. Once begun, the closing sequence runs to its end. */

type Phase = CrossingOnGround["phase"];

const NEXT: Record<Phase, Phase> = {
  open: "amber",
  amber: "red",
  red: "lowering",
  lowering: "down",
  down: "raising",
  raising: "open",
};

export function groundOf({ state }: Railway, crossing: Crossing): CrossingOnGround {
  return at(state.crossings, crossing.index);
}

export function driveBarriers(
  railway: Railway,
  crossing: Crossing,
  order: Pick<CrossingOnGround, "closed" | "anotherTrain" | "stuck">,
): void {
  Object.assign(groundOf(railway, crossing), order);
  stepOn(railway, crossing);
}

export function tickBarriers(railway: Railway, crossing: Crossing): void {
  const ground = groundOf(railway, crossing);
  if (ground.ticksLeft > 0 && --ground.ticksLeft === 0) stepOn(railway, crossing);
}

function stepOn(railway: Railway, crossing: Crossing): void {
  const ground = groundOf(railway, crossing);
  const stuck = ground.attended ? null : ground.stuck;
  const closed = ground.closed || stuck === "down";
  // With the barriers stuck up, the lights go on flashing alone.
  while (ground.ticksLeft === 0 && ground.phase !== (closed ? (stuck === "up" ? "red" : "down") : "open")) {
    if (closed && ground.phase === "down") break;
    const phase = stuck === "up" && ground.phase === "red" ? "open" : NEXT[ground.phase];
    ground.phase = phase;
    ground.ticksLeft = phase === "open" || phase === "down" ? 0 : crossing.ticks[phase];
    railway.changed.add(crossing);
    railway.emit({ kind: "crossing", id: crossing.id, state: phase }, crossing);
  }
}
