import { z } from "zod";
import { LONGEST_COMMAND } from "../commands/command.ts";
import { LONGEST_SHIFT_S } from "../commands/read-script.ts";
import { ticksIn } from "../common/units.ts";
import { ruleSettings } from "../layout/scenario/rule-settings.ts";

/** A setup and its log, as they are stored in a saved shift and sent round a classroom. */

const source = z.object({ file: z.string(), text: z.string() });

export const setupSchema = z.object({
  box: source,
  scenario: source,
  railway: z.object({ source, boxes: z.array(source) }).optional(),
  seed: z.int(),
  with: z.array(z.string()).optional(),
  set: z.record(z.string(), z.number()).optional(),
  rules: ruleSettings.optional(),
  assessed: z.boolean().optional(),
  supervised: z.boolean().optional(),
});

const tick = z.int().min(0).max(ticksIn(LONGEST_SHIFT_S));

export const logSchema = z.object({
  tick,
  commands: z.array(
    z.object({
      tick,
      text: z.string().max(LONGEST_COMMAND),
      by: z.enum(["signaller", "auto", "script", "recorded", "instructor"]),
      line: z.int().optional(),
    }),
  ),
});
