import { z } from "zod";
import { CATEGORIES, type Marks } from "./view/training-view.ts";

/** Marks as they are stored, in a saved shift and in a training record. */
export const marksSchema: z.ZodType<Marks> = z.object({
  passed: z.boolean(),
  breaches: z.array(
    z.object({
      at: z.number(),
      rule: z.string(),
      severity: z.enum(["safety", "major", "minor"]),
      category: z.enum(CATEGORIES),
      text: z.string(),
      should: z.string(),
    }),
  ),
  scores: z.record(z.enum(CATEGORIES), z.number()),
  shortfalls: z.array(z.string()),
});
