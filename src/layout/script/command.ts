import type { Lie } from "../box/track.ts";

export type SwitchPosition = Lie | "centre";

export type FaultKind = "track-occupied" | "points-stuck" | "lamp-out" | "indicator-out";

/** Everything anyone can do to a shift. Ids are as the layout spells them. */
export type Command =
  | { verb: "route"; entrance: string; exit: string }
  | { verb: "cancel"; signal: string }
  | { verb: "auto"; signal: string; setting: "on" | "off" }
  | { verb: "switch"; points: string; position: SwitchPosition }
  | { verb: "pull" | "restore"; lever: string }
  | { verb: "collar" | "uncollar"; control: string }
  | { verb: "authorise"; train: string }
  | { verb: "fault" | "mend"; fault: FaultKind; on: string };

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
    case "restore":
      return [command.lever];
    case "collar":
    case "uncollar":
      return [command.control];
    case "authorise":
      return [command.train];
    case "fault":
    case "mend":
      return [command.fault, command.on];
  }
}
