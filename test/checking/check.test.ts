import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkBox } from "../../src/checking/check.ts";
import { replay } from "../../src/records/saving.ts";
import { lineClear, scratchFile } from "../support/command-line.js";
import { junction, leverJunction } from "../support/plans.ts";
import { boxFile, scenarioFile, scenarios } from "../support/sketch.ts";
import { template } from "./weakening.ts";

const check = (box, more = {}, goOn = () => true) =>
  checkBox({ box: boxFile(box), scenario: scenarioFile([], more), seed: 1 }, { goOn });

const summaries = (report) => report.problems.map(({ summary }) => summary);

/** The junction's frame, with each home held by the track circuits ahead of it. */
const frame = (levers = {}, points = {}) => ({
  ...leverJunction(
    {
      2: { name: "Signal", signal: 2, releasedBy: 5, locks: 4, tracksClear: ["F", "G"] },
      3: { name: "Signal", signal: 3, releasedBy: [4, 5], tracksClear: ["H", "J"] },
      ...levers,
    },
    points,
  ),
});

describe("on a sketch", () => {
  test("a sound panel is safe, and a search that is cut short is only incomplete", () => {
    expect(check(junction())).toMatchObject({ verdict: "safe", problems: [] });
    expect(check(junction(), {}, ({ states }) => states < 100).verdict).toBe("incomplete");
  });

  test("a track circuit left out of a route lets trains collide", () => {
    const report = check(junction({ routes: [{ from: "S1", to: "S2", tracks: ["B"] }] }));
    expect(summaries(report)).toEqual(["The trains can collide on track circuit C."]);
  });

  test("with no approach locking, points move ahead of a driver who has seen the signal off", () => {
    const routes = ["S3", "S4"].map((to) => ({
      from: "S2",
      to,
      approachLocking: { tracks: [], seconds: 0 },
    }));
    const [problem] = check(junction({ routes })).problems;
    expect(problem.summary).toBe("Points 1 move just ahead of the train.");
    expect(problem.steps.length).toBeLessThan(8);
    expect(problem.steps.join(" ")).toMatch(/S2.*train approaches/);
  });

  test("a signal that its own locking will never free is reported", () => {
    const report = check(frame({ 3: { name: "Signal", signal: 3, releasedBy: 5, locks: 4 } }));
    expect(summaries(report)).toContain("The signal for route 3-branch can never be cleared.");
  });

  test("a release that only a detector stands in for is safe, but is pointed out", () => {
    const leftToDetector = (box) => check(box).reliances.filter((text) => text.includes("only the detector"));
    expect(leftToDetector(frame())).toEqual([]);
    expect(leftToDetector(frame({ 3: { name: "Home", signal: 3, releasedBy: 4 } }))).toEqual([
      expect.stringMatching(/: 3\.$/),
    ]);
  });

  test("a distant that is not released by its home is caught", () => {
    expect(summaries(check(frame({ 1: { name: "Signal", signal: 1 } })))).toContain(
      "Distant 1 is off while signal 2 is at danger.",
    );
  });

  test("a scenario's equipment faults are in force, and its counterexample replays", () => {
    const report = check(junction(), { faults: [{ kind: "track-blind", on: "C", at: "12:30" }] });
    const problem = report.problems.find(({ kind }) => kind === "collision");
    expect(problem.steps[0]).toMatch(/^Fault: .*C/);
    const { matches, saved } = replay({ file: "counterexample", text: problem.shift }, () => null);
    expect(matches).toBe(true);
    expect(saved.events.filter(({ kind }) => kind === "bookmark").length).toBeGreaterThan(3);
  });

  test("a frame with no track is never called safe", () => {
    expect(check({ lines: {}, levers: { 1: { locks: 2 }, 2: {} } }).verdict).toBe("incomplete");
  });
});

describe("by the command", () => {
  const boxes = process.env.SWEEP ? scenarios.map((id) => id.split("/")[0]) : ["bridgeton-cross"];
  test.each(boxes)("%s is safe with sound equipment", (box) => {
    const { status, json } = lineClear("check", box, "--budget", "10m", "--json");
    expect([status, json.verdict, json.problems]).toEqual([0, "safe", []]);
  });

  test("an unsafe box fails, and its counterexample can be saved", () => {
    const saved = scratchFile("counterexample.json");
    const { status, json } = lineClear(
      "check",
      "test/checking/cases/short-approach-lock",
      "--save",
      saved,
      "--json",
    );
    expect([status, json.verdict]).toEqual([1, "unsafe"]);
    expect(lineClear("replay", saved).status).toBe(0);
  });

  test.runIf(process.env.SWEEP)("Harrow's failed lock lets 217 move", () => {
    const saved = scratchFile("counterexample.json");
    const { status, json } = lineClear("check", "harrow-north/accident", "--save", saved, "--json");
    expect([status, json.verdict]).toEqual([1, "unsafe"]);
    expect(summaries(json)).toContain("Points 217 move just ahead of the train.");
    expect(lineClear("replay", saved).status).toBe(0);
  });

  test.runIf(process.env.SWEEP)("with a sound lock, Harrow is safe on the day of its accident", () => {
    expect(lineClear("check", "harrow-north/accident", "--with", "sound-lock").status).toBe(0);
  });

  test.runIf(process.env.SWEEP)("Preston's jammed wire lets 107 move", () => {
    const { json } = lineClear("check", "preston/accident", "--budget", "10m", "--json");
    expect(summaries(json)).toContain("Points 107 move just ahead of the train.");
  });

  test("a folder's box is judged for the stock in its scenarios, whatever else is there", () => {
    const { box, scenario } = template("frame");
    const folder = dirname(scratchFile("box.yaml", box.text));
    writeFileSync(
      join(folder, "goods.yaml"),
      scenario.text.replace("serviceBrake: 0.65", "serviceBrake: 0.2"),
    );
    writeFileSync(join(folder, "notes.yaml"), "[not a scenario");
    const { json } = lineClear("check", folder, "--json");
    expect(json.relianceDetails).toMatchObject([{ kind: "short-braking", about: "signal", ids: ["2"] }]);
    expect(json.bounds).toContain("the stock in goods.yaml, and");
  });

  test("a box with a mistake is invalid, at its line", () => {
    const { status, json } = lineClear(
      "check",
      scratchFile("box.yaml", "format: 1\nid: a\nname: A\nspeed: fast\n"),
      "--json",
    );
    expect([status, json.verdict]).toEqual([1, "invalid"]);
    expect(json.problems[0].message).toMatch(/box\.yaml:4: /);
  });
});
