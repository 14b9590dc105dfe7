import type { Marks } from "../presenting/views/training-view.ts";
import type { Log, RecordedEvent } from "../shift/log.ts";
import type { Setup } from "../shift/setup.ts";
import type { Trace } from "./trace/trace.ts";

/** The stored form of a shift. What happened is in its events, marks and trace. It holds no engine state, and is carried on by replaying its commands. */

export const SHIFT_FORMAT = "line-clear-shift";
export const SHIFT_VERSION = 1;
/** Goes up when the engine holds the same state in another form. Hashes of two versions cannot be compared. */
export const HASH_VERSION = 4;

export interface ShiftRecord extends Log {
  hash: string;
  events: RecordedEvent[];
  /** As they were given. An assessed drill has none until it is over. */
  marks?: Marks | undefined;
  /** Whether the marks are final. The first release did not say. */
  finished?: boolean | undefined;
  /** The first release made none. */
  trace?: Trace | undefined;
  /** On a railway: the same for each box but the setup's own, by id. */
  otherMarks?: Record<string, Marks> | undefined;
  otherTraces?: Record<string, Trace> | undefined;
}

export interface SavedShift extends Setup, ShiftRecord {
  format: typeof SHIFT_FORMAT;
  version: typeof SHIFT_VERSION;
  hashVersion: number;
}

export function savedShiftText(setup: Setup, record: ShiftRecord): string {
  const saved: SavedShift = {
    format: SHIFT_FORMAT,
    version: SHIFT_VERSION,
    hashVersion: HASH_VERSION,
    ...setup,
    ...record,
  };
  return JSON.stringify(saved);
}
