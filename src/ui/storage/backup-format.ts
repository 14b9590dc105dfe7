import { z } from "zod";
import { InputError, type Source } from "../../input/input-error.ts";
import { worstIssue } from "../../input/schema-issues.ts";
import { ruleSettings } from "../../layout/scenario/rule-settings.ts";
import { ROWS } from "./rows.ts";

export const BACKUP = { format: "line-clear-record", version: 2 } as const;

const header = z.object({ format: z.literal(BACKUP.format), version: z.number() });

const version1 = header.extend({
  trainees: z.array(ROWS.trainees),
  attempts: z.array(ROWS.attempts.extend({ shift: z.string() })),
  rules: ruleSettings,
});

const version2 = version1.extend({
  tasks: z.array(ROWS.tasks),
  classAttempts: z.array(ROWS.classAttempts.extend({ shift: z.string().optional() })),
  drills: z.array(ROWS.drills),
  drafts: z.array(ROWS.drafts),
  keptShifts: z.array(ROWS.keptShifts),
});

export type Backup = z.output<typeof version2>;

const fromVersion1 = version1.transform(
  (backup): Backup => ({ ...backup, tasks: [], classAttempts: [], drills: [], drafts: [], keptShifts: [] }),
);

export function readBackup({ file, text }: Source): Backup {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError("this is not a backup, or it has been cut short", file);
  }
  const { data: head } = header.safeParse(json);
  if (!head) throw new InputError("this is not a Line Clear backup", file);
  if (head.version > BACKUP.version)
    throw new InputError(
      `this backup was made by a newer Line Clear (format ${head.version}; this one reads up to ${BACKUP.version})`,
      file,
    );
  const parsed = (head.version === 1 ? fromVersion1 : version2).safeParse(json, { reportInput: true });
  if (!parsed.success)
    throw new InputError(`this backup is damaged: ${worstIssue(parsed.error.issues).problem}`, file);
  const { trainees, attempts } = parsed.data;
  if (attempts.some(({ trainee }) => !trainees.some(({ id }) => id === trainee)))
    throw new InputError("this backup is damaged: an attempt belongs to no trainee", file);
  return parsed.data;
}
