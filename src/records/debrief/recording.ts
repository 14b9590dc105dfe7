import type { Command } from "../../commands/command.ts";
import { parseCommand } from "../../commands/parse-command.ts";
import { at } from "../../common/lists.ts";
import type { LoggedCommand } from "../../shift/log.ts";
import { perform } from "../../shift/perform.ts";
import { now, openShift, type Shift, type ShiftEvent, tick } from "../../shift/shift.ts";

/** A shift that can be wound to any tick: by going back to a keyframe, and replaying from there. */
export interface Recording {
  /** A copy of its own, which stands wherever it was last wound to. */
  shift: Shift;
  endTick: number;
  commands: (LoggedCommand & { command: Command })[];
  events: ShiftEvent[];
  keyframes: Keyframe[];
  everyTicks: number;
}

interface Keyframe {
  states: ReturnType<typeof statesOf>;
  commands: number;
  events: number;
}

/** A longer shift spaces its keyframes wider, so memory is bounded and a seek replays a hundredth of it at most. */
const MOST_KEYFRAMES = 100;
const LEAST_SPACING_TICKS = 100;

function statesOf({
  interlocking,
  railway,
  staff,
}: Shift): [
  Shift["interlocking"]["state"],
  Shift["railway"]["state"],
  Shift["staff"]["state"],
  Shift["staff"]["faults"],
] {
  return [interlocking.state, railway.state, staff.state, staff.faults];
}

/** Replays a shift from its start. */
export function recordShift(played: Shift): Recording {
  const shift = openShift(played.setup);
  const endTick = now(played);
  const recording: Recording = {
    shift,
    endTick,
    commands: played.commands.map((logged) => ({ ...logged, command: parseCommand(logged.text, shift) })),
    events: [],
    keyframes: [],
    everyTicks: Math.max(LEAST_SPACING_TICKS, Math.ceil(endTick / (MOST_KEYFRAMES - 1))),
  };
  for (let reached = 0; reached <= endTick; reached++) {
    playTo(recording, reached);
    if (reached % recording.everyTicks !== 0) continue;
    recording.keyframes.push({
      states: structuredClone(statesOf(shift)),
      commands: shift.commands.length,
      events: shift.events.length,
    });
  }
  recording.events = [...shift.events];
  return recording;
}

/** A tick's commands have all been given by the time it is reached. */
function playTo({ shift, commands }: Recording, target: number): void {
  for (;;) {
    const next = commands[shift.commands.length];
    if (next?.tick === now(shift))
      perform(
        shift,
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

function restore({ shift, commands, events }: Recording, keyframe: Keyframe): void {
  [shift.interlocking.state, shift.railway.state, shift.staff.state, shift.staff.faults] = structuredClone(
    keyframe.states,
  );
  resize(shift.events, keyframe.events, (index) => at(events, index));
  resize(shift.commands, keyframe.commands, (index) => {
    const { command: _, ...logged } = at(commands, index);
    return logged;
  });
}

function resize<T>(log: T[], length: number, itemAt: (index: number) => T): void {
  while (log.length < length) log.push(itemAt(log.length));
  log.length = length;
}
