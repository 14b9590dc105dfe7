import { commandText } from "../../src/layout/script/command.ts";
import { parseCommand } from "../../src/layout/script/parse-command.ts";
import { perform } from "../../src/shift/commands.ts";
import { adviceFor } from "../../src/shift/running.ts";
import { now, openShift, tick } from "../../src/shift/shift.ts";
import { inFull } from "../../src/staff/telephone/in-full.ts";
import { assess, marksSoFar } from "../../src/training/assessor.ts";
import { breachIn } from "./by-the-book.ts";
import { bundledSetup } from "./sketch.ts";

/** A drill's model answer, and ways of spoiling it. */

const MINUTE = 600;

export function sit(id, seed) {
  const shift = openShift(bundledSetup(id, seed));
  return { shift, assessor: assess(shift) };
}

export const give = (shift, text) => perform(shift, parseCommand(text, shift), { by: "signaller" });

/** Takes each hint, in its full words, one every `everyS` seconds. Gives the steps taken. */
export function takeHints({ shift, assessor }, { everyS = 1, before = () => {}, until = () => false } = {}) {
  const steps = [];
  while (!assessor.final && !until()) {
    tick(shift);
    const advice = now(shift) % (10 * everyS) === 0 && adviceFor(shift);
    if (!advice) continue;
    const step = {
      tick: now(shift),
      text: commandText(inFull(shift.staff, advice.command)),
      rule: shift.staff.rules.get(advice.rule),
      why: advice.why,
      troubled: shift.staff.state.book.entries.length > 0,
    };
    steps.push(step);
    before(step);
    give(shift, step.text);
  }
  return steps;
}

/** The same command for the next piece of equipment of its kind, if it names any. */
function misdirected(text, { box }) {
  const words = text.split(" ");
  const levers = box.levers.filter(({ workedBy }) => !workedBy);
  const signals = box.signals.filter(({ role }) => role !== "distant");
  const lists = {
    switch: [box.points],
    phone: [signals, box.points, box.tracks],
    "repeat-back": [box.points, box.tracks],
  };
  const kinds = lists[words[0]] ?? [
    levers,
    signals.filter((each) => box.controls.includes(each)),
    box.points,
    box.neighbours,
  ];
  return words.flatMap((word, place) => {
    const list =
      place > 0 &&
      !/^(number|yards)$/.test(words[place - 1]) &&
      kinds.find((each) => each.some(({ id }) => id === word));
    if (!list || list.length < 2 || (words[0] === "bell" && place > 1)) return [];
    return words.with(place, list[(list.findIndex(({ id }) => id === word) + 1) % list.length].id).join(" ");
  });
}

/** Each is the whole answer, with one step spoilt. After a late step the rest follows the hints, since the trains have moved on. */
export function* spoilingsOf(steps, shift) {
  for (const [index, step] of steps.entries()) {
    const next = steps[index + 1];
    const context = `${steps[index - 1]?.text} | ${step.text} | ${next?.text} | ${step.troubled}`;
    const spoilt = (way, script, more) => ({
      way,
      step,
      script,
      context: `${way} ${context} ${more?.as}`,
      ...more,
    });
    yield spoilt("left out", steps.toSpliced(index, 1));
    if (next && next.text !== step.text)
      yield spoilt(
        "swapped",
        steps.toSpliced(index, 2, { ...next, tick: step.tick }, { ...step, tick: next.tick }),
        { as: next.text },
      );
    for (const text of misdirected(step.text, shift))
      yield spoilt("misdirected", steps.with(index, { ...step, text }), { as: text });
    if (step.rule || step.troubled)
      yield spoilt("late", steps.slice(0, index), { resumeTick: step.tick + 6 * MINUTE });
  }
}

/** What went wrong on the ground, found without the examiner. */
function harmIn(shift, event) {
  if (["collision", "derailment", "run-through", "wrong-line", "crossing-collision"].includes(event.kind))
    return event.kind;
  const judged = event.kind === "block" && ["accepted", "out"].includes(event.state);
  return judged && event.section === "rear" ? breachIn(shift, event) : null;
}

/** Stops at the first safety breach, or ten minutes after the last step. */
export function work(id, seed, { script, resumeTick }) {
  const sitting = sit(id, seed);
  const { shift, assessor } = sitting;
  const harm = [];
  let seen = 0;
  shift.witnesses.push(() => {
    for (; seen < shift.events.length; seen++) harm.push(...[harmIn(shift, shift.events[seen]) ?? []].flat());
  });
  const hasFailed = () => assessor.examiner.breaches.some(({ severity }) => severity === "safety");
  const runTo = (endTick) => {
    while (now(shift) < endTick && !assessor.final && !hasFailed()) tick(shift);
  };
  for (const { tick: due, text } of script) {
    runTo(due);
    if (now(shift) === due && !assessor.final) give(shift, text);
  }
  runTo(resumeTick ?? now(shift) + 10 * MINUTE);
  if (resumeTick) takeHints(sitting, { until: hasFailed });
  return { marks: marksSoFar(assessor), harm };
}
