import type { Lie } from "../../layout/box/track.ts";
import type { Command, SwitchPosition } from "../../layout/script/command.ts";

/** What the box shows at one moment: indications, never the truth on the ground. */
export interface ShiftView {
  tick: number;
  occupied: boolean[];
  /** The panel's lights along each segment. */
  lights: Light[];
  signals: SignalIndication[];
  points: PointsIndication[];
  levers: { lie: Lie; collared: boolean }[];
  /** Descriptions at each post, and waiting at each boundary. */
  berths: string[][];
  coming: string[][];
  services: ServiceStatus[];
  hint: Hint | null;
  tally: Tally;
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

export interface ServiceStatus {
  stage: "due" | "described" | "running" | "finished";
  where: string;
  lateMinutes: number;
  needsAuthority: boolean;
}

export interface Tally {
  services: number;
  finished: number;
  lateMinutes: number;
  spads: number;
  accidents: number;
}

/** Something on the diagram or in the frame that words can point at. */
export interface Part {
  kind: "lever" | "signal" | "points" | "track";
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
  parts: Part[];
  command: Command;
}

export interface Message {
  at: number;
  tone: "news" | "call" | "warning" | "alarm";
  text: string;
}
