import { commandText } from "../../src/commands/command.ts";
import { parseCommand } from "../../src/commands/parse-command.ts";
import { isSamePlace } from "../../src/layout/box/site-words.ts";
import { perform } from "../../src/shift/perform.ts";
import { adviceFor } from "../../src/shift/running.ts";
import { now, openShift, tick } from "../../src/shift/shift.ts";
import { inFull } from "../../src/staff/telephone/in-full.ts";
import { assess, marksSoFar } from "../../src/training/assessor.ts";
import { breachIn } from "./by-the-book.ts";
import { bundledSetup } from "./sketch.ts";
import { reachableFrom, undoFor } from "./undo.ts";

/** A drill's model answer, and ways of spoiling it. */

const MINUTE = 600;

export function sit(id, seed) {
  const shift = openShift(bundledSetup(id, seed));
  return { shift, assessor: assess(shift) };
}

export const give = (shift, text) => perform(shift, parseCommand(text, shift), { by: "signaller" });

/** Takes each hint, in its full words, one every `everyS` seconds. Gives the steps taken. */
export function takeHints(
  { shift, assessor },
  { everyS = 1, before = () => {}, until = () => false, ignoring = () => false } = {},
) {
  const steps = [];
  while (!assessor.final && !until()) {
    tick(shift);
    const advice = now(shift) % (10 * everyS) === 0 && adviceFor(shift);
    if (!advice || ignoring(advice)) continue;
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
    // Two track circuits can be one place to a driver.
    const here = list.findIndex(({ id }) => id === word);
    const other = [...list.slice(here + 1), ...list].find(
      ({ id }) => list !== box.tracks || !isSamePlace(box, word, id),
    );
    return words.with(place, other.id).join(" ");
  });
}

/** Each gives the rest of the answer, from the step that is spoilt. After a late step it follows the hints, since the trains have moved on. */
function spoilingsOf([step, ...rest], shift) {
  const [next, ...later] = rest;
  const swapped = next && [{ ...next, tick: step.tick }, { ...step, tick: next.tick }, ...later];
  return [
    { way: "left out", script: rest },
    ...(next && next.text !== step.text ? [{ way: "swapped", as: next.text, script: swapped }] : []),
    ...misdirected(step.text, shift).map((text) => ({
      way: "misdirected",
      as: text,
      script: [{ ...step, text }, ...rest],
    })),
    ...(step.rule || step.troubled ? [{ way: "late", script: [], resumeTick: step.tick + 6 * MINUTE }] : []),
  ];
}

/** What went wrong on the ground, found without the examiner. */
function harmIn(shift, event) {
  if (["collision", "derailment", "run-through", "wrong-line", "crossing-collision"].includes(event.kind))
    return event.kind;
  const judged = event.kind === "block" && ["accepted", "out"].includes(event.state);
  return judged && event.section === "rear" ? breachIn(shift, event) : null;
}

/** Stops at the first safety breach, or once ten minutes have gone since the last step and nothing is moving. */
export function work(sitting, { script, resumeTick }) {
  const { shift, assessor } = sitting;
  const harm = [];
  let seen = shift.events.length;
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
  const isMoving = () => shift.railway.state.trains.some(({ movedTick }) => now(shift) - movedTick < MINUTE);
  while (!resumeTick && isMoving() && !assessor.final && !hasFailed()) runTo(now(shift) + MINUTE);
  if (resumeTick) takeHints(sitting, { until: hasFailed });
  return {
    marks: marksSoFar(assessor),
    harm,
    driverErred: shift.railway.state.spads.some(({ replaced }) => !replaced),
  };
}

/** Spoils each step that is `wanted`. One that has the same steps on either side as an earlier one is not tried again. */
export function* spoil(id, seeds, wanted = () => true) {
  const tried = new Set();
  for (const seed of seeds) {
    const steps = takeHints(sit(id, seed));
    const sitting = sit(id, seed);
    const { shift } = sitting;
    const fixed = reachableFrom([shift.box, shift.scenario, shift.staff.rules]);
    for (const [index, step] of steps.entries()) {
      while (now(shift) < step.tick) tick(shift);
      const context = [steps[index - 1]?.text, step.text, steps[index + 1]?.text, step.troubled].join();
      if (wanted(step) && !tried.has(context)) {
        const undo = undoFor(sitting, fixed);
        for (const { script, resumeTick, ...how } of spoilingsOf(steps.slice(index), shift)) {
          yield { seed, step, ...how, ...work(sitting, { script, resumeTick }) };
          undo();
        }
      }
      tried.add(context);
      give(shift, step.text);
    }
    // All that undoing must have left no trace.
    const { marks } = work(sitting, { script: [] });
    if (!marks.passed || marks.breaches.length > 0)
      throw new Error(`${id} seed ${seed} was not put back as it was`);
  }
}
