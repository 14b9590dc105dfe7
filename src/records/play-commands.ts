import { parseForBox } from "../commands/other-box.ts";
import type { ScriptLine } from "../commands/read-script.ts";
import { InputError } from "../input/input-error.ts";
import { refusalText } from "../presenting/words/refusals/explain.ts";
import type { Log } from "../shift/log.ts";
import { perform, type ShiftRefusal } from "../shift/perform.ts";
import { now, type Shift, tick } from "../shift/shift.ts";

/** Plays the commands of a script or a log into a shift, and records the answer to each line of a script. */

export interface CommandResult {
  line: number;
  ok: boolean;
  reason?: string;
}

function resultOf(line: number, refusal: ShiftRefusal | null): CommandResult {
  return refusal ? { line, ok: false, reason: refusalText(refusal) } : { line, ok: true };
}

/** `advance` runs one tick, with whoever else is working the box. */
export function runScript(
  shift: Shift,
  script: readonly ScriptLine[],
  endTick: number,
  advance: () => void,
): CommandResult[] {
  const runOn = (toTick: number): void => {
    while (now(shift) < toTick) advance();
  };
  const results = script.map(({ line, tick: due, box, command }): CommandResult => {
    if (due > endTick) return { line, ok: false, reason: "The run ended before this line's time." };
    runOn(due);
    return resultOf(
      line,
      perform(shift.run.shifts.find((each) => each.box.id === box) ?? shift, command, { by: "script", line }),
    );
  });
  runOn(endTick);
  return results;
}

/** Carries a shift on through the rest of its log, or until `stop`. Gives the results of a script's lines. */
export function playLog(shift: Shift, log: Log, file?: string, stop = (): boolean => false): CommandResult[] {
  const results: CommandResult[] = [];
  while (!stop()) {
    const index = shift.run.commands.length;
    const next = log.commands[index];
    if (now(shift) < (next ?? log).tick) tick(shift);
    else if (!next) break;
    else {
      const { tick: _, text, ...from } = next;
      try {
        const { at, command } = parseForBox(text, shift.run.own, shift.run.shifts);
        const refusal = perform(at, command, from);
        if (from.line !== undefined) results.push(resultOf(from.line, refusal));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`command ${index + 1} of this saved shift is damaged: ${error.problem}`, file);
      }
    }
  }
  return results;
}
