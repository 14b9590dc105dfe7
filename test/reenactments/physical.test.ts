import { describe, expect, test } from "vitest";
import { readSetup } from "../../src/layout/read-setup.ts";
import { describeBox } from "../../src/presenting/views/describe-box.ts";
import { performRecorded } from "../../src/shift/as-recorded.ts";
import { runTo } from "../../src/shift/running.ts";
import { openShift } from "../../src/shift/shift.ts";
import { outcomeOf } from "../../src/training/reenactment/outcome.ts";
import { tryOut } from "../../src/training/reenactment/trial.ts";
import { bundledSetup, scenariosOf, signaller } from "../support/sketch.ts";

function run(id, variant) {
  const shift = openShift({ ...bundledSetup(id), ...variant });
  performRecorded(shift);
  return shift;
}

describe.each(scenariosOf("reenactment"))("%s", (id) => {
  const { box, scenario } = readSetup(bundledSetup(id));
  const { story, parameters, whatIfs } = scenario;

  test.each(parameters)("the accident comes and goes as $id is swept", ({ id: name, value, min, max }) => {
    const values = [value, ...[0, 1, 2, 3, 4].map((quarter) => min + ((max - min) * quarter) / 4)];
    const accidents = values.map((each) => outcomeOf(run(id, { set: { [name]: each } })).kind === "accident");
    expect(accidents[0]).toBe(true);
    expect(accidents).toContain(false);
  });

  test("every step of the narration happens, in order, and there are at least five facts", () => {
    const { stepTicks, facts } = tryOut(bundledSetup(id));
    expect(stepTicks).not.toContain(null);
    expect(stepTicks).toEqual([...new Set(stepTicks)].sort((a, b) => a - b));
    expect(facts.filter(({ holds }) => holds).length).toBeGreaterThanOrEqual(5);
    expect(facts.filter(({ holds, note }) => !holds && !note)).toEqual([]);
  });

  test("everything that the story points to is in the box", () => {
    const { levers, signals, points, tracks, treadles, crossings, neighbours } = describeBox(box);
    const things = {
      lever: levers,
      signal: signals,
      points,
      track: tracks,
      treadle: treadles,
      crossing: crossings,
      instrument: neighbours,
      relief: [{ id: "relief" }],
    };
    const named = [...story.scene, ...story.steps]
      .flatMap(({ show }) => show)
      .map((thing) => thing.split(" "));
    expect(named.filter(([kind, part]) => !things[kind].some((thing) => thing.id === part))).toEqual([]);
  });

  test("its safeguards can all be on together", () => {
    const all = whatIfs.filter(({ trial }) => !trial).map((whatIf) => whatIf.id);
    expect(tryOut({ ...bundledSetup(id), with: all }).outcome.kind).not.toBe("accident");
  });
});

test("at Shortlands, the later the route is set the later the coach that derails, until BZ locks the points", () => {
  const derailed = (routeAfter) =>
    run("shortlands/accident", { set: { routeAfter } }).railway.state.accidents[0]?.vehicles;
  expect([44, 46, 47.2, 48, 49].map(derailed)).toEqual([undefined, [1], [1, 2], [2], undefined]);
});

test("at Preston, a later restroke derails later coaches", () => {
  const derailed = (restrokeAfter) =>
    run("preston/accident", { set: { restrokeAfter } }).railway.state.accidents[0]?.vehicles;
  expect([3, 6.4, 10, 30].map(derailed)).toEqual([[2, 3], [3, 4], [4, 5], undefined]);
});

test("at Harrow, an earlier selection turns the whole train onto the wrong line, where its driver stops", () => {
  const shift = run("harrow-north/accident", { set: { selectAfter: 10 } });
  expect(outcomeOf(shift).text).toMatch(/T40 is turned onto the wrong line/);
  expect(shift.railway.state.trains[0].speedMps).toBe(0);
});

describe("in the signaller's place", () => {
  function takeOver(name) {
    const shift = openShift(bundledSetup(`${name}/accident`));
    performRecorded(shift, true);
    return signaller(shift);
  }
  const atTheEnd = ({ shift }) => {
    runTo(shift, shift.scenario.endTick);
    return outcomeOf(shift).kind;
  };

  test("there are no hints, train labels or whereabouts", () => {
    const view = takeOver("bridgeton-cross").view();
    expect([view.hint, view.berths.flat(), view.services[0].where]).toEqual([null, [], ""]);
  });

  test("setting the route early averts Shortlands", () => {
    expect(atTheEnd(takeOver("shortlands").work("+20s", "route EH14 EH8"))).toBe("safe");
  });

  test("holding lever 21 until the train is through averts Harrow", () => {
    const box = takeOver("harrow-north").work("push 19", "push 21", "push 17");
    box.until("track AR clear");
    expect(atTheEnd(box.work("restore 19", "restore 21", "push 47", "push 45"))).toBe("safe");
    expect(box.events("track AU occupied")).toHaveLength(1);
  });

  test("waiting averts Bridgeton Cross, where the 12.30 comes out in the end", () => {
    const box = takeOver("bridgeton-cross");
    expect(atTheEnd(box)).toBe("safe");
    expect(box.events("train 12.30 arrived")).toHaveLength(1);
  });

  test("bolting the road before accepting averts Preston, and the train goes the right way", () => {
    const box = takeOver("preston").work(
      "+20s",
      "restore 145",
      "restore 108",
      "pull 103",
      "pull 107",
      "pull 109",
    );
    expect(atTheEnd(box.work("bell no5-slow 4", "block no5-slow line-clear"))).toBe("safe");
    expect(box.events("train 3.15 left")).toMatchObject([{ place: "East Lancs" }]);
  });

  test("working correctly does not avert Milford", () => {
    expect(atTheEnd(takeOver("milford").work("select milford stopping"))).toBe("accident");
  });
});

test.each([
  ["$routeAfter", "$routeLater", /accident.yaml:\d+: there is no parameter called routeLater/],
  ["do: cancel EH3", "do: cancel EH33", /accident.yaml:\d+: .*EH33/],
  [
    "signals/EG14/aws",
    "signals/EG15/aws",
    /accident.yaml:\d+: there is nothing in the box at signals\/EG15\/aws/,
  ],
  ["handOver: true", "handOver: false", /must be marked `handOver`/],
])("a mistake in a reenactment is reported at its line: %s", (right, wrong, cause) => {
  const setup = bundledSetup("shortlands/accident");
  const scenario = { ...setup.scenario, text: setup.scenario.text.replace(right, () => wrong) };
  expect(() => readSetup({ ...setup, scenario, with: ["aws"] })).toThrow(cause);
});
