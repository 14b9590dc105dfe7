import { readBox } from "../layout/box/read-box.ts";
import { InputError } from "../layout/input/input-error.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import { impliedStart, readScript } from "../layout/script/read-script.ts";
import { ticksIn } from "../layout/units.ts";
import { resultsOf } from "../shift/results.ts";
import { replay, runScript, saveShift } from "../shift/running.ts";
import { openShift } from "../shift/shift.ts";
import { findTarget, readSource, writeText } from "./files.ts";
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
}

export function run(target: string, options: RunOptions): Outcome {
  const { box, scenario } = findTarget(target);
  if (options.asRecorded) throw new InputError(`${target} has no recorded actions; use --auto or --script`);
  if (options.with) throw new InputError(`${target} has no what-if called ${options.with[0]}`);
  if (options.set) throw new InputError(`${target} has no parameter called ${options.set[0]?.split("=")[0]}`);

  const scriptSource = options.script === undefined ? null : readSource(options.script);
  const startS = scriptSource ? impliedStart(scriptSource) : 0;
  const shift = openShift({
    box,
    scenario: scenario ?? emptyRailway(readBox(box).id, startS),
    seed: options.seed,
  });
  const script = scriptSource ? readScript(scriptSource, shift) : [];
  const endTick =
    options.for === undefined
      ? Math.max(shift.scenario.endTick, script.at(-1)?.tick ?? 0)
      : ticksIn(options.for);
  const results = resultsOf(shift, runScript(shift, script, endTick, options.auto ?? false));
  if (options.save !== undefined) writeText(options.save, saveShift(shift));
  return { json: results, text: reportOf(shift, results), status: 0 };
}

export function replayFile(file: string): Outcome {
  const { shift, saved, results: commands, matches } = replay(readSource(file));
  const results = resultsOf(shift, commands);
  const verdict = matches
    ? "It replays exactly as recorded."
    : `It does not replay as recorded (recorded hash ${saved.hash}).`;
  const recorded = matches ? {} : { recorded: { hash: saved.hash, events: saved.events } };
  return {
    json: { ...results, matches, ...recorded },
    text: `${reportOf(shift, results)}\n${verdict}`,
    status: matches ? 0 : 1,
  };
}
