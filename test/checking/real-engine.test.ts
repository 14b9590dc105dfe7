import { describe, expect, test } from "vitest";
import { checkBox } from "../../src/checking/check.ts";
import { tryWeakened } from "./trial.ts";

/** No box that the check calls safe may have an accident in the real engine that its reliances do not explain. */

const TURNS = 6;

/** How many weakened copies of each box the long sweep tries. */
const SWEEP = {
  frame: 300,
  panel: 300,
  station: 150,
  "crossing-panel": 150,
  "crossing-frame": 150,
  "single-line": 150,
  "bridgeton-cross": 60,
  milford: 60,
  "hollin-bridge": 60,
  "harrow-north": 60,
  shortlands: 60,
  earlswood: 40,
  preston: 10,
};

describe.runIf(process.env.SWEEP)("the long sweep", () => {
  test.each(Object.entries(SWEEP))("%s, weakened %i times", { timeout: 3_600_000 }, (id, count) => {
    const trials = Array.from({ length: count }, (_, index) => tryWeakened(id, index + 1, TURNS));
    const counted = (verdict) => trials.filter((trial) => trial.verdict === verdict).length;
    const explained = trials.flatMap((trial) => trial.explained).length;
    console.info(
      `${id}: of those with accidents, ${counted("unsafe")} unsafe and ${counted("safe")} safe, ${explained} explained`,
    );
    expect(trials.flatMap(({ unexplained }) => unexplained)).toEqual([]);
  });
});

/** Each has an accident that a simpler check called safe. Changing the weakenings or the signaller changes what a seed gives. */
const PINNED = [
  ["frame", 59, "points-unheld"],
  ["frame", 57, "left-at-line-clear"],
  ["crossing-frame", 18, "put-back"],
  ["crossing-panel", 107, "line-partly-unproved"],
  ["panel", 20, "unsignalled-entry"],
  ["panel", 51, "unsafe"],
  ["station", 109, "unsafe"],
];

describe.each(PINNED)("%s, weakened with seed %i", (id, seed, answer) => {
  test(`has an accident, and the check's answer is ${answer}`, () => {
    const { verdict, explained, unexplained } = tryWeakened(id, seed, TURNS);
    expect(unexplained).toEqual([]);
    expect([verdict, ...explained]).toContain(answer);
  });
});

describe("a check that is wrong is caught", () => {
  const wrong = (change) => (setup, options) => change(checkBox(setup, options));
  const [id, seed, answer] = PINNED[0];
  const unexplained = (change) =>
    tryWeakened(
      id,
      seed,
      TURNS,
      wrong((report) => ({
        ...report,
        relianceDetails: report.relianceDetails.flatMap((each) =>
          each.kind === answer ? change(each) : each,
        ),
      })),
    ).unexplained;

  test("when it leaves out one warning, however many others it gives", () => {
    expect(unexplained(() => [])).not.toEqual([]);
  });

  test("when it warns of the wrong equipment", () => {
    expect(unexplained((warning) => ({ ...warning, ids: ["3", "6"] }))).not.toEqual([]);
  });

  test("when it calls an unsafe box safe", () => {
    const [box, number] = PINNED.find((each) => each[2] === "unsafe");
    const trial = tryWeakened(
      box,
      number,
      TURNS,
      wrong((report) => ({ ...report, verdict: "safe" })),
    );
    expect(trial.unexplained).not.toEqual([]);
  });
});
