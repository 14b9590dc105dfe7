import { parseCommand } from "../commands/parse-command.ts";
import type { ScriptLine } from "../commands/read-script.ts";
import { TICKS_PER_SECOND } from "../common/units.ts";
import { InputError } from "../input/input-error.ts";
import { refusalText } from "../presenting/words/refusals/explain.ts";
import type { Log } from "../records/saved-shift.ts";
import { advise } from "../staff/signaller/advice.ts";
import { outlookOf } from "../staff/signaller/outlook.ts";
import type { Advice } from "../staff/signaller/plan.ts";
import { perform, type ShiftRefusal } from "./perform.ts";
import { now, type Shift, tick } from "./shift.ts";

/** Ways of driving a shift forward: by the automatic signaller, by a script, or from its log. */

export interface CommandResult {
  line: number;
  ok: boolean;
  reason?: string;
}

export function adviceFor(shift: Shift): Advice | null {
  return advise(outlookOf(shift.staff));
}

/** One tick. The automatic signaller, if on duty, then makes at most one move each second. */
export function step(shift: Shift, auto: boolean): void {
  tick(shift);
  const advice = auto && now(shift) % TICKS_PER_SECOND === 0 && adviceFor(shift);
  if (advice) perform(shift, advice.command, { by: "auto" });
}

export function runTo(shift: Shift, endTick: number, auto = false): void {
  while (now(shift) < endTick) step(shift, auto);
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
  const results = script.map(({ line, tick: due, command }): CommandResult => {
    if (due > endTick) return { line, ok: false, reason: "The run ended before this line's time." };
    runOn(due);
    return resultOf(line, perform(shift, command, { by: "script", line }));
  });
  runOn(endTick);
  return results;
}

/** Carries a shift on through the rest of its log, or until `stop`. Gives the results of a script's lines. */
export function playLog(shift: Shift, log: Log, file?: string, stop = (): boolean => false): CommandResult[] {
  const results: CommandResult[] = [];
  while (!stop()) {
    const index = shift.commands.length;
    const next = log.commands[index];
    if (now(shift) < (next ?? log).tick) tick(shift);
    else if (!next) break;
    else {
      const { tick: _, text, ...from } = next;
      try {
        const refusal = perform(shift, parseCommand(text, shift), from);
        if (from.line !== undefined) results.push(resultOf(from.line, refusal));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`command ${index + 1} of this saved shift is damaged: ${error.problem}`, file);
      }
    }
  }
  return results;
}
