import { findCue } from "../layout/cues.ts";
import { ticksIn } from "../layout/units.ts";
import { perform, type ShiftRefusal } from "./commands.ts";
import { now, type Shift, tick } from "./shift.ts";

/**
 * Does what a scenario says that people did, through the same door as anyone else. A step that is refused
 * changes nothing, and one whose cue never comes holds up the rest.
 */
export interface Performance {
  shift: Shift;
  next: number;
  /** Where in the log to look for the next step's cue, and when that step is due once it is known. */
  fromEvent: number;
  searched: number;
  dueTick: number | null;
  /** It has stopped where a trainee takes over. */
  handedOver: boolean;
  refusals: { tick: number; refusal: ShiftRefusal }[];
}

export function beginPerformance(shift: Shift): Performance {
  return { shift, next: 0, fromEvent: 0, searched: 0, dueTick: null, handedOver: false, refusals: [] };
}

function dueTickOf(performance: Performance): number | null {
  const { shift, next, fromEvent, searched } = performance;
  const step = shift.scenario.recorded[next];
  if (!step) return null;
  if (!step.cue) return (step.atTick ?? now(shift)) + step.delayTicks;
  if (searched === shift.events.length) return null;
  performance.searched = shift.events.length;
  const event = shift.events[findCue(step.cue, shift.events, fromEvent)];
  return event ? ticksIn(event.at) + step.delayTicks : null;
}

/** One tick, and then any steps that have fallen due. */
export function performTick(performance: Performance, untilHandOver = false): void {
  const { shift } = performance;
  tick(shift);
  for (;;) {
    const step = shift.scenario.recorded[performance.next];
    performance.dueTick ??= dueTickOf(performance);
    if (!step || performance.dueTick === null || performance.dueTick > now(shift)) return;
    performance.handedOver = untilHandOver && step.handOver;
    if (performance.handedOver) return;
    Object.assign(performance, {
      next: performance.next + 1,
      fromEvent: shift.events.length,
      searched: 0,
      dueTick: null,
    });
    for (const command of step.commands) {
      const refusal = perform(shift, command, { by: "recorded" });
      if (refusal) performance.refusals.push({ tick: now(shift), refusal });
    }
  }
}

/** Runs to the scenario's end, or to where a trainee takes over. */
export function performRecorded(shift: Shift, untilHandOver = false): Performance {
  const performance = beginPerformance(shift);
  while (now(shift) < shift.scenario.endTick && !performance.handedOver)
    performTick(performance, untilHandOver);
  return performance;
}
