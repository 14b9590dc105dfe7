import { at, byId } from "../common/lists.ts";
import { changed } from "../input/changes.ts";
import { InputError, type Source } from "../input/input-error.ts";
import { readYamlFile } from "../input/yaml-file.ts";
import type { Box } from "./box/box.ts";
import type { BoxYaml } from "./box/box-schema.ts";
import { compileBox, idOfBox, readBoxYaml } from "./box/read-box.ts";
import { type Layout, layoutOf } from "./joining/layout.ts";
import { type RailwaySources, readRailway } from "./joining/read-railway.ts";
import { compileScenario } from "./scenario/read-scenario.ts";
import type { Scenario } from "./scenario/scenario.ts";
import { SCENARIO_FORMAT, type ScenarioYaml, scenarioSchema } from "./scenario/scenario-schema.ts";
import { withSpecials } from "./scenario/specials.ts";
import { type Variant, variantsSchema, varied, whatIfsOn } from "./scenario/variants.ts";

export interface SetupSources extends Variant {
  box: Source;
  scenario: Source;
  /** The railway that the scenario is for, if it is not for `box` alone. */
  railway?: RailwaySources | undefined;
  supervised?: boolean | undefined;
}

/** `box` and `scenario` are those of the setup's own box. `scenarios` has one for each box of the layout. */
export interface Compiled {
  box: Box;
  scenario: Scenario;
  layout: Layout;
  scenarios: Scenario[];
}

/** Validates and compiles the boxes and their scenario, or throws an InputError naming the line. */
export function readSetup(sources: SetupSources): Compiled {
  if (sources.railway) return readRailwaySetup(sources, sources.railway);
  const yamls = readSetupYaml(sources);
  const box = compileBox(yamls.box);
  const scenario = compileScenario(yamls.scenario, box);
  if (sources.supervised) scenario.services = withSpecials(scenario.services);
  return { box, scenario, layout: layoutOf([box]), scenarios: [scenario] };
}

function readRailwaySetup(sources: SetupSources, railway: RailwaySources): Compiled {
  const [variant] = [...(sources.with ?? []), ...Object.keys(sources.set ?? {})];
  if (variant)
    throw new InputError(`a railway has no what-if or parameter called ${variant}`, sources.scenario.file);
  const { layout, shares } = readRailway(railway, sources.scenario);
  const scenarios = shares.map(({ scenario }) => scenario);
  const box = byId(layout.boxes, idOfBox(sources.box) ?? "");
  if (!box) throw new InputError("this box is not on the railway", sources.box.file);
  return { box, scenario: at(scenarios, layout.boxes.indexOf(box)), layout, scenarios };
}

/** The scenario is read first, because it can change the box. */
export function readSetupYaml(sources: SetupSources): { box: BoxYaml; scenario: ScenarioYaml } {
  const written = readYamlFile(sources.scenario, variantsSchema, SCENARIO_FORMAT);
  const yaml = written.reread(scenarioSchema, varied(written, sources));
  const changes = [
    { made: yaml.data.onTheDay, place: ["onTheDay"] },
    ...whatIfsOn(written, sources).map((id) => ({
      made: yaml.data.whatIfs[id]?.box ?? {},
      place: ["whatIfs", id, "box"],
    })),
  ];
  const box = readBoxYaml(sources.box, (plain) =>
    changes.reduce(
      (data, { made, place }) =>
        changed(data, made, (path) => yaml.fail([...place, path], `there is nothing in the box at ${path}`)),
      plain,
    ),
  );
  return { box, scenario: yaml };
}
