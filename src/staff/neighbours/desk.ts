import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { type BellCode, bellFor, type Meaning } from "../../layout/bells/bell-codes.ts";
import { ringingSeconds } from "../../layout/bells/rhythm.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { hasFault } from "../../wiring/faults.ts";
import { type BlockNews, type Staff, tickOf } from "../staff.ts";

/** What has passed on the bells between two boxes. Both signallers know all of it. */
export interface Ledger {
  /** The train offered to this box. `serial` is its number once it has entered. */
  coming: {
    service: number;
    stage: "offered" | "accepted" | "entered";
    serial: number | null;
    sinceTick: number;
  } | null;
  /** The train they have accepted. `departed` is seen from this box, not heard. */
  going: {
    code: string | null;
    train: string;
    stage: "accepted" | "entered" | "arrived" | "cancelled";
    atCaution: boolean;
    departed: boolean;
    /** Train entering Section has been sent for it. */
    announced: boolean;
    sinceTick: number;
  } | null;
  /** The last train they sent. */
  lastSerial: number | null;
  blocked: "blocking-back" | "obstruction" | null;
  /** What they have rung and are waiting to hear repeated. */
  asking: {
    bell: Pick<BellCode, "code" | "meaning" | "name">;
    stage: "attention" | "code";
    tries: number;
    againTick: number;
  } | null;
  /** They have answered a call for attention. */
  listeningUntil: number;
  /** The bell is in use until then. */
  quietTick: number;
  /** When they last refused an offer. */
  refusedTick: number | null;
  /** Codes rung to them that have had no answer. */
  unanswered: number;
  byTelephone: boolean;
  /** This box has been allowed to shunt into their section. */
  shunting: boolean;
  /** The sites that they are cautioning drivers for. */
  cautioning: number[];
  /** Their part in a release that this box wants, and this box's part in one of theirs. */
  helping: "no" | "agreed" | "turned";
  relieving: "no" | "asking" | "waiting" | "finishing";
}

/** A neighbouring signaller. */
export interface Desk extends Ledger {
  /** A code that waits for the instructor who has their bell. */
  heard: string | null;
  toRing: { tick: number; code: string; name: string } | null;
  toSend: Exclude<Meaning, "offer">[];
  offerTick: number;
  /** Unable to accept until then. Null until the next train has been offered once. */
  busyUntil: number | null;
  /** When the train that has reached them will be clear, or a release done. */
  doneTick: number;
  askedToStop: boolean;
  /** The keys of the trains that have reached them. */
  received: string[];
  examining: { train: string; complete: boolean; doneTick: number } | null;
  /** Their own levers, pulled for the train that is coming. */
  pulled: number[];
  leverTick: number;
  queriedAt: Record<string, number>;
}

export function emptyDesk(): Desk {
  return {
    coming: null,
    going: null,
    lastSerial: null,
    blocked: null,
    asking: null,
    listeningUntil: 0,
    quietTick: 0,
    refusedTick: null,
    unanswered: 0,
    byTelephone: false,
    shunting: false,
    cautioning: [],
    helping: "no",
    relieving: "no",
    heard: null,
    toRing: null,
    toSend: [],
    offerTick: 0,
    busyUntil: null,
    doneTick: 0,
    askedToStop: false,
    received: [],
    examining: null,
    pulled: [],
    leverTick: 0,
    queriedAt: {},
  };
}

export function deskOf({ state }: Staff, neighbour: Neighbour): Desk {
  return at(state.desks, neighbour.index);
}

export function blockHasFailed({ faults }: Staff, neighbour: Neighbour): boolean {
  return hasFault(faults, "bell-failed", neighbour) || hasFault(faults, "block-failed", neighbour);
}

export function codeFor({ box }: Staff, meaning: Exclude<Meaning, "offer">): BellCode {
  return bellFor(box.bells, meaning);
}

/** Assumed: how long a signaller takes to reach the tapper. */
const REACTION_TICKS = ticksIn(0.8);

/** Rings a code to this box, once the bell is quiet. */
export function ring(
  staff: Staff,
  neighbour: Neighbour,
  { code, name }: Pick<BellCode, "code" | "name">,
): void {
  const desk = deskOf(staff, neighbour);
  const tick = Math.max(tickOf(staff), desk.quietTick) + REACTION_TICKS;
  desk.toRing = { tick, code, name };
  desk.quietTick = tick + ticksIn(ringingSeconds(code));
}

export function noteBlock(
  staff: Staff,
  { id, name }: Neighbour,
  section: "rear" | "ahead",
  state: BlockNews,
  train = "",
): void {
  staff.emit({ kind: "block", id, state, place: name, section, train });
}
