import { describe, expect, test } from "vitest";
import { run as runCommand } from "../../src/cli/run.ts";
import { lineClear, scratchFile } from "../support/command-line.js";

/** Each accident and what-if as `line-clear run --as-recorded` gives it. The figures are the reports'. */

function asRecorded(box, options = {}) {
  const { json, status } = runCommand(`${box}/accident`, { asRecorded: true, seed: 1, ...options });
  expect(status).toBe(0);
  const matching = (text) => (event) => `${event.kind} ${event.id} ${event.state} `.startsWith(`${text} `);
  return {
    ...json,
    times: (text) => json.events.filter(matching(text)).map(({ at }) => at),
    measured: (what) => json.facts.find((fact) => fact.what.startsWith(what)).simulated,
    differing: json.facts.filter(({ holds }) => !holds).map(({ what }) => what),
  };
}

const figure = (text) => Number.parseFloat(text);

describe("Shortlands", () => {
  test("41 moves under the second coach, and the train goes three ways", () => {
    const run = asRecorded("shortlands");
    expect(run.spads).toMatchObject([{ train: "1G50", signal: "EH14" }]);
    expect(run.accidents).toMatchObject([{ kind: "derailment", vehicles: [2], place: "41" }]);
    expect(run.accidents[0].speedMph).toSatisfy((mph) => mph >= 20 && mph <= 25);
    const [setS] = run.times("route EH14A set");
    expect(setS).toBeGreaterThan(run.times("track BY occupied").at(-1));
    expect(setS).toBeLessThan(run.times("track BZ occupied").at(-1));
    expect(run.measured("Where the coaches")).toBe(
      "Vehicle 1: Up Slow. Vehicle 2: derailed. Vehicles 3 and 4: Down Slow",
    );
    expect(run.differing).toEqual(["Distance run while the blades move"]);
  });

  test("an overlap track circuit prevents it, though the signal is still passed", () => {
    const run = asRecorded("shortlands", { with: ["overlap-track-circuit"] });
    expect([run.accidents.length, run.spads.length, run.times("points 41").length]).toEqual([0, 1, 0]);
  });

  test("AWS sounds, and does not prevent it", () => {
    const run = asRecorded("shortlands", { with: ["aws"] });
    expect(run.times("aws 1G50 horn")).toHaveLength(3);
    expect(run.accidents).toMatchObject([{ vehicles: [2] }]);
  });
});

describe("Earlswood", () => {
  test("the brake goes on at 22 mph 40 yd out, and the leading bogie derails on 57", () => {
    const run = asRecorded("earlswood");
    expect(figure(run.measured("Speed when the brake"))).toBeCloseTo(22, 0);
    expect(figure(run.measured("Distance from CR29"))).toBeCloseTo(40, -0.6);
    expect(run.accidents).toMatchObject([{ kind: "derailment", vehicles: [1], place: "57" }]);
    expect(run.measured("Bogies")).toBe("Vehicle 1, leading bogie");
    expect(figure(run.measured("Distance run after"))).toBeCloseTo(50, -1);
    expect(run.differing).toEqual([]);
  });

  test("AWS rouses the driver, who stops at the signal", () => {
    const run = asRecorded("earlswood", { with: ["aws"] });
    expect([run.accidents, run.spads]).toEqual([[], []]);
  });

  test("once resignalled, the train passes the signal and its overlap locks 57", () => {
    const run = asRecorded("earlswood", { with: ["resignalled"] });
    expect([run.accidents.length, run.spads.length, run.times("refused 57").length]).toEqual([0, 1, 1]);
  });

  test("a track circuit alone does not always do", () => {
    const alone = (seconds) =>
      asRecorded("earlswood", { with: ["overlap-track-circuit"], set: [`leversAfter=${seconds}`] }).accidents
        .length;
    expect([alone(31.5), alone(31)]).toEqual([0, 1]);
  });
});

describe("Harrow North", () => {
  test("217 reverses with T40 on AO, and all but the leading bogie takes the Southbound Main", () => {
    const run = asRecorded("harrow-north");
    const [movedS] = run.times("points 217 moving");
    expect(movedS).toBeGreaterThan(run.times("track AO occupied")[0]);
    expect(movedS).toBeLessThan(run.times("track AO clear")[0]);
    expect(run.accidents).toMatchObject([
      { kind: "derailment", trains: ["T40"], vehicles: [1], place: "217" },
    ]);
    expect(run.measured("Road taken")).toBe("Vehicle 1: derailed. Vehicles 2 to 8: Southbound Main");
    expect(["points 215", "signal JB45", "signal JB47"].flatMap(run.times)).toEqual([]);
    expect(run.differing).toEqual([]);
  });

  test.each(["sound-lock", "ao-locks-217"])(
    "with %s, 217 waits for T40 and T6 is then signalled",
    (whatIf) => {
      const run = asRecorded("harrow-north", { with: [whatIf] });
      expect(run.accidents).toEqual([]);
      expect(run.times("points 217 moving")[0]).toBeGreaterThan(run.times("track AR clear")[0]);
      expect(run.times("signal JB45 clear")).toHaveLength(1);
    },
  );

  test.each(["second-test", "third-test"])(
    "in the %s of ¶19, 217 reverses but the signals wait for ΔAT",
    (whatIf) => {
      const run = asRecorded("harrow-north", { with: [whatIf] });
      const [restoredS, amClearS] = ["lever 21 normal", "fault AM mended"].map((text) => run.times(text)[0]);
      expect(restoredS > amClearS).toBe(whatIf === "third-test");
      expect(run.times("points 217 reverse")[0]).toBeLessThan(run.times("fault AO mended")[0]);
      for (const signal of ["JB45", "JB47"])
        expect(run.times(`signal ${signal}`)[0]).toBe(run.times("fault ΔAT began")[0]);
      expect([run.facts.length, run.differing]).toEqual([3, []]);
    },
  );
});

describe("Bridgeton Cross", () => {
  test("the instrument is forced, and the 12.35 runs into the 12.30 near the tunnel's end", () => {
    const run = asRecorded("bridgeton-cross");
    expect(figure(run.measured("Front of the 12.30"))).toBeCloseTo(150, -1.3);
    expect(run.times("relieving-instrument glasgow-green force")).toHaveLength(1);
    expect(run.accidents).toMatchObject([{ kind: "collision", trains: ["12.35", "12.30"] }]);
    expect(run.accidents[0].speedMph).toBeCloseTo(15, 0);
    expect(
      run.events.filter(({ kind, id }) => kind === "lever" && id === "4").map(({ state }) => state),
    ).toEqual(["reverse", "checked", "reverse"]);
    expect(run.differing).toEqual([
      "Time that the 12.30 lost in the tunnel",
      "Distance the 12.30 was pushed",
    ]);
  });

  test("a tamper-proof door keeps the 12.35 at Dalmarnock", () => {
    const run = asRecorded("bridgeton-cross", { with: ["tamper-proof"] });
    expect([run.accidents, run.times("train 12.35 entered")]).toEqual([[], []]);
  });
});

describe("Preston", () => {
  test("141 clears with 111, 109 will not pull, and 107 is restroked under the second and third coaches", () => {
    const run = asRecorded("preston");
    expect(run.times("signal 141 clear").at(-1) - run.times("lever 111 reverse").at(-1)).toBeCloseTo(0.8);
    expect(run.times("lever 141 reverse")).toHaveLength(1);
    expect(run.times("refused 109")).toHaveLength(1);
    expect(run.accidents).toMatchObject([{ kind: "derailment", vehicles: [3, 4], place: "107" }]);
    expect(run.accidents[0].speedMph).toBeCloseTo(12, 0);
    expect(run.measured("Where the train")).toMatch(
      /^Vehicles 1 and 2: Up East Lancashire.*5 to 9: East Lancashire/,
    );
    expect(run.differing).toEqual([]);
  });

  test("with detectors, the jammed wire holds the points and gives itself away", () => {
    const run = asRecorded("preston", { with: ["wire-detectors"] });
    expect([run.accidents, run.times("points 107")]).toEqual([[], []]);
    expect(run.times("refused 113 restore")).toHaveLength(1);
  });
});

describe("Milford", () => {
  test("the train slides past WZ205 and meets a car that entered lawfully", () => {
    const run = asRecorded("milford");
    const first = (text) => run.times(text)[0];
    expect(run.spads).toMatchObject([{ signal: "WZ205" }]);
    expect(run.accidents).toMatchObject([{ kind: "crossing-collision", place: "milford" }]);
    expect(first("car milford entered")).toBeLessThan(first("crossing milford amber"));
    expect(run.accidents[0].at).toBeLessThan(first("crossing milford red"));
    expect(figure(run.measured("Cab beyond"))).toBeCloseTo(45, -0.8);
    expect(run.differing).toEqual(["Speed at the collision"]);
  });

  test("on dry rails it stops at the platform, and the crossing keeps the timings of ¶14", () => {
    const run = asRecorded("milford", { with: ["dry-rail"] });
    expect([run.accidents, run.spads]).toEqual([[], []]);
    const moments = [
      "treadle MC",
      "crossing milford amber",
      "crossing milford red",
      "crossing milford lowering",
    ].map((text) => run.times(text)[0]);
    expect(moments.slice(1).map((at, index) => Math.round(10 * (at - moments[index])) / 10)).toEqual([
      17, 6, 7.5,
    ]);
  });

  test("with non-stopping selected, the barriers are down before it slides through", () => {
    const run = asRecorded("milford", { with: ["non-stopping"] });
    expect(run.accidents).toEqual([]);
    expect(run.times("crossing milford down")[0]).toBeLessThan(run.times("treadle MD")[0]);
  });

  test("a shorter cycle does not prevent it", () => {
    expect(asRecorded("milford", { with: ["short-cycle"] }).accidents).toMatchObject([
      { kind: "crossing-collision" },
    ]);
  });
});

test("a run with what-ifs and parameters saves and replays, whatever the seed", () => {
  const file = scratchFile("run.json");
  const options = ["--with", "AWS", "--set", "routeafter=46", "--save", file];
  const words = ["run", "shortlands/accident", "--as-recorded", "--json", "--seed", "99", ...options];
  const run = lineClear(...words).json;
  expect(run.accidents).toMatchObject([{ vehicles: [1] }]);
  expect(lineClear("replay", file, "--json").json).toMatchObject({
    matches: true,
    hash: run.hash,
    facts: run.facts,
  });
  expect(asRecorded("shortlands", { with: ["aws"], set: ["routeAfter=46"] }).hash).toBe(run.hash);
});

test.each([
  [["--with", "tpws"], /no what-if called tpws; try overlap-track-circuit or aws/],
  [["--set", "wait=3"], /no parameter called wait; try routeAfter or speed/],
  [["--set", "routeAfter=61"], /routeAfter must be from 0 to 60, not 61/],
  [["--set", "routeAfter=soon"], /--set takes a name and a number/],
  [["--as-recorded", "--auto"], /choose one/],
])("%s is refused with its cause", (options, cause) => {
  const { status, stderr } = lineClear("run", "shortlands/accident", ...options);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
