import type { Post } from "../layout/box/signalling.ts";
import { at } from "../layout/lists.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { FaultEvent, Wiring } from "../wiring/wiring.ts";
import type { Desk } from "./neighbours/desk.ts";
import type { OccurrenceBook } from "./occurrences/occurrence-book.ts";
import type { Speech, Telephone } from "./telephone/speech.ts";

/** The other people on the railway: neighbouring signallers, Control and the technician. */
export interface Staff extends Wiring {
  state: StaffState;
  /** The posts whose berths the signaller watches while nothing is wrong. */
  watched: Post[];
  emit(event: StaffEvent | FaultEvent): void;
}

export interface StaffState {
  /** Trains the neighbours have not yet heard of, soonest last. */
  later: Coming[];
  /** Trains the neighbours have for this box. */
  described: Coming[];
  /** For each boundary: the last train has gone in, and the first signal has not yet been seen on behind it. */
  unprotected: boolean[];
  /** For each neighbour. */
  desks: Desk[];
  telephone: Telephone;
  book: OccurrenceBook;
  /** The ids of those whose part an instructor has taken. */
  played: string[];
}

export interface Coming {
  service: number;
  boundary: number;
  dueTick: number;
  readyTick: number;
  held: boolean;
  /** It has been put back for running late. */
  delayed: boolean;
}

export type BlockNews =
  | "offered"
  | "accepted"
  | "refused"
  | "entering"
  | "out"
  | "cancelled"
  | "blocked-back"
  | "obstructed"
  | "obstruction-removed"
  | "seal-broken"
  | "wrongly-repeated"
  | "no-call-attention";

export type StaffEvent =
  | { kind: "train"; id: string; state: "described" | "held"; place: string }
  /** `state` is the code, and `place` the neighbour's name. */
  | { kind: "bell-sent" | "bell-heard"; id: string; state: string; place: string; meaning: string }
  | { kind: "block"; id: string; state: BlockNews; place: string; section: "rear" | "ahead"; train: string }
  | { kind: "blockage"; id: string; state: "granted" }
  | { kind: "ringing" | "not-repeated"; id: string; place: string }
  | Speech;

export function tickOf({ railway }: Staff): number {
  return railway.state.tick;
}

export function serviceAt({ railway }: Staff, index: number): Service {
  return at(railway.scenario.services, index);
}

export function isPlayed({ state }: Staff, { id }: { id: string }): boolean {
  return state.played.includes(id);
}
