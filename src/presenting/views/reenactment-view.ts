import type { GroundPlan, GroundView, OnGround } from "./debrief-view.ts";
import type { Message } from "./shift-view.ts";

export interface Fact {
  what: string;
  source: string;
  report: string;
  simulated: string;
  holds: boolean;
  /** Why they differ, or what was fitted to make them agree. */
  note: string;
}

export interface Outcome {
  kind: "accident" | "near-miss" | "safe";
  text: string;
}

/** How one run of a reenactment came out. */
export interface Trial {
  outcome: Outcome;
  incidents: Message[];
  facts: Fact[];
  /** When each step of the narration comes, if it does. */
  stepTicks: (number | null)[];
  closeUp: CloseUp | null;
}

/** The deciding moments at the scene, frame by frame. */
export interface CloseUp {
  plan: GroundPlan;
  middle: OnGround;
  spanYd: number;
  fromTick: number;
  everyTicks: number;
  frames: GroundView[];
}
