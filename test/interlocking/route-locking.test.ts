import { describe, expect, test } from "vitest";
import { junction, light, through } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

describe("setting", () => {
  test("a route locks its points, and the refusal says what holds them and how to free them", () => {
    const box = sketch(junction()).work("route S2 S3");
    expect(box.refusal("switch 1 reverse")).toMatch(
      /Points 1 are locked by the route from S2 to S3\..*pull S2/,
    );
    expect(box.work("cancel S2").refusal("switch 1 reverse")).toBeNull();
  });

  test("a refused route is not stored", () => {
    const box = sketch(junction()).work("switch 1 normal");
    expect(box.refusal("route S2 S4")).toMatch(/held normal by their switch/);
    expect(box.work("switch 1 centre", "+20s").lie("1")).toBe("normal");
  });

  test("an occupied track circuit locks the points in it", () => {
    const box = sketch(junction()).work("fault track-occupied E");
    expect(box.refusal("route S2 S4")).toMatch(/locked while track circuit E shows occupied/);
  });

  test("a collar stops a route being set from or to a button, but never stops it being cancelled", () => {
    const box = sketch(junction()).work("route S2 S3", "collar S2", "cancel S2");
    expect(box.refusal("route S2 S3")).toMatch(/collar/);
    expect(box.refusal("route S1 S2")).toMatch(/collar/);
    expect(box.work("uncollar S2").refusal("route S2 S3")).toBeNull();
  });

  test("opposing routes over one line conflict", () => {
    const box = sketch({
      lines: { main: through({ running: "both", tracks: { 0: "A", 1000: "B", 3000: "C" } }) },
      signals: { D: light(1000, { facing: "down" }), U: light(3000, { facing: "up" }) },
    }).work("route D main");
    expect(box.refusal("route U main")).toMatch(/conflicts with the route from D/);
  });

  test("routes that cross on a diamond conflict", () => {
    const box = sketch({
      lines: {
        main: through({ tracks: { 0: "A", 1000: "B" } }),
        other: through({ tracks: { 0: "C", 1000: "D" } }),
      },
      diamonds: [{ at: 2000, lines: ["main", "other"] }],
      signals: { S1: light(1000), S2: light(1000, { line: "other" }) },
    }).work("route S1 main");
    expect(box.refusal("route S2 other")).toMatch(/conflicts with the route from S1/);
  });

  test("flank points are called to turn an overrun away, and locked there", () => {
    const box = bundled("shortlands").work("route EH5 A617");
    expect(box.work("+7s").lie("41")).toBe("reverse");
    expect(box.refusal("switch 41 normal")).toMatch(/locked by the route from EH5/);
  });
});

describe("overlaps", () => {
  const nearPoints = () => {
    const plan = junction();
    return { ...plan, signals: { ...plan.signals, S2: light(2000, { overlap: 400 }) } };
  };

  test("facing points in an overlap swing without putting the signal back", () => {
    const box = sketch(nearPoints()).work("route S1 S2", "route S2 S4", "+10s");
    expect(box.lie("1")).toBe("reverse");
    expect(box.events("signal S1 danger")).toEqual([]);
  });

  test("trailing points in an overlap are locked", () => {
    const box = bundled("shortlands").work("route EH10 EH8");
    expect(box.refusal("route EH16 A620")).toMatch(/Points 47 are locked by the overlap beyond EH8/);
  });

  test("an overlap is given up once the train has had time to stop", () => {
    const box = sketch(nearPoints(), [train("1A01")]).work("route S1 S2");
    box.until("track C occupied");
    box.work("cancel S1", "+30s");
    expect(box.events("route S1-S2 released")).toEqual([]);
    box.until("route S1-S2 released");
    expect(box.mph()).toBe(0);
  });
});

describe("releasing", () => {
  const approached = () => {
    const box = sketch(junction(), [train("1A01")]).work("route S1 S2", "route S2 S3");
    box.until("track A occupied");
    return box;
  };

  test("a route cancelled with nothing approaching is free at once", () => {
    expect(sketch(junction()).work("route S2 S3", "cancel S2").times("route S2-S3 released")).toEqual([0]);
  });

  test("a route cancelled in front of a train is held for two minutes", () => {
    const box = approached().work("cancel S2");
    const cancelledAt = box.seconds();
    expect(box.work("+20s").refusal("route S2 S4")).toMatch(/approach locked.*100 seconds/);
    expect(box.until("route S2-S3 released") - cancelledAt).toBeCloseTo(120);
  });

  test("a moment's occupation ahead of the signal does not release approach locking", () => {
    const box = approached().work(
      "cancel S2",
      "fault track-occupied D",
      "+1s",
      "mend track-occupied D",
      "+10s",
    );
    expect(box.refusal("route S2 S4")).toMatch(/approach locked/);
  });

  test("a route releases section by section behind its train", () => {
    const box = approached();
    box.until("track C clear");
    box.work("+3s", "cancel S2");
    expect(box.refusal("switch 1 reverse")).toMatch(/A train is still on it/);
    box.until("track E clear");
    expect(box.work("+2.1s").refusal("switch 1 reverse")).toBeNull();
    expect(box.events("route S2-S3 released")).toEqual([]);
  });

  test("a route can hold points beyond it until its train is proved to have come so far", () => {
    const routes = [{ from: "S1", to: "S2", holds: { points: 1, untilOccupied: "C", untilClear: "B" } }];
    const box = sketch(junction({ routes }), [train("1A01")]).work("route S1 S2");
    expect(box.refusal("switch 1 reverse")).toMatch(/until its train is on C and clear of B/);
    box.until("track B clear");
    expect(box.work("+3s").refusal("switch 1 reverse")).toBeNull();
  });

  test("a moment's lost detection under a train releases nothing", () => {
    const box = sketch(junction()).work("route S2 S3", "fault track-occupied D", "cancel S2");
    box.work("mend track-occupied D", "+1s", "fault track-occupied D", "+10s");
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
});
