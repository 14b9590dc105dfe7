import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readScript } from "../../src/commands/read-script.ts";
import { bookedText, clockText, parseClock } from "../../src/common/clock.ts";
import { YARD_M } from "../../src/common/units.ts";
import { boxWarnings, setupWarnings } from "../../src/drafting/warnings/warnings.ts";
import { decodeFile } from "../../src/importing/code-pages.ts";
import { parseDistance } from "../../src/input/distance.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { readSetup } from "../../src/layout/read-setup.ts";
import { draftOf, writeDrill } from "../../src/training/supervision/write-drill.ts";

const template = (file) => ({ file, text: readFileSync(`templates/frame/${file}`, "utf8") });
const [box, scenario] = [template("box.yaml"), template("morning.yaml")];

function rewritten(source, ...changes) {
  const text = changes.reduce((before, [from, to]) => {
    expect(before).toMatch(from);
    return before.replace(from, to);
  }, source.text);
  return { ...source, text };
}
const scenarioWith = (...changes) => readSetup({ box, scenario: rewritten(scenario, ...changes) }).scenario;
const day = (start, end, first = "08:02") => [
  ['start: "08:00"', `start: ${start}`],
  ['end: "08:30"', `end: ${end}`],
  ['"08:02"', first],
];

test.each([
  ...["08:09", "8:09", "08.09", "0809", "809", "08 09", "08/09", "08+09", "8.09 a.m."].map((text) => [
    text,
    "08:09:00",
  ]),
  ...["08:09½", "0809½", "08.09 ½", "08 09 1/2", "0809H", "08.09.30"].map((text) => [text, "08:09:30"]),
  ["08.09¾", "08:09:45"],
  ["12.05 am", "00:05:00"],
  ["12.05pm", "12:05:00"],
])("%s is %s", (text, time) => expect(clockText(parseClock(text))).toBe(time));

test("a half minute is shown in the timetable", () => {
  expect(["0809", "0809½"].map((text) => bookedText(parseClock(text)))).toEqual(["08:09", "08:09½"]);
});

test.each(["8.5", "8", "08:60", "48:00", "13.00 pm", "08091", "08:091/2"])("%s is not a time", (text) =>
  expect(parseClock(text)).toBeNull(),
);

test.each([
  ["8.10", 600],
  ["0810", 600],
  ["810", 600],
  ["“08:10”", 600],
  ["08.10½", 630],
])("a train written as due at %s with no quotes comes after %i s", (at, seconds) => {
  expect(scenarioWith(['"08:02"', at]).services[0].origin.tick).toBe(10 * seconds);
});

test.each([
  ["06:00", "05:00", "04:30", 23, 22.5],
  ["06:00", "06:00", "05:30", 24, 23.5],
  ["00:00", "24:00", "23:30", 24, 23.5],
  ["22:00", "26:00", "25:30", 4, 3.5],
  ["08:00", "09:00", "07:30", 1, -0.5],
])("from %s to %s, with a train at %s, is %d hours", (start, end, first, hours, dueH) => {
  const { endTick, services } = scenarioWith(...day(start, end, first));
  expect([endTick, services[0].origin.tick]).toEqual([hours * 36_000, dueH * 36_000]);
});

test("a script and a fault can be in the last hours of a whole day", () => {
  const faults = ["trains:", 'faults: [{ kind: fog, between: ["01:00", "05:00"] }]\ntrains:'];
  const setup = readSetup({ box, scenario: rewritten(scenario, ...day("06:00", "06:00"), faults) });
  expect(setup.scenario.faults[0].window).toEqual([19 * 36_000, 23 * 36_000]);
  const script = (text) => readScript({ file: "script.txt", text }, setup).map(({ tick }) => tick / 36_000);
  expect(script("05.30 pull 2\n0600 restore 2")).toEqual([23.5, 24]);
  expect(() => script("07:00 pull 2\n06:30 restore 2")).toThrow("script.txt:2: 06:30 is earlier");
});

test("a drill moves a train's times however they are written, and nothing else", () => {
  const draft = draftOf({ box, scenario: rewritten(scenario, ['"08:02"', "802"], ["2B01", '"0802"']) });
  draft.trains[0].laterS = 60;
  const [first] = readSetup({ box, scenario: writeDrill(draft) }).scenario.services;
  expect([first.id, first.origin.tick]).toEqual(["0802", 1800]);
});

test.each([
  ["0m 45ch", 990],
  ["1m20c", 2200],
  ["12 miles 3 chains 4 yd", 21_190],
  ["1¼ mi", 2200],
  ["45½ch", 1001],
  ["1m 100y", 1860],
  ["1,200 yards", 1200],
  ["-10ch", -220],
  ["914.4m", 1000],
  ["0.9144 km", 1000],
])("%s is %i yards", (text, yards) => expect(parseDistance(text)).toBeCloseTo(yards));

test.each(["", "ch", "45ch 1m", "1m 45", "1,2", "10 furlongs"])('"%s" is not a distance', (text) =>
  expect(parseDistance(text)).toBeNull(),
);

test("units can be used for places, lengths and a profile's keys", () => {
  const { signals, lines } = readBox(
    rewritten(box, ["at: 1200,", "at: 0m 45ch, sighting: 183 m,"], ["{ 1700: 20 }", "{ 1m 0ch: 20 }"]),
  );
  const { leg, sightingM } = signals[1].post;
  expect([leg.segment.toM / YARD_M, Math.round(sightingM)]).toEqual([990, 183]);
  expect(lines[1].segments.find(({ speedMps }) => speedMps < 10).fromM).toBe(1760 * YARD_M);
  expect(scenarioWith(["feet: 60", "feet: 20 metres"]).services[0].stock.lengthM).toBeCloseTo(40);
  expect(() => readBox(rewritten(box, ["at: 1200,", "at: far,"]))).toThrow(
    "must be yards, or a distance such as",
  );
  expect(() => readBox(rewritten(box, ["{ 1700: 20 }", "{ 1760: 20, 1 mile: 30 }"]))).toThrow("given twice");
});

test("a figure that could be meant another way is warned of", () => {
  const messages = (...changes) => boxWarnings(rewritten(box, ...changes)).map(({ message }) => message);
  expect(messages(["at: 400,", "at: 400m,"])).toEqual([]);
  expect(messages(["at: 400,", "at: 1m,"])).toEqual([expect.stringMatching(/^1m is read as metres/)]);
  expect(messages(["at: 400,", "at: 20m,"], ["at: 1200,", "at: 0m 45ch,"])).toHaveLength(1);
  const [{ message }] = setupWarnings({ box, scenario: rewritten(scenario, ["2B01", "8.30"]) });
  expect(message).toMatch(/^8.30 is read as 8.3/);
  expect(scenarioWith(["Barton train", "8.30"]).services[0].name).toBe("8.30");
});

test.each([
  ["no-break spaces after colons", /: /g, ":\u00a0"],
  ["no-break spaces for indentation", /^ +/gm, (spaces) => "\u00a0".repeat(spaces.length)],
  ["thin spaces inside braces", /(?<=\{) | (?=\})/g, "\u2009"],
  ["zero-width spaces", /^/gm, "\u200b"],
  ["dashes for a list's hyphens", /^( *)- /gm, "$1– "],
  ["curly quotes", /"([^"]*)"/g, "“$1”"],
  ["a code fence round it", /^.*$/s, "```yaml\n$&```\n"],
  ["a dash in an id", /my-frame/g, "my–frame"],
])("pasted text with %s reads the same", (_, from, to) => {
  const pasted = (source) => ({ ...source, text: source.text.replace(from, to) });
  expect(pasted(scenario).text).not.toBe(scenario.text);
  const outline = (setup) => [
    setup.box.id,
    setup.box.routes.map(({ id }) => id),
    setup.scenario.services.map(({ id, name, origin }) => [id, name, origin.tick]),
  ];
  expect(outline(readSetup({ box: pasted(box), scenario: pasted(scenario) }))).toEqual(
    outline(readSetup({ box, scenario })),
  );
});

test("pasted characters within words are kept, and a pasted script is read", () => {
  expect(scenarioWith(["Morning turn", "Note:\u00a0the “early” turn – wet"]).name).toBe(
    "Note:\u00a0the “early” turn – wet",
  );
  const text = "\u200b08:01\u00a0block aston line–clear\n+1s note 5–10 late";
  expect(readScript({ file: "script.txt", text }, readSetup({ box, scenario }))).toMatchObject([
    { command: { position: "line-clear" } },
    { command: { text: "5–10 late" } },
  ]);
});

const decoded = (hex, encoding, head = "") =>
  decodeFile(
    { file: "box.yaml", bytes: Buffer.concat([Buffer.from(`${head}\nname: `), Buffer.from(hex, "hex")]) },
    encoding,
  );

test.each([
  ["windows-1250", "a3f3649f", "Łódź"],
  ["windows-1251", "cceef1eae2e0", "Москва"],
  ["cp850", "4361668220", "Café "],
  ["macintosh", "4361668e20", "Café "],
  ["shift_jis", "938c8b9e", "東京"],
])("%s is read when it is chosen, or declared in the file", (encoding, hex, name) => {
  const read = { source: { text: expect.stringContaining(`name: ${name}`) }, warnings: [] };
  expect(decoded(hex, encoding)).toMatchObject(read);
  expect(decoded(hex, undefined, `# encoding: ${encoding}`)).toMatchObject(read);
});

test.each([
  ["43616665e9", /read as windows-1252, which gives "Cafeé"/],
  [
    "c2f5eee4edeee920f1e2e5f2eef4eef020f1f2e0edf6e8e820cceef1eae2e0",
    /read as windows-1251, which gives "Входной"/,
  ],
])("a code page that is assumed is named, with what it gave", (hex, message) => {
  expect(decoded(hex).warnings).toEqual([
    { file: "box.yaml", line: 2, message: expect.stringMatching(message) },
  ]);
});

test("a stray byte among UTF-8 is refused, even on the same line", () => {
  expect(() => decoded("c3a9c3a920e920")).toThrow("box.yaml:2: this line is not UTF-8");
});

test("an unknown encoding is refused, and a choice never spoils Unicode", () => {
  expect(() => decoded("e9", "latin-99")).toThrow("there is no encoding called latin-99");
  expect(decoded("c3a9", "windows-1250").source.text).toBe("\nname: é");
});
