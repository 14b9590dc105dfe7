import { z } from "zod";
import { SEVERITIES } from "../layout/scenario/rule-settings.ts";
import { CATEGORIES, type Marks } from "../presenting/views/training-view.ts";

/** Marks as they are stored, in a saved shift and in a training record. */
export const marksSchema: z.ZodType<Marks> = z.object({
  passed: z.boolean(),
  breaches: z.array(
    z.object({
      at: z.number(),
      rule: z.string(),
      severity: z.enum(SEVERITIES),
      category: z.enum(CATEGORIES),
      text: z.string(),
      should: z.string(),
    }),
  ),
  scores: z.partialRecord(z.enum(CATEGORIES), z.number()),
  shortfalls: z.array(z.string()),
  duties: z.array(z.object({ at: z.number(), rule: z.string(), met: z.boolean() })).exactOptional(),
  untested: z.array(z.string()).exactOptional(),
  statements: z.record(z.string(), z.string()).exactOptional(),
});
