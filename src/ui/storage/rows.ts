import { z } from "zod";
import { briefSchema } from "../../classroom/protocol.ts";
import { FAULT_KINDS } from "../../layout/faults/catalogue.ts";
import type { DrillDraft } from "../../layout/scenario/drill-draft.ts";
import { marksSchema } from "../../records/marks-schema.ts";
import { logSchema, setupSchema } from "../../records/setup-schema.ts";

/** What each table holds. These are stored formats: to change one, add a migration. */

const id = z.string();
const source = z.object({ file: z.string(), text: z.string() });

/** Set on a saved shift that has no trace, until it has been tried for one. It is a number so that it can be indexed. */
const untraced = z.literal(1).optional();

/** What later rules made of an attempt, when an instructor asked. The marks first given are never replaced. */
const laterMarks = z.array(z.object({ when: z.iso.datetime(), marks: marksSchema })).optional();

const drillDraft: z.ZodType<DrillDraft> = z.object({
  base: z.object({ box: source, scenario: source }),
  name: z.string(),
  briefing: z.string(),
  minutes: z.number(),
  trains: z.array(z.object({ id, like: z.string(), runs: z.boolean(), laterS: z.number() })),
  faults: z.array(
    z.object({
      kinds: z.array(z.enum(FAULT_KINDS)),
      on: z.array(z.string()),
      when: z.string().nullable(),
      fromS: z.number(),
      toS: z.number(),
      forS: z.number().nullable(),
      intermittent: z.boolean(),
    }),
  ),
  mark: z.number(),
  needs: z.array(z.object({ when: z.array(z.string()), otherwise: z.string() })),
});

export const ROWS = {
  /** Shifts to carry on. The id is the `slot` of the shift's address, and the text a saved shift. */
  keptShifts: z.object({ id, title: z.string(), clock: z.string(), text: z.string(), untraced }),
  trainees: z.object({ id, name: z.string() }),
  /** Lessons and drills done at this browser. `helped` counts the moves that were made for the trainee. */
  attempts: z.object({
    id,
    trainee: id,
    scenario: z.string(),
    title: z.string(),
    kind: z.enum(["lesson", "drill"]),
    when: z.iso.datetime(),
    seed: z.number(),
    assessed: z.boolean(),
    helped: z.number(),
    marks: marksSchema,
    laterMarks,
  }),
  /** The saved shift of each attempt and class attempt, under the same id. They are apart so that listing stays light. */
  markedShifts: z.object({ id, text: z.string(), untraced }),
  /** `key` is the instructor key, `classroom` whether to open a room on the server, and `editing` the drill in the form, however far it has got. */
  desk: z.object({
    id: z.literal("desk"),
    key: z.string(),
    classroom: z.boolean(),
    task: id.nullable(),
    pace: briefSchema.shape.pace,
    editing: z.object({ id, draft: z.custom<DrillDraft>((draft) => draft instanceof Object) }).nullable(),
  }),
  /** Shifts and drills that have been set. Nobody else can begin one that is `collected`. */
  tasks: z.object({
    id,
    title: z.string(),
    when: z.iso.datetime(),
    setup: setupSchema,
    collected: z.boolean(),
  }),
  classAttempts: z.object({
    id,
    task: id,
    trainee: id,
    name: z.string(),
    log: logSchema,
    orders: z.array(z.string()),
    rewound: z.number(),
    standing: z.object({ finished: z.boolean(), marks: marksSchema, helped: z.number() }).nullable(),
    laterMarks,
  }),
  drills: z.object({ id, draft: drillDraft, scenario: source }),
  /** A trainee's membership of a class. The token is all that proves who they are. */
  seats: z.object({
    id,
    code: z.string(),
    token: z.string(),
    room: z.string().nullable(),
    assignment: briefSchema.shape.assignment,
  }),
  /** The workshop's boxes. The text is an exported box, and the notes and problems are its import's. */
  drafts: z.object({
    id,
    name: z.string(),
    changed: z.iso.datetime(),
    notes: z.array(z.string()),
    problems: z.array(z.string()),
    text: z.string(),
  }),
};

export type Table = keyof typeof ROWS;
export type Row<Name extends Table> = z.output<(typeof ROWS)[Name]>;
export type Rows = { [Name in Table]?: Row<Name>[] };

export type Trainee = Row<"trainees">;
export type Attempt = Row<"attempts">;
export type LaterMarks = NonNullable<Attempt["laterMarks"]>;
export type DeskSettings = Row<"desk">;
export type Task = Row<"tasks">;
export type ClassAttempt = Row<"classAttempts">;
export type BuiltDrill = Row<"drills">;
export type ClassMembership = Row<"seats">;
