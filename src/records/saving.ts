import { ticksIn } from "../common/units.ts";
import type { Source } from "../input/input-error.ts";
import type { Log, RecordedEvent } from "../shift/log.ts";
import type { Setup } from "../shift/setup.ts";
import type { ShiftEvent } from "../shift/shift.ts";
import { hashOf, now, openShift, otherShifts, type Shift } from "../shift/shift.ts";
import { backdropOf, emptyTrace, startTracing } from "./debrief/tracer.ts";
import { type CommandResult, playLog } from "./play-commands.ts";
import { readSavedShift } from "./read-saved-shift.ts";
import { HASH_VERSION, type SavedShift, type ShiftRecord, savedShiftText } from "./saved-shift.ts";
import { setupSchema } from "./setup-schema.ts";
import { isSame } from "./trace/changes.ts";
import type { Trace } from "./trace/trace.ts";

/** Saving a shift, and finding out whether today's engine makes the same of a saved one. */

type Marked = Pick<ShiftRecord, "marks" | "finished">;

/** Runs a log from its start, with a trace. `missing` is for a log that may not have run so at the time. */
export function saveLog(setup: Setup, log: Log, marked: Marked = {}, missing: string | null = null): string {
  const shift = openShift(setup);
  const traceOf = (each: Shift): Trace => startTracing(each, emptyTrace(backdropOf(each, missing)));
  const trace = traceOf(shift);
  const others = otherShifts(shift).map((each) => [each.box.id, traceOf(each)]);
  playLog(shift, log);
  const { commands, events } = shift.run;
  return savedShiftText(setup, {
    tick: now(shift),
    hash: hashOf(shift),
    commands,
    events,
    ...marked,
    trace,
    ...(others.length > 0 && { otherTraces: Object.fromEntries(others) }),
  });
}

export function saveShift(shift: Shift, marked?: Marked): string {
  return saveLog(shift.setup, { tick: now(shift), commands: shift.run.commands }, marked);
}

export interface Replay<Watcher> {
  watcher: Watcher;
  shift: Shift;
  saved: SavedShift;
  /** One for each command that came from a script. */
  results: CommandResult[];
  /** Whether it came out as recorded. */
  matches: boolean;
  /** The last tick up to which it did. */
  trueToTick: number;
}

/** `watch` is given the shift before its first tick. */
export function replay<Watcher>(source: Source, watch: (shift: Shift) => Watcher): Replay<Watcher> {
  return replaySaved(readSavedShift(source), source.file, watch);
}

export function replaySaved<Watcher>(
  saved: SavedShift,
  file: string,
  watch: (shift: Shift) => Watcher,
): Replay<Watcher> {
  const shift = openShift(setupSchema.parse(saved));
  const watcher = watch(shift);
  const results = playLog(shift, saved, file);
  const partingS = firstDifferenceS(shift, saved);
  const matches = partingS === null && (saved.hashVersion !== HASH_VERSION || hashOf(shift) === saved.hash);
  const trueToTick = matches ? saved.tick : Math.max(0, ticksIn(partingS ?? 0) - 1);
  return { watcher, shift, saved, results, matches, trueToTick };
}

/** Earlier engines recorded none of these, so a shift that one saved is compared without them. */
const LATER = [
  { fromHashVersion: 3, kinds: ["reminder", "form"], fields: ["facts", "unclear"] },
  { fromHashVersion: 4, kinds: ["stuck"], fields: [] },
];

function asRecordedAt(hashVersion: number, events: ShiftEvent[]): RecordedEvent[] {
  const later = LATER.filter(({ fromHashVersion }) => hashVersion < fromHashVersion);
  if (later.length === 0) return events;
  const [kinds, fields] = [later.flatMap((each) => each.kinds), later.flatMap((each) => each.fields)];
  const known = events.filter(({ kind }) => !kinds.includes(kind));
  return known.map((event) => ({
    ...Object.fromEntries(Object.entries(event).filter(([field]) => !fields.includes(field))),
    at: event.at,
    kind: event.kind,
  }));
}

function firstDifferenceS(shift: Shift, { events: recorded, hashVersion }: SavedShift): number | null {
  const events = asRecordedAt(hashVersion, shift.run.events);
  const index = events.findIndex((event, each) => !isSame(event, recorded[each]));
  if (index < 0) return recorded[events.length]?.at ?? null;
  return Math.min(...[events[index], recorded[index]].flatMap((event) => event?.at ?? []));
}
