import { z } from "zod";
import type { RecordedEvent } from "../../shift/log.ts";

/** The forms for a line blockage and a signal passed at danger. Their design is this project's own. */

export const FORM_TITLES = { "line-blockage": "Line blockage form", spad: "SPAD form" };

const formEvent = z.object({
  at: z.number(),
  id: z.string(),
  /** Which train it is, where a headcode is used twice. */
  trainKey: z.string().optional(),
  state: z.string(),
  form: z.enum(["line-blockage", "spad"]),
  fields: z.record(z.string(), z.string()),
});

export type Form = Omit<z.output<typeof formEvent>, "state"> & { number: number };

/** A form is the sum of its events, and they are numbered in the order that they were begun. */
export function formsIn(events: readonly RecordedEvent[]): Form[] {
  const forms: Form[] = [];
  for (const event of events) {
    const entry = event.kind === "form" && formEvent.safeParse(event).data;
    if (!entry) continue;
    const { state, ...written } = entry;
    const begun = forms.findLast(
      ({ form, id, trainKey }) => form === entry.form && id === entry.id && trainKey === entry.trainKey,
    );
    if (begun && state !== "opened") Object.assign(begun.fields, entry.fields);
    else forms.push({ ...written, number: forms.length + 1 });
  }
  return forms;
}
