import { z } from "zod";
import { parseClock } from "../../common/clock.ts";
import { InputError } from "../../input/input-error.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";
import { worstIssue } from "../../input/schema-issues.ts";

/** As much of a TS2 0.7 simulation as is used. In that format null, "" and absent all mean none. */

const word = z
  .union([z.string(), z.number()])
  .nullish()
  .transform((value) => String(value ?? "").trim());
const figure = z
  .number()
  .min(-1e6)
  .max(1e6)
  .nullish()
  .transform((value) => value ?? 0);
const listOf = <T extends z.ZodType>(entry: T) =>
  z
    .array(entry)
    .nullish()
    .transform((list) => list ?? []);
const mapOf = <T extends z.ZodType>(entry: T) =>
  z
    .record(z.string(), entry)
    .nullish()
    .transform((map) => new Map(Object.entries(map ?? {})));

const time = word.transform((written, context) => {
  const seconds = parseClock(written);
  if (seconds === null && written)
    context.issues.push({ code: "custom", input: written, message: "must be a time such as 07:45:00" });
  return seconds;
});

/** Seconds, or bands of least, most and percentage to draw them from. */
const delay = z
  .union([z.number(), z.array(z.array(z.number()))])
  .nullish()
  .transform((value) => value ?? 0);

const item = z.object({
  __type__: word,
  ...{
    name: word,
    previousTiId: word,
    nextTiId: word,
    reverseTiId: word,
    conflictTiId: word,
    pairedTiId: word,
  },
  ...{
    placeCode: word,
    trackCode: word,
    signalType: word,
    reverse: z.union([z.boolean(), z.number()]).nullish(),
  },
  ...{ x: figure, y: figure, xf: figure, yf: figure, realLength: figure, maxSpeed: figure },
});

const service = z.object({
  description: word,
  plannedTrainType: word,
  lines: listOf(
    z.object({
      ...{ placeCode: word, trackCode: word, mustStop: z.union([z.boolean(), z.number()]).nullish() },
      ...{ scheduledArrivalTime: time, scheduledDepartureTime: time },
    }),
  ),
  postActions: listOf(z.object({ actionCode: word, actionParam: word })),
});

const simulation = z.object({
  options: z.object({
    title: word,
    description: word,
    currentTime: time,
    defaultMaxSpeed: figure,
    defaultDelayAtEntry: delay,
    defaultMinimumStopTime: delay,
  }),
  trackItems: mapOf(item),
  routes: mapOf(
    z.object({ beginSignal: word, endSignal: word, directions: mapOf(figure), initialState: figure }),
  ),
  trainTypes: mapOf(
    z.object({
      length: figure,
      maxSpeed: figure,
      stdAccel: figure,
      stdBraking: figure,
      emergBraking: figure,
    }),
  ),
  services: mapOf(service),
  trains: listOf(
    z.object({
      ...{
        serviceCode: word,
        trainTypeCode: word,
        appearTime: time,
        initialSpeed: figure,
        initialDelay: delay,
      },
      trainHead: z.object({ trackItem: word, previousTI: word }),
    }),
  ),
  signalLibrary: z
    .object({
      signalAspects: mapOf(z.object({ lineStyle: figure, actions: listOf(z.array(figure)) })),
      signalTypes: mapOf(z.object({ states: listOf(z.object({ aspectName: word })) })),
    })
    .prefault({}),
});

export type Simulation = z.output<typeof simulation>;
export type SimulationTrain = Simulation["trains"][number];
export type Item = z.output<typeof item>;
export type TimetabledService = z.output<typeof service>;

const outline = z.object({
  options: z.object({ version: z.unknown().optional() }),
  trackItems: z.union([z.record(z.string(), z.unknown()), z.array(z.unknown())]),
  trains: z.unknown().optional(),
});

export function readSimulation(json: unknown, file: string): Simulation {
  const { data: head } = outline.safeParse(json);
  if (!head)
    throw new InputError(
      "this is not a TS2 simulation, which has `options` and `trackItems`, or a Line Clear box file",
      file,
    );
  const { version } = head.options;
  const named =
    typeof version === "string" || typeof version === "number"
      ? String(version).slice(0, 20)
      : "0.5 or earlier";
  if (!/^0\.7(\.\d+)?$/.test(named))
    throw new InputError(
      `this simulation is for TS2 ${named}, and only 0.7 can be read; open it in TS2 0.7's editor and save it again`,
      file,
    );
  const excess =
    tooMany(Object.keys(head.trackItems).length, LIMITS.trackPieces, "pieces of track") ??
    tooMany(Array.isArray(head.trains) ? head.trains.length : 0, LIMITS.trains, "trains");
  if (excess) throw new InputError(excess, file);
  const { data, error } = simulation.safeParse(json, { reportInput: true });
  if (error) throw new InputError(worstIssue(error.issues).problem, file);
  return data;
}
