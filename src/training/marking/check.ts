import type { Command } from "../../commands/command.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Train } from "../../railway/trains/train.ts";
import type { RuleId } from "../../rules/books.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";
import type { LineHazard } from "./hazards.ts";
import type { Notebook } from "./notebook.ts";

/** What a check may look at: the ground, the box's own equipment, and the examiner's notes of what the box could know. */
export interface Evidence {
  shift: Shift;
  nowS: number;
  notes: Notebook;
  hazards: LineHazard[];
}

/** `true` if the rule was called for and kept, what happened if it was broken, and nothing if it did not arise. */
export type Verdict = true | string | false | null | undefined;

/** Something that must be done in time. Its key stays the same for as long as it is called for. */
export interface Owed {
  key: string;
  /** Such as "Signal 4", and "put back". `about` goes before them, as a sentence of its own. */
  subject: string;
  deed: string;
  about?: string;
  /** Said in place of those, where the thing is a delay and not a deed. It is charged again for each further allowance. */
  delay?: string;
  /** One that simply stops being owed at a command is taken to have been done by it. */
  done?: boolean;
  /** Something else has done it first. If half the time allowed had gone, it was being left undone. */
  overtaken?: boolean;
  /** The signaller can do nothing about it just now, so the time does not count. */
  excused?: boolean;
}

/** A train has just gone by a stop signal. */
export interface Passing {
  train: Train;
  post: Post;
}

/** How one rule is judged. `seconds` is the time that the rule allows. */
export interface Check {
  /** It holds even while the box is switched out, which includes the turning of the switch. */
  whileSwitchedOut?: boolean;
  event?(event: ShiftEvent, evidence: Evidence, seconds: number): Verdict;
  command?(command: Command, evidence: Evidence): Verdict;
  passing?(passing: Passing, evidence: Evidence, seconds: number): Verdict;
  owed?(evidence: Evidence): Iterable<Owed>;
}

export type Checks<Id extends RuleId> = Record<Id, Check>;
