import type { HeldAtDanger } from "../../interlocking/routes/aspects.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Route } from "../../layout/box/signalling.ts";
import { byId, last } from "../../layout/lists.ts";
import type { Command } from "../../layout/script/command.ts";
import type { Advice } from "../../staff/signaller/advice.ts";
import type { Hint, Part } from "../view/shift-view.ts";

/** What the automatic signaller would do next, and why a signal has not cleared, put for a trainee. */

export function hintOf(advice: Advice, box: Box): Hint {
  const [action, parts] = actionOf(advice.command, box);
  return { why: reasonOf(advice), action, parts, command: advice.command };
}

function lineOf(route: Route): string {
  const place = route.legs.flatMap((leg) => leg.segment.places).at(-1);
  return `the ${place?.name ?? last(route.legs).segment.line.name}`;
}

function reasonOf(advice: Advice): string {
  switch (advice.why) {
    case "train-has-passed":
      return `The train has passed signal ${advice.route.entrance.id}.`;
    case "give-road":
      return `${advice.service.id} needs signal ${advice.route.entrance.id}, for ${lineOf(advice.route)}.`;
    case "clear-run":
      return `Every stop signal is off for ${advice.service.id}, so the distant can be.`;
    case "send-on":
      return `${advice.service.id} has stopped after passing ${advice.route.entrance.id} at danger, and nothing conflicts.`;
  }
}

function actionOf(command: Command, box: Box): [string, Part[]] {
  const signal = (id: string): Part => ({ kind: "signal", id });
  switch (command.verb) {
    case "route":
      return [
        `Press ${command.entrance}, then ${command.exit}.`,
        [signal(command.entrance), signal(command.exit)],
      ];
    case "cancel":
      return [`Pull button ${command.signal} to cancel its route.`, [signal(command.signal)]];
    case "switch":
      return [
        `Turn switch ${command.points} to ${command.position}.`,
        [{ kind: "points", id: command.points }],
      ];
    case "pull":
    case "restore": {
      const name = `lever ${command.lever} (${byId(box.levers, command.lever)?.name})`;
      return [
        command.verb === "pull" ? `Pull ${name}.` : `Put back ${name}.`,
        [{ kind: "lever", id: command.lever }],
      ];
    }
    default:
      return ["Authorise the driver to go on at caution.", []];
  }
}

export function heldText(held: HeldAtDanger): string {
  switch (held.kind) {
    case "used":
      return "a train has used the route; pull the button to cancel it";
    case "points":
      return `waiting for points ${held.points.id} to be detected`;
    case "track":
      return `track circuit ${held.track.id} is occupied`;
    case "lamp":
      return `signal ${held.signal.id} ahead is not lit`;
    case "indicator":
      return "its junction indicator is not lit";
    case "approach-control":
      return `approach controlled, so it clears once the train has been slowed on ${held.track.id}`;
  }
}
