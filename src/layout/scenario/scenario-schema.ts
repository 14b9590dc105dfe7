import { z } from "zod";
import { FAULT_KINDS } from "../faults/catalogue.ts";
import { clock, id, idKey, ids, mph, seconds, text, word } from "../input/fields.ts";
import type { Paper } from "../input/paper.ts";

/** What a scenario file may say. `docs/layouts.md` explains each entry. */

export const SCENARIO_FORMAT = 1;

const feet = z.number().positive().max(200);
const rate = z.number().min(0.01).max(3);

const vehicle = z.strictObject({
  kind: word("steam", "diesel", "unit", "coach", "wagon", "van"),
  count: z.int().min(1).max(200).default(1),
  feet,
  bogieCentres: feet.optional(),
  wheelbase: feet,
  axles: z.int().min(2).max(8).default(2),
});

const stock = z.strictObject({
  vehicles: z.array(vehicle).min(1),
  mph,
  acceleration: rate,
  fullPowerMph: mph,
  serviceBrake: rate,
  emergencyBrake: rate,
  buildUp: seconds.min(0.1),
  electric: z.boolean().default(false),
});

const call = z.strictObject({
  at: id,
  arrive: clock.optional(),
  depart: clock.optional(),
  reverse: z.boolean().default(false),
  dwell: seconds.optional(),
});

const service = z.strictObject({
  id,
  name: text,
  class: z.int().min(0).max(9).optional(),
  offeredAs: id.optional(),
  stock: id.optional(),
  enters: z
    .strictObject({ from: id, line: id.optional(), at: clock, mph: z.number().min(0).max(200).default(200) })
    .optional(),
  stands: z.strictObject({ at: id, facing: word("down", "up") }).optional(),
  passes: clock.optional(),
  calls: z.array(call).default([]),
  leaves: z.strictObject({ to: id, line: id.optional(), or: ids.default([]) }).optional(),
  forms: id.optional(),
  lateness: seconds.optional(),
});

const fault = z.strictObject({
  kind: word(...FAULT_KINDS),
  on: ids.default([]),
  at: clock.optional(),
  between: z.tuple([clock, clock]).optional(),
  when: text.optional(),
  after: seconds.default(0),
  for: seconds.min(0.1).optional(),
  intermittent: z.boolean().default(false),
});

export const scenarioSchema = z.strictObject({
  format: z.literal(SCENARIO_FORMAT),
  box: id,
  kind: word("shift").default("shift"),
  name: text,
  summary: text.default(""),
  briefing: z.array(text).default([]),
  order: z.number().default(100),
  start: clock,
  end: clock,
  adhesion: z.number().min(0.005).max(0.5).default(0.25),
  visibility: z.number().min(5).optional(),
  lateness: seconds.default(0),
  stock: z.record(idKey, stock).default({}),
  trains: z.array(service).default([]),
  faults: z.array(fault).default([]),
});

export type ScenarioPaper = Paper<z.output<typeof scenarioSchema>>;
export type ServiceData = z.output<typeof service>;
export type StockData = z.output<typeof stock>;
