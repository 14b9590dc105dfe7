import { unique } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { findCue } from "../../layout/cues.ts";
import { CATEGORIES, type Marks, NOTHING_DONE } from "../../presenting/views/training-view.ts";
import { happenedAt, trainsAt } from "../../railway/changing-boxes.ts";
import { waitingAt } from "../../railway/drivers/duties.ts";
import { trainsFinished, trainsToDealWith } from "../../railway/railway.ts";
import { COST } from "../../rules/costs.ts";
import { now } from "../../shift/shift.ts";
import { plightOf } from "../../staff/telephone/callers.ts";
import type { Examiner } from "./examiner.ts";
import { outstanding } from "./findings.ts";
import { standing } from "./notebook.ts";

/** `undone` is anything else that stands in the way of a pass. Delay alone never does. */
export function marksOf(examiner: Examiner, undone: string[]): Marks {
  const { breaches, shift } = examiner;
  const { rules } = shift.staff;
  const { pass, skills } = shift.scenario;
  // Whatever was right before the signaller touched anything earns nothing.
  const duties = examiner.duties.filter(({ met }) => !met || hasWorked(examiner));
  const called = unique(duties.map(({ rule }) => rule));
  const scores: Marks["scores"] = {};
  for (const category of CATEGORIES.filter((each) =>
    [...called.map((rule) => rules.get(rule)), ...breaches].some((found) => found?.category === each),
  ))
    scores[category] = Math.max(
      0,
      breaches.reduce(
        (left, breach) => left - (breach.category === category ? COST[breach.severity] : 0),
        100,
      ),
    );
  const missed = unique(
    breaches
      .filter(({ rule, severity }) => skills.includes(rule) && severity !== "safety")
      .map(({ rule }) => rule),
  );
  const unsafe = breaches.some(({ severity }) => severity === "safety");
  const shortfalls = [
    ...(unsafe ? ["A safety rule was broken."] : []),
    ...CATEGORIES.filter(
      (each) => each !== "punctuality" && !(unsafe && each === "safety") && (scores[each] ?? 100) < pass.mark,
    ).map((each) => `The mark for ${each} is below ${pass.mark}.`),
    ...missed.map((rule) => `The drill tests this, and it was missed: ${rules.get(rule)?.statement}`),
    ...undone,
  ];
  const untested = skills.filter((rule) => rules.has(rule) && !called.includes(rule));
  const statements = Object.fromEntries(
    [...called, ...untested].map((rule) => [rule, rules.get(rule)?.statement ?? rule]),
  );
  return {
    passed: shortfalls.length === 0,
    breaches: [...breaches],
    scores,
    shortfalls,
    duties,
    untested,
    statements,
  };
}

function hasWorked({ shift }: Examiner): boolean {
  let isRelieved = shift !== shift.run.own;
  return shift.commands.some(({ text, by }) => {
    if (/^sign-o/.test(text)) isRelieved = text === "sign-off";
    return !isRelieved && by !== "instructor" && !/^(fault|mend|hand-in|sign-on)/.test(text);
  });
}

/** While one of these stands, part of the line may be blocked, and a drill is not over. */
const TO_SEE_THROUGH = ["no-tail-lamp", "train-divided", "obstruction", "blockage-granted"] as const;

/** What a shift or drill asked for and has not had. After an accident, the duties take the place of the trains. */
export function workUndone(examiner: Examiner): string[] {
  const { box, commands, events, scenario, railway } = examiner.shift;
  if (!hasWorked(examiner)) return [NOTHING_DONE];
  // An instructor who collects it early is asking for no more than has been due so far.
  if (commands.at(-1)?.text === "hand-in" && commands.at(-1)?.by === "instructor")
    return examiner.duties.length > 0 ? [] : ["It was collected before anything had been tested."];
  const needs = scenario.pass.needs
    .filter(({ when }) => findCue(when, events) < 0)
    .map(({ otherwise }) => otherwise);
  if (happenedAt(box, railway.state.accidents).length > 0) {
    const urgent = outstanding(examiner).some(({ severity }) => severity !== "minor");
    return [...(urgent ? ["The accident had not been fully dealt with."] : []), ...needs];
  }
  const left = trainsToDealWith(railway, scenario).length - trainsFinished(railway, scenario);
  const timeUp = now(examiner.shift) >= scenario.endTick;
  // Letting the time run out is no way round what a drill is there to test.
  const avoided = scenario.skills.some(
    (skill) => examiner.shift.staff.rules.has(skill) && !examiner.duties.some(({ rule }) => rule === skill),
  );
  const excused = timeUp && !avoided && !isToBlameForTrainsLeft(examiner);
  const open =
    standing(examiner.notes, ...TO_SEE_THROUGH).length > 0 ||
    outstanding(examiner).some(({ severity }) => severity !== "minor");
  return [
    ...(open && !timeUp && scenario.kind === "drill" && left === 0
      ? ["It was left before the trouble had been dealt with."]
      : []),
    ...(left > 0 && !excused ? [`${left} ${left === 1 ? "train was" : "trains were"} not got through.`] : []),
    ...needs,
  ];
}

/** Assumed: longer than any train stands for a good reason. */
const LONG_STAND_TICKS = ticksIn(15 * 60);

/** When time is up, trains may be left because they were due too late, or were stranded by something else. */
function isToBlameForTrainsLeft({ shift, breaches, notes }: Examiner): boolean {
  const { railway, staff } = shift;
  const stood = trainsAt(shift).filter(
    ({ movedTick, driver }) => now(shift) - movedTick > LONG_STAND_TICKS && driver.duty.kind === "driving",
  );
  const stranded = stood.some((train) => !plightOf(staff, train));
  const kept = stood.some((train) => waitingAt(railway, train)) && !stranded && standing(notes).length === 0;
  return (
    kept || breaches.some(({ category, severity }) => category === "punctuality" || severity !== "minor")
  );
}
