import type { Command } from "../../commands/command.ts";
import type { Part } from "../../presenting/views/shift-view.ts";

/** The controls that a command is given with. */
export function partsInCommand(command: Command): Part[] {
  switch (command.verb) {
    case "route":
      return [command.entrance, command.exit].map((id) => ({ kind: "signal", id }));
    case "cancel":
    case "auto":
      return [{ kind: "signal", id: command.signal }];
    case "switch":
      return [{ kind: "points", id: command.points }];
    case "pull":
    case "push":
    case "restore":
      return [{ kind: "lever", id: command.lever }];
    case "detonators":
      return [{ kind: "placer", id: command.placer }];
    case "select":
      return [{ kind: "crossing", id: command.crossing }];
    case "bell":
    case "release":
      return [{ kind: command.verb, id: command.neighbour }];
    case "block":
      return [{ kind: "instrument", id: command.neighbour }];
    case "relieve":
      return [{ kind: "relief", id: "relief" }];
    default:
      return [];
  }
}

/** From a scenario's `show`, such as `signal S1`. */
export function partNamed(name: string): Part {
  const [kind, id] = name.split(" ");
  return { kind, id } as Part;
}
