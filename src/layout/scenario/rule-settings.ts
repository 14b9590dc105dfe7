import { z } from "zod";
import { eventPattern } from "../cues.ts";

export const RULE_BOOK_IDS = ["period"] as const;
export type RuleBookId = (typeof RULE_BOOK_IDS)[number];

export type Category = "safety" | "procedure" | "communication" | "punctuality";

/** One breach of severity `safety` fails a drill. The others only cost marks. */
export const SEVERITIES = ["safety", "major", "minor"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const USUAL_PASS_MARK = 60;
export const LONGEST_ALLOWED_S = 86_400;
export const LONGEST_WORDS = 500;

const seconds = z.number().min(0).max(LONGEST_ALLOWED_S);
const words = z.string().trim().min(1).max(LONGEST_WORDS);

export const ruleChange = z.strictObject({
  seconds: seconds.optional(),
  severity: z.enum(SEVERITIES).optional(),
  statement: words.optional(),
  should: words.optional(),
  /** These are for a local instruction: the box that it is for, a command that an event calls for, or one that is forbidden. */
  box: words.optional(),
  when: eventPattern.optional(),
  do: words.optional(),
  never: words.optional(),
});

export type RuleChange = z.output<typeof ruleChange>;
export type LocalInstructionSetting = RuleChange & { statement: string };

export function isLocal(id: string): boolean {
  return id.startsWith("local-");
}

/** A school's own practice, by rule: that it is off, the seconds allowed, or what is changed. */
export const ruleSettings = z
  .record(
    z.string(),
    z.union([z.literal("off"), seconds, ruleChange], "must be `off`, seconds, or what to change"),
  )
  .superRefine((settings, context) => {
    for (const [id, setting] of Object.entries(settings)) {
      const refuse = (message: string): void => context.addIssue({ code: "custom", path: [id], message });
      if (typeof setting !== "object") continue;
      if (!isLocal(id) && (setting.box || setting.when || setting.do || setting.never))
        refuse(
          "is not a local instruction, so it cannot have `box`, `when`, `do` or `never`; begin its id with local-",
        );
      if (isLocal(id) && !setting.statement) refuse("needs a `statement`");
      if (Boolean(setting.when) !== Boolean(setting.do)) refuse("needs `when` and `do` together");
    }
  });

export type RuleSettings = z.output<typeof ruleSettings>;
