import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lineClear, scratchFile } from "../support/command-line.js";

const text = readFileSync(new URL("../stored/rules-1.json", import.meta.url), "utf8");
const run = (file, ...more) =>
  lineClear("run", "bridgeton-cross/drill-ordinary-day", "--for", "30s", "--rules", file, ...more);

test("run marks by a rules file as Notepad saves it, and the saved shift keeps the settings", () => {
  const file = scratchFile("r.json", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  const saved = scratchFile("shift.json");
  const { stdout } = run(file, "--save", saved);
  expect(stdout).toContain("0 of 1 met  Answer the bell at once, Zoë.");
  expect(stdout).toContain(
    "Marks: safety not tested, procedure 65, communication 65, punctuality not tested.",
  );
  expect(JSON.parse(readFileSync(saved, "utf8")).rules).toEqual(JSON.parse(text).rules);
  expect(lineClear("replay", saved).stdout).toBe(`${stdout}It replays exactly as recorded.\n`);
});

test("a wrong local instruction is bad input", () => {
  const { status, json } = run(scratchFile("r.json", text.replace("note bell", "pull 999")), "--json");
  expect([status, json.error.line]).toEqual([2, 12]);
  expect(json.error.message).toContain("has no lever called 999");
});
