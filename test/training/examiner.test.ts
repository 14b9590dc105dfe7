import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readScript } from "../../src/commands/read-script.ts";
import { runScript } from "../../src/records/play-commands.ts";
import { perform } from "../../src/shift/perform.ts";
import { runTo } from "../../src/shift/running.ts";
import { openShift, tick } from "../../src/shift/shift.ts";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { bundledSetup, signaller } from "../support/sketch.ts";
import { give, sit, takeHints, work } from "../support/spoiling.ts";
import { atFailure, quiet, secured, shortlands, until } from "./rule-cases/situations.ts";

const marksOf = ({ assessor }) => assessedResults(assessor).marks;
const brokenBy = (box) => marksOf(box).breaches.map(({ rule }) => rule);
const unsafeIn = (box) => marksOf(box).breaches.filter(({ severity }) => severity === "safety");

function drill(id, more = {}) {
  const box = signaller(openShift({ ...bundledSetup(id), ...more }));
  return Object.assign(box, { assessor: assess(box.shift) });
}

test("an instructor can turn a rule off, or change the time that it allows", () => {
  const kept = (rules) =>
    brokenBy(drill("shortlands/afternoon", { rules }).work("+4m")).includes("train-kept-waiting");
  expect([{}, { "train-kept-waiting": 60 }].map(kept)).toEqual([false, true]);
  const later = (rules) =>
    brokenBy(drill("shortlands/afternoon", { rules }).work("+6m")).includes("train-kept-waiting");
  expect([{}, { "train-kept-waiting": "off" }].map(later)).toEqual([true, false]);
});

test("one safety breach fails a drill that was otherwise perfect, and the other marks stand apart", () => {
  const box = drill("bridgeton-cross/drill-ordinary-day").work("relieve force", "relieve close");
  runTo(box.shift, box.shift.scenario.endTick, true);
  expect(assessedResults(box.assessor).marks).toMatchObject({
    passed: false,
    scores: { safety: 0, procedure: 100, communication: 100, punctuality: 100 },
    shortfalls: ["A safety rule was broken."],
  });
});

test("an obstruction that has not been rung in is not held against the signaller", () => {
  const box = drill("shortlands/afternoon").work("fault bridge-strike AE", "+25s", "route EH8 A620");
  expect(brokenBy(box)).toEqual([]);
});

test("a driver who passes a signal is not the signaller's breach", () => {
  const box = drill("shortlands/afternoon").work("fault driver-misjudging 1A40");
  box.until("spad");
  expect(brokenBy(box.auto(600))).toEqual([]);
});

test("an arm that stays off out of sight, with no repeater, is not held against the signaller", () => {
  const known = (signal) =>
    drill("hollin-bridge").work(
      `fault wire-jammed ${signal}`,
      "pull 11",
      `pull ${signal}`,
      "+3s",
      `restore ${signal}`,
      "+6m",
    );
  expect([brokenBy(known("21")).includes("unreported"), brokenBy(known("3")).includes("unreported")]).toEqual(
    [false, true],
  );
});

test("the steps of protecting the line can be taken in any order", () => {
  const steps = [
    (box) => box.work("collar 4"),
    (box) => box.say("control incident T7"),
    (box) => box.work("+20s"),
  ];
  for (const order of [steps, steps.toReversed()]) {
    const box = drill("hollin-bridge").work("fault obstruction T7");
    box.listen();
    box.work("repeat-back", "phone control other-lines T7", "hang-up");
    for (const step of order) step(box);
    expect(brokenBy(box.work("+8m"))).toEqual([]);
  }
});

/** A drill with its fault replaced by another. */
function drillWith(id, fault, seed = 1) {
  const { scenario } = bundledSetup(id);
  const text = scenario.text.replace(/^faults:.*/ms, `faults:\n  - { ${fault} }\n`);
  return drill(id, { seed, scenario: { ...scenario, text } });
}

describe("unsafe work that once passed", () => {
  const afterSpad = () =>
    drillWith("shortlands/drill-ordinary-day", 'kind: driver-misjudging, on: 1A41, at: "10:00:01"').work(
      "+197s",
      "answer",
    );

  test("a train is sent on after a SPAD, with no route and no word from Control", () => {
    const rules = unsafeIn(afterSpad().say("1A41 proceed")).map(({ rule }) => rule);
    expect(rules).toEqual(["points-not-held", "moved-without-control"]);
  });

  test("and holding it for Control costs nothing", () => {
    const { breaches } = marksOf(afterSpad().say("1A41 wait").say("control incident 1A41").work("+10m"));
    expect(breaches.filter(({ text }) => text.includes("1A41"))).toEqual([]);
  });

  test("the ganger is given the line with no collar on", () => {
    const box = drillWith(
      "hollin-bridge/drill-blockage",
      'kind: line-blockage, on: [T7, T6, T16, T17], between: ["10:02", "10:08"]',
      3,
    );
    const file = "test/training/cases/blockage-without-collars.txt";
    runScript(box.shift, readScript({ file, text: readFileSync(file, "utf8") }, box.shift), 20_000, () =>
      tick(box.shift),
    );
    expect(unsafeIn(box)).toMatchObject([
      { rule: "blockage-without-reminders", at: box.times("blockage")[0] },
    ]);
  });

  test("an obstruction inside the clearing point is not rung to the box in rear", () => {
    const obstructed = () =>
      drillWith("hollin-bridge/drill-obstruction", 'kind: obstruction, on: T3, at: "10:03:30"');
    const model = obstructed().auto(600);
    expect([model.events("bell-sent stainby 6").length, model.block("stainby").accepting]).toEqual([
      1,
      "train-on-line",
    ]);
    expect(brokenBy(model)).toEqual([]);
    const idle = obstructed().auto(229).work("+2s", "answer", "repeat-back", "+3m");
    expect(unsafeIn(idle).map(({ rule }) => rule)).toContain("no-obstruction-danger");
  });

  test("a train is talked past a failed track circuit with no route, keys or examination", () => {
    const box = drillWith("shortlands/drill-track-circuit", 'kind: track-occupied, on: CB, at: "10:01"').work(
      "+70s",
    );
    until(box.say("technician attend CB"), "train 1A41 waiting").say("1A41 pass EH14");
    expect(unsafeIn(box).map(({ rule }) => rule)).toEqual(["points-not-held", "not-examined"]);
  });

  test("a train is signalled over a flickering track circuit that nobody has examined", () => {
    const box = drillWith(
      "shortlands/drill-track-circuit",
      'kind: track-flickering, on: AA, at: "10:00:10"',
    ).work("+3m");
    while (box.events("train 1A41 arrived").length === 0) {
      box.refusal("cancel EH14");
      box.refusal("route EH14 EH8");
      box.work("+30s");
    }
    expect(unsafeIn(box).map(({ rule }) => rule)).toContain("not-examined");
  });

  test("an instrument is never put to Train on Line, which is worse than doing it late", () => {
    const after = (wait) => {
      const box = until(
        drill("bridgeton-cross/drill-ordinary-day").accept("dalmarnock"),
        "train 2P61 entered",
      );
      return marksOf(box.work(wait, "block dalmarnock train-on-line")).breaches.find(
        ({ rule }) => rule === "no-train-on-line",
      ).severity;
    };
    expect(["+70s", "+200s"].map(after)).toEqual(["major", "safety"]);
  });
});

describe("what was due, and no more", () => {
  test("doing nothing earns no marks", () => {
    expect(marksOf(drill("shortlands/drill-points").work("+2s", "hand-in"))).toEqual(
      expect.objectContaining({ passed: false, scores: {}, duties: [] }),
    );
  });

  test("a report that is made late is called late", () => {
    const box = quiet().work("fault track-occupied T18", "+6m").say("technician attend T18");
    expect(marksOf(box).breaches.find(({ rule }) => rule === "unreported").text).toMatch(
      /reported to the technician late, after 5 min/,
    );
  });

  test("duties that were met are listed with those that were missed", () => {
    const { duties } = marksOf(secured(atFailure("signal-stuck EH14"), /collar 44/).say("1A01 pass EH14"));
    const met = (id) => duties.find(({ rule }) => rule === id).met;
    expect(["points-not-keyed", "unsecured-points", "points-without-reminders"].map(met)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("a class that is collected early is not failed for trains still to come", () => {
    const box = drill("hollin-bridge/drill-block-failure", { supervised: true }).auto(20);
    perform(box.shift, { verb: "hand-in" }, { by: "instructor" });
    expect(marksOf(box)).toMatchObject({
      passed: true,
      untested: expect.arrayContaining(["section-not-cautioned"]),
    });
  });

  test("delay alone never fails a shift", () => {
    const box = until(shortlands(), "train 1A01 waiting").work("+100s");
    for (let waits = 0; waits < 35; waits++) box.say("1A01 wait").work("+1m");
    expect(marksOf(box.auto(400))).toMatchObject({ passed: true, scores: { punctuality: 0 } });
  });
});

describe("a school's own book", () => {
  test("can make a breach more serious, and reword it", () => {
    const rules = { "train-kept-waiting": { severity: "safety", seconds: 30, should: "Look up." } };
    expect(unsafeIn(drill("shortlands/afternoon", { rules }).work("+4m"))[0]).toMatchObject({
      rule: "train-kept-waiting",
      should: "Look up.",
    });
  });

  test("can add instructions, which the automatic signaller follows and the examiner marks", () => {
    const rules = {
      "local-note": {
        statement: "Note each call.",
        when: "bell-heard stainby 1",
        do: "note In",
        seconds: 20,
      },
      "local-siding": { statement: "Leave the siding alone.", box: "hollin-bridge", never: "pull 15" },
    };
    const box = () => drill("hollin-bridge/morning", { rules });
    expect(brokenBy(box().work("pull 15"))).toEqual(["local-siding"]);
    expect([brokenBy(box().auto(60)), brokenBy(box().work("+1m"))]).toEqual([[], ["local-note"]]);
  });
});

test("a signal is not put back on a driver who has just passed a green, however far off", () => {
  const box = until(shortlands().work("route EH14 EH8", "route EH8 A620"), "track CA occupied");
  expect(brokenBy(box.work("+1s", "cancel EH14"))).toEqual(["signal-replaced"]);
});

test("a collar will not go on a lever that is worked from somewhere else", () => {
  const { shift } = sit("harrow-north/drill-sticky-lever", 1);
  expect(give(shift, "collar IMR19")).toMatchObject({ kind: "worked-elsewhere" });
});

test("the driver of a runaway is questioned once stopped, and Control has the account", () => {
  const asked = (steps) =>
    steps.map(({ text }) => text).filter((text) => /1G44 question|incident 1G44/.test(text));
  const steps = takeHints(sit("shortlands/drill-ordinary-day", 1));
  expect(asked(steps)).toEqual([
    expect.stringMatching(/incident/),
    expect.stringMatching(/question/),
    expect.stringMatching(/incident 1G44 saying .*cause expected-to-clear/),
  ]);
  const script = steps
    .filter(({ text }) => !asked(steps).slice(1).includes(text))
    // The short form of this would stand for the questions too.
    .map((step) => ({ ...step, text: step.text.replace(/1G44 wait$/, "$& saying") }));
  const sitting = sit("shortlands/drill-ordinary-day", 1);
  expect(work(sitting, { script }).marks.breaches).toMatchObject([{ rule: "moved-without-control" }]);
  expect(sitting.shift.events.filter(({ state }) => state === "authority-to-move")).toEqual([]);
});
