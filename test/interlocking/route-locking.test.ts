import { describe, expect, test } from "vitest";
import { flickClear, occupy, runOver, vacate } from "../support/occupying.ts";
import { junction, light, through } from "../support/plans.ts";
import { sketch, train } from "../support/sketch.ts";

/** A train has passed S2 on its way to S3, and is on D. */
const entered = (plan = junction()) => sketch(plan).work("route S2 S3", ...occupy("C"), ...runOver("C", "D"));

describe("behind a train", () => {
  test("a route releases section by section", () => {
    const box = sketch(junction(), [train("1A01")]).work("route S1 S2", "route S2 S3");
    box.until("track C clear");
    box.work("+3s", "cancel S2");
    expect(box.refusal("switch 1 reverse")).toMatch(/A train is still on it/);
    box.until("track E clear");
    expect(box.work("+2.1s").refusal("switch 1 reverse")).toBeNull();
    expect(box.events("route S2-S3 released")).toEqual([]);
  });

  test("nothing releases while the button is in", () => {
    const box = entered().work(...runOver("D", "E", "F"), "+10m");
    expect(box.refusal("switch 1 reverse")).toMatch(/A train has used it, but its button is still in/);
    expect(box.work("cancel S2").refusal("switch 1 reverse")).toBeNull();
  });

  test("the route is released once, as the train clears its last section", () => {
    const box = entered().work("cancel S2", ...runOver("D", "E", "F", "G"));
    const clearedAt = box.seconds();
    expect(box.work(...vacate("G"), "+5m").times("route S2-S3 released")).toEqual([clearedAt]);
  });

  test("a moment's lost detection under a train releases nothing", () => {
    const box = entered().work("cancel S2", ...flickClear("D"), "+1.9s", ...occupy("D"), "+10s");
    expect(box.refusal("switch 1 reverse")).toMatch(/A train is still on it/);
  });

  test("the route can be set for a following train, which locks it all again", () => {
    const box = entered().work("cancel S2", ...runOver("D", "E", "F"), "route S2 S3");
    expect(box.refusal("switch 1 reverse")).toMatch(/locked by the route from S2 to S3/);
  });

  test("another route can be set from the same signal, as soon as its points are free", () => {
    const box = entered().work("cancel S2", ...runOver("D", "E", "F"), "route S2 S4", "+10s");
    expect(box.aspect("S2")).toBe("caution");
  });
});

describe("under a train that has come to a stand", () => {
  test("the last section releases after 30 seconds, and a second for each 10 metres of it", () => {
    const box = entered().work("cancel S2", ...runOver("D", "E", "F"));
    const lengthM = 800 * 0.9144;
    expect(-box.seconds() + box.until("route S2-S3 released")).toBeCloseTo(30 + lengthM / 10, 0);
  });

  test("a section short of the last stays locked, however long the train stands", () => {
    const box = entered().work("cancel S2", "+10m");
    expect(box.refusal("switch 1 reverse")).toMatch(/A train is still on it/);
  });

  test("a route does not stay locked after its train has reversed", () => {
    const plan = {
      lines: {
        main: {
          start: { at: 0, neighbour: "west" },
          end: { at: 1600 },
          tracks: { 0: "A", 1000: "B", 1300: "P" },
        },
      },
      signals: { IN: light(1000, { facing: "down" }), OUT: light(1300, { facing: "up" }) },
      places: { bay: { name: "Bay", line: "main", from: 1320, to: 1600 } },
    };
    const turnback = train("2A01", { calls: [{ at: "bay", reverse: true }], leaves: { to: "west" } });
    const box = sketch(plan, [turnback]);
    box.until("train 2A01 left", true);
    expect(box.results().spads).toEqual([]);
    expect(box.work("+3s").refusal("route IN main")).toBeNull();
  });

  /** A shunt from G1 may stop on D behind G2, to set back, or go on over points 1. */
  function shunting() {
    const plan = junction();
    plan.lines.main.running = "both";
    const ground = (at, facing) => light(at, { kind: "shunt", head: "2-aspect", facing });
    const signals = { G1: ground(2000, "down"), G2: ground(2010, "up"), S3: light(3200, { facing: "down" }) };
    return sketch({ ...plan, signals }).work("route G1 S3", ...occupy("C"), ...runOver("C", "D"));
  }

  test("a shunt that stops behind the signal that would take it back gives up the route ahead", () => {
    expect(shunting().work("cancel G1", "+1m").refusal("switch 1 reverse")).toBeNull();
  });

  test("but not until its button is pulled", () => {
    expect(shunting().work("+10m").refusal("switch 1 reverse")).toMatch(/button is still in/);
  });

  test("and not while any section ahead of it is occupied", () => {
    const box = shunting().work("cancel G1", ...occupy("F"), "+10m");
    expect(box.refusal("switch 1 reverse")).toMatch(/A train is still on it/);
    expect(box.work(...vacate("F"), "+1m").refusal("switch 1 reverse")).toBeNull();
  });
});

describe("points held beyond a route", () => {
  const holding = (holds = {}, S1 = {}) => {
    const routes = [
      { from: "S1", to: "S2", holds: { points: 1, untilOccupied: "C", untilClear: "B", ...holds } },
    ];
    const plan = junction({ routes });
    return { ...plan, signals: { ...plan.signals, S1: light(1000, S1) } };
  };
  const set = (...more) => sketch(holding(...more)).work("route S1 S2");
  const HELD = /Points 1 are locked by the route from S1 to S2/;

  test("are held until its train is proved to have come so far", () => {
    const box = sketch(holding(), [train("1A01")]).work("route S1 S2");
    expect(box.refusal("switch 1 reverse")).toMatch(/until its train is on C and clear of B/);
    box.until("track B clear");
    expect(box.work("+3s").refusal("switch 1 reverse")).toBeNull();
  });

  test("are held while the train is still on both track circuits", () => {
    const box = set().work(...occupy("A"), ...runOver("A", "B"), ...occupy("C"));
    expect(box.refusal("switch 1 reverse")).toMatch(HELD);
  });

  test("are held if the train vanishes instead of reaching the second", () => {
    const box = set().work(...occupy("A"), ...runOver("A", "B"), ...vacate("B"));
    expect(box.refusal("switch 1 reverse")).toMatch(HELD);
  });

  test("are not freed by a track circuit that fails ahead of the train", () => {
    expect(
      set()
        .work(...occupy("C"))
        .refusal("switch 1 reverse"),
    ).toMatch(HELD);
    expect(
      set()
        .work(...occupy("A", "C"), "cancel S1")
        .refusal("switch 1 reverse"),
    ).toMatch(HELD);
  });

  test("are not freed for a second train by the first, which is still standing there", () => {
    const box = sketch(holding()).work(...occupy("C"), "route S1 S2");
    expect(box.refusal("switch 1 reverse")).toMatch(HELD);
  });

  test("are free until it is set", () => {
    expect(sketch(holding()).refusal("switch 1 reverse")).toBeNull();
  });

  test("are freed when the route is cancelled with nothing approaching", () => {
    expect(set().work("cancel S1").refusal("switch 1 reverse")).toBeNull();
  });

  test("may still be called the way that they lie", () => {
    expect(set().refusal("route S2 S3")).toBeNull();
  });

  test("are held for each train while the signal works automatically", () => {
    const box = set({}, { autoButton: true }).work(...occupy("A"), ...runOver("A", "B", "C"));
    expect(box.refusal("switch 1 normal")).toBeNull();
    box.work("auto S1 on", ...vacate("C"));
    expect(box.refusal("switch 1 reverse")).toMatch(/S1, which is working automatically/);
  });

  test("are the only points that it holds", () => {
    const plan = holding();
    plan.lines.siding = through({ start: { at: 2100, points: 2, on: "main" }, end: { at: 4500 } });
    const box = sketch({ ...plan, points: { 1: {}, 2: {} } }).work("route S1 S2");
    expect(box.refusal("switch 2 reverse")).toBeNull();
  });
});
