import type { Command, RegisterColumn, SwitchPosition } from "../../commands/command.ts";
import type { FactName } from "../../commands/facts.ts";
import type { Party } from "../../commands/vocabulary.ts";
import type { BlockPosition } from "../../layout/box/block.ts";
import type { Stroke } from "../../layout/box/signalling.ts";
import type { Direction, Lie } from "../../layout/box/track.ts";
import type { WindowView } from "./window-view.ts";

/** What the box shows at one moment: its indications, and what can be seen from its window. */
export interface ShiftView extends Indications {
  tick: number;
  aided: boolean;
  services: ServiceStatus[];
  register: RegisterView;
  window: WindowView;
  hint: Hint | null;
  tally: Tally;
  /** What the automatic signaller would tell its relief. Null unless the box has been handed over to it. */
  handover: string[] | null;
  /** The box that has yet to repeat this one's bell, if any. */
  awaitedBox: string | null;
  /** Null at a box that has none, or is worked alone. */
  blockSwitch: "in" | "out" | null;
}

export interface Indications {
  occupied: boolean[];
  /** The panel's lights along each segment. */
  lights: Light[];
  signals: SignalIndication[];
  points: PointsIndication[];
  levers: LeverIndication[];
  /** Whether each placer is on. */
  placers: boolean[];
  crossings: CrossingIndication[];
  /** For each neighbour. */
  blocks: BlockIndication[];
  relief: { commutator: "normal" | "release" | "key"; open: boolean };
  /** Descriptions at each post, and waiting at each boundary. */
  berths: string[][];
  coming: string[][];
  /** For each single line, whether each of its ways is claimed. Absent where there are none. */
  directions?: boolean[][];
  telephone: TelephoneView;
  /** The reason is the id of a place, a train or a piece of equipment. */
  reminders: { control: string; reason: string }[];
}

export type Light = "unlit" | "route" | "occupied";

export interface SignalIndication {
  shows: "on" | "off" | "dark";
  indicator: number | null;
  /** The exit of the route set from it. */
  setTo: string | null;
  auto: boolean;
  collared: boolean;
  /** Seconds until approach locking lets go. */
  releasingS: number | null;
  /** Why it is at danger with a route set. */
  held: string | null;
}

export interface PointsIndication {
  /** Null while out of correspondence. */
  detected: Lie | null;
  position: SwitchPosition;
  collared: boolean;
}

export interface LeverIndication {
  position: Lie | Stroke | "checked";
  backLocked: boolean;
  collared: boolean;
}

export interface CrossingIndication {
  raised: boolean;
  powered: boolean;
  nonStopping: boolean;
  alarm: boolean;
}

export interface BlockIndication {
  accepting: BlockPosition;
  sending: BlockPosition;
  /** The bell is in use, or an answer is on its way. */
  ringing: boolean;
  windingS: number | null;
  sealBroken: boolean;
}

export interface TelephoneView {
  ringing: string[];
  call: {
    party: Party;
    awaiting: "repeat-back" | "check" | "instruction" | null;
    lines: { ours: boolean; text: string }[];
    /** The facts that a repeat of their message must give. */
    toRepeat: FactName[];
  } | null;
}

export interface RegisterView {
  byHand: boolean;
  rows: RegisterRow[];
  notes: { time: string; text: string }[];
}

export interface RegisterRow {
  train: string;
  bell: string;
  line: string;
  direction: Direction;
  /** The last time in a column stands. Any before it have been struck through. */
  times: Partial<Record<RegisterColumn, string[]>>;
}

export interface ServiceStatus {
  stage: "spare" | "due" | "described" | "running" | "finished";
  where: string;
  lateMinutes: number;
  /** Set while the driver is at a telephone: at a signal, or after an emergency stop. */
  driver: { atSignal: string | null; awaitsAuthority: boolean } | null;
}

interface Tally {
  trains: number;
  finished: number;
  lateMinutes: number;
  spads: number;
  accidents: number;
}

/** Something on the diagram or in the frame that words can point at. */
export interface Part {
  kind:
    | "line"
    | "lever"
    | "signal"
    | "points"
    | "track"
    | "treadle"
    | "placer"
    | "crossing"
    | "bell"
    | "instrument"
    | "release"
    | "relief"
    | "train";
  id: string;
}

export interface Explanation {
  why: string;
  remedy: string;
  culprits: Part[];
}

/** What the automatic signaller would do next. */
export interface Hint {
  why: string;
  action: string;
  command: Command;
}

export interface Message {
  at: number;
  tone: "news" | "call" | "warning" | "alarm";
  text: string;
}
