import { z } from "zod";
import { distance, id, oneOrMore, seconds, text, word, yards } from "../../input/fields.ts";
import { cue } from "../cues.ts";

/** What a reenactment tells, asks and measures. `docs/reenactments.md` explains each entry. */

const paragraphs = oneOrMore(text);

/** Equipment to outline while a passage is read, such as `signal S1`. */
export const show = oneOrMore(
  text.pipe(
    z
      .string()
      .regex(
        /^(lever|signal|points|track|treadle|crossing|bell|instrument|relief) \S+$/,
        "must be a kind of equipment and its id",
      ),
  ),
).default([]);

const question = z
  .strictObject({ ask: text, options: z.array(text).min(2), answer: z.int().min(1), why: text })
  .refine(({ answer, options }) => answer <= options.length, "its answer must be the number of an option");

export const story = z.strictObject({
  report: text,
  date: text,
  scene: z.array(z.strictObject({ heading: text, text: paragraphs, source: text, show })).min(1),
  terms: z.record(z.string(), text).default({}),
  steps: z.array(z.strictObject({ when: cue, after: seconds.default(0), text, source: text, show })).min(1),
  turn: z.strictObject({
    task: paragraphs,
    did: text,
    advice: text,
    averted: text,
    verdict: text,
    source: text,
  }),
  closeUp: z.strictObject({
    from: cue,
    after: seconds.default(0),
    seconds: z.number().min(1).max(600),
    at: yards,
    yards: distance(z.number().min(50).max(2000)),
    line: id,
  }),
  findings: z.array(z.strictObject({ text, source: text })).min(1),
  questions: z.array(question).default([]),
  assumed: z.array(text).default([]),
});

export const fact = z
  .strictObject({
    what: text,
    source: text,
    report: text,
    measure: word(
      "clock",
      "seconds",
      "speed",
      "impact",
      "front",
      "tail",
      "distance",
      "derailed",
      "bogies",
      "lines",
      "state",
      "count",
    ),
    of: oneOrMore(text).default([]),
    at: cue.optional(),
    after: seconds.default(0),
    since: cue.optional(),
    beyond: yards.optional(),
    shortOf: yards.optional(),
    within: z.tuple([z.number(), z.number()]).optional(),
    is: oneOrMore(text).optional(),
    note: text.default(""),
  })
  .refine(
    ({ within, is }) => (within === undefined) !== (is === undefined),
    "needs one of `within` and `is`",
  );

export type Story = z.output<typeof story>;
export type FactToCheck = z.output<typeof fact>;
