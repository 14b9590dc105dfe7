import { create } from "zustand";
import { clockText } from "../../common/clock.ts";
import { secondsIn } from "../../common/units.ts";
import type { Message, ShiftView } from "../../presenting/views/shift-view.ts";
import { type ShiftRecord, savedShiftText } from "../../records/saved-shift.ts";
import { grown } from "../../records/trace/trace.ts";
import { eventsAt, type RecordedEvent } from "../../shift/log.ts";
import type { Answer, Opened, Pace, Update } from "../../worker/protocol.ts";

/** The open shift, as of the worker's last update. */
export interface OpenShift extends Opened {
  view: ShiftView;
  pace: Pace;
  record: ShiftRecord;
  /** Those of the record that are at the box being looked at. */
  events: RecordedEvent[];
  messages: Message[];
  outcome: Update["outcome"];
  progress: Update["progress"];
  /** The answer to the last command. Its `turn` tells a refusal from the same one again, which must be heard again. */
  answer: (Answer & { turn: number }) | null;
}

export const shiftStore = create<{ shift: OpenShift | null }>(() => ({ shift: null }));

/** For components that are only mounted while a shift is open. */
export function useShift<T>(select: (shift: OpenShift) => T): T {
  return shiftStore((state) => select(state.shift ?? currentShift()));
}

let latest: OpenShift | null = null;

/** Outlives the store's copy, because a closing screen is drawn once more. */
export function currentShift(): OpenShift {
  if (!latest) throw new Error("No shift has been opened");
  return latest;
}

export function setShift(shift: OpenShift): void {
  latest = shift;
  shiftStore.setState({ shift });
}

export function applyUpdate(
  shift: OpenShift,
  { view, pace, record, growth, otherGrowth, messages, outcome, progress }: Update,
): OpenShift {
  return {
    ...shift,
    view: { ...shift.view, ...view },
    pace,
    outcome,
    progress: keepUnchanged(shift.progress, progress),
    record: {
      ...record,
      commands: appended(shift.record.commands, record.commands),
      events: appended(shift.record.events, record.events),
    },
    events: appended(shift.events, eventsAt(shift.box.id, record.events)),
    trace: grown(shift.trace, growth),
    otherTraces: Object.fromEntries(
      Object.entries(shift.otherTraces).map(([id, trace]) => [
        id,
        otherGrowth[id] ? grown(trace, otherGrowth[id]) : trace,
      ]),
    ),
    messages: appended(shift.messages, messages),
  };
}

function appended<T>(list: T[], more: T[]): T[] {
  return more.length > 0 ? [...list, ...more] : list;
}

/** Parts that are as they were keep their identity, so nothing redraws for them. */
function keepUnchanged<Whole extends object>(before: Whole, after: Whole): Whole {
  const same = (Object.keys(after) as (keyof Whole)[]).filter(
    (key) => JSON.stringify(before[key]) === JSON.stringify(after[key]),
  );
  return { ...after, ...Object.fromEntries(same.map((key) => [key, before[key]])) };
}

export function savedText({ setup, record, trace, otherTraces, railway }: OpenShift): string {
  return savedShiftText(setup, { ...record, trace, ...(railway && { otherTraces }) });
}

/** An instructor is watching, and the trainee may not yet see the instructor's interventions. */
export function isUnderSupervision({ inClass, progress }: OpenShift): boolean {
  return inClass && !progress.finished;
}

export function clockOf({ scenario, record }: OpenShift): string {
  return clockText(scenario.startS + secondsIn(record.tick));
}
