/** What a check of a box finds. People build on this shape: add to it, never change it. */
export interface CheckReport {
  verdict: "safe" | "unsafe" | "invalid" | "incomplete";
  states: number;
  bounds: string;
  problems: Problem[];
  /** What the equipment leaves to the signaller, and the search takes on trust. */
  reliances: string[];
}

export interface Problem {
  kind: string;
  /** The summary and the steps together. */
  message: string;
  summary: string;
  steps: string[];
  /** The steps acted out, as a saved shift. */
  shift: string | null;
}

export interface CheckProgress {
  done: number;
  parts: number;
  states: number;
  problems: number;
}
