import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { importFile } from "../../src/importing/import-file.ts";
import { openShift } from "../../src/shift/shift.ts";
import { lineClear, scratchFile } from "../support/command-line.js";
import { raw, testWithOutside } from "../support/outside.ts";
import { signaller } from "../support/sketch.ts";
import { simulation, TABLE } from "./samples.ts";

const imported = (json) => importFile(raw("fork.json", JSON.stringify(json)));
const worked = ({ box, scenarios }) => signaller(openShift({ box, scenario: scenarios[0], seed: 1 }));

test("a simulation becomes a panel whose train keeps its timetable", () => {
  const box = worked(imported(simulation())).auto(600);
  expect(box.results()).toMatchObject({ trains: { due: 1, finished: 1 }, spads: [], accidents: [] });
  expect(box.events("points P5 reverse")).toHaveLength(1);
  expect(box.times("train A1 departed")[0]).toBeGreaterThanOrEqual(240);
});

test("a zipped one is the same, whatever it is called", () => {
  const zip = zipSync({ "simulation.json": Buffer.from(JSON.stringify(simulation())) });
  expect(importFile(raw("fork.ts2", zip))).toEqual(imported(simulation()));
});

test("another country's signal is mapped, and listed", () => {
  const foreign = simulation();
  foreign.trackItems[3].signalType = "FR_BAL_3_ASPECTS";
  const made = imported(foreign);
  expect(made.notes.join("\n")).toMatch(/FR_BAL_3_ASPECTS/);
  expect(worked(made).auto(600).results().trains.finished).toBe(1);
});

test("an older version is refused by name", () => {
  const old = simulation();
  old.options.version = 0.6;
  expect(() => imported(old)).toThrow(/is for TS2 0\.6, and only 0\.7/);
});

test.each([
  ["too large", () => Buffer.alloc(20_000_001, 32), /larger than 20 MB/],
  [
    "too large unzipped",
    () => zipSync({ "a.json": new Uint8Array(21_000_000) }, { level: 1 }),
    /unzips to more/,
  ],
  [
    "with too many trains",
    () => JSON.stringify({ ...simulation(), trains: Array(5001).fill({}) }),
    /5001 trains/,
  ],
  [
    "with too much track",
    () => JSON.stringify({ ...simulation(), trackItems: { ...Array(10_001).fill({}) } }),
    /10001 pieces of track/,
  ],
  ["cut short", () => JSON.stringify(simulation()).slice(0, 500), /cut short/],
])("a file %s is refused", (_, content, cause) => {
  expect(() => importFile(raw("fork.json", content()))).toThrow(cause);
});

test("the command writes a folder that runs, and a failed import changes nothing", () => {
  const file = scratchFile("fork.json", JSON.stringify(simulation()));
  const out = join(dirname(file), "fork");
  expect(lineClear("import", scratchFile("fork.json", "{"), "--out", out).status).toBe(2);
  expect(existsSync(out)).toBe(false);

  const { json } = lineClear("import", file, "--out", out, "--json");
  expect(lineClear("run", json.files[1], "--auto", "--json").json.trains.finished).toBe(1);
  const contents = () => readdirSync(out).map((name) => readFileSync(join(out, name), "utf8"));
  const before = contents();
  expect(lineClear("import", scratchFile("halt.csv", TABLE), "--out", out).stderr).toMatch(/already there/);
  expect(contents()).toEqual(before);
});

testWithOutside("the Waterloo and City runs safely", ["ts2/drain.json"], (file) => {
  const { trains, spads, accidents } = worked(importFile(file))
    .auto(2 * 3600)
    .results();
  expect([trains.finished, spads, accidents]).toEqual([3, [], []]);
});

describe.runIf(process.env.SWEEP)("at full size", () => {
  testWithOutside(
    "Liverpool Street's trains due in its first four hours finish safely",
    ["ts2/liverpool-st.json"],
    (file) => {
      const box = worked(importFile(file)).auto(5 * 3600);
      const { scenario, railway } = box.shift;
      const due = scenario.services.filter(
        ({ origin }) => origin.kind === "stands" || origin.tick <= 4 * 36_000,
      );
      const lastWorking = (service) => (service.forms ? lastWorking(service.forms) : service);
      const finished = due.filter(
        (service) => railway.state.running[lastWorking(service).index].stage === "finished",
      );
      expect(due.length).toBeGreaterThan(100);
      expect(finished.length / due.length).toBeGreaterThanOrEqual(0.95);
      expect(box.results()).toMatchObject({ spads: [], accidents: [] });
    },
  );
});
