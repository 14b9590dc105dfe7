import { InputError, type Source } from "../input/input-error.ts";
import { messagesOf } from "../presenting/words/event-words.ts";
import { traceFromEvents } from "../records/debrief/trace-from-events.ts";
import { readSavedShift } from "../records/read-saved-shift.ts";
import type { SavedShift } from "../records/saved-shift.ts";
import { setupSchema } from "../records/setup-schema.ts";
import { isPlayable, momentAt, openPlayback } from "../records/trace/playback.ts";
import type { Trace } from "../records/trace/trace.ts";
import type { Assessor } from "../training/assessor.ts";
import { reopen } from "../training/reopening.ts";
import type { Difference, SessionReply } from "./protocol.ts";
import type { ReviewedShift } from "./review.ts";

/** A saved shift is carried on if this engine replays it exactly. Any other opens only in the debrief. */
export type Resumed =
  { assessor: Assessor; trace: Trace } | { reviewed: ReviewedShift; opening: SessionReply };

export function resume(source: Source): Resumed {
  const saved = readSavedShift(source);
  const stored = saved.trace && isPlayable(saved.trace) ? saved.trace : null;
  try {
    const { watcher: assessor, trace, matches, trueToTick } = reopen(saved, source.file);
    if (matches) return { assessor, trace };
    return asRecorded(saved, stored ?? traceFromEvents(saved), { trueToTick, problem: null });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return asRecorded(saved, stored ?? traceFromEvents(saved), { trueToTick: -1, problem: error.message });
  }
}

function asRecorded(saved: SavedShift, trace: Trace, difference: Difference): Resumed {
  const { tick, hash, commands, events, marks, finished } = saved;
  const record = { tick, hash, commands, events, marks, finished };
  const setup = setupSchema.parse(saved);
  const playback = openPlayback(trace, tick);
  const { box, scenario } = playback.backdrop;
  return {
    reviewed: { setup, record, playback },
    opening: {
      kind: "opened",
      opened: { setup, box, scenario, trace, difference, inClass: false },
      update: {
        view: {
          ...momentAt(playback, tick, null).view,
          ...{ services: [], hint: null, register: { byHand: false, rows: [], notes: [] } },
          tally: { trains: 0, finished: 0, lateMinutes: 0, spads: 0, accidents: 0 },
        },
        pace: { speed: 1, paused: true, auto: false, slowed: false, held: false },
        record,
        growth: { pages: [], steps: [] },
        messages: messagesOf(events),
        outcome: { kind: "safe", text: "" },
        progress: { finished: finished ?? marks !== undefined, marks: marks ?? null, lesson: null },
      },
    },
  };
}
