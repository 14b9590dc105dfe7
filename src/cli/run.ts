import { scriptWarnings, setupWarnings } from "../drafting/warnings/warnings.ts";
import { readBox } from "../layout/box/read-box.ts";
import { InputError } from "../layout/input/input-error.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import { impliedStart, readScript } from "../layout/script/read-script.ts";
import { ticksIn } from "../layout/units.ts";
import { replay, runScript, saveShift, step } from "../shift/running.ts";
import { openShift } from "../shift/shift.ts";
import { assess, assessedResults } from "../training/assessor.ts";
import { modelAnswer } from "../training/model-answer.ts";
import { findTarget, type Reading, readSource, writeText } from "./files.ts";
import { type Outcome, reportOf } from "./report.ts";

export interface RunOptions {
  auto?: boolean;
  asRecorded?: boolean;
  script?: string;
  with?: string[];
  set?: string[];
  seed: number;
  /** In seconds. */
  for?: number;
  save?: string;
  encoding?: string;
}

export function run(target: string, options: RunOptions): Outcome {
  const reading: Reading = { encoding: options.encoding, warnings: [] };
  const { box, scenario } = findTarget(target, reading);
  if (options.auto && options.asRecorded) throw new InputError("choose one of --auto and --as-recorded");
  const scriptSource = options.script === undefined ? null : readSource(options.script, reading);
  const startS = scriptSource ? impliedStart(scriptSource) : 0;
  const shift = openShift({
    box,
    scenario: scenario ?? emptyRailway(readBox(box).id, startS),
    seed: options.seed,
    with: options.with,
    set: options.set && Object.fromEntries(options.set.map(settingOf)),
  });
  const assessor = assess(shift);
  const advance = options.asRecorded ? modelAnswer(shift) : (): void => step(shift, options.auto ?? false);
  if (!advance) throw new InputError(`${target} has no recorded actions; use --auto or --script`);
  const script = scriptSource ? readScript(scriptSource, shift) : [];
  const endTick =
    options.for === undefined
      ? Math.max(shift.scenario.endTick, script.at(-1)?.tick ?? 0)
      : ticksIn(options.for);
  const results = assessedResults(assessor, runScript(shift, script, endTick, advance));
  if (options.save !== undefined) writeText(options.save, saveShift(shift, results.marks));
  const warnings = [
    ...reading.warnings,
    ...setupWarnings(shift.setup),
    ...scriptWarnings(scriptSource?.file ?? "", script, shift),
  ];
  return { json: results, text: reportOf(shift, results), status: 0, warnings };
}

function settingOf(written: string): [name: string, value: number] {
  const [, name, value] = /^\s*(\w+)\s*=\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*$/.exec(written) ?? [];
  if (!name) throw new InputError(`--set takes a name and a number, such as speed=20, not "${written}"`);
  return [name, Number(value)];
}

export function replayFile(file: string): Outcome {
  const reading: Reading = { warnings: [] };
  const { watcher, shift, saved, results: commands, matches } = replay(readSource(file, reading), assess);
  const results = assessedResults(watcher, commands);
  const verdict = matches
    ? "It replays exactly as recorded."
    : `It does not replay as recorded (recorded hash ${saved.hash}).`;
  const recorded = matches
    ? {}
    : { recorded: { hash: saved.hash, events: saved.events, marks: saved.marks } };
  return {
    json: { ...results, matches, ...recorded },
    text: `${reportOf(shift, results)}\n${verdict}`,
    status: matches ? 0 : 1,
    warnings: [...reading.warnings, ...setupWarnings(shift.setup)],
  };
}
