import { changed } from "../input/changes.ts";
import type { Source } from "../input/input-error.ts";
import { readPaper } from "../input/yaml-file.ts";
import type { Box } from "./box/box.ts";
import type { BoxPaper } from "./box/box-schema.ts";
import { compileBox, readBoxPaper } from "./box/read-box.ts";
import { compileScenario } from "./scenario/read-scenario.ts";
import type { Scenario } from "./scenario/scenario.ts";
import { SCENARIO_FORMAT, type ScenarioPaper, scenarioSchema } from "./scenario/scenario-schema.ts";
import { withSpecials } from "./scenario/specials.ts";
import { type Variant, variantsSchema, varied, whatIfsOn } from "./scenario/variants.ts";

export type SetupSources = { box: Source; scenario: Source; supervised?: boolean | undefined } & Variant;

/** Validates and compiles a box and its scenario, or throws an InputError naming the line. */
export function readSetup(sources: SetupSources): { box: Box; scenario: Scenario } {
  const papers = readPapers(sources);
  const box = compileBox(papers.box);
  const scenario = compileScenario(papers.scenario, box);
  if (sources.supervised) scenario.services = withSpecials(scenario.services);
  return { box, scenario };
}

/** The scenario is read first, because it can change the box. */
export function readPapers(sources: SetupSources): { box: BoxPaper; scenario: ScenarioPaper } {
  const written = readPaper(sources.scenario, variantsSchema, SCENARIO_FORMAT);
  const paper = written.reread(scenarioSchema, varied(written, sources));
  const changes = [
    { made: paper.data.onTheDay, place: ["onTheDay"] },
    ...whatIfsOn(written, sources).map((id) => ({
      made: paper.data.whatIfs[id]?.box ?? {},
      place: ["whatIfs", id, "box"],
    })),
  ];
  const box = readBoxPaper(sources.box, (plain) =>
    changes.reduce(
      (data, { made, place }) =>
        changed(data, made, (path) => paper.fail([...place, path], `there is nothing in the box at ${path}`)),
      plain,
    ),
  );
  return { box, scenario: paper };
}
