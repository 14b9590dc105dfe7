import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { writeText } from "../../src/cli/files.ts";
import { findSetup } from "../../src/cli/find-setup.ts";
import { readScript } from "../../src/commands/read-script.ts";
import { previewOf } from "../../src/drafting/preview.ts";
import { scriptWarnings, setupWarnings } from "../../src/drafting/warnings/warnings.ts";
import { Shift } from "../../src/index.ts";
import { changed } from "../../src/input/changes.ts";
import { readBoxYaml } from "../../src/layout/box/read-box.ts";
import { readSetup, readSetupYaml } from "../../src/layout/read-setup.ts";
import { openShift } from "../../src/shift/shift.ts";
import { lineClear, scratchFile } from "../support/command-line.js";
import { signaller, source } from "../support/sketch.ts";

const read = (file) => ({ file, text: readFileSync(file, "utf8") });
const frame = { box: read("test/drafting/plain-frame.yaml"), scenario: read("templates/frame/morning.yaml") };
const yamls = readSetupYaml(frame);
const STATION = {
  places: {
    halt: { name: "Halt", line: "main", from: 1000, to: 1100 },
    far: { name: "Far", line: "main", from: 3000, to: 3100 },
  },
};
const setupWith = (box = {}, scenario = {}) => ({
  box: source("box.yaml", changed(yamls.box.given, { ...STATION, ...box })),
  scenario: source("morning.yaml", changed(yamls.scenario.given, scenario)),
  seed: 1,
});
const messagesOf = (...changes) => setupWarnings(setupWith(...changes)).map(({ message }) => message);

test("our own boxes, scenarios and templates draw none", () => {
  const folders = ["templates", "layouts"].flatMap((top) => readdirSync(top).map((name) => `${top}/${name}`));
  const warnings = folders.flatMap((folder) => {
    const files = readdirSync(folder).filter((file) => !["box.yaml", "railway.yaml"].includes(file));
    return files.flatMap((file) => setupWarnings(findSetup(`${folder}/${file}`)));
  });
  expect(warnings).toEqual([]);
  expect(messagesOf()).toEqual([]);
}, 60_000);

const ROUTE_LEVER = {
  "levers/7": { name: "Machine", workedBy: "machine" },
  "levers/8": { name: "Route", pull: 7 },
};

test.each([
  [{ "lines/main/end/fouls": 30 }, "main does not end at points"],
  [{ "lines/main/speeds": { 3200: 20 } }, "nothing starts at 3200 yd"],
  [{ "points/5/barFeet": null, "points/5/bars": "inside" }, "there is no `barFeet`"],
  [{ "neighbours/aston/busy": 0.5 }, "no line runs to Aston"],
  [{ "neighbours/barton/clearingPoint": 200 }, "no line runs from Barton"],
  [{ "neighbours/aston/block": null, "neighbours/aston/asksAfter": 60 }, "Aston has no `block`"],
  [{ "neighbours/aston/release": "sealed" }, "no `welwyn` or `treadle`"],
  [{ "neighbours/barton/permissive": true }, "never `busy`"],
  [{ relievingInstrument: { with: "aston" } }, "no release is `co-operative`"],
  [{ bells: { codes: { cancelling: "2-1" } } }, "2-1 also means"],
  [{ machineRoom: "Loft" }, "no lever is `workedBy: machine`"],
  [{ "signals/1/trainStop": true }, "do not stop at a distant"],
  [{ "signals/1/detects": 5 }, "no route starts at 1"],
  [{ "signals/3/sighting": 100 }, "seen from further off"],
  [{ "signals/2/overlap": 400 }, "no main colour-light signal reads to 2"],
  [{ "signals/9": { line: "main", at: 2500, head: "3-aspect" }, "routes/3/to": 9 }, "typed commands only"],
  [{ "routes/3/onward": "2-3" }, "does not start where this route ends"],
  [{ "levers/2/paint": "blue" }, "painted for what it works"],
  [{ "levers/2/road": "normal" }, "`bolts` no points"],
  [{ "levers/5/route": "3-main" }, "works no `signal`"],
  [{ "levers/2/conditional": { when: { 5: "normal" } } }, "locks nothing"],
  [{ "levers/3/checkLock": true, "levers/3/backLock": { tracks: [] } }, "has a `checkLock`"],
  [{ "levers/3/backLock": { tracks: [], holds: "2-3" } }, "cannot hold semaphore 2"],
  [{ ...ROUTE_LEVER, "levers/8/locks": 2 }, "a route lever only asks"],
  [{ ...ROUTE_LEVER, "levers/2/locks": 8 }, "8 is a route lever"],
  [{ "diagram/switches": [1, 1] }, "has no panel"],
  [{ window: null, look: { livery: "#112233" } }, "there is no `window`"],
  [{ "window/hidden": [{ by: "tunnel", from: 900, to: 800 }] }, "hides nothing"],
])("a box with %j is warned: %s", (changes, words) => {
  expect(messagesOf(changes)).toEqual([expect.stringContaining(words)]);
});

const calls = (...rows) => ({ "trains/1/calls": rows });
const standing = (id) => ({
  id,
  name: id,
  stock: "railcar",
  stands: { at: "halt", facing: "down" },
  leaves: { to: "barton" },
});
const fact = (more) => ({
  facts: [{ what: "-", source: "-", report: "-", measure: "impact", within: [0, 1], ...more }],
});

test.each([
  [
    { ...calls({ at: "halt" }), "stock/railcar/vehicles/1/count": 8 },
    "160 yd long, too long for Halt, which is 100 yd",
  ],
  [{ "trains/2/enters/at": "08:31" }, "due at 08:31, and the shift ends at 08:30"],
  [{ "trains/1/enters/at": "07:50" }, "before the shift starts"],
  [calls({ at: "halt", depart: "09:00" }), "due at 09:00, and the shift ends"],
  [calls({ at: "halt", arrive: "08:01" }), "before its earlier time of 08:02"],
  [calls({ at: "halt", depart: "08:05" }, { at: "far", arrive: "08:05" }), "cannot reach Far before 08:06"],
  [{ trains: [standing("A"), standing("B")] }, "B stands where A already does"],
  [{ trains: [{ ...standing("A"), lateness: 60 }] }, "only a train that `enters`"],
  [{ "trains/2/id": "2B01", "trains/2/enters/at": "08:02" }, "given twice at the same time"],
  [{ faults: [{ kind: "fog", on: "main" }] }, "the weather is everywhere"],
  [{ faults: [{ kind: "fog", at: "08:29", after: 120 }] }, "08:31 is after the shift ends"],
  [{ faults: [{ kind: "fog", when: "trian 2B01 left" }] }, "no kind of event called trian"],
  [{ faults: [{ kind: "fog", when: "train 2B02 left" }] }, "nothing of that kind is called 2b02"],
  [{ pass: { needs: [{ when: "signal 2 off", otherwise: "-" }] } }, "try danger, caution"],
  [{ slippery: 0.3 }, "more than the usual"],
  [{ recorded: [{ do: "pull 2", say: "Pull" }] }, "this is not a lesson"],
  [{ recorded: [{ at: "08:10" }, { at: "08:05" }] }, "an earlier one has a later time"],
  [{ kind: "lesson", recorded: [{ say: "Look", show: "lever 99" }] }, "there is no lever 99"],
  [{ kind: "lesson", recorded: [{ do: "pull 2", alone: true }] }, "nothing to `say`"],
  [{ rules: { "No-Call-Attention": "off" } }, "write no-call-attention"],
  [{ rules: { "no-call-attention": 30 } }, "allows no time"],
  [{ parameters: { speed: { label: "-", value: 1, min: 0, max: 2 } } }, "$speed is written nowhere"],
  [{ whatIfs: { aws: { name: "-", box: { "signals/99/aws": true } } } }, "cannot be switched on"],
  [fact({ beyond: 100 }), "impact has no use for it"],
  [fact({ measure: "clock" }), "can never lie within"],
])("a scenario with %j is warned: %s", (changes, words) => {
  expect(messagesOf({}, changes)).toEqual([expect.stringContaining(words)]);
});

test("a train that the track leads to, but no signal does, is warned of", () => {
  expect(messagesOf({ "signals/6": null, "levers/6": null, "routes/6": null })).toEqual([
    "no signalled route takes 2Q02 to Quarry",
  ]);
});

test("a script's fault that waits for the impossible is warned of at its line", () => {
  const setup = readSetup(frame);
  const script = readScript({ file: "s.txt", text: "\n+1s fault fog when lever 9" }, setup);
  expect(scriptWarnings("s.txt", script, setup)).toMatchObject([{ file: "s.txt", line: 2 }]);
});

test("approach control holds a semaphore's lever until the train is timed", () => {
  const routes = [
    ...readBoxYaml(frame.box).data.routes.map(({ from, to }) => ({ from, to })),
    { from: 2, to: 3, approachControl: { track: "A", seconds: 10 } },
  ];
  const box = signaller(openShift(setupWith({ "lines/main/tracks": { 900: "A", 1200: "none" }, routes })));
  expect(box.refusal("pull 2")).toMatch(/approach controlled/);
  box.auto(1800);
  expect(box.times("signal 2 clear")[0] - box.times("track A occupied")[0]).toBeGreaterThan(10);
  expect(box.results()).toMatchObject({ trains: { finished: 2 }, spads: [] });
});

test("a warning reaches the command line, the library and the workshop, at its line", () => {
  const scenario = { ...frame.scenario, text: frame.scenario.text.replace("08:12", "09:12") };
  const line = scenario.text.split("\n").findIndex((text) => text.includes("09:12")) + 1;
  const file = scratchFile("late.yaml", scenario.text);
  writeText(join(dirname(file), "box.yaml"), frame.box.text);
  const warnings = [{ file, line, message: "2Q02 is due at 09:12, and the shift ends at 08:30" }];
  for (const words of [
    ["run", file, "--for", "1s"],
    ["check", file, "--budget", "0s"],
  ]) {
    const { json, stderr } = lineClear(...words, "--json");
    expect(json.warnings).toEqual(warnings);
    expect(stderr).toContain(`warning: ${file}:${line}: 2Q02`);
  }
  expect(Shift.open(file).results().warnings).toEqual(warnings);
  expect(previewOf({ box: frame.box, scenarios: [{ ...scenario, file }] }).warnings).toEqual(warnings);
});
