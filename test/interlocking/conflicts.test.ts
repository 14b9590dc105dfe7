import { expect, test } from "vitest";
import { controlTable } from "../../src/drafting/control-table.ts";
import { conflict } from "../../src/interlocking/routes/conflicts.ts";
import { occupy, runOver } from "../support/occupying.ts";
import { junction, light, through } from "../support/plans.ts";
import { bundled, sketch } from "../support/sketch.ts";

const singleLine = (more = {}) => ({
  lines: { main: through({ running: "both", tracks: { 0: "A", 1000: "B", 3000: "C" } }) },
  signals: { D: light(1000, { facing: "down" }), U: light(3000, { facing: "up" }) },
  ...more,
});

const twoLines = (more = {}) => ({
  lines: {
    main: through({ tracks: { 0: "A", 1000: "B" } }),
    other: through({ tracks: { 0: "C", 1000: "D" } }),
  },
  signals: { S1: light(1000), S2: light(1000, { line: "other" }) },
  ...more,
});
const DIAMOND = { diamonds: [{ at: 2000, lines: ["main", "other"] }] };
const LISTED = { routes: [{ from: "S1", to: "main", conflicts: "S2-other" }] };

/** A ground signal stands within the route from S1 to S2. */
const withGroundSignal = (more = {}) => {
  const plan = junction(more);
  return { ...plan, signals: { ...plan.signals, G: light(1200, { kind: "shunt", head: "2-aspect" }) } };
};

test("opposing routes over one line conflict", () => {
  const box = sketch(singleLine()).work("route D main");
  expect(box.refusal("route U main")).toMatch(/conflicts with the route from D/);
});

test("routes that cross on a diamond conflict, and routes side by side do not", () => {
  const second = (plan) => sketch(plan).work("route S1 main").refusal("route S2 other");
  expect(second(twoLines(DIAMOND))).toMatch(/conflicts with the route from S1/);
  expect(second(twoLines())).toBeNull();
});

test("flank points are called to turn an overrun away, and locked there", () => {
  const box = bundled("shortlands").work("route EH5 A617");
  expect(box.work("+7s").lie("41")).toBe("reverse");
  expect(box.refusal("switch 41 normal")).toMatch(/locked by the route from EH5/);
});

test("routes that the control table lists as conflicting bar each other until they are released", () => {
  const box = sketch(twoLines(LISTED)).work(
    "route S1 main",
    ...occupy("A"),
    ...runOver("A", "B"),
    "cancel S1",
  );
  expect(box.refusal("route S2 other")).toMatch(/conflicts with the route from S1/);
  box.until("route S1-main released");
  expect(box.work("route S2 other").refusal("route S1 main")).toMatch(/conflicts with the route from S2/);
});

test("routes listed as compatible may oppose each other", () => {
  const routes = [{ from: "D", to: "main", compatible: "U-main" }];
  expect(sketch(singleLine({ routes })).work("route D main").refusal("route U main")).toBeNull();
});

test("routes listed as compatible still cannot have points both ways", () => {
  const routes = [
    { from: "S2", to: "S3", compatible: "S2-S4" },
    { from: "S2", to: "S4" },
  ];
  const box = sketch(junction({ routes })).work("route S2 S3");
  expect(box.refusal("route S2 S4")).toMatch(/Points 1 are locked by the route from S2 to S3/);
});

test("two routes cannot wait for trains on the same track, unless they are listed as compatible", () => {
  const box = sketch(withGroundSignal()).work("route S1 S2");
  expect(box.refusal("route G S2")).toMatch(/conflicts with the route from S1/);
  expect(box.work(...occupy("A"), "cancel S1").refusal("route G S2")).toMatch(/approach locked/);
  const routes = [{ from: "S1", to: "S2", compatible: "G-S2" }];
  expect(sketch(withGroundSignal({ routes })).work("route S1 S2").refusal("route G S2")).toBeNull();
});

test("a route may follow another over the same track once that has had its train", () => {
  const box = sketch(withGroundSignal()).work("route S1 S2", ...occupy("A"), ...runOver("A", "B", "C"));
  expect(box.work("cancel S1").refusal("route G S2")).toBeNull();
});

test("an overlap conflicts with a route that crosses it", () => {
  const plan = twoLines(DIAMOND);
  const box = sketch({ ...plan, signals: { ...plan.signals, S3: light(1900) } }).work("route S1 S3");
  expect(box.refusal("route S2 other")).toMatch(/It conflicts with the overlap beyond S3/);
});

const overlapOn = (plan, id, at, overlap) => ({
  ...plan,
  signals: { ...plan.signals, [id]: light(at, { overlap }) },
});

test.each([
  ["opposing routes", singleLine()],
  ["a diamond", twoLines(DIAMOND)],
  ["listed conflicts", twoLines(LISTED)],
  ["a ground signal", withGroundSignal()],
  ["an overlap across a diamond", overlapOn(twoLines(DIAMOND), "S3", 1900, 200)],
  ["an overlap that can swing", overlapOn(junction(), "S2", 2000, 500)],
])("the control table of a box with %s lists just the pairs of routes that the panel refuses", (_, plan) => {
  const { box } = sketch(plan).shift;
  const { headings, rows } = controlTable(box);
  const setting = ({ entrance, exitId }) => `route ${entrance.id} ${exitId}`;
  const refusedAfter = (first) =>
    box.routes.filter(
      (other) => other !== first && sketch(plan).work(setting(first)).refusal(setting(other)),
    );
  const listed = rows.map((row) => row[headings.indexOf("Conflicting routes")]);
  expect(listed).toEqual(
    box.routes.map((route) =>
      refusedAfter(route)
        .map(({ id }) => id)
        .join(", "),
    ),
  );
});

test("two movements conflict if they cross or diverge", () => {
  const conflicting = ({ routes }, ...ids) =>
    conflict(...ids.map((id) => routes.find((route) => route.id === id)));
  const [crossing, diverging] = [twoLines(DIAMOND), junction()].map((plan) => sketch(plan).shift.box);
  expect(conflicting(crossing, "S1-main", "S2-other")).toBe(true);
  expect(conflicting(diverging, "S2-S3", "S2-S4")).toBe(true);
  expect(conflicting(diverging, "S2-S3", "S2-S3")).toBe(false);
  expect(conflicting(diverging, "S2-S3", "S1-S2")).toBe(false);
});

test("movements that never meet still conflict if they need any one set of points different ways", () => {
  const [first, second] = bundled("shortlands").shift.box.points;
  const needing = (...settings) => ({
    legs: [],
    settings: settings.map(([points, lie]) => ({ points, lie })),
  });
  const both = needing([first, "normal"], [second, "normal"]);
  expect(conflict(both, needing([first, "normal"], [second, "reverse"]))).toBe(true);
  expect(conflict(both, needing([first, "normal"]))).toBe(false);
});
