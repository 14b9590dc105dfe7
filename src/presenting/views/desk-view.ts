import type { FaultKind } from "../../layout/faults/catalogue.ts";
import type { BoxView, ScenarioView } from "./box-view.ts";
import type { GroundPlan, GroundView } from "./debrief-view.ts";
import type { Message, ShiftView } from "./shift-view.ts";
import type { Marks } from "./training-view.ts";

/** What an instructor's desk shows. It all comes from the desk's own replay of a trainee's log. */

export interface TaskView {
  box: BoxView;
  scenario: ScenarioView;
  plan: GroundPlan;
}

export interface Standing {
  finished: boolean;
  marks: Marks;
  /** How many moves were demonstrated, or made by the automatic signaller. */
  helped: number;
}

export interface TraineeStatus {
  standing: Standing;
  view: ShiftView;
  ground: GroundView;
  /** The segments that have wheels on them. */
  wheels: number[];
  faults: { kind: FaultKind; on: string; text: string; inForce: boolean }[];
  waiting: string[];
  /** Why the instructor should look, most pressing first. */
  attention: string[];
  story: Message[];
  played: string[];
  /** For each neighbour: the code that waits for an answer, and what they would ring next. */
  bells: { heard: string | null; due: string | null }[];
  /** The trainee's message waits for a reply from a part that the instructor has taken. */
  unanswered: boolean;
}
