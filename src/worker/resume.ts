import { at } from "../common/lists.ts";
import { InputError, type Source } from "../input/input-error.ts";
import { messagesOf } from "../presenting/words/event-words.ts";
import { traceFromEvents } from "../records/debrief/trace-from-events.ts";
import { readSavedShift } from "../records/read-saved-shift.ts";
import type { SavedShift } from "../records/saved-shift.ts";
import { setupSchema } from "../records/setup-schema.ts";
import { isPlayable, momentAt, openPlayback } from "../records/trace/playback.ts";
import type { Trace } from "../records/trace/trace.ts";
import { eventsAt } from "../shift/log.ts";
import { reopen, type WatchedBox } from "../training/reopening.ts";
import type { Difference, SessionReply } from "./protocol.ts";
import type { ReviewedShift } from "./review.ts";

/** A saved shift is carried on if this engine replays it exactly. Any other opens only in the debrief. */
export type Resumed =
  (WatchedBox & { others: WatchedBox[] }) | { reviewed: ReviewedShift; opening: SessionReply };

/** `box` says which of a railway's to show, if it is only debriefed. */
export function resume(source: Source, box?: string): Resumed {
  const saved = readSavedShift(source);
  const stored = saved.trace && isPlayable(saved.trace) ? saved.trace : null;
  try {
    const { watcher: assessor, trace, others, matches, trueToTick } = reopen(saved, source.file);
    if (matches) return { assessor, trace, others };
    return asRecorded(saved, stored ?? traceFromEvents(saved), { trueToTick, problem: null }, box);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return asRecorded(
      saved,
      stored ?? traceFromEvents(saved),
      { trueToTick: -1, problem: error.message },
      box,
    );
  }
}

function asRecorded(saved: SavedShift, trace: Trace, difference: Difference, shown?: string): Resumed {
  const { tick, hash, commands, events, finished, otherMarks, otherTraces = {} } = saved;
  const record = { tick, hash, commands, events, marks: saved.marks, finished, otherMarks };
  const setup = setupSchema.parse(saved);
  const playbacks = [trace, ...Object.values(otherTraces).filter(isPlayable)].map((each) =>
    openPlayback(each, tick),
  );
  const playback = playbacks.find(({ backdrop }) => backdrop.box.id === shown) ?? at(playbacks, 0);
  const { box, scenario, railway = null } = playback.backdrop;
  const marks = playback === playbacks[0] ? saved.marks : otherMarks?.[box.id];
  return {
    reviewed: { setup, record, playback, playbacks },
    opening: {
      kind: "opened",
      opened: { setup, box, scenario, railway, trace, otherTraces, difference, inClass: false },
      update: {
        view: {
          ...momentAt(playback, tick, null).view,
          ...{
            services: [],
            hint: null,
            handover: null,
            awaitedBox: null,
            blockSwitch: null,
            register: { byHand: false, rows: [], notes: [] },
          },
          tally: { trains: 0, finished: 0, lateMinutes: 0, spads: 0, accidents: 0 },
        },
        pace: { speed: 1, paused: true, auto: false, slowed: false, held: false },
        record,
        growth: { pages: [], steps: [] },
        otherGrowth: {},
        messages: messagesOf(eventsAt(box.id, events)),
        outcome: { kind: "safe", text: "" },
        progress: { finished: finished ?? marks !== undefined, marks: marks ?? null, lesson: null },
      },
    },
  };
}
