import { z } from "zod";
import { InputError, type Source } from "../../layout/input/input-error.ts";
import { worstIssue } from "../../layout/input/schema-issues.ts";
import { ruleSettings } from "../../layout/scenario/rule-settings.ts";
import { marksSchema } from "../../shift/marks-schema.ts";

export const BACKUP = { format: "line-clear-record", version: 1 } as const;

export const traineeSchema = z.object({ id: z.string(), name: z.string() });

export const attemptSchema = z.object({
  id: z.string(),
  trainee: z.string(),
  scenario: z.string(),
  title: z.string(),
  kind: z.enum(["lesson", "drill"]),
  when: z.iso.datetime(),
  seed: z.number(),
  assessed: z.boolean(),
  helped: z.number(),
  marks: marksSchema,
});

const header = z.object({ format: z.literal(BACKUP.format), version: z.number() });

const backup = header.extend({
  trainees: z.array(traineeSchema),
  attempts: z.array(attemptSchema.extend({ shift: z.string() })),
  rules: ruleSettings,
});

export type Backup = z.output<typeof backup>;

export function readBackup({ file, text }: Source): Backup {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError("this is not a training record, or it has been cut short", file);
  }
  const { data: head } = header.safeParse(json);
  if (!head) throw new InputError("this is not a Line Clear training record", file);
  if (head.version > BACKUP.version)
    throw new InputError(
      `this record was made by a newer Line Clear (format ${head.version}; this one reads up to ${BACKUP.version})`,
      file,
    );
  const parsed = backup.safeParse(json, { reportInput: true });
  if (!parsed.success)
    throw new InputError(`this record is damaged: ${worstIssue(parsed.error.issues).problem}`, file);
  const { trainees, attempts } = parsed.data;
  if (attempts.some(({ trainee }) => !trainees.some(({ id }) => id === trainee)))
    throw new InputError("this record is damaged: an attempt belongs to no trainee", file);
  return parsed.data;
}
