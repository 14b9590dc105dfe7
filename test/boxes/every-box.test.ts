import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { replay, saveShift } from "../../src/records/saving.ts";
import { runTo } from "../../src/shift/running.ts";
import { hashOf, now, openShift } from "../../src/shift/shift.ts";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { breachesOf } from "../support/by-the-book.ts";
import { bundledSetup, scenarios, seeds } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

describe.each(scenarios)("%s", (id) => {
  test.each(seeds(sized(2, 20)))(
    "the automatic signaller finishes every train safely and by the book, seed %i",
    (seed) => {
      const shift = openShift(bundledSetup(id, seed));
      const assessor = assess(shift);
      expect(breachesOf(shift)).toEqual([]);
      const { seconds, trains, spads, accidents, events, marks } = assessedResults(assessor);
      expect(marks).toMatchObject({ passed: true, breaches: [] });
      expect(seconds).toBeGreaterThanOrEqual(3600);
      expect(trains.due).toBeGreaterThan(10);
      expect(trains).toEqual({ due: trains.due, entered: trains.due, finished: trains.due });
      expect([...spads, ...accidents]).toEqual([]);
      const mishaps = ["misrouted", "missed-call", "wrong-road", "signal-replaced"];
      expect(events.filter(({ kind, state }) => kind === "run-through" || mishaps.includes(state))).toEqual(
        [],
      );
    },
  );

  test("saving and resuming at any tick changes nothing", () => {
    const END = 9000;
    const unbroken = openShift(bundledSetup(id));
    runTo(unbroken, END, true);
    const resumesTheSame = (tick) => {
      const first = openShift(bundledSetup(id));
      runTo(first, tick, true);
      const { shift, matches } = replay({ file: "saved.json", text: saveShift(first) }, () => null);
      expect([matches, now(shift)]).toEqual([true, tick]);
      runTo(shift, END, true);
      expect(hashOf(shift)).toBe(hashOf(unbroken));
    };
    fc.assert(fc.property(fc.integer({ min: 0, max: END }), resumesTheSame), {
      seed: 1,
      numRuns: sized(1, 6),
    });
  });
});
