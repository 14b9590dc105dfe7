import { expect, test } from "vitest";
import { parse } from "yaml";
import { readSetup } from "../../src/layout/read-setup.ts";
import { registerOf } from "../../src/presenting/register.ts";
import { runTo } from "../../src/shift/running.ts";
import { openShift } from "../../src/shift/shift.ts";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { draftOf, writeDrill } from "../../src/training/supervision/write-drill.ts";
import { boxFile, bundledSetup, scenarioFile, scenarios, sketch, source, train } from "../support/sketch.ts";

const signal = (at) => ({ line: "main", at, head: "3-aspect" });
const LINE = {
  lines: {
    main: {
      running: "down",
      start: { at: 0, neighbour: "west" },
      end: { at: 5000, neighbour: "east" },
      tracks: { 0: "A", 1000: "B", 1300: "C", 3000: "D", 3300: "E" },
    },
  },
  signals: { S1: signal(1000), S3: signal(3000) },
};
const twice = (second = "12:15") =>
  ["12:01", second].map((at) => train("2A01", { enters: { from: "west", at } }));

test("both run, and both are shown by their headcode", () => {
  const box = sketch(LINE, twice()).auto(90);
  expect(box.view().berths.flat()).toEqual(["2A01"]);
  box.auto(1500);
  expect(box.results().trains.finished).toBe(2);
  expect(box.events("train 2A01 left").map(({ trainKey }) => trainKey)).toEqual(["2A01(1)", "2A01(2)"]);
  expect(registerOf(box.shift).rows.map(({ times }) => times["rear-entering"])).toEqual([
    ["12:01"],
    ["12:15"],
  ]);
});

test("a command means the one on the railway, or else the next due", () => {
  const box = sketch(LINE, twice())
    .auto(90)
    .work("fault door-open 2A01", "mend door-open 2A01", "delay 2A01 1m");
  box.auto(400).work("enter 2A01 ahead-out 12:06", "fault no-tail-lamp 2a01").auto(600);
  const meant = (text) => box.events(text).map(({ trainKey }) => trainKey);
  expect(meant("fault 2A01 began")).toEqual(["2A01(1)", "2A01(2)"]);
  expect(meant("entry 2A01")).toEqual(["2A01(1)"]);
  expect(box.times("train 2A01 entered")).toEqual([60, 960]);
});

test("a scenario's fault strikes the one whose turn it is, or the one that it names", () => {
  const faults = [
    { kind: "door-open", on: "2A01", at: "12:10" },
    { kind: "no-tail-lamp", on: "2A01(2)", at: "12:00:01" },
    { kind: "fog", when: "train 2A01(2) entered" },
  ];
  const began = sketch(LINE, twice(), { faults }).auto(1000).events("fault");
  expect(began.slice(0, 3).map(({ at, trainKey }) => [at, trainKey])).toEqual([
    [1, "2A01(2)"],
    [600, "2A01(2)"],
    [900, undefined],
  ]);
});

test("with both standing, an authority goes to the driver at the signal named", () => {
  const box = sketch(LINE, twice("12:05")).work("route S1 S3", "+10m");
  box.say("2A01 pass S1");
  expect(box.events("train 2A01 authorised")).toMatchObject([{ trainKey: "2A01(2)", place: "S1" }]);
});

test.each(process.env.SWEEP ? scenarios : ["hollin-bridge/morning"])(
  "%s is worked and marked as well when every train of a class has one headcode",
  (id) => {
    const setup = bundledSetup(id);
    const data = parse(setup.scenario.text, { merge: true, schema: "failsafe" });
    const typed = parse(setup.scenario.text, { merge: true });
    const alike = (headcode) => headcode && `${headcode[0]}A00`;
    const trains = typed.trains.map((each, row) => ({
      ...each,
      id: alike(data.trains[row].id),
      forms: alike(data.trains[row].forms),
    }));
    // Each is put straight after the train that forms it, as a repeated name means the next so called.
    const formed = (row) => data.trains.findIndex((each) => each.id === data.trains[row].forms);
    const chain = (row) => (row < 0 ? [] : [trains[row], ...chain(formed(row))]);
    const ordered = trains.flatMap((each, row) => (each.enters || each.stands ? chain(row) : []));
    const shift = openShift({ ...setup, scenario: source("alike.yaml", { ...typed, trains: ordered }) });
    const assessor = assess(shift);
    runTo(shift, shift.scenario.endTick + 6000, true);
    const { trains: counts, accidents, spads, marks, events } = assessedResults(assessor, []);
    expect(counts.finished).toBe(counts.due);
    expect([...accidents, ...spads, ...marks.breaches]).toEqual([]);
    expect(JSON.stringify(events.map(({ trainKey: _, ...event }) => event))).not.toMatch(/A00\(/);
  },
);

test("a drill can leave out one of them, and keeps a fault on the other", () => {
  const faults = [{ kind: "door-open", on: "2A01(2)" }];
  const base = { box: boxFile(LINE), scenario: scenarioFile(twice(), { faults }) };
  const draft = draftOf(base);
  draft.trains[0].runs = false;
  const { scenario } = readSetup({ box: base.box, scenario: writeDrill(draft) });
  expect(scenario.services).toMatchObject([{ key: "2A01", origin: { tick: 9000 } }]);
  expect(scenario.faults[0].candidates[0].target).toBe(scenario.services[0]);
});
