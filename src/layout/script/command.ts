import type { BlockPosition } from "../box/block.ts";
import type { Lie } from "../box/track.ts";
import type { FaultKind } from "../faults/catalogue.ts";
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
  | { verb: "collar" | "uncollar"; control: string }
  | { verb: "detonators"; placer: string; setting: "on" | "off" }
  | { verb: "select"; crossing: string; mode: "stopping" | "non-stopping" }
  | { verb: "bell"; neighbour: string; code: string }
  | { verb: "block"; neighbour: string; position: BlockPosition }
  | { verb: "release"; neighbour: string }
  | { verb: "relieve"; move: ReliefMove }
  | { verb: "phone"; party: string; message: PhoneMessage; about: string | null }
  | { verb: "answer" | "repeat-back" | "confirm" | "correct" | "hang-up" | "hand-in" }
  | { verb: "register"; keeper: "self-filling" | "by-hand" }
  | { verb: "enter"; train: string; column: RegisterColumn; time: string }
  | { verb: "note"; text: string }
  | { verb: "fault"; fault: FaultKind; on: string; intermittent: boolean; forS: number | null }
  | { verb: "mend"; fault: FaultKind; on: string };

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
      return [command.control];
    case "detonators":
      return [command.placer, command.setting];
    case "select":
      return [command.crossing, command.mode];
    case "bell":
      return [command.neighbour, command.code];
    case "block":
      return [command.neighbour, command.position];
    case "release":
      return [command.neighbour];
    case "relieve":
      return [command.move];
    case "phone":
      return [command.party, command.message, ...(command.about === null ? [] : [command.about])];
    case "answer":
    case "repeat-back":
    case "confirm":
    case "correct":
    case "hang-up":
    case "hand-in":
      return [];
    case "register":
      return [command.keeper];
    case "enter":
      return [command.train, command.column, command.time];
    case "note":
      return [command.text];
    case "fault":
      return [
        command.fault,
        command.on,
        ...(command.intermittent ? ["intermittent"] : []),
        ...(command.forS === null ? [] : ["for", `${command.forS}s`]),
      ];
    case "mend":
      return [command.fault, command.on];
  }
}
