import type { BlockPosition } from "../layout/box/block.ts";
import type { Lie } from "../layout/box/track.ts";
import type { FaultKind } from "../layout/faults/catalogue.ts";
import { type Facts, factsText } from "./facts.ts";
import type { PhoneMessage } from "./messages.ts";

export type SwitchPosition = Lie | "centre";

export const RELIEF_MOVES = ["normal", "release", "key", "open", "force", "close"] as const;
export type ReliefMove = (typeof RELIEF_MOVES)[number];

export const REGISTER_COLUMNS = [
  "rear-offered",
  "rear-accepted",
  "rear-entering",
  "rear-out",
  "arrived",
  "departed",
  "ahead-offered",
  "ahead-accepted",
  "ahead-entering",
  "ahead-out",
] as const;
export type RegisterColumn = (typeof REGISTER_COLUMNS)[number];

/** Everything anyone can do to a shift. Ids are as the layout spells them. */
export type Command =
  | { verb: "route"; entrance: string; exit: string }
  | { verb: "cancel"; signal: string }
  | { verb: "auto"; signal: string; setting: "on" | "off" }
  | { verb: "switch"; points: string; position: SwitchPosition }
  | { verb: "pull" | "push" | "restore"; lever: string }
  | { verb: "collar" | "uncollar"; control: string; reason?: string }
  | { verb: "detonators"; placer: string; setting: "on" | "off" }
  | { verb: "select"; crossing: string; mode: "stopping" | "non-stopping" }
  | { verb: "bell"; neighbour: string; code: string }
  | { verb: "block"; neighbour: string; position: BlockPosition }
  | { verb: "release"; neighbour: string }
  | { verb: "relieve"; move: ReliefMove }
  | { verb: "phone"; party: string; message: PhoneMessage; about: string | null; facts?: Facts }
  | { verb: "repeat-back"; facts?: Facts }
  | { verb: "answer" | "confirm" | "correct" | "hang-up" | "hand-in" | "sign-on" | "sign-off" }
  | { verb: "block-switch"; setting: "out" | "in" }
  | { verb: "register"; keeper: "self-filling" | "by-hand" }
  | { verb: "enter"; train: string; column: RegisterColumn; time: string }
  | { verb: "note"; text: string }
  | Intervention;

/** `when` is an event to wait for, and `afterS` counts from then or from now. */
export interface FaultCommand {
  verb: "fault";
  fault: FaultKind;
  on: string;
  intermittent: boolean;
  forS: number | null;
  afterS: number;
  when: string | null;
}

/** What an instructor can do, and a signaller cannot. */
export type Intervention =
  | FaultCommand
  | { verb: "mend"; fault: FaultKind; on: string }
  | { verb: "delay"; train: string; byS: number }
  | { verb: "add-train"; train: string }
  | { verb: "tell" | "bookmark"; text: string }
  | { verb: "play"; party: string; setting: "on" | "off" }
  | { verb: "ring"; neighbour: string; code: string }
  | { verb: "speak"; party: string; text: string }
  | { verb: "reply" };

const INTERVENTIONS: Record<Intervention["verb"], true> = {
  fault: true,
  mend: true,
  delay: true,
  "add-train": true,
  tell: true,
  bookmark: true,
  play: true,
  ring: true,
  speak: true,
  reply: true,
};

export function isIntervention(command: Command): command is Intervention {
  return command.verb in INTERVENTIONS;
}

/** For a reminder whose reason has yet to be given. */
export const NO_REASON = "nothing";

export const LONGEST_COMMAND = 500;

/** A command as it is typed, scripted and saved. */
export function commandText(command: Command): string {
  return [command.verb, ...argumentsOf(command)].join(" ");
}

function argumentsOf(command: Command): string[] {
  switch (command.verb) {
    case "route":
      return [command.entrance, command.exit];
    case "cancel":
      return [command.signal];
    case "auto":
      return [command.signal, command.setting];
    case "switch":
      return [command.points, command.position];
    case "pull":
    case "push":
    case "restore":
      return [command.lever];
    case "collar":
    case "uncollar":
      return [command.control, ...(command.reason ? ["for", command.reason] : [])];
    case "detonators":
      return [command.placer, command.setting];
    case "select":
      return [command.crossing, command.mode];
    case "bell":
    case "ring":
      return [command.neighbour, command.code];
    case "block":
      return [command.neighbour, command.position];
    case "release":
      return [command.neighbour];
    case "relieve":
      return [command.move];
    case "phone":
      return [
        command.party,
        command.message,
        ...(command.about === null ? [] : [command.about]),
        ...factsText(command.facts),
      ];
    case "repeat-back":
      return factsText(command.facts);
    case "answer":
    case "confirm":
    case "correct":
    case "hang-up":
    case "hand-in":
    case "sign-on":
    case "sign-off":
    case "reply":
      return [];
    case "block-switch":
      return [command.setting];
    case "register":
      return [command.keeper];
    case "enter":
      return [command.train, command.column, command.time];
    case "note":
    case "tell":
    case "bookmark":
      return [command.text];
    case "fault":
      return [
        command.fault,
        command.on,
        ...(command.intermittent ? ["intermittent"] : []),
        ...(command.forS === null ? [] : ["for", `${command.forS}s`]),
        ...(command.afterS === 0 ? [] : ["after", `${command.afterS}s`]),
        ...(command.when === null ? [] : ["when", command.when]),
      ];
    case "mend":
      return [command.fault, command.on];
    case "delay":
      return [command.train, `${command.byS}s`];
    case "add-train":
      return [command.train];
    case "play":
      return [command.party, command.setting];
    case "speak":
      return [command.party, command.text];
  }
}
