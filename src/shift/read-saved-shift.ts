import { z } from "zod";
import { InputError, type Source } from "../layout/input/input-error.ts";
import { worstIssue } from "../layout/input/schema-issues.ts";
import { ruleSettings } from "../layout/scenario/rule-settings.ts";
import { LONGEST_SHIFT_S } from "../layout/script/read-script.ts";
import { ticksIn } from "../layout/units.ts";
import { marksSchema } from "./marks-schema.ts";
import { type SavedShift, SHIFT_FORMAT, SHIFT_VERSION } from "./saved-shift.ts";

const tick = z.int().min(0).max(ticksIn(LONGEST_SHIFT_S));
const source = z.object({ file: z.string(), text: z.string() });
const optionalText = z.string().optional();

const header = z.object({ format: z.literal(SHIFT_FORMAT), version: z.number() });

const savedShift: z.ZodType<SavedShift> = z.object({
  format: z.literal(SHIFT_FORMAT),
  version: z.literal(SHIFT_VERSION),
  box: source,
  scenario: source,
  seed: z.int(),
  with: z.array(z.string()).optional(),
  set: z.record(z.string(), z.number()).optional(),
  rules: ruleSettings.optional(),
  assessed: z.boolean().optional(),
  marks: marksSchema.optional(),
  tick,
  hash: z.string(),
  commands: z.array(
    z.object({
      tick,
      text: z.string(),
      by: z.enum(["signaller", "auto", "script", "recorded"]),
      line: z.int().optional(),
    }),
  ),
  events: z.array(
    z.looseObject({
      at: z.number(),
      kind: z.string(),
      id: optionalText,
      state: optionalText,
      place: optionalText,
      train: optionalText,
      section: optionalText,
      meaning: optionalText,
      fault: optionalText,
    }),
  ),
});

export function readSavedShift({ file, text }: Source): SavedShift {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError("this is not a saved shift, or it has been cut short: it is not valid JSON", file);
  }
  const { data: head } = header.safeParse(json);
  if (!head) throw new InputError("this is not a saved Line Clear shift", file);
  if (head.version > SHIFT_VERSION) {
    throw new InputError(
      `this shift was saved by a newer Line Clear (format ${head.version}; this one reads up to ${SHIFT_VERSION})`,
      file,
    );
  }
  const parsed = savedShift.safeParse(json, { reportInput: true });
  if (!parsed.success)
    throw new InputError(`this saved shift is damaged: ${worstIssue(parsed.error.issues).problem}`, file);
  const { commands, tick: lastTick } = parsed.data;
  if (commands.some((command, index) => command.tick > (commands[index + 1]?.tick ?? lastTick))) {
    throw new InputError("this saved shift is damaged: its commands are out of order", file);
  }
  return parsed.data;
}
