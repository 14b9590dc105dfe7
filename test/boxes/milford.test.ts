import { describe, expect, test } from "vitest";
import { bundled, train } from "../support/sketch.ts";

// The figures are those of the Report on the Accident that occurred on 22nd December 1978 at Milford Level Crossing.

const FAST = {
  unit: {
    vehicles: [{ kind: "unit", count: 4, feet: 66.5, bogieCentres: 46.5, wheelbase: 8.5 }],
    mph: 90,
    acceleration: 0.5,
    fullPowerMph: 28,
    serviceBrake: 0.7,
    emergencyBrake: 0.85,
    buildUp: 2,
  },
};
const down = (more = {}) =>
  train("1P01", { enters: { from: "guildford", at: "12:00" }, leaves: { to: "haslemere" }, ...more });
const milford = (...trains) =>
  bundled("milford", trains, { stock: FAST }).work("route WZ1 WZ3", "route WZ3 WZ5", "route WZ5 WZ201");
const stopper = () => down({ calls: [{ at: "milford-down", dwell: 0 }] });

/** When the front of the train reaches the middle of the road. */
function reachesRoad(box) {
  const { crossings, legs } = box.shift.box;
  const [roadway] = crossings[0].lines[0].segments;
  const front = () => box.shift.railway.state.trains[0].wheels[0];
  while (
    legs[front().leg].segment !== roadway ||
    front().exitM - box.shift.railway.state.trains[0].odometerM > roadway.lengthM / 2
  )
    box.work("+0.1s");
  return box.seconds();
}

test("from MB the fastest train takes 37 s, and finds the barriers down for at least 16 s (¶5)", () => {
  const box = milford(down()).work("select milford non-stopping");
  const struckAt = box.until("treadle MB");
  const arrivesAt = reachesRoad(box);
  expect(Math.round(arrivesAt - struckAt)).toBe(37);
  expect(box.times("crossing milford amber")).toEqual([struckAt]);
  expect(arrivesAt - box.times("crossing milford down")[0]).toBeGreaterThanOrEqual(16);
});

describe("when stopping", () => {
  test("amber comes 15 s after MC and lasts 5 s (¶6)", () => {
    const box = milford(stopper());
    const struckAt = box.until("treadle MC");
    expect(box.events("crossing")).toEqual([]);
    expect(box.until("crossing milford amber") - struckAt).toBeCloseTo(15);
    expect(box.until("crossing milford red") - struckAt).toBeCloseTo(20);
  });

  test("WZ205 clears no sooner than 45 s after MC and 11 s after the barriers are down (¶5)", () => {
    const clears = (redS) => {
      const box = milford(stopper());
      box.shift.box.crossings[0].ticks.red = redS * 10;
      const struckAt = box.until("treadle MC");
      const clearAt = box.until("signal WZ205 clear");
      return [clearAt - struckAt, clearAt - box.times("crossing milford down")[0]].map(
        (seconds) => Math.round(seconds * 10) / 10,
      );
    };
    // At each end of the report's 6 to 8 seconds of red, a different one of the two conditions is the later.
    expect(clears(6)).toEqual([45, 12]);
    expect(clears(8)).toEqual([46, 11]);
  });

  test("a fast train that was not selected is held at WZ205 (¶13)", () => {
    const box = milford(down());
    box.until("treadle MC");
    expect(box.aspect("WZ205")).toBe("danger");
    box.until("train 1P01 left");
    expect(box.results().spads).toEqual([]);
  });
});

test("MD starts the sequence whatever the aspect (¶5)", () => {
  const box = milford(stopper()).work("fault treadle-failed MC");
  box.until("train 1P01 waiting");
  expect([box.aspect("WZ205"), box.events("crossing")]).toEqual(["danger", []]);
  const struckAt = box.say("1P01 pass WZ205").until("treadle MD");
  expect(box.times("crossing milford amber")).toEqual([struckAt]);
});

test("YN starts the sequence if MB does not (¶5)", () => {
  const box = milford(down()).work("select milford non-stopping", "fault treadle-failed MB");
  expect(box.until("crossing milford amber")).toBe(box.times("track YN occupied")[0]);
});

test("a selection serves one train, and ME lets the barriers rise behind it (¶5, ¶13)", () => {
  const box = milford(down()).work("select milford non-stopping");
  box.until("treadle MA");
  expect(box.view().crossings[0].nonStopping).toBe(false);
  expect(box.until("crossing milford raising")).toBeGreaterThan(box.times("treadle ME")[0]);
  expect(box.work("+3m").aspect("WZ205")).toBe("danger");
});

test("the barriers stay down for another train that has passed its warning treadle", () => {
  const closures = (at) => {
    const up = train("1W02", { enters: { from: "haslemere", at }, leaves: { to: "guildford" } });
    const box = milford(down(), up).work("select milford non-stopping");
    box.until("treadle ME");
    const anotherTrain = box.work("+4s").shift.railway.state.crossings[0].anotherTrain;
    return [anotherTrain, box.work("+5m").events("crossing milford amber").length];
  };
  expect(closures("12:03:12")).toEqual([true, 1]);
  expect(closures("12:04")).toEqual([false, 2]);
});

test("the box is alarmed if the barriers stay down for three minutes, and is shown a power failure", () => {
  const box = milford(down({ calls: [{ at: "milford-down", dwell: 300 }] })).work(
    "select milford non-stopping",
  );
  const loweringAt = box.until("crossing milford lowering");
  expect(box.until("crossing-alarm") - loweringAt).toBeCloseTo(180);
  expect(box.work("fault crossing-power-off milford").view().crossings[0]).toMatchObject({
    raised: false,
    alarm: true,
    powered: false,
  });
});

test("road traffic keeps off the crossing while the barriers are lowering or down, and queues", () => {
  const box = bundled("milford/shift");
  const [crossing] = box.shift.railway.state.crossings;
  let longestQueue = 0;
  for (let closures = 0; closures < 8; closures++) {
    box.until("crossing milford lowering", true);
    const onCrossing = () => crossing.lanes.flat().filter(({ frontM }) => frontM > -8 && frontM < 12);
    expect(onCrossing()).toEqual([]);
    box.until("crossing milford raising", true);
    expect(onCrossing()).toEqual([]);
    longestQueue = Math.max(
      longestQueue,
      crossing.lanes.flat().filter(({ speedMps }) => speedMps < 0.1).length,
    );
  }
  expect(longestQueue).toBeGreaterThan(1);
});

test("a train that runs through with the barriers up meets whatever is on the crossing", () => {
  const box = milford(down()).work("fault driver-unresponsive 1P01");
  box.shift.box.legs.forEach((leg) => {
    leg.fittings = leg.fittings.filter(({ kind }) => kind !== "aws");
  });
  box.until("treadle MD");
  box.shift.railway.state.crossings[0].lanes[0] = [{ frontM: -6, speedMps: 8, cruiseMps: 8, struck: false }];
  expect(box.work("+3s").results().accidents).toMatchObject([
    { kind: "crossing-collision", place: "milford" },
  ]);
});
