import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Stryker } from "@stryker-mutator/core";
import { parse } from "yaml";

/** Mutates the interlocking, or the files of it that are named, and fails if its tests notice too few changes. */

const LEAST_PERCENT_KILLED = 95;
const EQUIVALENTS = "scripts/mutants/equivalent.yaml";

const named = process.argv.slice(2);
const results = await new Stryker({
  mutate: named.length > 0 ? named : ["src/interlocking/**/*.ts"],
  ignorePatterns: ["/*", "!/src", "!/test", "!/layouts", "!/package.json"],
  tempDirName: "scripts/mutants/sandbox",
  plugins: ["./scripts/mutants/loaded-runner.js"],
  testRunner: "loaded",
  testRunnerNodeArgs: ["--import", "./test/support/strip-types.js"],
  coverageAnalysis: "perTest",
  disableTypeChecks: false,
  concurrency: 1,
  timeoutMS: 60_000,
  reporters: ["progress"],
}).runMutationTest();

const tidy = (code) => code.replaceAll(/\s+/g, " ").trim();

/** Names a mutant by its code and not its line number, so that the list of equivalents outlives other edits. */
function nameOf({ fileName, location: { start, end }, replacement }) {
  const lines = readFileSync(fileName, "utf8").split("\n");
  const before = lines[start.line - 1].slice(0, start.column - 1);
  const after = lines[end.line - 1].slice(end.column - 1);
  const whole = lines.slice(start.line - 1, end.line).join("\n");
  const original = whole.slice(before.length, whole.length - after.length);
  return `${basename(fileName)}: ${tidy(`${before}«${original} → ${replacement}»${after}`)}`;
}

const listed = parse(readFileSync(EQUIVALENTS, "utf8")).flatMap(({ mutants }) => mutants);
// Only a failed test is a kill. A mutant that ran out of time, or crashed the runner, is counted as alive.
const alive = results.filter(({ status }) => status !== "Killed");
const missed = alive.filter((mutant) => !listed.includes(nameOf(mutant)));
const stale = named.length > 0 ? [] : listed.filter((name) => !alive.map(nameOf).includes(name));

for (const mutant of missed)
  console.log(`${mutant.status}, line ${mutant.location.start.line} of ${nameOf(mutant)}`);
for (const name of stale) console.log(`Listed as equivalent, but killed or gone: ${name}`);

const killed = results.length - alive.length;
const percentOf = (count) => (100 * killed) / count;
const changing = killed + missed.length;
console.log(
  `Killed ${killed} of ${results.length} mutants (${percentOf(results.length).toFixed(1)}%), and ` +
    `${percentOf(changing).toFixed(1)}% of the ${changing} that are not listed as equivalent.`,
);
if (stale.length > 0 || !(percentOf(changing) >= LEAST_PERCENT_KILLED)) process.exitCode = 1;
