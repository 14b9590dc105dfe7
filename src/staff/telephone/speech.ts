import type { Facts } from "../../commands/facts.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import type { Party } from "../../commands/vocabulary.ts";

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
  | "hold-trains"
  | "caution-trains"
  | "send-trains"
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
  | "complete"
  | "not-arrived"
  | "other-lines-clear"
  | "other-lines-blocked"
  | "nothing-reported"
  | "spad-account"
  | "authority-to-move"
  | "at-platform"
  | "cannot-set-back"
  | "cannot-shunt"
  | "needs-parts"
  | "say-again"
  | "not-in-use-here"
  | "you-wanted-me"
  | "will-call-police"
  | "own-words";

export interface Reply {
  topic: Topic;
  about: string;
  facts?: Facts | undefined;
}

/** What a caller says in place of a fact. It is empty if they have left it out. */
export interface Unclear {
  fact: "about" | "number";
  as: string;
}

/** `about` and `facts` are as the speaker meant them. */
export type Speech = { id: string; place: string; about: string; facts?: Facts | undefined } & (
  | { kind: "said"; state: PhoneMessage | "repeat-back" | "confirm" | "correct" }
  | { kind: "heard"; state: Topic; unclear?: Unclear | undefined }
  | { kind: "repeated"; state: PhoneMessage }
);

/** This box's message, and what the other end took it to be. It takes effect once confirmed. */
export interface OutgoingMessage {
  message: PhoneMessage;
  about: string;
  facts: Facts | undefined;
  /** The signaller gave the facts, and did not use the short form. */
  inFull: boolean;
  heard: string;
  heardFacts: Facts | undefined;
}

export function isRepeatedRightly({ about, facts, heard, heardFacts }: OutgoingMessage): boolean {
  return heard === about && facts?.limit === heardFacts?.limit && facts?.number === heardFacts?.number;
}

export interface Call {
  party: Party;
  transcript: Speech[];
  /** What this box must do next: repeat their message, check their repeat of its own, or tell a driver what to do. */
  awaiting: "repeat-back" | "check" | "instruction" | null;
  message: OutgoingMessage | null;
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
  /** By train: when its driver was last told to wait. */
  toldToWait: Record<string, number>;
  jobs: Job[];
  /** Every line blockage that has been granted, with its authority number. */
  blockages: { site: string; number: string }[];
}

export interface Job {
  task:
    | "attend"
    | "reseal"
    | "clip-normal"
    | "clip-reverse"
    | "unclip"
    | "incident"
    | "attendant"
    | "grant"
    | "spad";
  about: string;
  doneTick: number;
}

export type FormKind = "line-blockage" | "spad";

/** A form is the sum of its events. Its id is its kind and what it is about, and `opened` begins a fresh one. */
export interface FormEvent {
  kind: "form";
  id: string;
  state: "opened" | "filled-in";
  form: FormKind;
  fields: Facts & Partial<Record<"asked" | "granted" | "given-up" | "reported" | "authorised", string>>;
}
