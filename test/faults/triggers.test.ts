import { expect, test } from "vitest";
import { openShift } from "../../src/shift/shift.ts";
import { junction } from "../support/plans.ts";
import { boxFile, scenarioFile, signaller, sketch, train } from "../support/sketch.ts";

const planned = (faults, trains = []) => sketch(junction(), trains, { faults });

test("a fault starts at its time, and mends itself after as long as it is given", () => {
  const box = planned([{ kind: "track-occupied", on: "D", at: "12:01", for: 30 }]).work("+75s");
  expect(box.shows("tracks", "D")).toBe(true);
  expect(box.work("+20s").shows("tracks", "D")).toBe(false);
  expect(box.times("fault D")).toEqual([60, 90]);
});

test("a fault starts on an event, after any delay", () => {
  const box = planned([{ kind: "lamp-out", on: "S2", when: "track A occupied", after: 5 }], [train("1A01")]);
  expect(box.until("fault S2 began")).toBeCloseTo(box.times("track A occupied")[0] + 5);
});

test("the seed chooses when and where, and the same seed chooses alike", () => {
  const faults = [{ kind: "track-occupied", on: ["C", "D", "G"], between: ["12:01", "12:05"] }];
  const struck = (seed) => {
    const shift = openShift({ box: boxFile(junction()), scenario: scenarioFile([], { faults }), seed });
    return signaller(shift).work("+6m").events("fault")[0];
  };
  const tries = Array.from({ length: 12 }, (_, seed) => struck(seed));
  expect(new Set(tries.map(({ id }) => id))).toEqual(new Set(["C", "D", "G"]));
  expect(new Set(tries.map(({ at }) => at)).size).toBeGreaterThan(10);
  expect(tries.filter(({ at }) => at < 60 || at > 300)).toEqual([]);
  expect(struck(3)).toEqual(tries[3]);
});

test("an intermittent fault comes and goes until it is mended", () => {
  const box = planned([]).work("fault track-occupied D intermittent");
  box.until("fault D lifted");
  expect(box.shows("tracks", "D")).toBe(false);
  box.until("fault D returned");
  expect(box.shows("tracks", "D")).toBe(true);
  const changes = box.work("mend track-occupied D").events("fault D").length;
  expect(box.work("+10m").events("fault D")).toHaveLength(changes);
});

test("a fault is refused twice over, and so is mending what is sound", () => {
  const box = planned([]).work("fault lamp-out S1");
  expect(box.refusal("fault lamp-out S1")).toMatch(/already/);
  expect(box.refusal("mend lamp-out S2")).toMatch(/no such fault|does not have/);
});

test("a fault on the wrong kind of equipment is a mistake in the scenario", () => {
  expect(() => planned([{ kind: "wire-jammed" }])).toThrow(/has no worked semaphore/);
  expect(() => planned([{ kind: "points-stuck", on: "S1" }])).toThrow(/no set of points called S1/);
});

test("a fault that has had no effect yet is nowhere in what the box is shown", () => {
  expect(planned([]).work("fault points-stuck 1", "+5m").view()).toEqual(planned([]).work("+5m").view());
});
