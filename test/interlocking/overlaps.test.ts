import { describe, expect, test } from "vitest";
import { occupy, runOver, vacate } from "../support/occupying.ts";
import { junction, light, through } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

/** The overlap beyond S2 runs over points 1, to F on the main line or H on the branch. */
function facing(S1 = {}) {
  const plan = junction();
  return { ...plan, signals: { ...plan.signals, S1: light(1000, S1), S2: light(2000, { overlap: 500 }) } };
}

/**
 *       S1           S2     1
 * west ─┴─ B ── C ───┴─ D ──┬─ E ── east
 * north ──── K ───┴─ L ─────┘
 *                 S5
 */
const trailing = (more = {}) => ({
  lines: {
    main: through({ tracks: { 0: "A", 1000: "B", 1200: "C", 2000: "D", 2400: "E" } }),
    branch: through({
      start: { at: 0, neighbour: "north" },
      end: { at: 2100, points: 1, on: "main" },
      tracks: { 0: "K", 1500: "L", 2050: "D" },
    }),
  },
  points: { 1: {} },
  signals: { S1: light(1000), S2: light(2000), S5: light(1500, { line: "branch" }) },
  ...more,
});

describe("before a signal clears", () => {
  test("its overlap must be clear", () => {
    const box = sketch(facing()).work(...occupy("F"), "route S1 S2");
    expect(box.shows("signals", "S1").held).toBe("track circuit F is occupied");
    expect(box.work(...vacate("F")).aspect("S1")).toBe("caution");
  });

  test.each([
    ["facing", facing],
    ["trailing", trailing],
  ])("%s points in its overlap must be detected, and it goes back if they lose detection", (_, plan) => {
    const box = sketch(plan()).work("fault points-undetected 1", "route S1 S2", "+10s");
    expect(box.aspect("S1")).toBe("danger");
    expect(box.shows("signals", "S1").held).toBe("waiting for points 1 to be detected");
    expect(box.work("mend points-undetected 1").aspect("S1")).toBe("caution");
    expect(box.work("fault points-undetected 1").aspect("S1")).toBe("danger");
  });

  test("trailing points in its overlap are called, and it waits for them", () => {
    const box = sketch(trailing()).work("switch 1 reverse", "+10s", "switch 1 centre", "route S1 S2");
    expect(box.aspect("S1")).toBe("danger");
    expect([box.work("+10s").lie("1"), box.aspect("S1")]).toEqual(["normal", "caution"]);
  });

  test.each(["normal", "reverse"])("facing points in its overlap are left lying %s", (lie) => {
    const box = sketch(facing()).work(`switch 1 ${lie}`, "+10s", "switch 1 centre", "route S1 S2");
    expect([box.aspect("S1"), box.work("+10s").lie("1")]).toEqual(["caution", lie]);
  });

  test("an automatic signal proves whichever overlap the points give", () => {
    const withOccupied = (lie, track) =>
      sketch(facing({ worked: "automatic" }))
        .work(`switch 1 ${lie}`, "+10s", ...occupy(track))
        .aspect("S1");
    expect([withOccupied("normal", "F"), withOccupied("normal", "H")]).toEqual(["danger", "caution"]);
    expect([withOccupied("reverse", "F"), withOccupied("reverse", "H")]).toEqual(["caution", "danger"]);
  });

  test("an automatic signal stays on while trailing points lie against its overlap", () => {
    const plan = trailing();
    plan.signals.S1.worked = "automatic";
    const box = sketch(plan);
    expect(box.aspect("S1")).toBe("caution");
    expect(box.work("switch 1 reverse", "+10s").aspect("S1")).toBe("danger");
  });
});

describe("locking", () => {
  test("trailing points in an overlap are locked", () => {
    const box = bundled("shortlands").work("route EH10 EH8");
    expect(box.refusal("route EH16 A620")).toMatch(/Points 47 are locked by the overlap beyond EH8/);
  });

  test("a route is refused if its overlap is wanted by a route already set", () => {
    const box = sketch(trailing()).work("route S5 main");
    expect(box.refusal("route S1 S2")).toMatch(/Points 1 are locked by the route from S5/);
  });

  test("an overlap goes with its route, when that is cancelled with nothing approaching", () => {
    const box = sketch(trailing()).work("route S1 S2");
    expect(box.refusal("switch 1 reverse")).toMatch(/locked by the overlap beyond S2/);
    expect(box.work("cancel S1").refusal("switch 1 reverse")).toBeNull();
  });

  test("an overlap is given up once the train has had time to stop", () => {
    const box = sketch(facing(), [train("1A01")]).work("route S1 S2");
    box.until("track C occupied");
    box.work("cancel S1", "+30s");
    expect(box.events("route S1-S2 released")).toEqual([]);
    box.until("route S1-S2 released");
    expect(box.mph()).toBe(0);
  });
});

describe("swinging", () => {
  test.each(["route S2 S4", "switch 1 reverse"])(
    "'%s' swings facing points in an overlap without putting the signal back",
    (command) => {
      const box = sketch(facing()).work("route S1 S2", command, "+10s");
      expect(box.lie("1")).toBe("reverse");
      expect(box.events("signal S1 danger")).toEqual([]);
    },
  );

  test.each(["route S2 S4", "switch 1 reverse"])(
    "'%s' cannot swing the overlap of a cleared signal onto occupied track",
    (command) => {
      const box = sketch(facing()).work("route S1 S2", ...occupy("H"));
      expect(box.refusal(command)).toMatch(/Points 1 are locked by the overlap beyond S2/);
      expect(box.work(...vacate("H")).refusal(command)).toBeNull();
    },
  );

  test("nor while a train that has passed the signal is running up to the overlap", () => {
    const box = sketch(facing()).work("route S1 S2", ...occupy("H", "A"), ...runOver("A", "B"));
    expect(box.aspect("S1")).toBe("danger");
    expect(box.refusal("switch 1 reverse")).toMatch(/locked by the overlap beyond S2/);
    box.work("cancel S1", ...runOver("B", "C"));
    expect(box.refusal("switch 1 reverse")).toMatch(/locked by the overlap beyond S2/);
    box.until("route S1-S2 released");
    expect(box.refusal("switch 1 reverse")).toBeNull();
  });

  test("nor while the route is approach locked", () => {
    const box = sketch(facing()).work("route S1 S2", ...occupy("H", "A"), "cancel S1");
    expect(box.refusal("switch 1 reverse")).toMatch(/overlap beyond S2.*approach locked/);
  });

  test("an overlap that no driver has been promised may swing onto occupied track, and its signal stays on", () => {
    const box = sketch(facing()).work(...occupy("F", "H"), "route S1 S2", "switch 1 reverse", "+10s");
    expect([box.lie("1"), box.work(...vacate("F")).aspect("S1")]).toEqual(["reverse", "danger"]);
  });

  test("a signal at danger does not clear until its overlap has finished swinging", () => {
    const box = sketch(facing()).work(...occupy("F"), "route S1 S2", "switch 1 reverse", "+1s");
    expect(box.shows("signals", "S1").held).toBe("waiting for points 1 to be detected");
    expect(box.work("+10s").aspect("S1")).toBe("caution");
  });

  test("once it has swung, the new overlap is proved and the old one is not", () => {
    const swung = () => sketch(facing()).work("route S1 S2", "switch 1 reverse", "+6s");
    expect(
      swung()
        .work(...occupy("F"))
        .aspect("S1"),
    ).toBe("caution");
    expect(
      swung()
        .work(...occupy("H"))
        .aspect("S1"),
    ).toBe("danger");
    expect(swung().work("fault points-undetected 1").aspect("S1")).toBe("danger");
  });

  test.each(["points-obstructed", "points-stuck", "points-undetected"])(
    "the signal goes back if the points are not detected in twice their stroke (%s)",
    (fault) => {
      const box = sketch(facing()).work("route S1 S2", "switch 1 reverse", `fault ${fault} 1`, "+1m");
      expect(box.times("signal S1 danger")).toEqual([10]);
      expect(box.work(`mend ${fault} 1`, "+10s").aspect("S1")).toBe("caution");
    },
  );

  test("each swing has its own time, however soon it follows the last", () => {
    const toAndFro = ["reverse", "normal", "reverse", "normal"].flatMap((lie) => [`switch 1 ${lie}`, "+4s"]);
    const box = sketch(facing()).work("route S1 S2", ...toAndFro, "+10s");
    expect(box.events("signal S1 danger")).toEqual([]);
  });

  test("an overlap swings back as readily", () => {
    const box = sketch(facing()).work("route S1 S2", "switch 1 reverse", "+10s", "switch 1 normal", "+10s");
    expect([box.lie("1"), box.events("signal S1 danger")]).toEqual(["normal", []]);
  });

  /** Points 2 trail a siding into the branch, within the overlap. */
  function withSiding() {
    const plan = facing();
    const siding = through({
      start: { at: 1500 },
      end: { at: 2450, points: 2, on: "branch" },
      tracks: { 1500: "Y", 2420: "H" },
    });
    return { ...plan, lines: { ...plan.lines, siding }, points: { ...plan.points, 2: {} } };
  }

  test("a swing calls the other points in the new overlap, and is refused if they are held", () => {
    const box = sketch(withSiding()).work("switch 2 reverse", "+10s", "route S1 S2");
    expect(box.refusal("switch 1 reverse")).toMatch(/locked by the overlap beyond S2/);
    expect(box.work("switch 2 centre", "switch 1 reverse", "+10s").lie("2")).toBe("normal");
  });

  test("a swing is given time for the slowest of its points", () => {
    const plan = withSiding();
    plan.points[2] = { seconds: { relay: 1, unbolt: 1, move: 12, bolt: 1 } };
    const box = sketch(plan).work("switch 2 reverse", "+20s", "switch 2 centre", "route S1 S2");
    expect(box.work("switch 1 reverse", "+1m").events("signal S1 danger")).toEqual([]);
  });

  test("an overlap swings away from trailing points that are wanted the other way", () => {
    const box = sketch(withSiding()).work("switch 1 reverse", "+10s", "switch 1 centre", "route S1 S2");
    box.work("switch 2 reverse", "+10s");
    expect([box.lie("1"), box.lie("2"), box.events("signal S1 danger")]).toEqual(["normal", "reverse", []]);
  });

  test("a route takes its other overlap if the one that lies ready cannot be had", () => {
    const box = sketch(withSiding()).work("switch 1 reverse", "switch 2 reverse", "+10s", "switch 1 centre");
    expect([box.work("route S1 S2", "+10s").lie("1"), box.aspect("S1")]).toEqual(["normal", "caution"]);
  });

  /** Another line crosses the branch within the overlap. Its own overlap, beyond S7, can swing at points 3. */
  function withDiamond() {
    const plan = facing();
    const other = through({ tracks: { 0: "P", 1000: "Q", 2000: "R", 2300: "T" } });
    const spur = through({ start: { at: 2100, points: 3, on: "other" }, end: { at: 3000 } });
    return {
      lines: { ...plan.lines, other, spur },
      points: { 1: {}, 3: {} },
      routes: [{ from: "S7", to: "other", flank: {} }],
      diamonds: [{ at: 2450, lines: ["branch", "other"] }],
      signals: {
        ...plan.signals,
        S6: light(1000, { line: "other" }),
        S7: light(2000, { line: "other", overlap: 500 }),
      },
    };
  }

  test("a route takes its other overlap if a route is set across the one that lies ready", () => {
    const box = sketch(withDiamond()).work("switch 1 reverse", "+10s", "switch 1 centre", "route S7 other");
    expect([box.work("route S1 S2", "+10s").lie("1"), box.aspect("S1")]).toEqual(["normal", "caution"]);
  });

  test("an overlap does not swing across another", () => {
    const box = sketch(withDiamond()).work("route S1 S2", "route S6 S7");
    expect(box.refusal("switch 1 reverse")).toMatch(/locked by the overlap beyond S2/);
  });
});
