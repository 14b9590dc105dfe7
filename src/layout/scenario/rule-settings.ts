import { z } from "zod";

/** Local practice: by rule, that it is off, or the seconds allowed. */
export const ruleSettings = z.record(
  z.string(),
  z.union([z.literal("off"), z.number().min(0).max(86_400)], "must be `off`, or seconds"),
);

export type RuleSettings = z.output<typeof ruleSettings>;
