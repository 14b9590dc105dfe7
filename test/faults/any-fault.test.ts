import { describe, expect, test } from "vitest";
import { FAULT_KINDS, FAULTS, targetsOf } from "../../src/layout/faults/catalogue.ts";
import { chance } from "../../src/layout/hashing.ts";
import { runTo } from "../../src/shift/running.ts";
import { now, openShift } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { bundledSetup, scenarios, signaller } from "../support/sketch.ts";

/** Each kind of fault is tried on one piece of equipment at each box. Set TARGETS to try more. */
const TARGETS = Number(process.env.TARGETS ?? 1);

/** Cases that once left a box with no way forward. */
const PINNED = {
  "bridgeton-cross/shift": ["signal-stuck 14"],
  "earlswood/shift": ["track-flickering 29T"],
  "harrow-north/shift": ["track-flickering AK", "line-blockage PB", "line-blockage AT"],
};

function casesAt(id) {
  const shift = openShift(bundledSetup(id));
  return FAULT_KINDS.filter((kind) => FAULTS[kind].rightSide).flatMap((kind) =>
    targetsOf(kind, shift)
      .map((target) => target.id)
      .sort((a, b) => chance(1, kind, a) - chance(1, kind, b))
      .slice(0, TARGETS)
      .map((on) => `${kind} ${on}`),
  );
}

describe.each(scenarios)("%s under the automatic signaller", (id) => {
  test.each([...casesAt(id), ...(PINNED[id] ?? [])])(
    "has no accident, and traffic resumes, after %s",
    (fault) => {
      const box = signaller(openShift(bundledSetup(id, Math.floor(100 * chance(2, fault)))));
      const { shift } = box;
      const assessor = assess(shift);
      runTo(shift, Math.floor(12_000 * chance(3, fault)), true);
      box.work(`fault ${fault}`);
      runTo(shift, shift.scenario.endTick, true);
      const unfinished = () => box.results().trains.due - box.results().trains.finished;
      while (unfinished() > 0 && now(shift) < 2 * shift.scenario.endTick)
        runTo(shift, now(shift) + 3000, true);
      expect([...box.results().accidents, ...box.events("run-through"), ...box.events("wrong-line")]).toEqual(
        [],
      );
      expect(box.results().spads.filter(({ replaced }) => !replaced)).toEqual([]);
      expect(unfinished()).toBe(0);
      expect(assessor.examiner.breaches.map(({ at, text }) => `${at} ${text}`)).toEqual([]);
    },
  );
});
