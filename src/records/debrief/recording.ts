import type { Command } from "../../commands/command.ts";
import { parseForBox } from "../../commands/other-box.ts";
import { at, unique } from "../../common/lists.ts";
import type { LoggedCommand } from "../../shift/log.ts";
import { perform } from "../../shift/perform.ts";
import { now, openShift, type Shift, type ShiftEvent, tick } from "../../shift/shift.ts";

/** A run that can be wound to any tick: by going back to a keyframe, and replaying from there. */
export interface Recording {
  /** A copy of its own, which stands wherever it was last wound to. */
  shift: Shift;
  endTick: number;
  commands: (LoggedCommand & { at: Shift; command: Command })[];
  events: ShiftEvent[];
  /** Each of the run's logs, as it was at the end. */
  logs: unknown[][];
  keyframes: Keyframe[];
  everyTicks: number;
}

interface Keyframe {
  states: ReturnType<typeof statesOf>;
  /** Of each log. */
  lengths: number[];
}

/** A longer shift spaces its keyframes wider, so memory is bounded and a seek replays a hundredth of it at most. */
const MOST_KEYFRAMES = 100;
const LEAST_SPACING_TICKS = 100;

type BoxStates = [Shift["interlocking"]["state"], Shift["staff"]["state"], Shift["staff"]["faults"]];

function statesOf({ railway, run }: Shift): { railway: Shift["railway"]["state"]; boxes: BoxStates[] } {
  return {
    railway: railway.state,
    boxes: run.shifts.map(({ interlocking, staff }) => [interlocking.state, staff.state, staff.faults]),
  };
}

function logsOf({ run }: Shift): unknown[][] {
  return unique([run, ...run.shifts].flatMap(({ commands, events }) => [commands, events]));
}

/** Replays a shift from its start. */
export function recordShift(played: Shift): Recording {
  const shift = openShift(played.setup);
  const endTick = now(played);
  const recording: Recording = {
    shift,
    endTick,
    commands: played.run.commands.map((logged) => ({
      ...logged,
      ...parseForBox(logged.text, shift, shift.run.shifts),
    })),
    events: [],
    logs: [],
    keyframes: [],
    everyTicks: Math.max(LEAST_SPACING_TICKS, Math.ceil(endTick / (MOST_KEYFRAMES - 1))),
  };
  for (let reached = 0; reached <= endTick; reached++) {
    playTo(recording, reached);
    if (reached % recording.everyTicks !== 0) continue;
    recording.keyframes.push({
      states: structuredClone(statesOf(shift)),
      lengths: logsOf(shift).map(({ length }) => length),
    });
  }
  recording.events = [...shift.events];
  recording.logs = logsOf(shift).map((log) => [...log]);
  return recording;
}

/** A tick's commands have all been given by the time it is reached. */
function playTo({ shift, commands }: Recording, target: number): void {
  for (;;) {
    const next = commands[shift.run.commands.length];
    if (next?.tick === now(shift))
      perform(
        next.at,
        next.command,
        next.line === undefined ? { by: next.by } : { by: next.by, line: next.line },
      );
    else if (now(shift) < target) tick(shift);
    else return;
  }
}

export function seek(recording: Recording, wanted: number): Shift {
  const { shift, everyTicks } = recording;
  const target = Math.max(0, Math.min(recording.endTick, Math.round(wanted)));
  const nearest = Math.floor(target / everyTicks);
  if (now(shift) > target || now(shift) < nearest * everyTicks)
    restore(recording, at(recording.keyframes, nearest));
  playTo(recording, target);
  return shift;
}

function restore({ shift, logs }: Recording, { states, lengths }: Keyframe): void {
  const { railway, boxes } = structuredClone(states);
  shift.railway.state = railway;
  for (const [position, { interlocking, staff }] of shift.run.shifts.entries())
    [interlocking.state, staff.state, staff.faults] = at(boxes, position);
  for (const [position, log] of logsOf(shift).entries()) {
    const length = at(lengths, position);
    while (log.length < length) log.push(at(logs, position)[log.length]);
    log.length = length;
  }
}
