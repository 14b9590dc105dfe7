import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { briefSchema } from "../../src/classroom/protocol.ts";
import { bundledLibrary, findTarget } from "../../src/cli/files.ts";
import { boxesFollowing, readSchoolRules } from "../../src/drafting/local-instructions.ts";
import { setupWarnings } from "../../src/drafting/warnings/warnings.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { rulesFileText } from "../../src/rules/rules-file.ts";
import { step } from "../../src/shift/running.ts";
import { setupOf } from "../../src/shift/setup.ts";
import { openShift } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { markAgain, saveAssessed } from "../../src/training/reopening.ts";

const library = bundledLibrary();
const boxes = library.map(({ source }) => readBox(source));
const stored = readFileSync(new URL("../stored/rules-1.json", import.meta.url), "utf8");
const { rules } = JSON.parse(stored);

const read = (text) => readSchoolRules({ file: "r.json", text }, boxes);
const fileOf = (settings) =>
  JSON.stringify({ format: "line-clear-rules", version: 1, rules: settings }, null, 2);
const local = (instruction) => fileOf({ "local-a": { statement: "Ours.", ...instruction } });

test("a version 1 file is read whole, and written back the same", () => {
  expect(read(stored)).toEqual({ rules, unchecked: [] });
  expect(JSON.parse(rulesFileText(read(stored).rules))).toEqual(JSON.parse(stored));
  expect(read(JSON.stringify(JSON.parse(stored), null, "\t")).rules).toEqual(rules);
});

test.each(["007", "1E05", "true", '=A1 “q” "q" <b> #: {[', "a\\b \u{1F682}"])(
  "the words %s stay text",
  (statement) => {
    expect(read(rulesFileText({ "local-a": { statement } })).rules).toEqual({ "local-a": { statement } });
  },
);

test.each([
  [stored.slice(0, 90), "r.json: this is not a rules file: it is not valid JSON, or it has been cut short"],
  ["null", "r.json: this is not a rules file"],
  ['{"format":"line-clear-box","version":1}', "r.json: this is not a rules file"],
  [stored.replace('"version": 1', '"version": 2'), "saved by a newer Line Clear"],
  [
    stored.replace('"arm-left-off"', '"telephone-unanswered"'),
    "r.json:6: telephone-unanswered is given twice",
  ],
  [fileOf(undefined), "rules is missing"],
  [fileOf({ "arm-left-of": "off" }), "r.json:5: there is no rule called arm-left-of"],
  [fileOf({ "wrong-road": 5 }), "r.json:5: wrong-road allows no time"],
  [
    fileOf({ "wrong-road": { severity: "grave" } }),
    'r.json:6: rules.wrong-road.severity must be safety, major or minor, not "grave"',
  ],
  [fileOf({ "arm-left-off": { second: 5 } }), "did you mean seconds?"],
  [local({ when: "spad" }), "needs `when` and `do` together"],
  [local({ never: "yank 3" }), /r\.json:7: local-a, `never`: no box can follow this: expected route, /],
  [local({ box: "shortlands", never: "cancel XY1" }), "Shortlands Junction has no signal called XY1"],
  [local({ when: "trak A", do: "answer" }), "there is no kind of event called trak"],
  [local({ box: "shortlands", when: "points 41 open", do: "answer" }), "try normal, reverse or moving"],
  [local({ when: "spad", do: "tell Well done" }), "tell is an instructor's command"],
  [local({ box: "shortlands", never: "phone 2A01 wait" }), "only a scenario's own rules can name a train"],
])("bad file %# is refused, with its cause", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("an instruction for a box that is not here is kept, with a note", () => {
  const { rules: kept, unchecked } = read(local({ box: "ours", never: "pull 1" }));
  expect(kept["local-a"].box).toBe("ours");
  expect(unchecked).toEqual([
    { file: "r.json", line: 7, message: expect.stringContaining("no box called ours") },
  ]);
});

test("an instruction holds where it was said to, and every box still opens", () => {
  const anywhere = { statement: "Ours.", never: "cancel EH14" };
  const settings = { "local-a": anywhere, "local-b": { statement: "Wrong.", box: "ours", never: "yank" } };
  const holding = library
    .map(({ source }) => openShift({ ...setupOf(source, null, 1), rules: settings }))
    .filter(({ staff }) => staff.local.length > 0)
    .map(({ box }) => box.id);
  expect([holding, boxesFollowing(anywhere, boxes).map(({ id }) => id)]).toEqual([
    ["shortlands"],
    ["shortlands"],
  ]);
});

test("a scenario is warned of its own instruction that cannot be followed", () => {
  const { box, scenario } = findTarget("shortlands/afternoon");
  const text = `${scenario.text}\nrules:\n  local-a: { statement: Ours., never: cancel XY1 }\n`;
  expect(setupWarnings({ box, scenario: { ...scenario, text } }).map(({ message }) => message)).toEqual([
    "Shortlands Junction has no signal called XY1",
  ]);
});

test("the work set for a class carries the settings whole", () => {
  const setup = { ...findTarget("shortlands/afternoon"), seed: 1, rules };
  const assignment = { task: "a", setup, log: { tick: 0, commands: [] } };
  expect(briefSchema.shape.assignment.parse(assignment).setup.rules).toEqual(rules);
});

test("a shift can be marked again by an instruction written since", () => {
  const assessor = assess(openShift({ ...findTarget("bridgeton-cross/drill-ordinary-day"), seed: 1 }));
  for (let tick = 0; tick < 300; tick++) step(assessor.shift, false);
  const { breaches } = markAgain({ file: "a.json", text: saveAssessed(assessor) }, rules);
  expect(breaches.map(({ rule }) => rule)).toEqual(["local-note-bells", "bell-unanswered"]);
});
