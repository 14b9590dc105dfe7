import { impliedStart, readScript } from "../commands/read-script.ts";
import { byId } from "../common/lists.ts";
import { ticksIn } from "../common/units.ts";
import { readSchoolRules } from "../drafting/local-instructions.ts";
import { scriptWarnings, setupWarnings } from "../drafting/warnings/warnings.ts";
import { InputError, type Source } from "../input/input-error.ts";
import { readBox } from "../layout/box/read-box.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import type { RuleSettings } from "../layout/scenario/rule-settings.ts";
import { runScript } from "../records/play-commands.ts";
import { replay } from "../records/saving.ts";
import { isSame } from "../records/trace/changes.ts";
import { step } from "../shift/running.ts";
import { openShift } from "../shift/shift.ts";
import { assess, assessedResults } from "../training/assessor.ts";
import { modelAnswer } from "../training/model-answer.ts";
import { saveAssessed, withTrace } from "../training/reopening.ts";
import { bundledLibrary, type DecodeOptions, readSource, writeText } from "./files.ts";
import { findSetup } from "./find-setup.ts";
import { type CommandOutput, markLines, reportOf } from "./report.ts";

export interface RunFlags {
  auto?: boolean;
  box?: string;
  asRecorded?: boolean;
  script?: string;
  with?: string[];
  set?: string[];
  rules?: string;
  seed: number;
  /** In seconds. */
  for?: number;
  save?: string;
  encoding?: string;
}

export function run(target: string, options: RunFlags): CommandOutput {
  const reading: DecodeOptions = { encoding: options.encoding, warnings: [] };
  const { box, scenario, railway } = findSetup(target, options.box, reading);
  if (options.auto && options.asRecorded) throw new InputError("choose one of --auto and --as-recorded");
  const scriptSource = options.script === undefined ? null : readSource(options.script, reading);
  const startS = scriptSource ? impliedStart(scriptSource) : 0;
  const shift = openShift({
    box,
    scenario: scenario ?? emptyRailway(readBox(box).id, startS),
    railway,
    seed: options.seed,
    with: options.with,
    set: options.set && Object.fromEntries(options.set.map(settingOf)),
    rules: options.rules === undefined ? undefined : rulesIn(options.rules, box, reading),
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
  if (options.save !== undefined) writeText(options.save, saveAssessed(assessor));
  const warnings = [
    ...reading.warnings,
    ...setupWarnings(shift.setup),
    ...scriptWarnings(scriptSource?.file ?? "", script, shift),
  ];
  return { json: results, text: reportOf(shift, results), status: 0, warnings };
}

/** The file is the school's, so its local instructions may be for any box. */
function rulesIn(file: string, box: Source, reading: DecodeOptions): RuleSettings {
  const own = readBox(box);
  const others = bundledLibrary().filter(({ id }) => !byId([own], id));
  const boxes = [own, ...others.map(({ source }) => readBox(source))];
  const { rules, unchecked } = readSchoolRules(readSource(file, reading), boxes);
  reading.warnings.push(...unchecked);
  return rules;
}

function settingOf(written: string): [name: string, value: number] {
  const [, name, value] = /^\s*(\w+)\s*=\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*$/.exec(written) ?? [];
  if (!name) throw new InputError(`--set takes a name and a number, such as speed=20, not "${written}"`);
  return [name, Number(value)];
}

export function replayFile(file: string, options: { save?: string }): CommandOutput {
  const reading: DecodeOptions = { warnings: [] };
  const source = readSource(file, reading);
  const { watcher, shift, saved, results: commands, matches } = replay(source, assess);
  const results = assessedResults(watcher, commands);
  if (options.save !== undefined) writeText(options.save, withTrace(source) ?? source.text);
  const verdict = matches
    ? "It replays exactly as recorded."
    : `It does not replay as recorded (recorded hash ${saved.hash}).`;
  const { hash, events, marks = null } = saved;
  const given =
    marks && !isSame(marks, results.marks)
      ? ["The marks above are today's. These were given:", ...markLines(shift, marks)]
      : [];
  return {
    json: { ...results, matches, recorded: matches ? { marks } : { hash, events, marks } },
    text: [reportOf(shift, results), ...given, verdict].join("\n"),
    status: matches ? 0 : 1,
    warnings: [...reading.warnings, ...setupWarnings(shift.setup)],
  };
}
