import { type Command, commandText } from "../../commands/command.ts";
import { parseCommand } from "../../commands/parse-command.ts";
import type { RecordedStep } from "../../layout/scenario/scenario.ts";
import type { Explanation } from "../../presenting/views/shift-view.ts";
import type { LessonView } from "../../presenting/views/training-view.ts";
import { actionText } from "../../presenting/words/advice-words.ts";
import { type Cursor, dueStep, passStep, startCursor } from "../../shift/as-recorded.ts";
import { now, type Shift } from "../../shift/shift.ts";

/** Follows a lesson through its steps, from the commands and events alone, so that a replay finds the same place. */
export interface Tutor extends Cursor {
  /** How many of the step's commands have been given. */
  given: number;
  seen: { commands: number; events: number };
}

export function appointTutor(shift: Shift): Tutor {
  return { ...startCursor(shift), given: 0, seen: { commands: 0, events: 0 } };
}

function isReading(step: RecordedStep | null): boolean {
  return step !== null && step.commands.length === 0 && step.say !== null;
}

/** A step that leaves out a call's particulars, or a collar's reason, takes any. The examiner judges those. */
function isWanted(wanted: Command, given: Command): boolean {
  const spare = {
    ...("facts" in given && !("facts" in wanted && wanted.facts) && { facts: undefined }),
    ...(wanted.verb === "collar" && !wanted.reason && { reason: undefined }),
  };
  return commandText(wanted) === commandText({ ...given, ...spare } as Command);
}

export function follow(tutor: Tutor): void {
  const { shift, seen } = tutor;
  const command = shift.commands[seen.commands];
  // The clock stands while something is being read, so anything that has happened since shows that it was.
  const readBy = command ? now(shift) : now(shift) - 1;
  for (let step = dueStep(tutor); step?.commands.length === 0; step = dueStep(tutor)) {
    if (isReading(step) && (tutor.dueTick ?? 0) > readBy) break;
    passStep(tutor, isReading(step) ? seen.events : shift.events.length, tutor.dueTick ?? now(shift));
  }
  const wanted = wantedBy(tutor);
  const wasQueried = shift.events
    .slice(seen.events)
    .some((event) => event.kind === "heard" && event.state === "say-again");
  if (
    command &&
    wanted &&
    !wasQueried &&
    isWanted(wanted, parseCommand(command.text, shift)) &&
    ++tutor.given === dueStep(tutor)?.commands.length
  ) {
    tutor.given = 0;
    passStep(tutor, seen.events);
  }
  tutor.seen = { commands: shift.commands.length, events: shift.events.length };
}

export function wantedBy(tutor: Tutor): Command | null {
  return dueStep(tutor)?.commands[tutor.given] ?? null;
}

/** The trainee has read the step. */
export function readOn(tutor: Tutor): void {
  if (isReading(dueStep(tutor))) passStep(tutor, tutor.shift.events.length);
}

export function describeLesson(tutor: Tutor): LessonView {
  const { recorded } = tutor.shift.scenario;
  const spoken = (steps: RecordedStep[]): RecordedStep[] => steps.filter(({ say }) => say !== null);
  const place = { done: spoken(recorded.slice(0, tutor.next)).length, steps: spoken(recorded).length };
  const step = dueStep(tutor);
  const quiet = { action: null, command: null, show: [] };
  if (tutor.next === recorded.length) return { ...place, ...quiet, stage: "over", text: "" };
  if (!step?.say)
    return {
      ...place,
      ...quiet,
      stage: "watch",
      text: recorded.slice(tutor.next).find(({ meanwhile, say }) => meanwhile ?? say)?.meanwhile ?? "",
    };
  const wanted = wantedBy(tutor);
  const command = step.alone ? null : wanted;
  return {
    ...place,
    stage: wanted ? "do" : "read",
    text: step.say,
    command,
    action: command && actionText(command, tutor.shift.box),
    show: step.show,
  };
}

/** Why a move is not the one that the lesson is waiting for. Null if it is. */
export function objectionTo(tutor: Tutor, command: Command): Explanation | null {
  const { box } = tutor.shift;
  const step = dueStep(tutor);
  const wanted = wantedBy(tutor);
  if (tutor.next === tutor.shift.scenario.recorded.length || (wanted && isWanted(wanted, command)))
    return null;
  const tried = `You tried this: ${actionText(command, box)}`;
  if (!step?.say || !wanted)
    return {
      why: `${tried} Nothing is wanted just now.`,
      remedy: step ? "Read the step, and choose Go on." : "Watch what happens next.",
      culprits: [],
    };
  const short = "facts" in command ? ({ ...command, facts: undefined } as Command) : command;
  return {
    why: `${tried} ${step.wrong[commandText(command)] ?? step.wrong[commandText(short)] ?? differenceOf(command, wanted)}`,
    remedy: actionText(wanted, box),
    culprits: [],
  };
}

function differenceOf(tried: Command, wanted: Command): string {
  if (tried.verb === "bell" && wanted.verb === "bell")
    return tried.neighbour !== wanted.neighbour
      ? "That is the bell to another box."
      : `The code wanted is ${wanted.code}. Keep the beats even, and make each pause about three beats long.`;
  if (tried.verb === "route" && wanted.verb === "route")
    return tried.entrance === wanted.entrance
      ? "It starts at the right signal, but leads somewhere else."
      : "A route starts at the first button that you press.";
  if ("lever" in tried && "lever" in wanted)
    return "Levers are worked in a set order, and that one is not next.";
  if (tried.verb === "block" && wanted.verb === "block")
    return tried.neighbour === wanted.neighbour
      ? "The instrument must show what is really in the section."
      : "That instrument is for another section.";
  return "That is not what this step asks for.";
}
