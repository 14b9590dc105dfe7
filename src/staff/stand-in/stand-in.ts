import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { BellCode, Meaning } from "../../layout/bells/bell-codes.ts";
import { ringingSeconds } from "../../layout/bells/rhythm.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { type End, type EndState, emptyEnd, occupyBell } from "../block/ends.ts";
import { type Staff, tickOf } from "../staff.ts";

/** A neighbour beyond the railway's edge. It has no box of its own, and works the block as a signaller there would. */
export interface StandInState extends EndState {
  /** A code that waits for the instructor who has its bell. */
  heard: string | null;
  toRing: { tick: number; code: string; name: string } | null;
  toSend: Exclude<Meaning, "offer">[];
  offerTick: number;
  /** Unable to accept until then. Null until the next train has been offered once. */
  busyUntil: number | null;
  /** When the train that has reached it will be clear, or a release done. */
  doneTick: number;
  askedToStop: boolean;
  examining: { train: string; complete: boolean; doneTick: number } | null;
  /** Its part in a release that the box wants, and the box's part in one of its own. */
  helping: "no" | "agreed" | "turned";
  relieving: "no" | "asking" | "waiting" | "finishing";
  /** Its own levers, pulled for the train that it is sending. */
  pulled: number[];
  leverTick: number;
}

export function emptyStandIn(): StandInState {
  return Object.assign(emptyEnd(), {
    heard: null,
    toRing: null,
    toSend: [],
    offerTick: 0,
    busyUntil: null,
    doneTick: 0,
    askedToStop: false,
    examining: null,
    helping: "no" as const,
    relieving: "no" as const,
    pulled: [],
    leverTick: 0,
  });
}

export function standInFor(staff: Staff, neighbour: Neighbour): End {
  return { staff, neighbour, isStandIn: true };
}

export function standInState({ staff, neighbour }: Omit<End, "isStandIn">): StandInState {
  return at(staff.state.standIns, neighbour.index);
}

/** Assumed: how long a signaller takes to reach the tapper. */
const REACTION_TICKS = ticksIn(0.8);

/** Rings a code to the box, once the bell is quiet. */
export function ring(standIn: End, { code, name }: Pick<BellCode, "code" | "name">): void {
  const state = standInState(standIn);
  const tick = Math.max(tickOf(standIn.staff), state.quietTick) + REACTION_TICKS;
  state.toRing = { tick, code, name };
  occupyBell(standIn, tick + ticksIn(ringingSeconds(code)));
}
