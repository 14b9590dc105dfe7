import { describe, expect, test } from "vitest";
import { importFile, importFiles } from "../../src/importing/import-file.ts";
import { setupOf } from "../../src/shift/setup.ts";
import { openShift } from "../../src/shift/shift.ts";
import { raw, testWithOutside } from "../support/outside.ts";
import { signaller } from "../support/sketch.ts";
import { TABLE } from "./samples.ts";

const imported = (text) => importFile(raw("Halt.csv", text));
const worked = ({ box }) => signaller(openShift(setupOf(box, null)));
const table = (...rows) => ["lever,description,released by,locks normal,locks both ways", ...rows].join("\n");

test("a British table becomes a frame whose locks, converses and conditions all hold", () => {
  const made = imported(TABLE);
  expect(made.problems).toEqual([]);
  const box = worked(made);
  expect(box.refusal("pull 3")).toMatch(/4/);
  box.work("pull 4");
  expect(box.refusal("pull 5")).toMatch(/4/);
  box.work("pull 2", "pull 3", "pull 1");
  expect(box.refusal("restore 2")).toMatch(/1/);
  box.work("restore 1", "restore 3", "restore 4", "pull 5", "pull 4");
  expect(box.refusal("pull 6")).toMatch(/2/);
  expect(box.work("restore 2", "pull 6").lever("6")).toBe("reverse");
});

test("a release by one lever or another needs either, and holds the last", () => {
  const box = worked(imported(table("1,,(2 or 3),,", "2,,,,", "3,,,,")));
  expect(box.refusal("pull 1")).not.toBeNull();
  box.work("pull 3", "pull 1", "pull 2", "restore 3");
  expect(box.refusal("restore 2")).not.toBeNull();
});

test("a lever that needs points pulled before their bolt is not taken for one that cannot move", () => {
  const made = imported(table('1,,"2, 3",,', "2,,,,3", "3,,,,"));
  expect(made.problems).toEqual([]);
  expect(worked(made).refusal("pull 1")).toMatch(/3.*2/);
});

test("rows that contradict each other, and levers that can never move, are reported", () => {
  const { problems } = imported(table("1,,2,,", "2,,,1,", '3,,"4, 5",,', "4,,,5,", "5,,,,"));
  expect(problems).toEqual([
    "Lines 2 and 3 contradict each other. Levers 1 and 2 both release and lock each other.",
    "Lever 1 can never move.",
    "Lever 3 can never move.",
  ]);
});

describe("saved another way, a table gives the same box", () => {
  const semicolons = TABLE.replaceAll(/"[^"]*"|,/g, (found) => (found === "," ? ";" : found.slice(1, -1)));
  test.each(
    Object.entries({
      "with a byte-order mark and CRLF": `\uFEFF${TABLE.replaceAll("\n", "\r\n")}`,
      "as UTF-16 with tabs": Buffer.from(`\uFEFF${semicolons.replaceAll(";", "\t")}`, "utf16le"),
      "as Windows-1252": Buffer.from(TABLE, "latin1"),
      "with semicolons": semicolons,
      "with whole numbers as 4.0": TABLE.replace("3,Main starting,4,5", "3.0,Main starting,4.0,5.0"),
      "in other letter cases": TABLE.replace(/^.*/, (header) => header.toUpperCase()).replace("w 5R", "W 5r"),
      "with a title and blank rows": `Halt signal box,,,,\n\n${TABLE.replaceAll("\n", "\n,,,,\n")}`,
    }),
  )("%s", (_, text) => expect(imported(text).box).toEqual(imported(TABLE).box));
});

test.each([
  ["1,,02-Mar,,", /Halt.csv:2: .*turned into a date/],
  ["1,,9,,", /Halt.csv:2: lever 9 is named here/],
  ['1,,"2, 3 w 4R",,', /Halt.csv:2: .*put brackets/],
  ["1,,(2 w 3),,", /Halt.csv:2: .*needs N or R/],
  [Array.from({ length: 501 }, (_, index) => `${index + 1},,,,`).join("\n"), /501 levers.*500/],
])("a doubtful table is refused, naming the cause: %#", (rows, cause) => {
  expect(() => imported(table(rows))).toThrow(cause);
});

testWithOutside(
  "South Norwalk's example moves work",
  ["south-norwalk/levers.csv", "south-norwalk/locking.csv"],
  (...files) => {
    const made = importFiles(files);
    expect(made.problems).toEqual([]);
    const each = (verb, levers) =>
      levers
        .split(" ")
        .filter(Boolean)
        .map((lever) => `${verb} ${lever}`);
    for (const [restore, pull, barred] of [
      ["", "57 65 67", "restore 37"],
      ["28", "27 28 4 2", "restore 27"],
      ["36 33", "34 33 35 36 5", "pull 65"],
    ]) {
      const box = worked(made).work(...each("pull", "19 28 32 33 36 37 40 41 47 49 50 53 51 52 54 55"));
      expect(box.shift.box.levers).toHaveLength(68);
      expect(box.work(...each("restore", restore), ...each("pull", pull)).refusal(barred)).not.toBeNull();
    }
  },
);

test.each([
  ["Lever,Locks,\n1,2,3\n2,,\n", "not read: column 3"],
  ["Lever,Locks,Requires\n1,2,2N\n2,,\n", "not read: Requires"],
  ["Lever state,Requires,Description\n1R,2N,Home\n", "not read: Description"],
  ["Lever,Kind,Locks\n1,gates,2\n2,,\n", "painted white: gates"],
  ["Lever,Description,Notes,Locks\n1,Home,Out of use,2\n2,,,\n", "Notes beside a description"],
  ["Lever,Description,Locks\n1,Home,2\n1,Distant,\n2,,\n", "described twice"],
])("what is left out of %j is noted", (table, words) => {
  expect(imported(table).notes.join("\n")).toContain(words);
});

test("a release that only the Releases column has is added, and reported", () => {
  const { box, problems } = imported('Lever,Released by,Releases\n1,2,\n2,,"1, 3"\n3,,\n');
  expect(problems).toEqual([expect.stringContaining("Line 3 says that 2 releases 3")]);
  expect(box.text).toContain('"3":\n    name: Lever 3\n    releasedBy: [ 2 ]');
});

test("a description can run on to the next row, and an assumed code page is noted", () => {
  const table = Buffer.from("Lever,Description,Locks\n1,Caf\xe9,\n,Siding,2\n2,,\n", "latin1");
  expect(imported(table).box.text).toContain("Café Siding");
  expect(imported(table).notes[0]).toMatch(/^Halt.csv:2: .*read as windows-1252/);
  expect(importFile(raw("Halt.csv", table), undefined, "windows-1251").box.text).toContain("Cafй");
});

test("a description stays as it was typed", () => {
  expect(imported("Lever,Description,Locks\n１,№ 2 road (½ mile),２\n2,,\n").box.text).toContain(
    "№ 2 road (½ mile)",
  );
});
