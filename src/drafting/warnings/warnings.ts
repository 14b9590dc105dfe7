import type { ScriptLine } from "../../commands/read-script.ts";
import type { Vocabulary } from "../../commands/vocabulary.ts";
import { at } from "../../common/lists.ts";
import { InputError, type Source, type Warning, warningText } from "../../input/input-error.ts";
import type { Box } from "../../layout/box/box.ts";
import type { BoxYaml } from "../../layout/box/box-schema.ts";
import { compileBox, readBoxYaml } from "../../layout/box/read-box.ts";
import { type RailwaySources, readRailway } from "../../layout/joining/read-railway.ts";
import { readSetup, readSetupYaml, type SetupSources } from "../../layout/read-setup.ts";
import { compileScenario } from "../../layout/scenario/read-scenario.ts";
import type { Scenario } from "../../layout/scenario/scenario.ts";
import { cueProblem } from "./cues.ts";
import { numberWarnings } from "./numbers.ts";
import { warnOfFaults, warnOfMarking, warnOfSteps, warnOfStory } from "./scenario.ts";
import { warnOfLevers, warnOfRoutes, warnOfSignals } from "./signalling.ts";
import { warnOfTimetable } from "./timetable.ts";
import { warnOfAppearance, warnOfNeighbours, warnOfTrack } from "./track.ts";
import { type Warner, warnerFor } from "./warner.ts";

/**
 * What a file says that has no effect, or cannot be done. These are warnings and not mistakes, because files
 * that say such things are inside saved shifts, which must always open. Each function throws an InputError if
 * its file has a mistake.
 */

export function boxWarnings(source: Source): Warning[] {
  const yaml = readBoxYaml(source);
  return inOrder(warningsOfBox(source, yaml, compileBox(yaml)));
}

/** Of a scenario, and of its box as the scenario leaves it. */
export function setupWarnings(setup: SetupSources): Warning[] {
  if (setup.railway) return railwayWarnings(setup.railway, setup.scenario);
  const yamls = readSetupYaml(setup);
  const box = compileBox(yamls.box);
  const scenario = compileScenario(yamls.scenario, box);
  const warnings = numberWarnings(setup.scenario, yamls.scenario);
  const warner = warnerFor(yamls.scenario, warnings);
  warnOfTimetable(warner, scenario);
  for (const warnOf of [warnOfFaults, warnOfSteps, warnOfMarking, warnOfStory])
    warnOf(warner, { data: yamls.scenario.data, box, scenario });
  warnOfVariants(warner, setup, scenario);
  return [...inOrder(warningsOfBox(setup.box, yamls.box, box)), ...inOrder(warnings)];
}

function railwayWarnings(railway: RailwaySources, source: Source): Warning[] {
  const warnings: Warning[] = [];
  const { layout, shares } = readRailway(railway, source);
  for (const [position, { yaml, scenario }] of shares.entries()) {
    const warner = warnerFor(yaml, warnings);
    warnOfTimetable(warner, scenario);
    for (const warnOf of [warnOfFaults, warnOfMarking])
      warnOf(warner, { data: yaml.data, box: at(layout.boxes, position), scenario });
  }
  return [...railway.boxes.flatMap(boxWarnings), ...inOrder(warnings)];
}

export function scriptWarnings(
  file: string,
  script: readonly ScriptLine[],
  vocabulary: Vocabulary,
): Warning[] {
  return script.flatMap(({ line, command }) => {
    const message = command.verb === "fault" && command.when && cueProblem(command.when, vocabulary);
    return message ? [{ file, line, message }] : [];
  });
}

function warningsOfBox(source: Source, yaml: BoxYaml, box: Box): Warning[] {
  const warnings = numberWarnings(source, yaml);
  const warner = warnerFor(yaml, warnings);
  for (const warnOf of [
    warnOfTrack,
    warnOfNeighbours,
    warnOfSignals,
    warnOfRoutes,
    warnOfLevers,
    warnOfAppearance,
  ])
    warnOf(warner, yaml.data, box);
  return warnings;
}

function warnOfVariants({ warn }: Warner, setup: SetupSources, { parameters, whatIfs }: Scenario): void {
  for (const { id } of parameters)
    if (!setup.scenario.text.toLowerCase().match(/\$\w+/g)?.includes(`$${id.toLowerCase()}`))
      warn(["parameters", id], `${id} does nothing: $${id} is written nowhere`);
  for (const { id } of whatIfs) {
    try {
      readSetup({ ...setup, with: [id] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(["whatIfs", id], `${id} cannot be switched on by itself: ${error.problem}`);
    }
  }
}

function inOrder(warnings: Warning[]): Warning[] {
  const distinct = new Map(warnings.map((warning) => [warningText(warning), warning]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}
