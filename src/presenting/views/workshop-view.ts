import type { Warning } from "../../input/input-error.ts";
import type { Setup } from "../../shift/setup.ts";
import type { BoxView, ScenarioView } from "./box-view.ts";
import type { ShiftView } from "./shift-view.ts";

/** One moment of a shift, which is enough to draw its box. */
export interface ShiftSnapshot {
  setup: Setup;
  box: BoxView;
  scenario: ScenarioView;
  view: ShiftView;
}

export interface Mistake {
  file: string;
  line: number;
  problem: string;
}

/** What the workshop shows of a draft: its mistakes, its warnings and its box. */
export interface DraftPreview {
  /** The first in each file. */
  mistakes: Mistake[];
  /** What the files that have no mistake say to no effect. */
  warnings: Warning[];
  /** Null if the box itself has a mistake. */
  snapshot: ShiftSnapshot | null;
  /** Where each part is written in `box.yaml`, by its kind and id. */
  lines: Record<string, number>;
}

export interface TableView {
  title: string;
  headings: string[];
  rows: string[][];
  /** How to read it. */
  key: string;
}

export interface Suggestion {
  label: string;
  /** What goes in the file. */
  apply: string;
  detail: string;
}
