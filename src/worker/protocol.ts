import type { Command } from "../commands/command.ts";
import type { Source } from "../input/input-error.ts";
import type { Variant } from "../layout/scenario/variants.ts";
import type { BoxView, RailwayView, ScenarioView } from "../presenting/views/box-view.ts";
import type { Moment, Review } from "../presenting/views/debrief-view.ts";
import type { Outcome, Trial } from "../presenting/views/reenactment-view.ts";
import type { Explanation, Message, Part, ShiftView } from "../presenting/views/shift-view.ts";
import type { Progress } from "../presenting/views/training-view.ts";
import type { ShiftRecord } from "../records/saved-shift.ts";
import type { Trace, TraceGrowth } from "../records/trace/trace.ts";
import type { Log } from "../shift/log.ts";
import type { Setup } from "../shift/setup.ts";

/** Everything that passes between the page and the worker. */

export type WorkerRequest =
  | OpenRequest
  | { kind: "close" }
  /** Fetches the code that the worker has so far done without. */
  | { kind: "prefetch" }
  | SessionRequest;

/** Replies about a shift carry its `stamp`, so that any about an earlier one can be dropped. */
export type OpenRequest = { stamp: number } & (
  | ({ kind: "open"; id: string; box?: string | undefined } & Pick<Setup, "seed" | "rules" | "assessed">)
  /** The whole of a reenactment as recorded, where `open` stops at the hand-over. */
  | { kind: "reenact"; id: string }
  | { kind: "resume"; source: Source }
  /** A shift that an instructor is watching, as far as it has got. */
  | { kind: "open-for-class"; setup: Setup; log: Log }
);

export type SessionRequest =
  | { kind: "command"; text: string }
  /** An instructor's commands count from 1. Each is carried out only in its turn, so never twice. */
  | { kind: "order"; number: number; text: string }
  | { kind: "show-me" }
  /** A step of a lesson has been read. */
  | { kind: "go-on" }
  | { kind: "pace"; pace: Partial<Pace> }
  | { kind: "skip" }
  /** A code is being tapped, so the clock should keep to real time. */
  | { kind: "tapping" }
  /** The last update has been dealt with, so another may be sent. */
  | { kind: "seen" }
  | { kind: "try"; variant: Variant }
  | { kind: "end-review" }
  | ReviewRequest;

export type ReviewRequest =
  | { kind: "review" }
  /** Another box of the railway. Outside a debrief, the one that is left is handed over. */
  | { kind: "go-to-box"; box: string }
  | { kind: "seek"; tick: number; asked: Part | null }
  | { kind: "take-over"; tick: number };

export interface Pace {
  speed: number;
  paused: boolean;
  /** The automatic signaller is working the box. */
  auto: boolean;
  /** Held to real time for bells or the telephone. */
  slowed: boolean;
  /** The instructor has stopped the clock. */
  held: boolean;
}

export type WorkerReply = { stamp: number } & SessionReply;

export type SessionReply =
  | { kind: "opened"; opened: Opened; update: Update<ShiftView> }
  | { kind: "unopened"; problem: string }
  | { kind: "update"; update: Update }
  | { kind: "answer"; answer: Answer }
  | { kind: "review"; review: Review }
  | { kind: "tried"; trial: Trial }
  | { kind: "moment"; moment: Moment }
  /** The shift up to the moment chosen, as a saved shift of its own. */
  | { kind: "taken-over"; text: string };

/** It is sent again on going to another box. */
export interface Opened {
  setup: Setup;
  box: BoxView;
  scenario: ScenarioView;
  railway: RailwayView | null;
  /** Of the setup's own box, and the rest by id, as far as they have got. Each update adds to them. */
  trace: Trace;
  otherTraces: Record<string, Trace>;
  /** Set if a saved shift does not replay as it was recorded, and so opens only in the debrief. */
  difference: Difference | null;
  /** An instructor is watching. */
  inClass: boolean;
}

export interface Difference {
  /** It can be taken over from any moment up to this. */
  trueToTick: number;
  /** Why it would not replay at all. */
  problem: string | null;
}

export interface Update<View = Partial<ShiftView>> {
  /** After the first, only the parts that have changed. The rest keep their identity, so nothing redraws for them. */
  view: View;
  pace: Pace;
  /** The commands and events since the last update. The page keeps them, so a dead worker loses nothing. */
  record: ShiftRecord;
  growth: TraceGrowth;
  otherGrowth: Record<string, TraceGrowth>;
  /** These, like the view, are of the box that is being looked at. */
  messages: Message[];
  outcome: Outcome;
  progress: Progress;
}

/** `command` is null if what was typed could not be read. */
export interface Answer {
  command: Command | null;
  refusal: Explanation | null;
}

export type { InstructorApi } from "./instructor.ts";
export type { WorkshopApi } from "./workshop.ts";
