import { describe, expect, test } from "vitest";
import { flickClear, occupy, runOver, vacate } from "../support/occupying.ts";
import { junction, light, through } from "../support/plans.ts";
import { sketch, train } from "../support/sketch.ts";

/**
 *         S1        S2        S3        S4
 * west A ─┴─ B ─ C ─┴─ D ─ E ─┴─ F ─ G ─┴─ H ─ J east
 */
const fourSignals = (tracks = {}, more = {}) => ({
  lines: {
    main: through({
      tracks: {
        0: "A",
        1000: "B",
        1300: "C",
        2000: "D",
        2300: "E",
        3000: "F",
        3300: "G",
        4000: "H",
        4300: "J",
        ...tracks,
      },
    }),
  },
  signals: { S1: light(1000), S2: light(2000), S3: light(3000), S4: light(4000) },
  ...more,
});
const ALL = ["route S1 S2", "route S2 S3", "route S3 S4"];

/** Whether the route from S4 is approach locked when it is cancelled after some steps. */
function locksAfter(steps, plan = fourSignals()) {
  const box = sketch(plan).work("route S4 main", ...steps, "cancel S4");
  const locked = box.shows("signals", "S4").releasingS !== null;
  expect(box.events("route S4-main").map(({ state }) => state)).toEqual(
    locked ? ["set", "approach-locked"] : ["set", "cancelled", "released"],
  );
  return locked;
}

describe("a cancelled route", () => {
  test.each([
    ["on the berth", occupy("G")],
    ["on the route in rear", ["route S3 S4", ...occupy("F")]],
    ["on the route in rear, cancelled behind it", ["route S3 S4", ...occupy("F"), "cancel S3"]],
    ["approaching the signal in rear, which is off", ["route S3 S4", ...occupy("E")]],
    ["two sections back, with the signal between off", [...ALL, ...occupy("D")]],
  ])("is approach locked by a train %s", (_, steps) => {
    expect(locksAfter(steps)).toBe(true);
  });

  test.each([
    ["nothing is approaching", ALL],
    ["the train is three sections back", [...ALL, ...occupy("C")]],
    ["the signal in rear has no route set", occupy("E")],
    ["the signal in rear is held at danger", ["route S3 S4", ...occupy("E"), "fault lamp-out S4"]],
    ["the track in rear is occupied under no route", occupy("F")],
  ])("is free at once if %s", (_, steps) => {
    expect(locksAfter(steps)).toBe(false);
  });

  test("is not approach locked if its signal never cleared", () => {
    const box = sketch(fourSignals()).work(...occupy("G", "J"), "route S4 main", "cancel S4");
    expect(box.shows("signals", "S4").releasingS).toBeNull();
  });

  test("is always approach locked if no track circuit would show a train coming", () => {
    expect(locksAfter([], fourSignals({ 3300: "none" }))).toBe(true);
  });

  test("is approach locked by just the track circuits that its control table names", () => {
    const plan = fourSignals(
      {},
      { routes: [{ from: "S4", to: "main", approachLocking: { tracks: ["A"] } }] },
    );
    expect([locksAfter(occupy("A"), plan), locksAfter(occupy("G"), plan)]).toEqual([true, false]);
  });

  test("is approach locked by a train on either of two routes that converge on its signal", () => {
    const plan = fourSignals();
    plan.lines.branch = through({
      start: { at: 0, neighbour: "north" },
      end: { at: 3200, points: 1, on: "main" },
      tracks: { 0: "K", 2500: "L", 3100: "F" },
    });
    plan.signals.S5 = light(2500, { line: "branch" });
    expect(locksAfter(["route S5 S4", "+10s", ...occupy("L")], { ...plan, points: { 1: {} } })).toBe(true);
  });
});

describe("approach locking", () => {
  const cancelled = (plan = junction()) => sketch(plan).work("route S2 S3", ...occupy("C"), "cancel S2");

  test("holds a route cancelled in front of a train for two minutes", () => {
    const box = sketch(junction(), [train("1A01")]).work("route S1 S2", "route S2 S3");
    box.until("track A occupied");
    const cancelledAt = box.work("cancel S2").seconds();
    expect(box.work("+20s").refusal("route S2 S4")).toMatch(/approach locked.*100 seconds/);
    expect(box.until("route S2-S3 released") - cancelledAt).toBeCloseTo(120);
  });

  test("is timed for each signal apart", () => {
    const box = sketch(fourSignals()).work(...ALL, ...occupy("A"), "cancel S2", "+30s", "cancel S1", "+10s");
    expect(["S1", "S2", "S3"].map((id) => box.shows("signals", id).releasingS)).toEqual([110, 80, null]);
    box.work("+3m");
    expect([box.times("route S2-S3 released"), box.times("route S1-S2 released")]).toEqual([[120], [150]]);
  });

  test("is not released by a moment's occupation ahead of the signal", () => {
    const box = cancelled().work(...occupy("D"), "+1s", ...vacate("D"), "+10s");
    expect(box.refusal("route S2 S4")).toMatch(/approach locked/);
  });

  test("is not released by the berth clearing with nothing beyond the signal", () => {
    expect(
      cancelled()
        .work(...vacate("C"))
        .refusal("route S2 S4"),
    ).toMatch(/approach locked/);
  });

  test("is not released by a train that appears beyond the signal without having been on the berth", () => {
    const box = cancelled().work(...vacate("C"), ...occupy("D"), "+5s", ...vacate("D"));
    expect(box.refusal("route S2 S4")).toMatch(/approach locked/);
  });

  test("is not released by a moment's lost detection under a train astride the signal", () => {
    const box = cancelled().work(...occupy("D"), ...flickClear("C"), "+1.9s", ...occupy("C"));
    expect(box.refusal("route S2 S4")).toMatch(/approach locked/);
  });

  test("gives way to route locking once the train has run past the signal", () => {
    const box = cancelled().work(...runOver("C", "D"));
    expect(box.shows("signals", "S2").releasingS).toBeNull();
    expect(box.refusal("route S2 S4")).toMatch(/A train is still on it/);
  });

  test("gives way as the train enters the route, where there is no berth track circuit", () => {
    const box = sketch(fourSignals({ 3300: "none" })).work("route S4 main", "cancel S4", ...occupy("H"));
    expect(box.shows("signals", "S4").releasingS).toBeNull();
  });

  test("does not hold the route for a second train, which has seen only a red", () => {
    const box = sketch(junction()).work("route S2 S3", ...occupy("C"), ...runOver("C", "D"), ...occupy("C"));
    expect(box.work("cancel S2").shows("signals", "S2").releasingS).toBeNull();
  });

  test("lets the same route be set again, and starts its time afresh if that is cancelled", () => {
    const box = cancelled().work("+1m", "route S2 S3");
    expect([box.aspect("S2"), box.shows("signals", "S2").releasingS]).toEqual(["caution", null]);
    expect(box.work("cancel S2").shows("signals", "S2").releasingS).toBe(120);
  });

  test("is not dodged by setting the route again with the signal held on, and cancelling it", () => {
    const box = cancelled().work(...occupy("F"), "route S2 S3", "cancel S2");
    expect(box.refusal("route S2 S4")).toMatch(/approach locked/);
  });

  test("once timed out, does not come back unless the signal clears again", () => {
    const box = cancelled().work("+2m", ...occupy("F"), "route S2 S3", "cancel S2");
    expect(box.refusal("route S2 S4")).toBeNull();
  });

  test("is not released by track circuits failing one after another beyond the signal", () => {
    const box = cancelled().work(...vacate("C"), ...occupy("D", "F"));
    expect(box.refusal("route S2 S4")).toMatch(/approach locked/);
  });

  test("where there are no track circuits, holds until the tail of the train has been seen to pass", () => {
    const lockedAfter = (wait) => {
      const box = sketch({ lines: { main: through() }, signals: { S1: light(1000) } }, [train("1A01")]);
      box.work("route S1 main").until("signal S1 danger");
      return box.work(wait, "cancel S1").events("route S1-main approach-locked").length > 0;
    };
    expect([lockedAfter("+1s"), lockedAfter("+10s")]).toEqual([true, false]);
  });

  test("is not given up on sight of a train that the berth track circuit has not shown to be past", () => {
    const box = sketch(junction(), [train("1A01")]).work("route S1 S2", ...occupy("A"));
    box.until("track B clear");
    expect(box.work("cancel S1").shows("signals", "S1").releasingS).toBe(120);
  });
});
