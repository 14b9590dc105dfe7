import { describe, expect, test } from "vitest";
import { checkBox } from "../../src/checking/check.ts";
import { changed } from "../../src/input/changes.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { describeBox } from "../../src/presenting/views/describe-box.ts";
import { describeGround } from "../../src/presenting/views/describe-ground.ts";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { light } from "../support/plans.ts";
import { SHAPES } from "../support/shapes.ts";
import { boxFile, scenarioFile, sketch, train } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

const check = (box) =>
  checkBox({ box: boxFile(box), scenario: scenarioFile([]), seed: 1 }, { goOn: () => true });
const compiled = (name, changes = {}) => readBox(boxFile(changed(SHAPES[name].box, changes)));
const liesOf = ({ routes }) =>
  Object.fromEntries(
    routes.map(({ id, settings }) => [id, settings.map(({ points, lie }) => points.id + lie[0]).join(" ")]),
  );

describe.each(Object.entries(SHAPES))("%s", (_, { box: plan, trains }) => {
  test("every train runs as booked, in one piece, and the examiner finds no fault", () => {
    const box = sketch(plan, trains);
    const assessor = assess(box.shift);
    while (box.shift.railway.state.finished < trains.length && box.seconds() < 3000) {
      const vehicles = describeGround(box.auto(2).shift).trains.flatMap((each) => each.vehicles);
      for (const { front, back } of vehicles) expect(Math.abs(front.atM - back.atM)).toBeCloseTo(20.1, 0);
    }
    const { trains: count, spads, accidents, marks } = assessedResults(assessor);
    expect([count.finished, spads, accidents, marks.breaches]).toEqual([trains.length, [], [], []]);
    const told = (state) => box.events("train").filter((event) => event.state === state);
    expect(told("left")).toHaveLength(trains.filter(({ leaves }) => leaves).length);
    expect(told("arrived")).toHaveLength(trains.flatMap(({ calls = [] }) => calls).length);
    expect(box.events("run-through")).toEqual([]);
  });

  test.runIf(sized(trains.length < 3, true))("the check finds it safe", () => {
    expect(check(plan)).toMatchObject({ verdict: "safe", problems: [] });
  });
});

describe("three-way points", () => {
  test("are met in the order written, and each road fouls the other two", () => {
    const box = compiled("three-way");
    expect(liesOf(box)).toEqual({ "S1-main": "10n 11n", "S1-right": "10n 11r", "S1-left": "10r" });
    const fouled = box.lines[1].segments[0].fouls.map(({ line }) => line.id);
    expect(new Set(fouled)).toEqual(new Set(["main", "right"]));
  });

  test("points can also stand toe to toe at one yardage", () => {
    const back = { start: { at: 1000 }, end: { at: 1500, points: 11, on: "main" }, draw: { 1000: 140 } };
    const signals = { S1: light(1200), S2: light(1200, { line: "right", facing: "down" }) };
    expect(liesOf(compiled("three-way", { "lines/right": back, signals }))["S2-left"]).toBe("11r 10r");
  });
});

describe("slips", () => {
  test("a single slip connects the lines one way only", () => {
    expect(liesOf(compiled("single slip"))).toEqual({ "S1-main": "1n", "S1-cross": "1r", "S2-cross": "1n" });
  });

  test("the points at each end of a double slip choose the line at the other", () => {
    expect(liesOf(compiled("double slip"))).toEqual({
      "S1-main": "1n 2n",
      "S1-cross": "1r 2n",
      "S2-main": "1n 2r",
      "S2-cross": "1r 2r",
    });
  });

  test("the check catches two roads over a slip that are declared compatible", () => {
    const routes = [
      { from: "S1", to: "main", compatible: "S2-cross" },
      { from: "S2", to: "cross" },
    ];
    const { problems } = check({ ...SHAPES["single slip"].box, routes });
    expect(problems.map(({ kind }) => kind)).toContain("conflicting-signals");
  });
});

describe("a signal that reads to both ends of a line", () => {
  const { box: plan } = SHAPES.triangle;

  test("has a route and an exit button for each", () => {
    const view = describeBox(compiled("triangle"));
    expect(view.exits.map(({ id }) => id).sort()).toEqual(["branch", "main/down", "main/up"]);
    expect(view.signals[2].exits.sort()).toEqual(["main/down", "main/up"]);
    const box = sketch(plan).work("route N main/down", "+6s");
    expect([box.lie("2"), box.lie("3"), box.aspect("N")]).toEqual(["reverse", "reverse", "clear"]);
    expect(box.refusal("route W main/down")).toContain("from N to the Down end of the main");
  });

  test("takes the line's own id for the straighter", () => {
    expect(sketch(plan).work("route N main").events("route")[0].id).toBe("N-main");
    expect(sketch(plan).work("route N main").shows("signals", "N").setTo).toBe("main/up");
  });

  test("can be given either in the control table", () => {
    const box = compiled("triangle", { routes: [{ from: "N", to: "main/down" }] });
    expect(box.signals[2].routes.map(({ legs }) => legs.at(-1).end.boundary.neighbour.id)).toEqual(["east"]);
  });
});

describe("round a circle", () => {
  test("a train passes one signal again and again", () => {
    const box = sketch(SHAPES.oval.box, SHAPES.oval.trains).auto(900);
    expect(box.events("route S1-S1 set")).toHaveLength(2);
  });

  test("the check says that a route back to its own berth does not prove it", () => {
    expect(check(SHAPES.oval.box).relianceDetails).toContainEqual(
      expect.objectContaining({ kind: "line-partly-unproved", ids: ["S1"] }),
    );
  });

  test("with no signals, and a way in but none out, everything that looks ahead still ends", () => {
    const feeder = { running: "down", start: { at: -500, neighbour: "west" }, draw: { "-500": [0, 400] } };
    const plan = changed(SHAPES.circle.box, {
      "lines/feeder": { ...feeder, end: { at: 500, points: 1, on: "near" } },
      points: { 1: {} },
      signals: {},
    });
    const calls = ["one", "two", "one"].map((at) => ({ at }));
    const box = sketch(plan, [train("2A01", { leaves: undefined, calls })]);
    assess(box.shift);
    box.work("switch 1 reverse").until("track C occupied", true);
    box.work("switch 1 normal", "fault obstruction A").auto(20);
    expect(describeGround(box.shift).trains[0].signal).toBeNull();
    expect(check(plan).verdict).toBe("incomplete");
  });

  test.runIf(sized(false, true))(
    "the check catches points that can move under a train on its way round",
    () => {
      const { problems } = check(
        changed(SHAPES["reversing loop"].box, {
          "lines/main/tracks/2350": "none",
          "lines/main/tracks/950": "none",
          "lines/main/tracks/2300": "none",
        }),
      );
      expect(problems.map(({ kind }) => kind)).toContain("points-moved");
    },
  );
});

test.each([
  ["circle", { "lines/near/end/there": 700 }, "near needs `points` to join far at 700 yd"],
  ["circle", { "lines/far/end/neighbour": "east" }, "the end of far already leads somewhere else"],
  ["circle", { "lines/near/start/there": 1500 }, "the end of far already leads somewhere else"],
  ["single slip", { "diamonds/1/singleSlip/from": "up" }, "line of this diamond"],
  ["double slip", { "diamonds/1/doubleSlip/points": 1 }, "a double slip needs two sets of points"],
  ["double slip", { "diamonds/1/at": 1995 }, "main must run more than 10 yd each side of a slip"],
])("a mistake in a %s is named: %j", (name, changes, message) => {
  expect(() => compiled(name, changes)).toThrow(message);
});
