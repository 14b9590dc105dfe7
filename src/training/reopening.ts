import { InputError, type Source } from "../input/input-error.ts";
import type { RuleSettings } from "../layout/scenario/rule-settings.ts";
import type { Marks } from "../presenting/views/training-view.ts";
import { canCarryOn, startTracing } from "../records/debrief/tracer.ts";
import { readSavedShift } from "../records/read-saved-shift.ts";
import { type SavedShift, savedShiftText } from "../records/saved-shift.ts";
import { type Replay, replaySaved, saveShift } from "../records/saving.ts";
import type { Trace } from "../records/trace/trace.ts";
import { now, type Shift } from "../shift/shift.ts";
import { type Assessor, assess, marksSoFar } from "./assessor.ts";

/** Saved shifts and their marks. Marks that have been given stand, whatever today's rules would say. */

export function saveAssessed(assessor: Assessor): string {
  return saveShift(assessor.shift, {
    marks: marksSoFar(assessor) ?? undefined,
    finished: assessor.final !== null,
  });
}

/** The first release did not say whether marks were final, but any that were not say what was left undone. */
const UNFINISHED = /not got through|not finished|Nothing was done|not been fully dealt with/;

function wasFinished({ finished, marks }: SavedShift, { shift, final }: Assessor): boolean {
  if (finished !== undefined || !marks) return finished ?? false;
  const canFinish = ["drill", "lesson"].includes(shift.scenario.kind) || shift.setup.supervised === true;
  return final !== null || (canFinish && !marks.shortfalls.some((shortfall) => UNFINISHED.test(shortfall)));
}

/** Puts the marks that were given in place of those that a true replay has just worked out. */
export function keepGivenMarks({ watcher: assessor, saved, matches }: Replay<Assessor>): void {
  const { marks } = saved;
  if (!matches || !marks || !assessor.examiner) return;
  assessor.final = wasFinished(saved, assessor) ? marks : null;
  assessor.given = { marks, tick: now(assessor.shift), commands: saved.commands.length };
  assessor.examiner.breaches = [...marks.breaches];
}

/** Replays a saved shift so that it can be carried on. One with no trace of its own gains one. */
export function reopen(saved: SavedShift, file: string): Replay<Assessor> & { trace: Trace } {
  let fresh = null as Trace | null;
  const replayed = replaySaved(saved, file, (shift: Shift) => {
    if (!canCarryOn(saved.trace, shift)) fresh = startTracing(shift);
    return assess(shift);
  });
  keepGivenMarks(replayed);
  return { ...replayed, trace: fresh ?? startTracing(replayed.shift, saved.trace) };
}

/** The same shift with a trace, if it has none and still replays truly. Otherwise null. */
export function withTrace(source: Source): string | null {
  const saved = readSavedShift(source);
  if (saved.trace) return null;
  const { matches, trace } = reopen(saved, source.file);
  return matches ? savedShiftText(saved, { ...saved, trace }) : null;
}

/** What today's rules make of a finished shift. One that no longer replays would be marked on things that never happened. */
export function markAgain(source: Source, rules: RuleSettings): Marks {
  const saved = readSavedShift(source);
  // Local instructions still owed are in the hash, so only a replay under its own settings can be held to it.
  const { matches } = replaySaved(saved, source.file, () => null);
  const { watcher } = replaySaved({ ...saved, rules }, source.file, assess);
  const marks = marksSoFar(watcher);
  if (matches && marks) return marks;
  throw new InputError(
    "this shift cannot be marked again, because today's Line Clear does not replay it as it happened",
  );
}
