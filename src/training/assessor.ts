import { entriesFor } from "../common/numbering.ts";
import type { Fact } from "../presenting/views/reenactment-view.ts";
import type { Marks, Progress } from "../presenting/views/training-view.ts";
import { recordShift } from "../records/debrief/recording.ts";
import type { CommandResult } from "../records/play-commands.ts";
import { type Results, resultsOf } from "../records/results.ts";
import { now, type Shift } from "../shift/shift.ts";
import { appointTutor, describeLesson, follow, readOn, type Tutor } from "./lessons/tutor.ts";
import { appointExaminer, type Examiner, examine } from "./marking/examiner.ts";
import { outstanding } from "./marking/findings.ts";
import { marksOf, workUndone } from "./marking/marks.ts";
import { factsOf } from "./reenactment/facts.ts";

/** Watches a shift from its first tick, and marks it. A reenactment is not marked: it has had its inquiry. */
export interface Assessor {
  shift: Shift;
  examiner: Examiner | null;
  tutor: Tutor | null;
  /** A lesson's or drill's marks, which stand from the moment that it finishes. */
  final: Marks | null;
  /** The marks that a reopened shift was saved with, which stand until it moves on. */
  given: { marks: Marks; tick: number; commands: number } | null;
}

export function assess(shift: Shift): Assessor {
  const { kind } = shift.scenario;
  const assessor: Assessor = {
    shift,
    examiner: kind === "reenactment" ? null : appointExaminer(shift),
    tutor: kind === "lesson" ? appointTutor(shift) : null,
    final: null,
    given: null,
  };
  shift.witnesses.push(() => observe(assessor));
  return assessor;
}

function observe(assessor: Assessor): void {
  if (assessor.final || !assessor.examiner) return;
  examine(assessor.examiner);
  if (assessor.tutor) follow(assessor.tutor);
  if (isOver(assessor)) assessor.final = marksNow(assessor);
}

/** The trainee has read a step of a lesson. */
export function goOn(assessor: Assessor): void {
  if (assessor.tutor) readOn(assessor.tutor);
  assessor.given = null;
  observe(assessor);
}

function isOver({ shift, examiner, tutor }: Assessor): boolean {
  const { kind, endTick, recorded } = shift.scenario;
  if (tutor) return tutor.next === recorded.length;
  if ((kind !== "drill" && !shift.setup.supervised) || !examiner) return false;
  const allThrough = entriesFor(shift.railway.state.running, shift.scenario.services).every(
    ({ stage }) => stage === "finished" || stage === "spare",
  );
  const handedIn = shift.events.at(-1)?.kind === "handed-in";
  return (
    handedIn ||
    now(shift) >= endTick ||
    (allThrough && outstanding(examiner).length === 0 && workUndone(examiner).length === 0)
  );
}

function marksNow({ examiner, tutor, shift, given }: Assessor): Marks | null {
  if (!examiner) return null;
  if (given?.tick === now(shift) && given.commands === shift.commands.length) return given.marks;
  const unfinished =
    tutor && (tutor.next < shift.scenario.recorded.length ? ["The lesson was not finished."] : []);
  return marksOf(examiner, unfinished ?? workUndone(examiner));
}

export function marksSoFar(assessor: Assessor): Marks | null {
  return assessor.final ?? marksNow(assessor);
}

/** Progress is sent with every picture, and a long shift has thousands of duties. */
function inBrief(marks: Marks | null): Marks | null {
  return (
    marks && {
      passed: marks.passed,
      breaches: marks.breaches,
      scores: marks.scores,
      shortfalls: marks.shortfalls,
    }
  );
}

/** The duties so far are listed only while the clock is `stopped`. */
export function progressOf(assessor: Assessor, stopped = false): Progress {
  const { final, tutor, shift } = assessor;
  const soFar = final || shift.setup.assessed ? null : marksNow(assessor);
  return {
    finished: final !== null,
    marks: final ?? (stopped ? soFar : inBrief(soFar)),
    lesson: tutor && describeLesson(tutor),
  };
}

export interface Assessed extends Results {
  marks?: Marks;
  facts?: Fact[];
}

export function assessedResults(assessor: Assessor, commands: CommandResult[] = []): Assessed {
  const { shift } = assessor;
  const marks = marksSoFar(assessor);
  return {
    ...resultsOf(shift, commands),
    ...(marks && { marks }),
    ...(shift.scenario.facts.length > 0 && { facts: factsOf(recordShift(shift)) }),
  };
}
