import { Command, CommanderError, InvalidArgumentError } from "commander";
import { version } from "../../package.json";
import { LONGEST_SHIFT_S } from "../commands/read-script.ts";
import { parseDuration } from "../common/clock.ts";
import { InputError, warningText } from "../input/input-error.ts";
import { bench } from "./bench/bench.ts";
import { type CheckFlags, check } from "./check.ts";
import { type ImportFlags, importBox } from "./import.ts";
import { list } from "./list.ts";
import type { CommandOutput } from "./report.ts";
import { type RunFlags, replayFile, run } from "./run.ts";
import { serve } from "./serve.ts";

const BAD_INPUT = 2;

type PrintFlags = { json?: boolean };

function print({ json, text, status, warnings }: CommandOutput, printing: PrintFlags): void {
  for (const warning of warnings ?? []) console.error(`line-clear: warning: ${warningText(warning)}`);
  console.log(printing.json ? JSON.stringify(warnings ? Object.assign({}, json, { warnings }) : json) : text);
  process.exitCode = status;
}

function wholeNumber(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
  };
}

function duration(text: string): number {
  const seconds = parseDuration(text);
  if (seconds !== null && seconds <= LONGEST_SHIFT_S) return seconds;
  throw new InvalidArgumentError("Give a time such as 90s, 30m or 8h, up to seven days.");
}

const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const ENCODING_FLAG = [
  "--encoding <name>",
  "the code page of files that are not Unicode, such as windows-1250",
] as const;
const JSON_FLAG = ["--json", "print one JSON value and nothing else"] as const;

const program = new Command("line-clear")
  .description("A British signal box training simulator")
  .version(version)
  .exitOverride();

program
  .command("serve")
  .description("serve the app and the classroom")
  .option("--port <number>", "0 takes any free port", wholeNumber(65_535), 4173)
  .option("--host <address>", "where to listen; 0.0.0.0 lets a classroom join", "127.0.0.1")
  .option("--open", "open it in a browser")
  .action(serve);

program
  .command("list")
  .description("list the boxes and scenarios")
  .option(...JSON_FLAG)
  .action((options: PrintFlags) => print(list(), options));

program
  .command("run")
  .description("run a shift without a screen, as fast as it will go")
  .argument("<target>", "a box id, a scenario id, a box folder or a scenario file")
  .option("--auto", "let the automatic signaller work the box")
  .option("--box <id>", "on a railway, the box that is worked and marked; the others are automatic")
  .option("--as-recorded", "use the scenario's own recorded actions")
  .option("--script <file>", "carry out a script: lines such as `16:05:00 route EH14 EH8` or `+10s pull 2`")
  .option("--with <what-if>", "switch on one of the scenario's what-ifs", repeatable)
  .option("--set <name=value>", "set one of the scenario's parameters", repeatable)
  .option("--rules <file>", "mark by a school's rule settings, as the Rule book page exports them")
  .option("--seed <number>", "varies lateness and drivers", wholeNumber(Number.MAX_SAFE_INTEGER), 1)
  .option("--for <time>", "how long to run: 90s, 30m or 8h", duration)
  .option("--save <file>", "save the shift")
  .option(...ENCODING_FLAG)
  .option(...JSON_FLAG)
  .action((target: string, options: RunFlags & PrintFlags) => print(run(target, options), options));

program
  .command("replay")
  .description("replay a saved shift, and say whether it comes out as recorded")
  .argument("<file>")
  .option(
    "--save <file>",
    "save it again, with a trace for the debrief if it had none and replays as recorded",
  )
  .option(...JSON_FLAG)
  .action((file: string, options: { save?: string } & PrintFlags) =>
    print(replayFile(file, options), options),
  );

program
  .command("check")
  .description("validate a box, and search it for unsafe states")
  .argument("<target>", "a box, or a scenario whose equipment faults are to be in force")
  .option("--budget <time>", "how long to search", duration, 60)
  .option("--with <what-if>", "switch on one of the scenario's what-ifs", repeatable)
  .option("--save <file>", "save the first counterexample as a shift, for the debrief")
  .option(...ENCODING_FLAG)
  .option(...JSON_FLAG)
  .action((target: string, options: CheckFlags & PrintFlags) => print(check(target, options), options));

program
  .command("import")
  .description("make a box folder from a TS2 simulation, a locking table or a box file")
  .argument("<file>")
  .requiredOption("--out <folder>", "where to put it")
  .option("--levers <file>", "a list of levers to go with a locking table")
  .option("--force", "replace files that are there")
  .option(...ENCODING_FLAG)
  .option(...JSON_FLAG)
  .action((file: string, options: ImportFlags & PrintFlags) => print(importBox(file, options), options));

program
  .command("bench")
  .description("time the engine")
  .argument("[scenario]", "time only this one")
  .option("--seeking", "also time a debrief's seeks in a long shift")
  .option(...JSON_FLAG)
  .action((target: string | undefined, options: { seeking?: boolean } & PrintFlags) =>
    print(bench(target, options), options),
  );

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError || error instanceof CommanderError)) throw error;
  const asked = error instanceof CommanderError && error.exitCode === 0;
  if (error instanceof InputError) console.error(`line-clear: ${error.message}`);
  if (!asked && process.argv.includes("--json")) {
    const place = error instanceof InputError ? { file: error.file, line: error.line } : {};
    console.log(JSON.stringify({ error: { message: error.message, ...place } }));
  }
  process.exitCode = asked ? 0 : BAD_INPUT;
}
