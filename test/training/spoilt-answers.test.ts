import { expect, test } from "vitest";
import { scenariosOf, seeds } from "../support/sketch.ts";
import { spoil } from "../support/spoiling.ts";
import { sized } from "../support/sweep.ts";

/**
 * Two things say that spoilt work is unsafe, and neither is the examiner: what happens on the ground, and the
 * rule that the automatic signaller gave for the step.
 */

const DRILLS = scenariosOf("drill").filter((id) => sized(/track-circuit|blockage|obstruction/, /./).test(id));
const isSafetyStep = ({ rule }) => rule?.severity === "safety";

/** Safety steps that can be left out and still pass, and why. */
const COVERED = {
  "points-not-held": "the points are keyed, or their levers collared, as well",
  "adjacent-unprotected": "the answer goes on to protect the other lines in any case",
  "failure-unprotected":
    "the signal has gone back behind its train, or the failure ends within the time allowed",
};

function faultIn({ way, step, marks, harm, driverErred }) {
  const unsafe = marks.breaches.some(({ severity }) => severity === "safety");
  if (harm.length > 0 && !driverErred && !unsafe) return `led to ${harm[0]} with no safety breach`;
  const omitted = way === "left out" || way === "misdirected";
  return marks.passed && omitted && isSafetyStep(step) && !COVERED[step.rule.id] ? "passed" : null;
}

test.each(DRILLS)("%s is not passed by unsafe work", { timeout: 3_600_000 }, (id) => {
  const outcomes = [
    ...spoil(
      id,
      seeds(sized(1, 10)),
      sized(isSafetyStep, () => true),
    ),
  ];
  const faults = outcomes.flatMap((outcome) => {
    const fault = faultIn(outcome);
    return fault ? `seed ${outcome.seed}: "${outcome.step.text}", ${outcome.way}, ${fault}` : [];
  });
  expect(faults).toEqual([]);
  expect(outcomes.some(({ marks }) => !marks.passed)).toBe(true);
  if (process.env.SWEEP)
    console.info(
      `${id}: ${outcomes.length} spoilt, ${outcomes.filter(({ marks }) => marks.passed).length} passed`,
    );
});
