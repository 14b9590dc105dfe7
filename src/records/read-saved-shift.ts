import { z } from "zod";
import { InputError, type Source } from "../input/input-error.ts";
import { worstIssue } from "../input/schema-issues.ts";
import { marksSchema } from "./marks-schema.ts";
import { type SavedShift, SHIFT_FORMAT, SHIFT_VERSION } from "./saved-shift.ts";
import { logSchema, setupSchema } from "./setup-schema.ts";
import { TRACE_VERSION } from "./trace/trace.ts";

const optionalText = z.string().optional();

const header = z.object({
  format: z.literal(SHIFT_FORMAT),
  version: z.number(),
  trace: z.object({ version: z.number() }).optional().catch(undefined),
});

const change = z.tuple([z.string(), z.unknown().optional()]);

const trace = z.object({
  version: z.literal(TRACE_VERSION),
  backdrop: z.string(),
  pages: z.array(z.object({ fromTick: z.int(), packed: z.string() })),
  steps: z.array(z.tuple([z.int()], change)),
});

const savedShift: z.ZodType<SavedShift> = z.object({
  format: z.literal(SHIFT_FORMAT),
  version: z.literal(SHIFT_VERSION),
  ...setupSchema.shape,
  ...logSchema.shape,
  marks: marksSchema.optional(),
  finished: z.boolean().optional(),
  trace: trace.optional(),
  otherMarks: z.record(z.string(), marksSchema).optional(),
  otherTraces: z.record(z.string(), trace).optional(),
  hash: z.string(),
  hashVersion: z.number().default(1),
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
      text: optionalText,
      box: optionalText,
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
  if ((head.trace?.version ?? 0) > TRACE_VERSION)
    throw new InputError(
      "this shift was saved by a newer Line Clear, whose trace this one cannot play",
      file,
    );
  const parsed = savedShift.safeParse(json, { reportInput: true });
  if (!parsed.success)
    throw new InputError(`this saved shift is damaged: ${worstIssue(parsed.error.issues).problem}`, file);
  const { commands, tick: lastTick } = parsed.data;
  if (commands.some((command, index) => command.tick > (commands[index + 1]?.tick ?? lastTick))) {
    throw new InputError("this saved shift is damaged: its commands are out of order", file);
  }
  return parsed.data;
}
