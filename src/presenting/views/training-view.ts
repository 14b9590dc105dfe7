import type { Command } from "../../commands/command.ts";
import type { Category, Severity } from "../../layout/scenario/rule-settings.ts";

export const CATEGORIES: readonly Category[] = ["safety", "procedure", "communication", "punctuality"];

/** The shortfall of an attempt that was handed in untouched. Stored marks are known by these words. */
export const NOTHING_DONE = "Nothing was done.";

export interface Breach {
  at: number;
  rule: string;
  severity: Severity;
  category: Category;
  text: string;
  should: string;
}

/** Something that the shift called for. */
export interface Duty {
  at: number;
  rule: string;
  met: boolean;
}

export interface Marks {
  passed: boolean;
  breaches: Breach[];
  /** Out of 100. A category in which nothing was tested has no mark. */
  scores: Partial<Record<Category, number>>;
  /** Why it is not a pass. */
  shortfalls: string[];
  /** The rest are absent from marks given by the first release, and from those of a shift whose clock is running. */
  duties?: Duty[];
  /** The drill's own skills that were never called for. */
  untested?: string[];
  /** The words of each rule named here, as they were in force. */
  statements?: Record<string, string>;
}

export interface LessonView {
  /** Of the steps that ask something, how many are done and how many there are. */
  done: number;
  steps: number;
  /** `watch` waits for the railway, `read` and `do` for the trainee. */
  stage: "watch" | "read" | "do" | "over";
  text: string;
  /** How to do it, and with which control. Both are withheld where the trainee is to manage alone. */
  action: string | null;
  command: Command | null;
  show: string[];
}

export interface Progress {
  finished: boolean;
  /** Null where they are withheld, or nothing is marked. */
  marks: Marks | null;
  lesson: LessonView | null;
}
