import { expect, test } from "vitest";
import { sketch, train } from "../support/sketch.ts";

const PLAN = {
  lines: {
    main: {
      running: "down",
      start: { at: 0, neighbour: "west" },
      end: { at: 3000, neighbour: "east" },
      tracks: { 0: "A", 600: "B", 1200: "C", 1700: "D" },
    },
    siding: {
      start: { at: 1300, points: 10, on: "main" },
      end: { at: 1900 },
      tracks: { 1300: "C", 1400: "none" },
    },
  },
  points: { 10: { worked: "rodding" } },
  signals: {
    S1: { line: "main", at: 600, head: "3-aspect" },
    S2: { line: "main", at: 1200, head: "3-aspect" },
  },
  levers: { 1: { name: "Release" }, 2: { name: "Siding points", points: 10, releasedBy: 1 } },
  places: { yard: { name: "Yard", kind: "standage", line: "siding", from: 1450, to: 1890 } },
};

test.each(["route S2 main", "route S1 S2"])("after %s, the ground frame cannot be released", (route) => {
  const box = sketch(PLAN).work(route);
  expect(box.refusal("pull 1")).toMatch(/Points 10 are locked by the (route|overlap)/);
  expect(box.refusal("pull 2")).toMatch(/needs release 1/);
  box.work(`cancel ${route.split(" ")[1]}`, "+1s", "pull 1", "pull 2");
});

test("no main route can be set while it is released, whichever way its points lie", () => {
  const box = sketch(PLAN).work("pull 1");
  expect(box.refusal("route S2 main")).toMatch(/ground frame, which is open/);
  expect(box.work("pull 2").refusal("route S2 main")).toMatch(/ground frame, which is open/);
  expect(box.work("restore 2", "restore 1", "+5s", "route S2 main", "+1s").aspect("S2")).toBe("clear");
});

test("a route into the siding needs its points pulled, and then holds them", () => {
  const box = sketch(PLAN);
  expect(box.refusal("route S2 siding")).toMatch(/Pull the release, lever 1, and then lever 2/);
  expect(box.work("pull 1").refusal("route S2 siding")).toMatch(/not set for that road/);
  box.work("pull 2", "+5s", "route S2 siding");
  expect(box.refusal("restore 2")).toMatch(/locked by the route/);
});

test("the panel's switch does not work them", () => {
  expect(sketch(PLAN).refusal("switch 10 reverse")).toMatch(/lever/);
});

test("the automatic signaller opens it for one train, and locks it up for the next", () => {
  const goods = { ...train("8A01", { calls: [{ at: "yard" }] }), leaves: undefined };
  const box = sketch(PLAN, [goods, train("1A02", { enters: { from: "west", at: "12:08" } })]).auto(1200);
  expect(box.results()).toMatchObject({ trains: { finished: 2 }, spads: [], accidents: [] });
  expect([box.lever("1"), box.lever("2")]).toEqual(["normal", "normal"]);
});

test("points in a panel's route need a release", () => {
  expect(() => sketch({ ...PLAN, levers: { 2: { name: "Points", points: 10 } } })).toThrow(
    /only at a ground frame/,
  );
});
