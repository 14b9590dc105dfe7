import { type Command, commandText } from "../commands/command.ts";
import { at, listed } from "../common/lists.ts";
import { capitalised } from "../presenting/words/names.ts";
import { placeOf, TRAINS } from "./hazards.ts";
import type { SearchStep } from "./moves.ts";
import type { Finding } from "./search.ts";

/** A counterexample in plain words. */

function commandWords(command: Command): string {
  switch (command.verb) {
    case "route":
      return `set the route from ${command.entrance} to ${command.exit}`;
    case "cancel":
      return `cancel the route from ${command.signal}`;
    case "auto":
      return `turn auto-working ${command.setting} at ${command.signal}`;
    case "switch":
      return `turn the switch of ${command.points} to ${command.position}, and back`;
    case "restore":
      return `put lever ${command.lever} back`;
    case "pull":
    case "push":
      return `${command.verb} lever ${command.lever}`;
    default:
      return commandText(command);
  }
}

/** Null for a step that changes nothing that the box could see. */
export function stepWords(step: SearchStep, { part, steps }: Finding): string | null {
  switch (step.kind) {
    case "commands":
      return commandWords(at(step.commands, 0));
    case "stroke":
      return `points ${listed(step.points.map(({ id }) => id))} finish moving`;
    case "machine":
      return steps[steps.indexOf(step) - 1]?.kind === "machine" ? null : "the machine's levers follow";
    case "stop":
      return `${TRAINS[step.train]} stops`;
    case "timer":
      return `the ${step.timer.replace("-", " ")} timer of route ${step.route.id} runs out`;
    case "tail":
      return step.onto?.segment.track === step.from.segment.track
        ? null
        : `${TRAINS[step.train]} clears ${placeOf(step.from)}`;
    case "front": {
      const { train, legs, passing } = step;
      const first = steps.find((each) => each.kind === "front" && each.train === train) === step;
      if (first) return `${TRAINS[train]} approaches signal ${part.journeys[train]?.[0]?.entrance.id}`;
      if (!passing) return `${TRAINS[train]} runs on to ${placeOf(at(legs, 0))}`;
      return `${TRAINS[train]} ${passing.off ? "passes" : "is too close to stop, and passes"} signal ${passing.id}`;
    }
  }
}

export function sentence(words: string, { steps }: Finding): string {
  const two =
    steps.some((step) => "train" in step && step.train === 0) &&
    steps.some((step) => "train" in step && step.train === 1);
  return `${capitalised(two ? words : words.replace(/the (first|second) train/, "the train"))}.`;
}

export function toldSteps(finding: Finding): string[] {
  return finding.steps
    .flatMap((step) => stepWords(step, finding) ?? [])
    .filter((words, index, all) => words !== all[index - 1])
    .map((words) => sentence(words, finding));
}
