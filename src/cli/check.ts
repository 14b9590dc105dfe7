import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { checkBox } from "../checking/check.ts";
import { listed } from "../common/lists.ts";
import { setupWarnings } from "../drafting/warnings/warnings.ts";
import { InputError, type Source } from "../input/input-error.ts";
import type { CheckReport } from "../presenting/views/check-view.ts";
import { boxIdsOf } from "../shift/railway-setup.ts";
import { setupOf } from "../shift/setup.ts";
import { type DecodeOptions, readSource, writeText } from "./files.ts";
import { findSetup } from "./find-setup.ts";
import type { CommandOutput } from "./report.ts";

export interface CheckFlags {
  budget: number;
  with?: string[];
  save?: string;
  encoding?: string;
}

function textOf({ verdict, states, bounds, problems, relianceDetails }: CheckReport): string {
  return [
    verdict === "invalid"
      ? "Invalid."
      : `${verdict[0]?.toUpperCase()}${verdict.slice(1)}, after ${states} states. ${bounds}`,
    ...problems.map(({ summary, steps }) =>
      ["", summary, ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join("\n"),
    ),
    ...(relianceDetails.length > 0
      ? ["\nLeft to the signaller:", ...relianceDetails.map(({ text, remedy }) => `  ${text}\n    ${remedy}`)]
      : []),
  ].join("\n");
}

/** A file that cannot be read is no reason not to check the box, and the bounds say which were. */
function scenariosBeside(boxFile: string, encoding: string | undefined): Source[] {
  const folder = dirname(boxFile);
  return readdirSync(folder)
    .filter((file) => /\.ya?ml$/i.test(file) && file !== basename(boxFile))
    .flatMap((file) => {
      try {
        return { ...readSource(join(folder, file), { encoding, warnings: [] }), file };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return [];
      }
    });
}

export function check(target: string, options: CheckFlags): CommandOutput {
  const reading: DecodeOptions = { encoding: options.encoding, warnings: [] };
  const { box, scenario, railway } = findSetup(target, undefined, reading);
  if (railway) {
    const ids = listed(boxIdsOf(railway.source), "and");
    throw new InputError(`the search takes one box at a time; check ${ids}, each by itself`);
  }
  const endMs = performance.now() + options.budget * 1000;
  let report: CheckReport;
  try {
    const setup = { ...setupOf(box, scenario), with: options.with };
    reading.warnings.push(...setupWarnings(setup));
    const others = !scenario && existsSync(target) ? scenariosBeside(box.file, options.encoding) : [];
    report = checkBox(setup, { goOn: () => performance.now() < endMs, others });
  } catch (error) {
    // A mistake with no file is in what was typed, not in the box.
    if (!(error instanceof InputError) || error.file === undefined) throw error;
    const { message } = error;
    report = {
      verdict: "invalid",
      states: 0,
      bounds: "",
      reliances: [],
      relianceDetails: [],
      problems: [{ kind: "invalid", message, summary: message, steps: [], shift: null }],
    };
  }
  const shift = report.problems.find((problem) => problem.shift)?.shift;
  if (options.save !== undefined && shift) writeText(options.save, shift);
  const json = { ...report, problems: report.problems.map(({ shift: _, ...problem }) => problem) };
  return {
    json,
    text: textOf(report),
    status: report.verdict === "safe" ? 0 : 1,
    warnings: reading.warnings,
  };
}
