/** What a check of a box finds. People build on this shape: add to it, never change it. */
export interface CheckReport {
  verdict: "safe" | "unsafe" | "invalid" | "incomplete";
  states: number;
  bounds: string;
  problems: Problem[];
  /** What the equipment leaves to signallers and drivers, and the search takes on trust. */
  reliances: string[];
  /** The same, in the same order, with the equipment that each concerns and how to mend it. */
  relianceDetails: Reliance[];
}

export interface Reliance {
  kind: string;
  text: string;
  /** What `ids` are the ids of. */
  about: "signal" | "points" | "track" | "neighbour" | "place" | "crossing";
  ids: string[];
  remedy: string;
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
