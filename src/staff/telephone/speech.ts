import type { PhoneMessage } from "../../layout/script/messages.ts";
import type { Party } from "../../layout/script/vocabulary.ts";

/** What is said on the telephone, as data. The words are in `shift/words/telephone-words.ts`. */

/** What the other end can say of their own accord, or in answer. */
export type Topic =
  | "at-signal"
  | "wrong-road"
  | "overrun"
  | "halted"
  | "not-at-that-signal"
  | "not-stopped-in-emergency"
  | "no-answer"
  | "wrong-repeat"
  | "unknown-code"
  | "no-such-section"
  | "nothing-accepted"
  | "nothing-in-section"
  | "train-accepted"
  | "no-line-clear"
  | "no-train-on-line"
  | "still-train-on-line"
  | "where-is-train"
  | "unsignalled-train"
  | "no-entering-section"
  | "wrongly-described"
  | "will-stop-train"
  | "will-caution"
  | "examined"
  | "release-not-agreed"
  | "release-refused"
  | "no-relieving-instrument"
  | "needs-release"
  | "needs-commutator"
  | "awaiting-train"
  | "has-train"
  | "sent-train"
  | "nothing-about"
  | "running-late"
  | "running-to-time"
  | "mended"
  | "nothing-wrong"
  | "resealed"
  | "clipped-normal"
  | "clipped-reverse"
  | "unclipped"
  | "in-local-control"
  | "dealt-with"
  | "help-coming"
  | "in-accident"
  | "failed"
  | "no-current"
  | "obstructed"
  | "poor-adhesion"
  | "examined-line"
  | "obstruction"
  | "bridge-struck"
  | "vehicle-stalled"
  | "line-clear-again"
  | "current-tripped"
  | "current-restored"
  | "weather-cleared"
  | "wants-blockage"
  | "no-blockage-wanted"
  | "gives-up-blockage"
  | "portion-left"
  | "portion-removed"
  | "incomplete"
  | "work-by-telephone"
  | "block-in-order"
  | "block-message"
  | "nothing-offered"
  | "offer-accepted"
  | "offer-refused"
  | "no-reply"
  | "cannot-raise"
  | "own-words";

export interface Reply {
  topic: Topic;
  about: string;
}

export type Speech = { id: string; place: string; about: string } & (
  | { kind: "said"; state: PhoneMessage | "repeat-back" | "confirm" | "correct" }
  | { kind: "heard"; state: Topic }
  | { kind: "repeated"; state: PhoneMessage }
);

export interface Call {
  party: Party;
  transcript: Speech[];
  /** What this box must do next: repeat their message, check their repeat of its own, or tell a driver what to do. */
  awaiting: "repeat-back" | "check" | "instruction" | null;
  /** This box's message, and what they took it to be about. It takes effect once confirmed. */
  message: { message: PhoneMessage; about: string; heard: string } | null;
}

export interface Ringing {
  party: Party;
  topic: Topic;
  about: string;
  sinceTick: number;
}

export interface Telephone {
  call: Call | null;
  ringing: Ringing[];
  /** By train: why its driver is standing, and when they will next ring. */
  drivers: Record<number, { topic: Topic; ringTick: number }>;
  jobs: Job[];
}

export interface Job {
  task: "attend" | "reseal" | "clip-normal" | "clip-reverse" | "unclip" | "incident" | "attendant" | "grant";
  about: string;
  doneTick: number;
}
