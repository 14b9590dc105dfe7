import { z } from "zod";
import {
  id,
  idKey,
  ids,
  lies,
  mph,
  oneOrMore,
  profile,
  seconds,
  text,
  word,
  yards,
} from "../input/fields.ts";
import type { Paper } from "../input/paper.ts";

/** What `box.yaml` may say. `docs/layouts.md` explains each entry. */

export const BOX_FORMAT = 1;

const xy = z.tuple([z.number(), z.number()]);

const gradients = profile(
  z.number().refine((oneIn) => oneIn === 0 || Math.abs(oneIn) >= 10, "must be 0, or no steeper than 1 in 10"),
);

const lineEnd = z.strictObject({
  at: yards,
  neighbour: id.optional(),
  points: id.optional(),
  on: id.optional(),
  fouls: z.number().positive().default(25),
});

const line = z.strictObject({
  name: text.optional(),
  running: word("down", "up", "both").default("both"),
  start: lineEnd,
  end: lineEnd,
  speeds: profile(mph).default({}),
  gradients: gradients.optional(),
  tracks: profile(id).default({}),
  draw: profile(z.union([z.number(), xy], "must be a row, or [x, y]")).default({}),
});

const points = z.strictObject({
  worked: word("motor", "rodding").default("motor"),
  seconds: z
    .strictObject({ relay: seconds, unbolt: seconds, move: seconds.min(0.1), bolt: seconds })
    .optional(),
  lockedBy: ids.optional(),
  barFeet: z.number().positive().optional(),
});

const diamond = z.strictObject({
  at: yards,
  lines: z.tuple([id, id]),
  points: id.optional(),
  fouls: z.number().positive().default(15),
});

const signal = z.strictObject({
  line: id,
  at: yards,
  facing: word("down", "up").optional(),
  kind: word("stop", "distant", "shunt").default("stop"),
  head: word("semaphore", "2-aspect", "3-aspect", "4-aspect"),
  worked: word("box", "automatic", "fixed").default("box"),
  autoButton: z.boolean().default(false),
  sighting: z.number().min(10).default(300),
  overlap: z.number().min(0).optional(),
  detects: ids.optional(),
  repeated: z.boolean().default(false),
});

const route = z.strictObject({
  from: id,
  to: id,
  name: id.optional(),
  via: lies.default({}),
  indicator: z.int().min(1).max(6).optional(),
  tracks: ids.optional(),
  flank: lies.optional(),
  conflicts: ids.default([]),
  compatible: ids.default([]),
  approachLocking: z.strictObject({ tracks: ids.optional(), seconds: seconds.optional() }).default({}),
  approachControl: z.strictObject({ track: id, seconds }).optional(),
  holds: z.strictObject({ points: id, untilOccupied: id, untilClear: id }).optional(),
});

const mechanicalLocking = {
  releasedBy: ids.default([]),
  locks: ids.default([]),
  bothWays: ids.default([]),
};

const lever = z.strictObject({
  name: text.optional(),
  signal: id.optional(),
  points: id.optional(),
  bolts: id.optional(),
  ...mechanicalLocking,
  conditional: oneOrMore(z.strictObject({ when: lies, ...mechanicalLocking })).default([]),
  sequential: ids.default([]),
  tracksClear: ids.default([]),
});

const place = z.strictObject({
  name: text,
  kind: word("platform", "standage").default("platform"),
  station: text.optional(),
  line: id,
  from: yards,
  to: yards,
});

const diagram = z.strictObject({
  size: xy,
  columns: profile(z.number()).default({}),
  labels: z
    .array(z.strictObject({ text, at: xy, align: word("left", "centre", "right").default("centre") }))
    .default([]),
  platforms: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])).default([]),
  box: xy.optional(),
});

export const boxSchema = z.strictObject({
  format: z.literal(BOX_FORMAT),
  id,
  name: text,
  summary: text.default(""),
  source: text.optional(),
  assumed: z.array(text).default([]),
  instructions: z.array(text).default([]),
  neighbours: z.record(idKey, z.strictObject({ name: text })).default({}),
  speed: mph.default(60),
  gradients: gradients.default({}),
  lines: z.record(idKey, line),
  points: z.record(idKey, points).default({}),
  diamonds: z.array(diamond).default([]),
  signals: z.record(idKey, signal).default({}),
  places: z.record(idKey, place).default({}),
  routes: z.array(route).default([]),
  levers: z.record(idKey, lever).default({}),
  diagram,
});

export type BoxData = z.output<typeof boxSchema>;
export type BoxPaper = Paper<BoxData>;
export type LineData = z.output<typeof line>;
export type RouteData = z.output<typeof route>;
export type LeverData = z.output<typeof lever>;
