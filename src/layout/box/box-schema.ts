import { z } from "zod";
import {
  distance,
  id,
  idKey,
  ids,
  lie,
  lies,
  mph,
  oneOrMore,
  profile,
  seconds,
  text,
  token,
  word,
  yards,
} from "../../input/fields.ts";
import type { YamlFile } from "../../input/yaml-file.ts";
import { ERAS } from "../bells/bell-codes.ts";
import { BELL_CODE } from "../bells/rhythm.ts";
import { RULE_BOOK_IDS } from "../scenario/rule-settings.ts";
import { stocks } from "../scenario/stock-schema.ts";
import { diagram, look, window, xy } from "./appearance-schema.ts";

/** What `box.yaml` may say. `docs/layouts.md` explains each entry. */

export const BOX_FORMAT = 1;

const gradients = profile(
  z.number().refine((oneIn) => oneIn === 0 || Math.abs(oneIn) >= 10, "must be 0, or no steeper than 1 in 10"),
);

const lineEnd = z.strictObject({
  at: yards,
  neighbour: id.optional(),
  points: id.optional(),
  on: id.optional(),
  there: yards.optional(),
  facing: word("down", "up").optional(),
  fouls: distance(z.number().positive()).default(25),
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
  plan: profile(xy).default({}),
});

const points = z.strictObject({
  worked: word("motor", "rodding").default("motor"),
  seconds: z
    .strictObject({ relay: seconds, unbolt: seconds, move: seconds.min(0.1), bolt: seconds })
    .optional(),
  lockedBy: ids.optional(),
  barFeet: distance(z.number().positive(), "feet").optional(),
  bars: word("outside", "inside").default("outside"),
});

const diamond = z.strictObject({
  at: yards,
  there: yards.optional(),
  lines: z.tuple([id, id]),
  points: id.optional(),
  fouls: distance(z.number().positive()).default(15),
  singleSlip: z.strictObject({ from: id, points: ids, mph: mph.optional() }).optional(),
  doubleSlip: z.strictObject({ points: ids, mph: mph.optional() }).optional(),
});

const signal = z.strictObject({
  line: id,
  at: yards,
  facing: word("down", "up").optional(),
  kind: word("stop", "distant", "shunt", "calling-on").default("stop"),
  head: word("semaphore", "2-aspect", "3-aspect", "4-aspect"),
  worked: word("box", "automatic", "fixed").default("box"),
  autoButton: z.boolean().default(false),
  sighting: distance(z.number().min(10)).default(300),
  overlap: distance(z.number().min(0)).optional(),
  detects: ids.optional(),
  repeated: z.boolean().default(false),
  under: id.optional(),
  aws: z.boolean().default(false),
  trainStop: z.boolean().default(false),
});

const route = z.strictObject({
  from: id,
  to: id,
  name: id.optional(),
  via: lies.default({}),
  indicator: z.int().min(1).max(6).optional(),
  tracks: ids.optional(),
  alsoClear: z.strictObject({ tracks: ids, when: lies }).optional(),
  flank: lies.optional(),
  conflicts: ids.default([]),
  compatible: ids.default([]),
  approachLocking: z.strictObject({ tracks: ids.optional(), seconds: seconds.optional() }).default({}),
  approachControl: z.strictObject({ track: id, seconds, when: lies.default({}) }).optional(),
  onward: id.optional(),
  holds: z.strictObject({ points: id, untilOccupied: id, untilClear: id }).optional(),
});

const mechanicalLocking = {
  releasedBy: ids.default([]),
  locks: ids.default([]),
  bothWays: ids.default([]),
};

const electricLock = {
  tracksClear: ids.default([]),
  tracksOccupied: ids.default([]),
  lineClear: id.optional(),
};

const lever = z.strictObject({
  name: text.optional(),
  paint: word("red", "yellow", "black", "blue").optional(),
  signal: id.optional(),
  points: id.optional(),
  route: id.optional(),
  bolts: id.optional(),
  road: lie.optional(),
  detonators: id.optional(),
  slots: ids.default([]),
  push: id.optional(),
  pull: id.optional(),
  workedBy: id.optional(),
  ...mechanicalLocking,
  conditional: oneOrMore(z.strictObject({ when: lies, ...mechanicalLocking })).default([]),
  sequential: ids.default([]),
  ...electricLock,
  anyOf: z.array(z.strictObject(electricLock)).default([]),
  checkLock: z.boolean().default(false),
  backLock: z
    .strictObject({
      tracks: ids,
      treadle: id.optional(),
      seconds: seconds.default(120),
      holds: ids.default([]),
    })
    .optional(),
});

const release = word("wound", "sealed", "co-operative").default("wound");

const neighbour = z.strictObject({
  name: text,
  block: word("track-circuit", "absolute", "tyer", "sykes").default("track-circuit"),
  clearingPoint: distance(z.number().min(1)).default(440),
  homeNormal: ids.default([]),
  welwyn: id.optional(),
  treadle: z.strictObject({ id, after: ids.default([]), restored: ids.default([]) }).optional(),
  release,
  theirRelease: release,
  permissive: z.boolean().default(false),
  asksAfter: seconds.default(600),
  busy: z.number().min(0).max(1).default(0),
});

const bells = z.strictObject({
  era: token.pipe(z.enum(ERAS)).default("1972"),
  codes: z.record(idKey, token.pipe(z.string().regex(BELL_CODE, "must be a code such as 3-1"))).default({}),
});

const spot = z.strictObject({ line: id, at: yards });

const crossing = z.strictObject({
  name: text,
  at: yards,
  lines: ids,
  seconds: z.strictObject({
    amber: seconds,
    red: seconds,
    lowering: seconds,
    raising: seconds,
    alarm: seconds,
  }),
  carsPerHour: z.number().min(0).max(2000).default(120),
  approaches: z.array(
    z.strictObject({
      warning: id,
      strikeIn: id,
      track: id.optional(),
      strikeOut: id,
      stopping: z
        .strictObject({
          treadle: id,
          delay: seconds,
          signal: id,
          held: seconds,
          barriersDown: seconds,
          overrun: id,
        })
        .optional(),
    }),
  ),
});

const place = z.strictObject({
  name: text,
  kind: word("platform", "standage").default("platform"),
  station: text.optional(),
  line: id,
  from: yards,
  to: yards,
});

export const boxSchema = z.strictObject({
  format: z.literal(BOX_FORMAT),
  id,
  name: text,
  summary: text.default(""),
  source: text.optional(),
  assumed: z.array(text).default([]),
  instructions: z.array(text).default([]),
  neighbours: z.record(idKey, neighbour).default({}),
  bells: bells.prefault({}),
  ruleBook: word(...RULE_BOOK_IDS).default("period"),
  relievingInstrument: z.strictObject({ with: id, tamperProof: z.boolean().default(false) }).optional(),
  machineRoom: text.optional(),
  blockSwitch: z.boolean().default(false),
  speed: mph.default(60),
  gradients: gradients.default({}),
  lines: z.record(idKey, line).default({}),
  points: z.record(idKey, points).default({}),
  diamonds: z.array(diamond).default([]),
  signals: z.record(idKey, signal).default({}),
  places: z.record(idKey, place).default({}),
  treadles: z.record(idKey, spot).default({}),
  detonators: z.record(idKey, spot).default({}),
  crossings: z.record(idKey, crossing).default({}),
  routes: z.array(route).default([]),
  levers: z.record(idKey, lever).default({}),
  stock: stocks,
  diagram: diagram.prefault({ size: [600, 60] }),
  look: look.prefault({}),
  window: window.optional(),
});

export type BoxData = z.output<typeof boxSchema>;
export type BoxYaml = YamlFile<BoxData>;
export type LineData = z.output<typeof line>;
export type DiamondData = z.output<typeof diamond>;
export type RouteData = z.output<typeof route>;
export type LeverData = z.output<typeof lever>;
export type NeighbourData = z.output<typeof neighbour>;
export type SpotData = z.output<typeof spot>;
export type CrossingData = z.output<typeof crossing>;
