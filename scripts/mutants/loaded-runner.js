import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import { collectTests, getFn } from "@vitest/runner";
import { getTestName, getTests } from "@vitest/runner/utils";

/**
 * Runs Vitest's tests for Stryker, and keeps them loaded. Stryker's own Vitest runner loads the engine afresh for
 * each mutant, which takes a hundred times as long as the test that kills it. Hooks are not run.
 */

const TESTS = "test/interlocking";

/** Where the mutated code looks for the mutant in force, and counts how often each is reached. */
globalThis.__stryker__ ??= {};
const switches = globalThis.__stryker__;

async function load() {
  const files = await collectTests(
    readdirSync(TESTS)
      .filter((name) => name.endsWith(".test.ts"))
      .map((name) => resolve(join(TESTS, name))),
    {
      config: { root: resolve(), setupFiles: [], sequence: {}, testTimeout: 0, tags: [] },
      importFile: (file) => import(pathToFileURL(file)),
    },
  );
  const error = files.flatMap(({ result }) => result?.errors ?? [])[0];
  if (error) throw new Error(error.stack);
  return getTests(files).map((test) => ({ id: test.id, name: getTestName(test), run: getFn(test) }));
}

/** Why a test fails, or null. */
async function failureOf(test) {
  try {
    await test.run();
    return null;
  } catch (error) {
    return String(error);
  }
}

let tests;

async function dryRun() {
  tests ??= await load();
  const results = [];
  for (const test of tests) {
    switches.currentTestId = test.id;
    const began = performance.now();
    const failureMessage = await failureOf(test);
    const status = failureMessage === null ? TestStatus.Success : TestStatus.Failed;
    results.push({
      id: test.id,
      name: test.name,
      status,
      failureMessage,
      timeSpentMs: performance.now() - began,
    });
  }
  switches.currentTestId = undefined;
  return { status: DryRunStatus.Complete, tests: results, mutantCoverage: switches.mutantCoverage };
}

/** `hitLimit` ends an endless loop by counting its turns, so a busy machine cannot be taken for one. */
async function mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
  const inLoading = mutantActivation === "static";
  switches.activeMutant = inLoading ? activeMutant.id : undefined;
  tests ??= await load();
  Object.assign(switches, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
  const chosen = tests.filter(({ id }) => testFilter?.includes(id) ?? true);
  for (const [index, test] of chosen.entries()) {
    const failureMessage = await failureOf(test);
    if (failureMessage === null) continue;
    // A test that also fails without the mutant was spoilt by an earlier one, and has killed nothing.
    switches.activeMutant = undefined;
    if (!inLoading && (await failureOf(test)) !== null)
      return { status: MutantRunStatus.Error, errorMessage: `"${test.name}" fails with no mutant` };
    // Neighbouring mutants tend to fall to the same test, so it is tried first next time.
    tests = [test, ...tests.filter((other) => other !== test)];
    return { status: MutantRunStatus.Killed, killedBy: [test.id], failureMessage, nrOfTests: index + 1 };
  }
  return { status: MutantRunStatus.Survived, nrOfTests: chosen.length };
}

export const strykerPlugins = [
  declareValuePlugin(PluginKind.TestRunner, "loaded", {
    capabilities: () => ({ reloadEnvironment: false }),
    dryRun,
    mutantRun,
  }),
];
