import type { Command } from "../commands/command.ts";
import { at } from "../common/lists.ts";
import type { Post } from "../layout/box/signalling.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { RulesInForce } from "../rules/in-force.ts";
import type { FaultEvent, Wiring } from "../wiring/wiring.ts";
import type { EndState } from "./block/ends.ts";
import type { OccurrenceBook } from "./occurrences/occurrence-book.ts";
import type { StandInState } from "./stand-in/stand-in.ts";
import type { FormEvent, Speech, Telephone } from "./telephone/speech.ts";

/** The other people on the railway: neighbouring signallers, Control and the technician. */
export interface Staff extends Wiring {
  state: StaffState;
  everyBox: readonly Staff[];
  /** The posts whose berths the signaller watches while nothing is wrong. */
  watched: Post[];
  rules: RulesInForce["rules"];
  local: LocalInstruction[];
  emit(event: StaffEvent | FaultEvent): void;
}

export interface StaffState {
  /** Trains the neighbours have not yet heard of, soonest last. */
  later: Coming[];
  /** Trains the neighbours have for this box. */
  described: Coming[];
  /** For each boundary: the last train has gone in, and the first signal has not yet been seen on behind it. */
  unprotected: boolean[];
  /** For each neighbour: this box's end of the block, and the stand-in's, which is idle if the neighbour is a box of the railway. */
  ends: EndState[];
  standIns: StandInState[];
  /** The automatic signaller has the box. */
  automatic: boolean;
  switchedOut: boolean;
  /** The serial numbers of trains that are known to be stuck. */
  stuck: number[];
  telephone: Telephone;
  book: OccurrenceBook;
  /** The ids of those whose part an instructor has taken. */
  played: string[];
  reminders: Reminder[];
  /** The ids of local instructions that have been called for, and not yet carried out. */
  localDue: string[];
}

/** A collar stays on a control for as long as it has a reminder, and each reminder has its own reason. */
export interface Reminder {
  control: string;
  /** The id of a place, a train or a piece of equipment. */
  reason: string;
  /** The reason was a trouble or a movement that the box knew of, so it is known when it has gone. */
  tracked: boolean;
}

export interface ReminderEvent {
  kind: "reminder";
  id: string;
  state: "on" | "off";
  about: string;
}

/** A school's own instruction, as it applies at this box. */
export interface LocalInstruction {
  id: string;
  when: string | null;
  due: Command | null;
  never: Command | null;
}

export interface Coming {
  service: number;
  boundary: number;
  dueTick: number;
  readyTick: number;
  held: boolean;
  /** It has been put back for running late. */
  delayed: boolean;
  /** It cannot be sent on to a single line before this. */
  lineFreeTick?: number;
}

export type BlockNews =
  | "offered"
  | "accepted"
  | "refused"
  | "entering"
  | "out"
  | "cancelled"
  | "blocked-back"
  | "shunting-forward"
  | "shunt-withdrawn"
  | "obstructed"
  | "obstruction-removed"
  | "closing"
  | "opening"
  | "seal-broken"
  | "wrongly-repeated"
  | "no-call-attention";

/** `train` lists those that are in its way. */
export interface StuckEvent {
  kind: "stuck";
  id: string;
  state: "blocked" | "apart" | "beyond-signal" | "end-of-line" | "locked-in";
  place: string;
  train: string;
}

export type StaffEvent =
  | { kind: "train"; id: string; state: "described" | "held"; place: string }
  /** `state` is the code, and `place` the neighbour's name. */
  | { kind: "bell-sent" | "bell-heard"; id: string; state: string; place: string; meaning: string }
  | { kind: "block"; id: string; state: BlockNews; place: string; section: "rear" | "ahead"; train: string }
  /** `inUse` if a train was signalled, and `agreed` if both neighbours had repeated 7-5-5. */
  | { kind: "block-switch"; state: "out" | "in"; inUse: boolean; agreed: boolean }
  | { kind: "blockage"; id: string; state: "granted" }
  | { kind: "ringing" | "not-repeated"; id: string; place: string }
  | StuckEvent
  | ReminderEvent
  | FormEvent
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
