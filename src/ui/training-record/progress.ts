import type { Exercise } from "../../presenting/views/catalogue-view.ts";
import { type Marks, NOTHING_DONE } from "../../presenting/views/training-view.ts";
import type { Attempt } from "../storage/rows.ts";

/** What a trainee's attempts add up to. */

export type ExerciseStatus = "new" | "tried" | "helped" | "passed" | "assessed";

export const STATUS_WORDS: Record<ExerciseStatus, string> = {
  new: "Not yet tried",
  tried: "Not yet passed",
  helped: "Done with help",
  passed: "Passed",
  assessed: "Passed, assessed",
};

export function exerciseStatus(attempts: readonly Attempt[], scenario: string): ExerciseStatus {
  const own = attempts.filter((attempt) => attempt.scenario === scenario);
  const passes = own.filter(({ marks }) => marks.passed);
  if (passes.some(({ assessed, helped }) => assessed && helped === 0)) return "assessed";
  if (passes.length > 0) return passes.some(({ helped }) => helped === 0) ? "passed" : "helped";
  return own.length > 0 ? "tried" : "new";
}

/** An attempt in which nothing was done says nothing of the trainee, although the first release gave it full marks. */
export function workedAttempts(attempts: readonly Attempt[]): Attempt[] {
  return attempts.filter(({ marks }) => !marks.shortfalls.includes(NOTHING_DONE));
}

/** Of every drill that the trainee worked alone, each rule in its latest words. */
export function allDuties(attempts: readonly Attempt[]): Pick<Marks, "duties" | "statements"> {
  const drills = workedAttempts(attempts).filter(({ kind, helped }) => kind === "drill" && helped === 0);
  return {
    duties: drills.flatMap(({ marks }) => marks.duties ?? []),
    statements: Object.fromEntries(drills.flatMap(({ marks }) => Object.entries(marks.statements ?? {}))),
  };
}

/** Each rule that has been broken, most often first, with the last attempt in which it was. */
export function brokenRules(attempts: readonly Attempt[]): { rule: string; times: number; last: Attempt }[] {
  const counts = new Map<string, { rule: string; times: number; last: Attempt }>();
  for (const last of attempts)
    for (const { rule } of last.marks.breaches)
      counts.set(rule, { rule, times: (counts.get(rule)?.times ?? 0) + 1, last });
  return [...counts.values()].sort((a, b) => b.times - a.times);
}

/** The next lesson, then drills whose last try went wrong, then drills not yet passed unaided. */
export function toPractise(
  attempts: readonly Attempt[],
  exercises: readonly Exercise[],
): { exercise: Exercise; why: string }[] {
  const lesson = exercises.find(
    ({ id, kind }) => kind === "lesson" && ["new", "tried"].includes(exerciseStatus(attempts, id)),
  );
  const drills = exercises.filter(({ kind }) => kind === "drill");
  const lastAt = ({ id }: Exercise): Attempt | undefined =>
    attempts.findLast(({ scenario }) => scenario === id);
  const shaky = drills.filter(
    (drill) => lastAt(drill)?.marks.passed === false || lastAt(drill)?.marks.breaches.length,
  );
  const due = drills.filter(
    (drill) => !shaky.includes(drill) && exerciseStatus(attempts, drill.id) !== "assessed",
  );
  return [
    ...(lesson ? [{ exercise: lesson, why: "Your next lesson." }] : []),
    ...shaky.map((exercise) => {
      const { breaches, shortfalls } = lastAt(exercise)?.marks ?? {};
      return { exercise, why: `Last time: ${breaches?.[0]?.text ?? shortfalls?.[0]}` };
    }),
    ...due.map((exercise) => ({
      exercise,
      why: lastAt(exercise) ? "Now try it assessed." : "A drill that you have not tried.",
    })),
  ].slice(0, 3);
}
