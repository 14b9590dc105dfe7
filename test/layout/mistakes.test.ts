import { expect, test } from "vitest";
import { readScript } from "../../src/commands/read-script.ts";
import { decodeFile } from "../../src/importing/code-pages.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { readSetup } from "../../src/layout/read-setup.ts";
import { describeLibrary } from "../../src/presenting/views/describe-library.ts";
import { libraryOf } from "../../src/shift/library.ts";
import { bundled, bundledSetup } from "../support/sketch.ts";

const { box, scenario } = bundledSetup("hollin-bridge/morning");

/** Spoils a file, and gives the line that was changed. */
function spoil(source, right, wrong) {
  expect(source.text).toContain(right);
  const line = source.text.slice(0, source.text.indexOf(right)).split("\n").length;
  return [{ ...source, text: source.text.replace(right, wrong) }, `${source.file}:${line}: `];
}

test.each([
  ["speed: 60", "sped: 60", "the file cannot have an entry called sped; did you mean speed?"],
  ["speed: 60", "speed: fast", 'speed must be a number, not "fast"'],
  ["format: 1", "format: 2", "format 2 needs a newer Line Clear"],
  ["line: down-main, at: 250", "line: down-mian, at: 250", "there is no line called down-mian"],
  ["line: down-main, at: 250", "line: down-main, at: 9250", "9250 yd is not within down-main"],
  ["releasedBy: [2, 3, 4]", "releasedBy: [2, 3, 44]", "there is no lever called 44"],
  ["17: {}", "7: {}", "7 is given twice"],
  ["lineClear: westcote", "lineClear: wescote", "there is no neighbour called wescote"],
  ["welwyn: T1,", "welwyn: T99,", "there is no track circuit called T99"],
  [
    "end: { at: 1510, points: 9, on: down-main }",
    "end: { at: 1510, points: 9, on: crossover }",
    "crossover cannot join itself",
  ],
  [
    "end: { at: 1510, points: 9, on: down-main }",
    "end: { at: 1510, points: 9, on: down-branch }",
    "1510 yd is not within down-branch",
  ],
  ["{ from: 3, to: 4 }", "{ from: 3, to: 19 }", "no road leads from 3 to 19"],
])("a box with %s written as %s is refused at that line", (right, wrong, cause) => {
  const [spoilt, place] = spoil(box, right, wrong);
  expect(() => readBox(spoilt)).toThrow(place + cause);
});

test.each([
  ['start: "07:30"', 'start: "7.3"', "start must be a time such as 07:45"],
  ['depart: "08:19"', 'depart: "07:19"', "the train would leave"],
  ["stock: local", "stock: loco", "there is no stock called loco"],
  ["leaves: { to: westcote }", "leaves: { to: stainby }", "2B14 cannot get to Stainby without reversing"],
])("a scenario with %s written as %s is refused at that line", (right, wrong, cause) => {
  const [spoilt, place] = spoil(scenario, right, wrong);
  expect(() => readSetup({ box, scenario: spoilt })).toThrow(place + cause);
});

test("a mistake in one box leaves the others in the catalogue", () => {
  const [spoilt, place] = spoil(box, "speed: 60", "speed: fast");
  const entries = describeLibrary(libraryOf([spoilt, bundledSetup("shortlands").box]));
  expect(entries).toMatchObject([
    { id: "hollin-bridge", problem: expect.stringContaining(place) },
    { name: "Shortlands Junction" },
  ]);
});

test.each([
  ["+1s pull 99", "Hollin Bridge has no lever called 99"],
  ["+1s pull", '"pull" needs the id of a lever'],
  ["+1s pull 2 3", '"3" is left over'],
  ["soon pull 2", "a line starts with a time"],
  ["07:29 pull 2", "07:29 is earlier than the shift has already reached"],
])("the script line %s is refused with its number", (line, cause) => {
  const script = { file: "drill.txt", text: `# A drill\n\n${line}\n` };
  expect(() => readScript(script, bundled("hollin-bridge/morning").shift)).toThrow(`drill.txt:3: ${cause}`);
});

const TEXT = "name: Café ‘A’\nid: x\n";
const utf16 = Buffer.from(`\uFEFF${TEXT}`, "utf16le");

test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["Windows line ends", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["UTF-16", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ["Windows-1252", Buffer.from("name: Caf\xe9 \x91A\x92\nid: x\n", "latin1")],
])("a file saved with %s reads the same", (_, bytes) => {
  expect(decodeFile({ file: "box.yaml", bytes }).source.text).toBe(TEXT);
});

test("a file in two encodings at once is refused at the line that differs", () => {
  const bytes = Buffer.concat([Buffer.from("name: Café\n"), Buffer.from("id: caf\xe9\n", "latin1")]);
  expect(() => decodeFile({ file: "box.yaml", bytes })).toThrow("box.yaml:2: this line is not UTF-8");
});

test("a panel signal and a set of points cannot share an id", () => {
  const panel = bundledSetup("shortlands").box;
  expect(() => readBox({ ...panel, text: panel.text.replaceAll("EH21", "47") })).toThrow(
    /47 is also the id of a signal/,
  );
});
