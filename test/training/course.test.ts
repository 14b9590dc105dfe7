import { describe, expect, test } from "vitest";
import { commandText } from "../../src/commands/command.ts";
import { FAULTS } from "../../src/layout/faults/catalogue.ts";
import { replay, saveShift } from "../../src/records/saving.ts";
import { adviceFor } from "../../src/shift/running.ts";
import { hashOf, now, openShift, tick } from "../../src/shift/shift.ts";
import { assess, assessedResults, progressOf } from "../../src/training/assessor.ts";
import { wantedBy } from "../../src/training/lessons/tutor.ts";
import { modelAnswer } from "../../src/training/model-answer.ts";
import { handleRequest, openSession, runDueTicks } from "../../src/worker/session.ts";
import { lineClear } from "../support/command-line.js";
import { bundledSetup, scenariosOf, seeds } from "../support/sketch.ts";
import { sampled, sized } from "../support/sweep.ts";

function run(id, seed, worked) {
  const shift = openShift(bundledSetup(id, seed));
  const assessor = assess(shift);
  const advance = worked ? modelAnswer(shift) : () => tick(shift);
  while (!assessor.final && now(shift) < shift.scenario.endTick) advance();
  return assessedResults(assessor);
}

function sitting(id, more = {}) {
  const replies = [];
  const assessor = assess(openShift({ ...bundledSetup(id), ...more }));
  const session = openSession(assessor, false, (reply) => replies.push(reply));
  const ask = (kind, rest = {}) => handleRequest(session, { kind, ...rest });
  return {
    session,
    assessor,
    shift: assessor.shift,
    replies,
    ask,
    lesson: () => progressOf(assessor).lesson,
  };
}

describe.each(scenariosOf("lesson"))("%s", (id) => {
  test("passes with its model answer, and not with nobody at the box", () => {
    expect(run(id, 1, true).marks).toMatchObject({ passed: true, breaches: [] });
    expect(run(id, 1, false).marks.passed).toBe(false);
  });

  test("is refused by the box at each step that says to try, and at no other", () => {
    const { replies, ask, lesson } = sitting(id);
    for (let turns = 0; lesson().stage !== "over" && turns < 100; turns++) {
      const { stage, text } = lesson();
      ask({ watch: "skip", read: "go-on", do: "show-me" }[stage]);
      const { refusal } = replies.findLast(({ kind }) => kind === "answer")?.answer ?? {};
      if (stage === "do") expect(refusal !== null, text).toBe(/\btry\b|see what happens/i.test(text));
    }
    expect(lesson().stage).toBe("over");
  });

  test("can be demonstrated step by step, and resumed at any of them", () => {
    const { session, assessor, shift, ask, lesson } = sitting(id);
    for (let turns = 0; lesson().stage !== "over" && turns < 100; turns++) {
      const { stage, done } = lesson();
      if (stage === "do") {
        const resumed = replay({ file: "lesson", text: saveShift(shift) }, assess).watcher;
        // A step that was only read leaves nothing in the log, so it may be shown again.
        expect(done - progressOf(resumed).lesson.done).toBeOneOf([0, 1, 2]);
        const stopped = now(shift);
        runDueTicks(session, 200);
        expect(now(shift)).toBe(stopped);
      }
      ask({ watch: "skip", read: "go-on", do: "show-me" }[stage]);
    }
    expect(assessor.final).toMatchObject({ passed: true });
    expect(run(id, 1, true).events.slice(0, shift.events.length)).toMatchObject(shift.events);
  });
});

test("a wrong move in a lesson is explained, and changes nothing", () => {
  const { shift, assessor, replies, ask } = sitting("shortlands/lesson-signals");
  for (const kind of ["go-on", "skip", "go-on", "skip"]) ask(kind);
  const before = hashOf(shift);
  const why = (text) => {
    ask("command", { text });
    return replies.findLast(({ kind }) => kind === "answer").answer.refusal.why;
  };
  expect(why("route EH14 EH8")).toMatch(/onto the Slow line/);
  expect(why("route EH10 EH16")).toMatch(/starts at the first button/);
  expect([hashOf(shift), commandText(wantedBy(assessor.tutor))]).toEqual([before, "route EH14 EH16"]);
});

test("the repeat that the failures lesson calls wrong really is, and the others are right", () => {
  const repeats = run("shortlands/lesson-failures", 1, true).events.filter(({ kind }) => kind === "repeated");
  expect(repeats.map(({ about }) => about)).toEqual(["AA", expect.not.stringMatching(/^AA$/), "AA", "EH14"]);
});

describe.each(scenariosOf("drill"))("%s", (id) => {
  test("passes with its model answer, and calls for each of its skills, on seeds that vary the fault", () => {
    const runs = seeds(sized(2, 10)).map((seed) => run(id, seed, true));
    expect(openShift(bundledSetup(id)).scenario.skills).not.toEqual([]);
    for (const { marks } of runs) expect(marks).toMatchObject({ passed: true, breaches: [], untested: [] });
    const struck = runs.map(({ events }) =>
      JSON.stringify(events.filter(({ kind, state }) => kind === "fault" && state === "began")),
    );
    expect(new Set(struck).size).toBeGreaterThan(0.7 * runs.length);
    expect(struck).not.toContain("[]");
  });

  test("fails with nobody at the box", () => {
    expect(run(id, 1, false).marks).toMatchObject({
      passed: false,
      shortfalls: expect.arrayContaining(["Nothing was done."]),
    });
  });
});

test("the drills cover every box, and every family of fault", () => {
  const drills = scenariosOf("drill").map((id) => openShift(bundledSetup(id)));
  const kinds = drills.flatMap(({ scenario }) =>
    scenario.faults.flatMap(({ candidates }) => candidates.map(({ kind }) => kind)),
  );
  const families = [
    "track-",
    "points-",
    "lamp-|signal-|wire-",
    "lock-|lever-",
    "block-",
    "barriers-",
    "train-",
    "driver-",
    "adhesion|obstruction",
  ];
  expect(families.filter((family) => !kinds.some((kind) => kind in FAULTS && kind.match(family)))).toEqual(
    [],
  );
  expect(new Set(drills.map(({ box }) => box.id)).size).toBe(7);
});

test("an assessed drill gives no hint, help, marks or debrief until it is handed in", () => {
  const { session, shift, replies, ask } = sitting("shortlands/drill-points", { assessed: true });
  ask("pace", { pace: { auto: true, speed: 60 } });
  for (let beats = 0; beats < 100; beats++) runDueTicks(session, 100);
  for (const kind of ["show-me", "skip", "review", "seen"]) ask(kind);
  ask("command", { text: "mend points-stuck 41" });
  const updates = replies.flatMap(({ update }) => update ?? []);
  const [view, { progress }] = [Object.assign({}, ...updates.map((update) => update.view)), updates.at(-1)];
  expect([shift.commands, view.hint, progress.marks]).toEqual([[], null, null]);
  expect(replies.map(({ kind }) => kind)).not.toContain("review");

  ask("command", { text: "hand-in" });
  ask("review");
  ask("seen");
  expect(replies.map(({ kind }) => kind)).toContain("review");
  expect(replies.at(-1).update.progress).toMatchObject({ finished: true, marks: { passed: false } });
});

test("the command gives a drill's and a lesson's marks", () => {
  const passed = (...words) => lineClear("run", ...words, "--json").json.marks.passed;
  expect([
    passed("earlswood/drill-signal", "--as-recorded", "--seed", "4"),
    passed("earlswood/drill-signal"),
    passed("hollin-bridge/lesson-bells", "--as-recorded"),
  ]).toEqual([true, false, true]);
});

test.each(sampled(scenariosOf("drill"), 3))(
  "%s is passed by taking each hint at once, with the clock stopped",
  (id) => {
    const { assessor, shift, ask } = sitting(id);
    for (let moves = 0; moves < 2000 && !assessor.final; moves++) ask(adviceFor(shift) ? "show-me" : "skip");
    expect(assessor.final).toMatchObject({ passed: true, breaches: [] });
  },
);
