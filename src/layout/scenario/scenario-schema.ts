import { z } from "zod";
import { changes } from "../../input/changes.ts";
import {
  clock,
  distance,
  id,
  idOrKey,
  ids,
  mph,
  oneOrMore,
  seconds,
  text,
  word,
} from "../../input/fields.ts";
import type { YamlFile } from "../../input/yaml-file.ts";
import { cue, eventPattern } from "../cues.ts";
import { FAULT_KINDS } from "../faults/catalogue.ts";
import { fact, show, story } from "../reenactment/story-schema.ts";
import { ruleSettings, USUAL_PASS_MARK } from "./rule-settings.ts";
import { stocks } from "./stock-schema.ts";
import { variantFields } from "./variants.ts";

/** What a scenario file may say. `docs/layouts.md` explains each entry. */

export const SCENARIO_FORMAT = 1;

const call = z.strictObject({
  at: id,
  arrive: clock.optional(),
  depart: clock.optional(),
  reverse: z.boolean().default(false),
  runRound: z.boolean().default(false),
  dwell: seconds.optional(),
});

const driver = z.strictObject({
  braking: z.number().min(0.1).max(1).optional(),
  coastsAbove: mph.optional(),
  noticesAt: distance(z.number().min(0).max(1000)).default(40),
  reaction: seconds.default(0),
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
  forms: ids.default([]),
  vehicles: z.int().min(1).optional(),
  lateness: seconds.optional(),
  driver: driver.prefault({}),
});

const fault = z.strictObject({
  kind: oneOrMore(word(...FAULT_KINDS)),
  on: oneOrMore(idOrKey).default([]),
  at: clock.optional(),
  between: z.tuple([clock, clock]).optional(),
  when: eventPattern.optional(),
  after: seconds.default(0),
  for: seconds.min(0.1).optional(),
  intermittent: z.boolean().default(false),
  lasting: z.boolean().default(false),
});

const car = z.strictObject({ crossing: id, meets: id, at: clock, after: z.number().default(0), mph });

const recordedStep = z.strictObject({
  at: clock.optional(),
  when: cue.optional(),
  after: seconds.default(0),
  do: oneOrMore(text).default([]),
  handOver: z.boolean().default(false),
  say: text.optional(),
  meanwhile: text.optional(),
  show,
  alone: z.boolean().default(false),
  wrong: z.record(z.string(), text).default({}),
});

const pass = z.strictObject({
  mark: z.number().min(0).max(100).default(USUAL_PASS_MARK),
  needs: z.array(z.strictObject({ when: cue, otherwise: text })).default([]),
});

const adhesion = z.number().min(0.005).max(0.5);

export const scenarioSchema = z.strictObject({
  format: z.literal(SCENARIO_FORMAT),
  box: id,
  kind: word("shift", "lesson", "drill", "reenactment").default("shift"),
  name: text,
  summary: text.default(""),
  briefing: z.array(text).default([]),
  order: z.number().default(100),
  start: clock,
  end: clock,
  seed: z.int().min(0).optional(),
  aids: z.boolean().default(true),
  dark: z.boolean().default(false),
  adhesion: adhesion.default(0.25),
  slippery: adhesion.default(0.035),
  visibility: distance(z.number().min(5)).optional(),
  lateness: seconds.default(0),
  stock: stocks,
  trains: z.array(service).default([]),
  faults: z.array(fault).default([]),
  cars: z.array(car).default([]),
  onTheDay: changes,
  recorded: z.array(recordedStep).default([]),
  rules: ruleSettings.default({}),
  skills: oneOrMore(text).default([]),
  pass: pass.prefault({}),
  ...variantFields,
  story: story.optional(),
  facts: z.array(fact).default([]),
});

export type ScenarioYaml = YamlFile<z.output<typeof scenarioSchema>>;
export type ServiceData = z.output<typeof service>;
