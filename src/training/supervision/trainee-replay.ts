import { isIntervention } from "../../commands/command.ts";
import { countHelp } from "../../commands/help.ts";
import { parseCommand } from "../../commands/parse-command.ts";
import { InputError } from "../../input/input-error.ts";
import type { Standing } from "../../presenting/views/desk-view.ts";
import { playLog } from "../../records/play-commands.ts";
import type { Log } from "../../shift/log.ts";
import type { Setup } from "../../shift/setup.ts";
import { now, openShift } from "../../shift/shift.ts";
import { type Assessor, assess, marksSoFar } from "../assessor.ts";

/** The desk's own copy of a trainee's shift. It stops when the marks become final. */
export interface TraineeReplay extends Assessor {
  /** Why the log cannot be replayed, if it cannot. */
  damage: string | null;
}

function leadsTo({ shift }: TraineeReplay, { commands, tick }: Log): boolean {
  return (
    now(shift) <= (commands[shift.commands.length]?.tick ?? tick) &&
    shift.commands.every(
      (ours, index) =>
        ours.tick === commands[index]?.tick &&
        ours.text === commands[index].text &&
        ours.by === commands[index].by,
    )
  );
}

/** Advances a replay to the end of a log, or starts a new one if the log has diverged from it. */
export function replayTo(earlier: TraineeReplay | undefined, setup: Setup, log: Log): TraineeReplay {
  const replay: TraineeReplay =
    earlier && leadsTo(earlier, log) ? earlier : Object.assign(assess(openShift(setup)), { damage: null });
  try {
    if (log.commands.some(({ tick }, index) => tick > (log.commands[index + 1] ?? log).tick))
      throw new InputError("its commands are out of order");
    playLog(replay.shift, log, undefined, () => replay.final !== null);
    replay.damage = null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    replay.damage = error.problem;
  }
  return replay;
}

/** What in a log could not have come from the app as it is. */
function logDiscrepancies({ shift, damage }: TraineeReplay, orders: readonly string[]): string[] {
  const ordered = shift.commands.filter(({ by }) => by === "instructor");
  const own = shift.commands.filter(({ by }) => by !== "instructor");
  const forged =
    ordered.some(({ text }, index) => text !== orders[index]) ||
    own.some(({ text }) => isIntervention(parseCommand(text, shift)));
  const helped = shift.setup.assessed && own.some(({ by }) => by !== "signaller");
  return [
    ...(damage ? [`The log cannot be replayed: ${damage}.`] : []),
    ...(forged ? ["The log has an instructor's command that this desk did not give."] : []),
    ...(helped ? ["The log shows help in an assessed drill."] : []),
  ];
}

export function standingOf(replay: TraineeReplay, orders: readonly string[]): Standing {
  const marks = marksSoFar(replay);
  if (!marks) throw new InputError("a reenactment cannot be set for a class");
  const doubts = logDiscrepancies(replay, orders);
  return {
    finished: replay.final !== null,
    marks: {
      ...marks,
      passed: marks.passed && doubts.length === 0,
      shortfalls: [...doubts, ...marks.shortfalls],
    },
    helped: countHelp(replay.shift.commands, replay.shift.setup.assessed),
  };
}
