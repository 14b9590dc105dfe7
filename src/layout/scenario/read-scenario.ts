import type { Box } from "../box/box.ts";
import { clockText, secondsBetween } from "../clock.ts";
import { compileFaults } from "../faults/compile-faults.ts";
import type { Source } from "../input/input-error.ts";
import { readPaper } from "../input/paper.ts";
import { byId } from "../lists.ts";
import { ticksIn, YARD_M } from "../units.ts";
import { compileServices } from "./compile-services.ts";
import type { Scenario } from "./scenario.ts";
import { SCENARIO_FORMAT, scenarioSchema } from "./scenario-schema.ts";

/** Validates and compiles a scenario for a box, or throws an InputError naming the line. */
export function readScenario(source: Source, box: Box): Scenario {
  const paper = readPaper(source, scenarioSchema, SCENARIO_FORMAT);
  const { kind, name, summary, briefing, order, start, end, adhesion, visibility } = paper.data;
  if (!byId([box], paper.data.box))
    paper.fail(["box"], `this scenario is for ${paper.data.box}, not ${box.id}`);
  const endTick = ticksIn(secondsBetween(start, end));
  if (endTick < 0) paper.fail(["end"], "the shift cannot end before it starts");
  const services = compileServices(paper, box);
  return {
    kind,
    name,
    summary,
    briefing,
    order,
    startS: start,
    endTick,
    adhesion,
    visibilityM: visibility === undefined ? null : visibility * YARD_M,
    services,
    faults: compileFaults(paper, box, services),
  };
}

/** The id of the box a scenario is for. */
export function boxIdOf(scenario: Source): string {
  return readPaper(scenario, scenarioSchema, SCENARIO_FORMAT).data.box;
}

/** A scenario with no trains, for working a box on its own. */
export function emptyRailway(boxId: string, startS: number): Source {
  const time = clockText(startS);
  const fields = { format: SCENARIO_FORMAT, box: boxId, name: "Empty railway", start: time, end: time };
  return { file: "empty-railway.yaml", text: JSON.stringify(fields) };
}
