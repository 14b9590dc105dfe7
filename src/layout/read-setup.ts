import type { Box } from "./box/box.ts";
import { readBox } from "./box/read-box.ts";
import { changed } from "./input/changes.ts";
import type { Source } from "./input/input-error.ts";
import { readPaper } from "./input/paper.ts";
import { compileScenario } from "./scenario/read-scenario.ts";
import type { Scenario } from "./scenario/scenario.ts";
import { SCENARIO_FORMAT, scenarioSchema } from "./scenario/scenario-schema.ts";
import { withSpecials } from "./scenario/specials.ts";
import { type Variant, variantsSchema, varied, whatIfsOn } from "./scenario/variants.ts";

/**
 * Validates and compiles a box and its scenario, or throws an InputError naming the line. The scenario is
 * read first, because it can change the box.
 */
export function readSetup(
  sources: { box: Source; scenario: Source; supervised?: boolean | undefined } & Variant,
): {
  box: Box;
  scenario: Scenario;
} {
  const written = readPaper(sources.scenario, variantsSchema, SCENARIO_FORMAT);
  const paper = written.reread(scenarioSchema, varied(written, sources));
  const changes = [
    { made: paper.data.onTheDay, place: ["onTheDay"] },
    ...whatIfsOn(written, sources).map((id) => ({
      made: paper.data.whatIfs[id]?.box ?? {},
      place: ["whatIfs", id, "box"],
    })),
  ];
  const box = readBox(sources.box, (plain) =>
    changes.reduce(
      (data, { made, place }) =>
        changed(data, made, (path) => paper.fail([...place, path], `there is nothing in the box at ${path}`)),
      plain,
    ),
  );
  const scenario = compileScenario(paper, box);
  if (sources.supervised) scenario.services = withSpecials(scenario.services);
  return { box, scenario };
}
