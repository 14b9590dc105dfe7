import { describe, expect, test } from "vitest";
import { scenariosOf, seeds } from "../support/sketch.ts";
import { give, sit, takeHints, work } from "../support/spoiling.ts";
import { sized } from "../support/sweep.ts";

const PASSED = { passed: true, breaches: [] };
const SEEDS = seeds(sized(1, 10));
const DRILLS = scenariosOf("drill").filter((id) => sized(/track-circuit|blockage|obstruction/, /./).test(id));

/** A run of these does the same in any order. */
const kindOf = ({ text }) => /^(collar|uncollar|switch|bell \S+ 6$)/.exec(text)?.[0].split(" ")[0];

/** The same steps at the same times, with each run of a kind turned round. */
function inAnotherOrder(steps) {
  const runs = [];
  for (const step of steps) {
    const run = runs.at(-1);
    const joins = kindOf(step) && run && kindOf(run[0]) === kindOf(step) && step.tick - run.at(-1).tick <= 10;
    if (joins && !run.some(({ text }) => text.split(" ")[1] === step.text.split(" ")[1])) run.push(step);
    else runs.push([step]);
  }
  return runs
    .flatMap((run) => run.toReversed())
    .map(({ text }, index) => ({ text, tick: steps[index].tick }));
}

describe.each(DRILLS)("%s", (id) => {
  test.each(SEEDS)("passes with a hand three times as slow, seed %i", (seed) => {
    const sitting = sit(id, seed);
    takeHints(sitting, { everyS: 3 });
    expect(sitting.assessor.final).toMatchObject(PASSED);
  });

  test.each(SEEDS)("passes in another safe order, seed %i", (seed) => {
    expect(work(sit(id, seed), { script: inAnotherOrder(takeHints(sit(id, seed))) }).marks).toMatchObject(
      PASSED,
    );
  });

  test.each(SEEDS)("passes with a collar on everything that the answer leaves alone, seed %i", (seed) => {
    const sitting = sit(id, seed);
    const steps = takeHints(sitting);
    const named = new Set(steps.flatMap(({ text }) => text.split(" ")));
    const controls = sitting.shift.box.controls.filter(({ kind }) => kind !== "points");
    const collars = [
      ...controls.map((control) => ({ tick: 1, text: `collar ${control.id}` })),
      ...controls
        .filter((control) => named.has(control.id))
        .map((control) => ({ tick: 2, text: `uncollar ${control.id}` })),
    ];
    expect(work(sit(id, seed), { script: [...collars, ...steps] }).marks).toMatchObject(PASSED);
  });
});

test.each(SEEDS)("a train can be sent by the Slow line in place of the Fast, seed %i", (seed) => {
  const sitting = sit("shortlands/drill-failed-train", seed);
  takeHints(sitting, {
    before: ({ text }) => text === "route EH14 EH16" && give(sitting.shift, "route EH14 EH8"),
  });
  const { place } = sitting.shift.events.find(({ id, state }) => id === "2P43" && state === "arrived");
  expect([place, sitting.assessor.final]).toMatchObject(["Down Slow platform", PASSED]);
});
