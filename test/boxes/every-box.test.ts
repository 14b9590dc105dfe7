import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundledLibrary } from "../../src/cli/files.ts";
import { resultsOf } from "../../src/shift/results.ts";
import { replay, runTo, saveShift } from "../../src/shift/running.ts";
import { hashOf, now, openShift } from "../../src/shift/shift.ts";
import { meddle } from "../support/meddling.ts";
import { bundledSetup } from "../support/sketch.ts";

const scenarios = bundledLibrary().flatMap((box) => box.scenarios.map(({ id }) => id));
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

describe.each(scenarios)("%s", (id) => {
  test.each(seeds(20))("the automatic signaller finishes every train safely with seed %i", (seed) => {
    const shift = openShift(bundledSetup(id, seed));
    runTo(shift, shift.scenario.endTick, true);
    const { seconds, trains, spads, accidents, events } = resultsOf(shift);
    expect(seconds).toBeGreaterThanOrEqual(3600);
    expect(trains.due).toBeGreaterThan(10);
    expect(trains).toEqual({ due: trains.due, entered: trains.due, finished: trains.due });
    expect([...spads, ...accidents]).toEqual([]);
    const mishaps = ["misrouted", "missed-call", "wrong-road", "signal-replaced"];
    expect(events.filter(({ kind, state }) => kind === "run-through" || mishaps.includes(state))).toEqual([]);
  });

  test.each(seeds(4))(
    "random commands cause no accident while no signal is put back in a driver's face, seed %i",
    (seed) => {
      const shift = meddle(bundledSetup(id, seed), { careful: true });
      const { trains, spads, accidents, events } = resultsOf(shift);
      expect(trains.finished).toBeGreaterThan(2);
      expect([...spads, ...accidents, ...events.filter(({ kind }) => kind === "run-through")]).toEqual([]);
    },
  );

  test.each(seeds(4))(
    "with any commands at all, trouble starts only from a replaced signal, seed %i",
    (seed) => {
      const { spads, accidents, trains } = resultsOf(meddle(bundledSetup(id, seed), { careful: false }));
      expect(trains.entered).toBeGreaterThan(1);
      expect(spads.filter(({ replaced }) => !replaced)).toEqual([]);
      for (const accident of accidents) {
        expect(spads.some(({ train, at }) => at <= accident.at && accident.trains.includes(train))).toBe(
          true,
        );
      }
    },
  );

  test("saving and resuming at any tick changes nothing", () => {
    const END = 9000;
    const unbroken = openShift(bundledSetup(id));
    runTo(unbroken, END, true);
    const resumesTheSame = (tick) => {
      const first = openShift(bundledSetup(id));
      runTo(first, tick, true);
      const { shift, matches } = replay({ file: "saved.json", text: saveShift(first) });
      expect([matches, now(shift)]).toEqual([true, tick]);
      runTo(shift, END, true);
      expect(hashOf(shift)).toBe(hashOf(unbroken));
    };
    fc.assert(fc.property(fc.integer({ min: 0, max: END }), resumesTheSame), { seed: 1, numRuns: 6 });
  });
});
