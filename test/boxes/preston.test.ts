import { expect, test } from "vitest";
import { bundled, train } from "../support/sketch.ts";

// The controls are those of the Ministry of Transport's report on the accident at Preston on 12th October 1931.

const ROADS = {
  139: ["pull 103", "pull 107", "pull 109"],
  141: ["pull 112", "pull 108", "pull 113"],
  118: ["pull 108", "pull 113"],
  129: ["pull 105"],
};

test.each([
  [139, 111],
  [141, 111],
  [118, 111],
  [129, 106],
])("arm %i falls only with No. 5's %i as well, and either box puts it back", (arm, slot) => {
  const box = bundled("preston").work(...ROADS[arm]);
  const after = (command) => box.work(command, "+2s").aspect(String(arm));
  expect(
    [`pull ${arm}`, `pull ${slot}`, `restore ${slot}`, `pull ${slot}`, `restore ${arm}`].map(after),
  ).toEqual(["danger", "clear", "danger", "clear", "danger"]);
});

test("the slot is not repeated in the box, and only the window shows the arm", () => {
  const box = bundled("preston").work(...ROADS[118], "pull 118", "+2s");
  const index = box.shift.box.signals.findIndex(({ id }) => id === "118");
  const before = box.view();
  const after = box.work("pull 111", "+2s").view();
  expect([after.signals, after.levers]).toEqual([before.signals, before.levers]);
  expect([before, after].map(({ window }) => window.aspects[index])).toEqual(["danger", "clear"]);
});

test("108 bolts 107 normal and 109 bolts it reversed", () => {
  const box = bundled("preston");
  expect(box.refusal("pull 109")).toMatch(/needs points 107 reversed/);
  expect(box.work("pull 103", "pull 107").refusal("pull 108")).toMatch(/needs points 107 normal/);
});

const upSlow = (to) =>
  bundled("preston", [train("1Y01", { enters: { from: "no5-slow", at: "12:01" }, leaves: { to } })]).accept(
    "no5-slow",
  );

test.each([
  [109, 139, "east-lancs", "reverse"],
  [108, 118, "slow", "normal"],
])("a train on its 40 ft bar stops bolt %i moving", (bolt, arm, to, road) => {
  const box = upSlow(to).work(...ROADS[arm], `pull ${arm}`);
  const { railway, box: plan } = box.shift;
  const points = plan.points.find(({ id }) => id === "107");
  const bar = plan.segments.filter(
    (segment) => segment.bar?.points === points && segment.bar.roads.includes(road),
  );
  expect(bar.reduce((sum, { lengthM }) => sum + lengthM, 0) / 0.3048).toBeCloseTo(40);
  while (railway.state.wheelsOnBar[road][points.index] === 0) box.work("+0.1s");
  expect(box.work(`restore ${arm}`).refusal(`restore ${bolt}`)).toMatch(/locking bar at points 107/);
  box.until("train 1Y01 left");
  expect(box.refusal(`restore ${bolt}`)).toBeNull();
});

test("with no detectors, an arm falls over blades that have not followed their lever", () => {
  const box = bundled("preston").work(
    "fault rodding-broken 107",
    ...ROADS[139],
    "pull 139",
    "pull 111",
    "+3s",
  );
  expect([box.lie("107"), box.aspect("139")]).toEqual(["normal", "clear"]);
});

test("a train taken at caution by the box ahead is called on, under an arm at danger", () => {
  const box = upSlow("slow");
  box.shift.box.neighbours.find(({ id }) => id === "slow").block.ahead.busy = 1;
  box.until("train 1Y01 left", true);
  expect(box.events("bell-heard slow 2-4-2")).toHaveLength(1);
  expect([
    box.events("signal 117 clear").length,
    box.events("signal 118 clear").length,
    box.results().spads,
  ]).toEqual([1, 0, []]);
});
