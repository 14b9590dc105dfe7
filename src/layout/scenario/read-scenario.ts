import { z } from "zod";
import { clockText } from "../../common/clock.ts";
import { byId, last } from "../../common/lists.ts";
import { MPH_MPS, ticksIn, YARD_M } from "../../common/units.ts";
import { id } from "../../input/fields.ts";
import type { Source } from "../../input/input-error.ts";
import { readYamlFile } from "../../input/yaml-file.ts";
import type { Box } from "../box/box.ts";
import { compileFaults } from "../faults/compile-faults.ts";
import { checkStory } from "../reenactment/check-story.ts";
import { compileRecorded } from "./compile-recorded.ts";
import { compileServices } from "./compile-services.ts";
import type { PlannedCar, Scenario } from "./scenario.ts";
import { SCENARIO_FORMAT, type ScenarioYaml } from "./scenario-schema.ts";
import { secondsInto, shiftLengthS } from "./shift-clock.ts";
import { withIds } from "./variants.ts";

export function compileScenario(yaml: ScenarioYaml, box: Box): Scenario {
  const { kind, name, summary, briefing, order, start, seed, aids, adhesion, slippery, visibility } =
    yaml.data;
  if (!byId([box], yaml.data.box)) yaml.fail(["box"], `this scenario is for ${yaml.data.box}, not ${box.id}`);
  const endTick = ticksIn(shiftLengthS(yaml.data));
  if (endTick < 0) yaml.fail(["end"], "the shift cannot end before it starts");
  const services = compileServices(yaml, box);
  checkStory(yaml, box, services);
  return {
    kind,
    name,
    summary,
    briefing,
    order,
    endTick,
    aids,
    adhesion,
    slippery,
    services,
    startS: start,
    seed: seed ?? null,
    visibilityM: visibility === undefined ? null : visibility * YARD_M,
    faults: compileFaults(yaml, box, services),
    cars: compileCars(yaml, box),
    recorded: compileRecorded(yaml, box, services),
    closures: [],
    dark: yaml.data.dark,
    rules: yaml.data.rules,
    skills: yaml.data.skills,
    pass: yaml.data.pass,
    parameters: withIds(yaml.data.parameters),
    whatIfs: withIds(yaml.data.whatIfs).map(({ box: _, scenario: __, ...whatIf }) => whatIf),
    story: yaml.data.story ?? null,
    facts: yaml.data.facts,
  };
}

function compileCars(yaml: ScenarioYaml, box: Box): PlannedCar[] {
  return yaml.data.cars.map(({ crossing: name, meets, at, after, mph }, row) => {
    const crossing = yaml.find(box.crossings, name, "level crossing", ["cars", row, "crossing"]);
    const lines = crossing.lines.map(({ segments }) => last(segments).line);
    const first = yaml.find(lines, meets, "line over this crossing", ["cars", row, "meets"]);
    return {
      crossing,
      lane: first === lines[0] ? 0 : 1,
      tick: ticksIn(secondsInto(yaml.data, at) + after),
      speedMps: mph * MPH_MPS,
    };
  });
}

/** The id of the box a scenario is for. */
export function boxIdOf(scenario: Source): string {
  return readYamlFile(scenario, z.looseObject({ box: id }), SCENARIO_FORMAT).data.box;
}

/** A scenario with no trains, for working a box on its own. */
export function emptyRailway(boxId: string, startS: number): Source {
  const time = clockText(startS);
  const fields = { format: SCENARIO_FORMAT, box: boxId, name: "Empty railway", start: time, end: time };
  return { file: "empty-railway.yaml", text: JSON.stringify(fields) };
}
