import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { InputError, Shift } from "../../src/index.ts";
import { scratchFile } from "../support/command-line.js";

const [, example] = /```ts\n(.*?)```/s.exec(readFileSync("docs/installing.md", "utf8"));

test("the manual's example runs against the built package, and its types catch a mistake", () => {
  const folder = dirname(scratchFile("example.mjs", example));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules", "line-clear"), "junction");
  const node = (...words) => spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
  expect(node("example.mjs").stdout).toMatch(/^false .*41.*\n[1-9]\d* trains through, 0 past a red\n$/);

  writeFileSync(join(folder, "example.mts"), `${example}shift.run("soon");\n`);
  const { stdout } = node(
    resolve("node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "example.mts",
  );
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^example.mts\(11,.*not assignable/)]);
});

test("bad input is an InputError, and leaves the shift as it was", () => {
  const shift = Shift.open("hollin-bridge");
  const { hash } = shift.results();
  for (const attempt of [
    () => shift.command("pull 99"),
    () => shift.run(Number.NaN),
    () => Shift.open("nowhere"),
    () => Shift.resume("{}"),
  ])
    expect(attempt).toThrow(InputError);
  expect(shift.results().hash).toBe(hash);
});
