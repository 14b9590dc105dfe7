import type { Source } from "../input/input-error.ts";
import type { RuleSettings } from "../layout/scenario/rule-settings.ts";
import type { Variant } from "../layout/scenario/variants.ts";
import type { Marks } from "../presenting/views/training-view.ts";
import type { Trace } from "./trace/trace.ts";

/** The stored form of a shift. What happened is in its events, marks and trace. It holds no engine state, and is carried on by replaying its commands. */

export const SHIFT_FORMAT = "line-clear-shift";
export const SHIFT_VERSION = 1;
/** Goes up when the engine holds the same state in another form. Hashes of two versions cannot be compared. */
export const HASH_VERSION = 3;

export interface Setup extends Variant {
  box: Source;
  scenario: Source;
  seed: number;
  /** An instructor's own settings, over the scenario's. */
  rules?: RuleSettings | undefined;
  /** No help is given until it is over. */
  assessed?: boolean | undefined;
  /** Set by an instructor, who can add trains to it. It ends, and is marked, as a drill is. */
  supervised?: boolean | undefined;
}

export interface LoggedCommand {
  tick: number;
  text: string;
  by: "signaller" | "auto" | "script" | "recorded" | "instructor";
  /** Its line in the script. */
  line?: number | undefined;
}

/** Kept as it was recorded, whatever a later engine makes of the same commands. */
export interface RecordedEvent {
  at: number;
  kind: string;
  id?: string | undefined;
  state?: string | undefined;
  place?: string | undefined;
  train?: string | undefined;
  section?: string | undefined;
  meaning?: string | undefined;
  fault?: string | undefined;
  text?: string | undefined;
}

/** With its setup, this decides everything about a shift. */
export interface Log {
  tick: number;
  commands: LoggedCommand[];
}

export interface ShiftRecord extends Log {
  hash: string;
  events: RecordedEvent[];
  /** As they were given. An assessed drill has none until it is over. */
  marks?: Marks | undefined;
  /** Whether the marks are final. The first release did not say. */
  finished?: boolean | undefined;
  /** The first release made none. */
  trace?: Trace | undefined;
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
