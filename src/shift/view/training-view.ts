import type { Command } from "../../layout/script/command.ts";

export const CATEGORIES = ["safety", "procedure", "communication", "punctuality"] as const;
export type Category = (typeof CATEGORIES)[number];

/** One breach of severity `safety` fails a drill. The others only cost marks. */
export type Severity = "safety" | "major" | "minor";

export interface RuleView {
  id: string;
  category: Category;
  severity: Severity;
  statement: string;
  /** What should have been done. */
  should: string;
  source: string;
  /** The time allowed, for a rule that has one. */
  seconds: number | null;
}

export interface Breach {
  at: number;
  rule: string;
  severity: Severity;
  category: Category;
  text: string;
  should: string;
}

export interface Marks {
  passed: boolean;
  breaches: Breach[];
  /** Out of 100. */
  scores: Record<Category, number>;
  /** Why it is not a pass. */
  shortfalls: string[];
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
