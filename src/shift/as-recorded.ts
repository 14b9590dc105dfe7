import { ticksIn } from "../common/units.ts";
import { findCue } from "../layout/cues.ts";
import type { RecordedStep } from "../layout/scenario/scenario.ts";
import { perform, type ShiftRefusal } from "./perform.ts";
import { now, type Shift, tick } from "./shift.ts";

/** A place among a scenario's recorded steps. A step whose cue never comes holds up the rest. */
export interface Cursor {
  shift: Shift;
  next: number;
  /** When the step before was done, and where in the log to look for this one's cue. */
  fromTick: number;
  fromEvent: number;
  searched: number;
  dueTick: number | null;
}

export function startCursor(shift: Shift): Cursor {
  return { shift, next: 0, fromTick: 0, fromEvent: 0, searched: 0, dueTick: null };
}

/** The next step, once its time has come. */
export function dueStep(cursor: Cursor): RecordedStep | null {
  const { shift } = cursor;
  const step = shift.scenario.recorded[cursor.next];
  if (!step) return null;
  if (!step.cue) cursor.dueTick ??= (step.atTick ?? cursor.fromTick) + step.delayTicks;
  else if (cursor.dueTick === null && cursor.searched < shift.events.length) {
    cursor.searched = shift.events.length;
    const event = shift.events[findCue(step.cue, shift.events, cursor.fromEvent)];
    cursor.dueTick = event ? ticksIn(event.at) + step.delayTicks : null;
  }
  return cursor.dueTick !== null && cursor.dueTick <= now(shift) ? step : null;
}

export function passStep(cursor: Cursor, fromEvent: number, fromTick = now(cursor.shift)): void {
  Object.assign(cursor, { next: cursor.next + 1, fromTick, fromEvent, searched: 0, dueTick: null });
}

/** Does what a scenario says that people did, through the same door as anyone else. */
export interface Performance extends Cursor {
  /** It has stopped where a trainee takes over. */
  handedOver: boolean;
  refusals: { tick: number; refusal: ShiftRefusal }[];
}

export function beginPerformance(shift: Shift): Performance {
  return { ...startCursor(shift), handedOver: false, refusals: [] };
}

/** Any steps that have fallen due, and then one tick. */
export function performTick(performance: Performance, untilHandOver = false): void {
  const { shift } = performance;
  for (let step = dueStep(performance); step; step = dueStep(performance)) {
    performance.handedOver = untilHandOver && step.handOver;
    if (performance.handedOver) return;
    passStep(performance, shift.events.length);
    for (const command of step.commands) {
      const refusal = perform(shift, command, { by: "recorded" });
      if (refusal) performance.refusals.push({ tick: now(shift), refusal });
    }
  }
  tick(shift);
}

/** Runs to the scenario's end, or to where a trainee takes over. */
export function performRecorded(shift: Shift, untilHandOver = false): Performance {
  const performance = beginPerformance(shift);
  while (now(shift) < shift.scenario.endTick && !performance.handedOver)
    performTick(performance, untilHandOver);
  return performance;
}
