import type { ScriptLine } from "../../commands/read-script.ts";
import type { Vocabulary } from "../../commands/vocabulary.ts";
import { InputError, type Source, type Warning, warningText } from "../../input/input-error.ts";
import type { Box } from "../../layout/box/box.ts";
import type { BoxPaper } from "../../layout/box/box-schema.ts";
import { compileBox, readBoxPaper } from "../../layout/box/read-box.ts";
import { readPapers, readSetup, type SetupSources } from "../../layout/read-setup.ts";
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
  const paper = readBoxPaper(source);
  return inOrder(warningsOfBox(source, paper, compileBox(paper)));
}

/** Of a scenario, and of its box as the scenario leaves it. */
export function setupWarnings(setup: SetupSources): Warning[] {
  const papers = readPapers(setup);
  const box = compileBox(papers.box);
  const scenario = compileScenario(papers.scenario, box);
  const warnings = numberWarnings(setup.scenario, papers.scenario);
  const warner = warnerFor(papers.scenario, warnings);
  warnOfTimetable(warner, scenario);
  for (const warnOf of [warnOfFaults, warnOfSteps, warnOfMarking, warnOfStory])
    warnOf(warner, { data: papers.scenario.data, box, scenario });
  warnOfVariants(warner, setup, scenario);
  return [...inOrder(warningsOfBox(setup.box, papers.box, box)), ...inOrder(warnings)];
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

function warningsOfBox(source: Source, paper: BoxPaper, box: Box): Warning[] {
  const warnings = numberWarnings(source, paper);
  const warner = warnerFor(paper, warnings);
  for (const warnOf of [
    warnOfTrack,
    warnOfNeighbours,
    warnOfSignals,
    warnOfRoutes,
    warnOfLevers,
    warnOfAppearance,
  ])
    warnOf(warner, paper.data, box);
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
