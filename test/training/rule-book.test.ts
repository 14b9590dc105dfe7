import { describe, expect, test } from "vitest";
import { rulesOf } from "../../src/rules/in-force.ts";
import { assessedResults } from "../../src/training/assessor.ts";
import blockWorking from "./rule-cases/block-working.ts";
import communication from "./rule-cases/communication.ts";
import emergencies from "./rule-cases/emergencies.ts";
import failures from "./rule-cases/failures.ts";
import otherBoxes from "./rule-cases/other-boxes.ts";
import shunting from "./rule-cases/shunting.ts";
import signalling from "./rule-cases/signalling.ts";
import wrongDirection from "./rule-cases/wrong-direction.ts";

/** For every rule, one way of working that breaks it when `wrong`, and comes as near as it can when not. */
const CASES = {
  ...blockWorking,
  ...wrongDirection,
  ...signalling,
  ...communication,
  ...failures,
  ...emergencies,
  ...shunting,
  ...otherBoxes,
};

const brokenBy = ({ assessor }) => assessedResults(assessor).marks.breaches.map(({ rule }) => rule);

describe.each(rulesOf("period").map(({ id }) => id))("%s", (id) => {
  test("is broken", () => expect(brokenBy(CASES[id](true))).toContain(id));
  test("is not broken by a near miss", () => expect(brokenBy(CASES[id](false))).not.toContain(id));
});
