import { clockText, parseClock, parseDuration, secondsUntil } from "../common/clock.ts";
import { secondsIn, ticksIn } from "../common/units.ts";
import { InputError, type Source } from "../input/input-error.ts";
import { withoutInvisibles } from "../input/pasted-text.ts";
import type { Command } from "./command.ts";
import { parseForBox } from "./other-box.ts";
import type { Vocabulary } from "./vocabulary.ts";

export interface ScriptLine {
  line: number;
  tick: number;
  /** The id of the box that it is for. */
  box: string;
  command: Command;
}

/** No shift runs longer, so that a slip of the keyboard cannot start a run that never ends. */
export const LONGEST_SHIFT_S = 7 * 86_400;

function linesOf({ text }: Source): { line: number; time: string; rest: string }[] {
  return text.split(/\r\n?|\n/).flatMap((written, index) => {
    const [time, ...words] = withoutInvisibles(written).replace(/#.*/, "").trim().split(/\s+/);
    return time ? [{ line: index + 1, time, rest: words.join(" ") }] : [];
  });
}

function waitOf(time: string): number | null {
  return time.startsWith("+") ? parseDuration(time.slice(1)) : null;
}

/** When an empty railway must open for a script's first clock time to fall as written. */
export function impliedStart(source: Source): number {
  let waitedS = 0;
  for (const { time } of linesOf(source)) {
    const clockS = parseClock(time);
    if (clockS !== null) return Math.floor(clockS - waitedS);
    waitedS += waitOf(time) ?? 0;
  }
  return 0;
}

export function readScript(
  source: Source,
  vocabulary: Vocabulary & { scenario: { startS: number; endTick: number }; run?: { shifts: Vocabulary[] } },
): ScriptLine[] {
  const { startS, endTick } = vocabulary.scenario;
  let elapsedS = 0;
  return linesOf(source).map(({ line, time, rest }) => {
    try {
      elapsedS += stepOf(time, startS + elapsedS, secondsIn(endTick) - elapsedS);
      if (elapsedS > LONGEST_SHIFT_S) throw new InputError("a script cannot run for more than seven days");
      if (rest === "") throw new InputError(`there is no command after ${time}`);
      const { at, command } = parseForBox(rest, vocabulary, vocabulary.run?.shifts ?? [vocabulary]);
      return { line, tick: ticksIn(elapsedS), box: at.box.id, command };
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.problem, source.file, line) : error;
    }
  });
}

function stepOf(time: string, nowS: number, leftS: number): number {
  const clockS = parseClock(time);
  const stepS = clockS === null ? waitOf(time) : secondsUntil(clockS, nowS, leftS);
  if (stepS === null)
    throw new InputError(`a line starts with a time such as 16:05:00 or +10s, not "${time}"`);
  if (ticksIn(stepS) < 0)
    throw new InputError(`${time} is earlier than the shift has already reached, ${clockText(nowS)}`);
  return stepS;
}
