import { describe, expect, test } from "vitest";
import { rulesOf } from "../../src/rules/in-force.ts";
import { runTo } from "../../src/shift/running.ts";
import { openShift } from "../../src/shift/shift.ts";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { bundledSetup, signaller } from "../support/sketch.ts";
import blockWorking from "./rule-cases/block-working.ts";
import communication from "./rule-cases/communication.ts";
import emergencies from "./rule-cases/emergencies.ts";
import failures from "./rule-cases/failures.ts";
import signalling from "./rule-cases/signalling.ts";

/** For every rule, one way of working that breaks it when `wrong`, and comes as near as it can when not. */
const CASES = { ...blockWorking, ...signalling, ...communication, ...failures, ...emergencies };

const brokenBy = ({ assessor }) => assessedResults(assessor).marks.breaches.map(({ rule }) => rule);

describe.each(rulesOf("period").map(({ id }) => id))("%s", (id) => {
  test("is broken", () => expect(brokenBy(CASES[id](true))).toContain(id));
  test("is not broken by a near miss", () => expect(brokenBy(CASES[id](false))).not.toContain(id));
});

function drill(id, more = {}) {
  const box = signaller(openShift({ ...bundledSetup(id), ...more }));
  return Object.assign(box, { assessor: assess(box.shift) });
}

test("an instructor can turn a rule off, or change the time that it allows", () => {
  const kept = (rules) =>
    brokenBy(drill("shortlands/afternoon", { rules }).work("+4m")).includes("train-kept-waiting");
  expect([{}, { "train-kept-waiting": 60 }].map(kept)).toEqual([false, true]);
  const later = (rules) =>
    brokenBy(drill("shortlands/afternoon", { rules }).work("+6m")).includes("train-kept-waiting");
  expect([{}, { "train-kept-waiting": "off" }].map(later)).toEqual([true, false]);
});

test("one safety breach fails a drill that was otherwise perfect, and the other marks stand apart", () => {
  const box = drill("bridgeton-cross/drill-ordinary-day").work("relieve force", "relieve close");
  runTo(box.shift, box.shift.scenario.endTick, true);
  expect(assessedResults(box.assessor).marks).toMatchObject({
    passed: false,
    scores: { safety: 0, procedure: 100, communication: 100, punctuality: 100 },
    shortfalls: ["A safety rule was broken."],
  });
});

test("an obstruction that has not been rung in is not held against the signaller", () => {
  const box = drill("shortlands/afternoon").work("fault bridge-strike AE", "+25s", "route EH8 A620");
  expect(brokenBy(box)).toEqual([]);
});

test("a driver who passes a signal is not the signaller's breach", () => {
  const box = drill("shortlands/afternoon").work("fault driver-misjudging 1A40");
  box.until("spad");
  expect(brokenBy(box.auto(600))).toEqual([]);
});

test("an arm that stays off out of sight, with no repeater, is not held against the signaller", () => {
  const known = (signal) =>
    drill("hollin-bridge").work(
      `fault wire-jammed ${signal}`,
      "pull 11",
      `pull ${signal}`,
      "+3s",
      `restore ${signal}`,
      "+6m",
    );
  expect([brokenBy(known("21")).includes("unreported"), brokenBy(known("3")).includes("unreported")]).toEqual(
    [false, true],
  );
});

test("the steps of protecting the line can be taken in any order", () => {
  const steps = [
    (box) => box.work("collar 4"),
    (box) => box.say("control incident T7"),
    (box) => box.work("+20s"),
  ];
  for (const order of [steps, steps.toReversed()]) {
    const box = drill("hollin-bridge").work("fault obstruction T7");
    box.listen();
    box.work("repeat-back", "phone control other-lines T7", "hang-up");
    for (const step of order) step(box);
    expect(brokenBy(box.work("+8m"))).toEqual([]);
  }
});
