import { type Command, isIntervention } from "../commands/command.ts";
import { parseForBox } from "../commands/other-box.ts";
import { parseCommand } from "../commands/parse-command.ts";
import { InputError } from "../input/input-error.ts";
import { explainRefusal } from "../presenting/words/refusals/explain.ts";
import { dueStep } from "../shift/as-recorded.ts";
import type { LoggedCommand } from "../shift/log.ts";
import { perform } from "../shift/perform.ts";
import { adviceFor } from "../shift/running.ts";
import type { Shift } from "../shift/shift.ts";
import type { Assessor } from "../training/assessor.ts";
import { objectionTo, wantedBy } from "../training/lessons/tutor.ts";
import type { Answer } from "./protocol.ts";

/** Commands from the page. One that a lesson or drill does not allow never reaches the box. */

function unchanged(why: string): Answer {
  return { command: null, refusal: { why, remedy: "Nothing has changed.", culprits: [] } };
}

export function performTyped({ shift, tutor, final }: Assessor, text: string, watched: boolean): Answer {
  try {
    const { at, command } = parseForBox(text, shift, shift.run.shifts);
    const objection = tutor && objectionTo(tutor, command);
    if (objection) return { command: null, refusal: objection };
    if (isIntervention(command) && watched) return unchanged("Only the instructor can do that.");
    if (isIntervention(command) && shift.scenario.kind === "drill" && !final)
      return unchanged("A drill has its own faults.");
    if (at !== shift && shift.scenario.kind !== "shift")
      return unchanged("The other boxes are not yours to work.");
    if (at === shift && shift.staff.state.automatic && command.verb !== "sign-on" && !isIntervention(command))
      return unchanged("The automatic signaller has this box, until you sign on.");
    return answerTo(at, command, "signaller");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return unchanged(`${error.problem}.`);
  }
}

export function performOrder(shift: Shift, number: number, text: string): void {
  if (number !== shift.commands.filter(({ by }) => by === "instructor").length + 1) return;
  try {
    perform(shift, parseCommand(text, shift), { by: "instructor" });
  } catch (error) {
    // The desk checks its orders, and shows any that has not been carried out.
    if (!(error instanceof InputError)) throw error;
  }
}

export function demonstrate({ shift, tutor }: Assessor): Answer | null {
  const command = tutor ? wantedBy(tutor) : adviceFor(shift)?.command;
  return command ? answerTo(shift, command, "auto") : null;
}

/** Does a lesson's routine steps for the trainee. */
export function performRoutineSteps({ shift, tutor }: Assessor): void {
  for (
    let command = tutor && wantedBy(tutor);
    tutor && command && !dueStep(tutor)?.say;
    command = wantedBy(tutor)
  )
    perform(shift, command, { by: "recorded" });
}

function answerTo(shift: Shift, command: Command, by: LoggedCommand["by"]): Answer {
  const refusal = perform(shift, command, { by });
  return { command, refusal: refusal && explainRefusal(refusal) };
}
