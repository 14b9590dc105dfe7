/** What a rule book is made of. It is all data. A new rule needs a check for the examiner, and its own code if the automatic signaller must act on it. */

import type { Category, Severity } from "../layout/scenario/rule-settings.ts";

/** `primary` means that the text itself was read, `secondary` an account of it, and `assumed` that none was found. */
export type Certainty = "primary" | "secondary" | "assumed";

export interface Citation {
  title: string;
  certainty: Certainty;
}

/** One duty. Its id names the breach, as marks and settings have it. */
export interface Rule<Id extends string = string> {
  id: Id;
  category: Category;
  severity: Severity;
  /** The time allowed, for a duty that has one. Every time is assumed. */
  seconds?: number;
  /** Lateness costs its own severity. Left three times as long, or for good, it is a safety breach. */
  unsafeIfNeglected?: boolean;
  statement: string;
  /** How to do it here. */
  should: string;
  source: Citation;
}

/** Its rules are its steps, in the usual order. */
export interface Procedure<Id extends string = string> {
  id: string;
  title: string;
  when: string;
  rules: Rule<Id>[];
}

export interface RuleBook<Id extends string = string> {
  name: string;
  /** How far it can be trusted, and what it leaves out. */
  preface: string[];
  procedures: Procedure<Id>[];
}
