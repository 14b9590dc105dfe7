import { findCue } from "../../layout/cues.ts";
import { trainsToDealWith } from "../../railway/railway.ts";
import { CATEGORIES, type Category, type Marks, type Severity } from "../../shift/view/training-view.ts";
import { type Examiner, outstanding } from "./examiner.ts";

/** Assumed: what a breach costs, out of a hundred for its category. */
const COST: Record<Severity, number> = { safety: 100, major: 35, minor: 10 };

/** `undone` is anything else that stands in the way of a pass. */
export function marksOf({ breaches, shift }: Examiner, undone: string[]): Marks {
  const scoreFor = (category: Category): number =>
    Math.max(
      0,
      breaches.reduce(
        (left, breach) => left - (breach.category === category ? COST[breach.severity] : 0),
        100,
      ),
    );
  const scores = Object.fromEntries(
    CATEGORIES.map((category) => [category, scoreFor(category)]),
  ) as Marks["scores"];
  const { mark } = shift.scenario.pass;
  const shortfalls = [
    ...(breaches.some(({ severity }) => severity === "safety") ? ["A safety rule was broken."] : []),
    ...CATEGORIES.filter((each) => each !== "safety" && scores[each] < mark).map(
      (each) => `The mark for ${each} is below ${mark}.`,
    ),
    ...undone,
  ];
  return { passed: shortfalls.length === 0, breaches: [...breaches], scores, shortfalls };
}

/** What a shift or drill asked for and has not had. After an accident, the duties take the place of the trains. */
export function workUndone(examiner: Examiner): string[] {
  const { commands, events, scenario, railway } = examiner.shift;
  if (commands.every(({ text, by }) => by === "instructor" || /^(fault|mend|hand-in)/.test(text)))
    return ["Nothing was done."];
  const left = trainsToDealWith(railway).length - railway.state.finished;
  const urgent = outstanding(examiner).some(({ severity }) => severity !== "minor");
  return [
    ...(railway.state.accidents.length > 0
      ? urgent
        ? ["The accident had not been fully dealt with."]
        : []
      : left > 0
        ? [`${left} ${left === 1 ? "train was" : "trains were"} not got through.`]
        : []),
    ...scenario.pass.needs.filter(({ when }) => findCue(when, events) < 0).map(({ otherwise }) => otherwise),
  ];
}
