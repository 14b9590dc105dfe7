import { expect, test } from "vitest";
import { isYetToReturn } from "../../src/interlocking/frame/route-levers.ts";
import { noticed } from "../support/noticed.ts";
import { occupy, runOver, vacate } from "../support/occupying.ts";
import { junction, light } from "../support/plans.ts";
import { sketch } from "../support/sketch.ts";

/**
 * Route lever 1 calls S2 to the main line when pushed, and to the branch when pulled. Lever 2 calls S1, and 3 calls
 * S4, which needs the points reversed. The machine's own levers begin with M.
 */
function machine(more = {}) {
  const worked = (name, row) => ({ name, workedBy: "machine", ...row });
  return sketch({
    ...junction({ machineRoom: "Machine room" }),
    signals: { S1: light(1000), S2: light(2000), S4: light(3200, { line: "branch" }) },
    levers: {
      1: { name: "Junction", push: "MM", pull: "MB" },
      2: { name: "Outer", push: "MO" },
      3: { name: "Branch starting", push: "MS" },
      4: {},
      MO: worked("Outer", { signal: "S1" }),
      MM: worked("Main", {
        signal: "S2",
        route: "S2-main",
        locks: "MP",
        backLock: { tracks: ["C", "D", "E"] },
      }),
      MB: worked("Branch", { signal: "S2", route: "S2-S4", releasedBy: "MP" }),
      MS: worked("Starting", { signal: "S4", releasedBy: "MP" }),
      MP: worked("Points", { points: 1 }),
      ...more,
    },
  });
}
const moves = (box) => box.events("lever").map(({ id, state }) => `${id} ${state}`);

test("the machine sets the road for a route lever, one stroke a second, and puts the signal back after it", () => {
  const box = machine().work("pull 1", "+10s");
  expect([box.lever("1"), box.lie("1"), box.aspect("S2")]).toEqual(["pull", "reverse", "caution"]);
  expect(box.times("lever MB")[0] - box.times("lever MP")[0]).toBeCloseTo(1);
  box.work("restore 1", "+10s");
  expect(moves(box)).toEqual(["1 pull", "MP reverse", "MB reverse", "1 normal", "MB normal"]);
});

test("a route lever goes straight from one stroke to the other", () => {
  const box = machine().work("pull 1", "+10s", "push 1", "+10s");
  expect([box.lie("1"), box.aspect("S2")]).toEqual(["normal", "clear"]);
});

test("a lever cannot make a stroke that it lacks, or one that it has made", () => {
  const box = machine().work("push 2");
  expect(box.refusal("pull 2")).toMatch(/Lever 2 has no pull stroke/);
  expect(box.refusal("push 4")).toMatch(/Lever 4 has no push stroke/);
  expect(box.refusal("push 2")).toMatch(/already there/);
});

test("a collar stops a route lever", () => {
  expect(machine().work("collar 1").refusal("push 1")).toMatch(/collar/);
});

test("a route cannot be selected against one that it could never stand with", () => {
  const box = machine().work("push 3", "push 2");
  expect(box.refusal("push 1")).toMatch(/Lever 3 has selected a route/);
  expect(box.refusal("pull 1")).toBeNull();
  expect(machine().work("push 1").refusal("push 3")).toMatch(/Lever 1 has selected a route/);
});

test("a selection waits until the track circuit through its points is clear", () => {
  const box = machine().work(...occupy("E"), "pull 1", "+20s");
  expect([box.lie("1"), box.events("refused")]).toEqual(["normal", []]);
  expect(box.work(...vacate("E"), "+10s").aspect("S2")).toBe("caution");
});

test("a selection waits behind a back lock, and sets once the train has passed", () => {
  const box = machine().work("push 1", "+2s", ...occupy("C"), "pull 1", "+20s");
  expect([box.lever("MM"), box.lie("1")]).toEqual(["checked", "normal"]);
  expect(box.work(...runOver("C", "D", "E", "F"), "+10s").aspect("S2")).toBe("caution");
});

test("a route put back in front of a train can be called again at once", () => {
  const box = machine().work("push 1", "+2s", ...occupy("C"), "restore 1", "+2s");
  expect(box.aspect("S2")).toBe("danger");
  expect(box.work("push 1", "+2s").aspect("S2")).toBe("clear");
});

test("the machine moves nothing for a route until every lever on the way is free", () => {
  const MB = {
    name: "Branch",
    workedBy: "machine",
    signal: "S2",
    route: "S2-S4",
    releasedBy: "MP",
    tracksClear: "H",
  };
  const box = machine({ MB }).work(...occupy("H"), "pull 1", "+20s");
  expect(moves(box)).toEqual(["1 pull"]);
});

test("a sticking lever stays normal, and shows as a fault, until its route lever is restroked", () => {
  const box = machine().work("fault lever-sticky MO", "push 2", "+20s");
  expect([box.aspect("S1"), noticed(box, "lever-sticking")]).toEqual(["danger", ["MO"]]);
  expect(box.work("restore 2", "push 2", "+2s").aspect("S1")).toBe("caution");
  expect(box.work("restore 2", "+2s", "push 2", "+5s").aspect("S1")).toBe("danger");
});

test("a sound lever follows every stroke, and one that is only waiting is no fault", () => {
  const box = machine().work("push 2", "+2s", "restore 2", "+2s", "push 2", "+2s");
  expect(box.aspect("S1")).toBe("caution");
  box.work("push 1", "+2s", ...occupy("C"), "pull 1", "+20s");
  expect(noticed(box, "lever-sticking")).toEqual([]);
});

test("the machine never puts back a signal that is still called, to make way for another", () => {
  const MO = { name: "Outer", workedBy: "machine", signal: "S1", sequential: "MM", tracksClear: "B" };
  const box = machine({ MO }).work(...occupy("B"), "push 2", "push 1", "+5s", ...vacate("B"), "+10s");
  expect(moves(box)).toEqual(["2 push", "1 push", "MM reverse"]);
});

test("a machine lever is known to be lagging from when its route lever is put back until it follows", () => {
  const box = machine();
  const { interlocking } = box.shift;
  const laggingAfter = (...steps) => {
    box.work(...steps);
    return interlocking.box.levers.filter((lever) => isYetToReturn(interlocking, lever)).map(({ id }) => id);
  };
  expect([laggingAfter("pull 1", "+5s"), laggingAfter("restore 1"), laggingAfter("+1s")]).toEqual([
    [],
    ["MB"],
    [],
  ]);
});
