import { at } from "../common/lists.ts";
import { InputError, type Source } from "../input/input-error.ts";
import type { RuleSettings } from "../layout/scenario/rule-settings.ts";
import type { Marks } from "../presenting/views/training-view.ts";
import { canCarryOn, startTracing } from "../records/debrief/tracer.ts";
import { readSavedShift } from "../records/read-saved-shift.ts";
import { type SavedShift, savedShiftText } from "../records/saved-shift.ts";
import { type Replay, replaySaved, saveShift } from "../records/saving.ts";
import type { Trace } from "../records/trace/trace.ts";
import { now, otherShifts, type Shift } from "../shift/shift.ts";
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
  // A shift that was kept while its clock ran has its marks in brief, with no list of duties.
  const isBrief = saved.finished === false && !marks.duties;
  const inFull = isBrief ? { ...marksSoFar(assessor), ...marks } : marks;
  assessor.given = { marks: inFull, tick: now(assessor.shift), commands: assessor.shift.commands.length };
  assessor.examiner.breaches = [...marks.breaches];
}

/** A box whose shift is being marked and traced. */
export interface WatchedBox {
  assessor: Assessor;
  trace: Trace;
}

export function watchBox(shift: Shift): WatchedBox {
  return { assessor: assess(shift), trace: startTracing(shift) };
}

/** Replays a saved shift so that it can be carried on. A box with no trace of its own gains one. */
export function reopen(
  saved: SavedShift,
  file: string,
): Replay<Assessor> & { trace: Trace; others: WatchedBox[] } {
  const storedFor = (shift: Shift): Pick<SavedShift, "trace" | "marks"> =>
    shift === shift.run.own
      ? saved
      : { trace: saved.otherTraces?.[shift.box.id], marks: saved.otherMarks?.[shift.box.id] };
  const replayed = replaySaved(saved, file, (own: Shift) =>
    [own, ...otherShifts(own)].map((shift) => ({
      fresh: canCarryOn(storedFor(shift).trace, shift) ? null : startTracing(shift),
      assessor: assess(shift),
    })),
  );
  const boxes = replayed.watcher.map(({ fresh, assessor }): WatchedBox => {
    const { trace, marks } = storedFor(assessor.shift);
    keepGivenMarks({ ...replayed, watcher: assessor, saved: { ...saved, marks } });
    return { assessor, trace: fresh ?? startTracing(assessor.shift, trace) };
  });
  const { assessor, trace } = at(boxes, 0);
  return { ...replayed, watcher: assessor, trace, others: boxes.slice(1) };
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
