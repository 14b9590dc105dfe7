import { expect, test } from "vitest";
import { bundled, train } from "../support/sketch.ts";

// The figures are those of the Report on the Derailment that occurred on 7th September 1981 at Harrow North Junction.

const northbound = (more = {}) =>
  train("T40", {
    enters: { from: "harrow-south", line: "nb-local", at: "12:00" },
    leaves: { to: "north-harrow" },
    ...more,
  });

function withTrainOnAO(...faults) {
  const box = bundled("harrow-north", [northbound()]).work("push 17", "push 19", "push 21", ...faults);
  box.until("track AO occupied");
  return box.work("+1s", "restore 19", "restore 21");
}

test("lever 21 is not freed until the train is clear of AR and has worked ΔAT (¶19, first test)", () => {
  const box = withTrainOnAO().work("+2s");
  expect(box.lever("IMR21")).toBe("checked");
  const freedAt = box.until("lever IMR21 normal");
  expect(freedAt).toBeGreaterThan(box.times("track AR clear")[0]);
  expect(freedAt).toBeGreaterThan(box.times("treadle ΔAT")[0]);
  expect(freedAt - box.times("track AR clear")[0]).toBeLessThan(4);
});

test("clearing AR is not enough without ΔAT (¶5)", () => {
  const box = withTrainOnAO("fault treadle-failed ΔAT");
  box.until("track AR clear");
  expect(box.work("+1m").lever("IMR21")).toBe("checked");
});

test("a conflicting route can be selected at once, and sets only behind the train (¶5)", () => {
  const box = withTrainOnAO().work("push 45", "push 47");
  expect(box.until("points 217 moving")).toBeGreaterThan(box.times("track AR clear")[0]);
  box.work("+10s");
  expect([box.aspect("JB45"), box.aspect("JB47"), box.lie("215")]).toEqual(["clear", "clear", "normal"]);
  expect(box.results().accidents).toEqual([]);
});

test("the box's own locking is a reminder against selecting conflicting routes (¶4)", () => {
  const box = bundled("harrow-north").work("push 21");
  expect(box.refusal("push 45")).toMatch(/Lever 21 has selected a route/);
  expect(box.work("pull 21").refusal("push 45")).toBeNull();
  expect(box.refusal("pull IMR217")).toMatch(/air motor/);
});

test("AO locks 215 and not 217, which AR locks (¶5, ¶17)", () => {
  const lies = (track) => {
    const box = bundled("harrow-north").work(`fault track-occupied ${track}`, "pull 21", "push 45", "+10s");
    return [box.lie("215"), box.lie("217")];
  };
  expect(lies("AO")).toEqual(["normal", "reverse"]);
  expect(lies("AR")).toEqual(["reverse", "normal"]);
});

test("a route put back in front of a train is held, and let go once the train has had time to stop", () => {
  const box = bundled("harrow-north", [northbound()]).work("push 17", "push 19", "push 21");
  box.until("track AK occupied");
  box.work("restore 21", "+2s");
  const heldAt = box.times("lever IMR21 checked")[0];
  expect(box.until("lever IMR21 normal") - heldAt).toBeCloseTo(120, -0.5);
});

test("JB45 needs AO clear unless 215 turns a train there away from the angles (¶19)", () => {
  const withAO = (...levers) =>
    bundled("harrow-north")
      .work(...levers, "push 45", "+10s", "fault track-occupied AO")
      .aspect("JB45");
  expect([withAO(), withAO("pull 21")]).toEqual(["danger", "clear"]);
});
