import { expect, test } from "vitest";
import { scenariosOf, seeds } from "../support/sketch.ts";
import { spoil } from "../support/spoiling.ts";
import { sized } from "../support/sweep.ts";

/**
 * Two things say that spoilt work is unsafe, and neither is the examiner: what happens on the ground, and the
 * rule that the automatic signaller gave for the step.
 */

const DRILLS = scenariosOf("drill").filter((id) => sized(/track-circuit|blockage|obstruction/, /./).test(id));
const isSafetyStep = ({ rule, text }) => rule?.severity === "safety" && !/^bell \S+ 1$/.test(text);

/** Safety steps that can be spoilt and still pass, and why. */
const COVERED = {
  "section-not-cautioned": "the driver is then sent past the signal by authority, which is itself a caution",
  "points-not-held": "the points are keyed, or their levers collared, as well",
  "adjacent-unprotected": "the answer goes on to protect the other lines in any case",
  "failure-unprotected":
    "the signal has gone back behind its train, or the failure ends within the time allowed",
};

/** Each step of ordinary working that has a duty of its own. */
const DUTY_OF = { "entering-section": "no-entering-section", "train-on-line": "no-train-on-line" };

/** Other rules that leaving a step out can rightly break first. */
const BROKEN_FIRST = {
  // The train is not sent, and the rest of the answer goes on as if it had been.
  "authority-misworded": [
    "out-too-soon",
    "signal-replaced",
    "authority-unsafe",
    "no-obstruction-danger",
    "emergency-unanswered",
    "unsecured-points",
    "all-clear-not-repeated",
  ],
  // The blades give another road, so the driver is told the wrong limit, or no train is sent over them at all.
  // The answer also goes on to repeat back the points that it meant, and not those that the technician names.
  "unsecured-points": ["authority-misworded", "signal-replaced", "all-clear-not-repeated"],
  "failure-unprotected": ["arm-left-off", "authority-misworded", "signal-replaced"],
  // One step covers the bells to both boxes, the driver's account, and the call to Control.
  "train-not-stopped": [
    "rear-not-told",
    "moved-without-control",
    "spad-not-questioned",
    "spad-unreported",
    "spad-misreported",
  ],
};

function wrongReasonIn({ step, marks }) {
  const own = isSafetyStep(step) ? step.rule.id : DUTY_OF[step.why];
  const rules = marks.breaches.map(({ rule }) => rule);
  const unsafe = marks.breaches.find(({ severity }) => severity === "safety");
  const right = [own, ...(BROKEN_FIRST[own] ?? [])].some((rule) => rules.includes(rule));
  return own && unsafe && !right ? `failed under ${unsafe.rule}, and not ${own}` : null;
}

function faultIn({ way, as, step, marks, harm, driverErred }) {
  const unsafe = marks.breaches.some(({ severity }) => severity === "safety");
  if (harm.length > 0 && !driverErred && !unsafe) return `led to ${harm[0]} with no safety breach`;
  // A collar on the points that release a disc bars its road as well as one on the disc.
  if (["collar 8, collar 9", "collar 14, collar 15"].includes(`${step.text}, ${as}`)) return null;
  // The Up train examines that diamond, and reports, before this one moves.
  if (step.text.startsWith("phone 2P43 examine CB")) return null;
  const omitted = way === "left out" || way === "misdirected";
  if (omitted && !marks.passed) return wrongReasonIn({ step, marks });
  return marks.passed && omitted && isSafetyStep(step) && !COVERED[step.rule.id] ? "passed" : null;
}

function resultOf({ marks: { passed, breaches } }) {
  if (passed) return breaches.length > 0 ? "passed, marked down" : "passed";
  return breaches.some(({ severity }) => severity === "safety") ? "failed as unsafe" : "failed otherwise";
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
  const counts = {};
  for (const outcome of outcomes) counts[resultOf(outcome)] = (counts[resultOf(outcome)] ?? 0) + 1;
  if (process.env.SWEEP) console.info(`Spoilt answers to ${id}: ${JSON.stringify(counts)}`);
});
