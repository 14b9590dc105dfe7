import { z } from "zod";
import { clock, id, text } from "../../input/fields.ts";
import type { Source } from "../../input/input-error.ts";
import { readYamlFile, type YamlFile } from "../../input/yaml-file.ts";
import { SCENARIO_FORMAT } from "../scenario/scenario-schema.ts";

/** What `railway.yaml` and a railway's scenario may say. `docs/railways.md` explains each entry. */

export const RAILWAY_FORMAT = 1;
const MOST_BOXES = 40;

const railwaySchema = z.strictObject({
  format: z.literal(RAILWAY_FORMAT),
  id,
  name: text,
  summary: text.default(""),
  boxes: z.array(id).min(1).max(MOST_BOXES),
  joins: z.array(z.tuple([text, text])).default([]),
});

export type RailwayFile = YamlFile<z.output<typeof railwaySchema>>;

export function readRailwayFile(source: Source): RailwayFile {
  return readYamlFile(source, railwaySchema, RAILWAY_FORMAT);
}

/** Only what is needed to share it out among the boxes. Each box's share is then read as an ordinary scenario. */
const railwayScenarioSchema = z.looseObject({
  format: z.literal(SCENARIO_FORMAT),
  railway: id,
  trains: z
    .array(z.looseObject({ id, through: z.array(z.looseObject({ box: id, due: clock.optional() })).min(1) }))
    .default([]),
  faults: z.array(z.looseObject({ box: id })).default([]),
  switchedOut: z.array(z.strictObject({ box: id, between: z.tuple([clock, clock]) })).default([]),
});

export type RailwayScenarioFile = YamlFile<z.output<typeof railwayScenarioSchema>>;

export function readRailwayScenarioFile(source: Source): RailwayScenarioFile {
  return readYamlFile(source, railwayScenarioSchema, SCENARIO_FORMAT);
}

/** The id of the railway that a scenario is for, or null if it is for one box. */
export function railwayIdOf(scenario: Source): string | null {
  return (
    readYamlFile(scenario, z.looseObject({ railway: id.optional() }), SCENARIO_FORMAT).data.railway ?? null
  );
}
