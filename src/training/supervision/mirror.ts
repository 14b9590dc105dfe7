import { isIntervention } from "../../commands/command.ts";
import { countHelp } from "../../commands/help.ts";
import { parseCommand } from "../../commands/parse-command.ts";
import { InputError } from "../../input/input-error.ts";
import type { Standing } from "../../presenting/views/desk-view.ts";
import type { Log, Setup } from "../../records/saved-shift.ts";
import { playLog } from "../../shift/running.ts";
import { now, openShift } from "../../shift/shift.ts";
import { type Assessor, assess, marksSoFar } from "../assessor.ts";

/** The desk's own copy of a trainee's shift. It runs no further than the moment that the marks stand. */
export interface Mirror extends Assessor {
  /** Why the log cannot be replayed, if it cannot. */
  damage: string | null;
}

function leadsTo({ shift }: Mirror, { commands, tick }: Log): boolean {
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

/** Brings a mirror up to a log, starting afresh if the log has gone another way. */
export function reflect(earlier: Mirror | undefined, setup: Setup, log: Log): Mirror {
  const mirror: Mirror =
    earlier && leadsTo(earlier, log) ? earlier : Object.assign(assess(openShift(setup)), { damage: null });
  try {
    if (log.commands.some(({ tick }, index) => tick > (log.commands[index + 1] ?? log).tick))
      throw new InputError("its commands are out of order");
    playLog(mirror.shift, log, undefined, () => mirror.final !== null);
    mirror.damage = null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    mirror.damage = error.problem;
  }
  return mirror;
}

/** What in a log could not have come from the app as it is. */
function doubtsAbout({ shift, damage }: Mirror, orders: readonly string[]): string[] {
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

export function standingOf(mirror: Mirror, orders: readonly string[]): Standing {
  const marks = marksSoFar(mirror);
  if (!marks) throw new InputError("a reenactment cannot be set for a class");
  const doubts = doubtsAbout(mirror, orders);
  return {
    finished: mirror.final !== null,
    marks: {
      ...marks,
      passed: marks.passed && doubts.length === 0,
      shortfalls: [...doubts, ...marks.shortfalls],
    },
    helped: countHelp(mirror.shift.commands, mirror.shift.setup.assessed),
  };
}
