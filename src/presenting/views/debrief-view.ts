import type { Aspect } from "../../layout/box/signalling.ts";
import type { VehicleKind } from "../../layout/scenario/scenario.ts";
import type { SignalView } from "./box-view.ts";
import type { Indications, Message, ShiftView } from "./shift-view.ts";

/** What a debrief shows of the whole shift. Unlike a shift's view, it is the truth. */
export interface Review {
  endTick: number;
  story: Message[];
  plan: GroundPlan;
  graph: TrainGraph;
  /** What the record lacks, if anything. */
  missing: string | null;
}

export interface Moment {
  view: Indications & Pick<ShiftView, "tick" | "aided" | "window">;
  ground: GroundView;
  causes: Cause[];
}

/** One line of an answer to "why?". Deeper lines account for the one above. */
export interface Cause {
  depth: number;
  text: string;
}

/** Metres along the line, and the row on the diagram. */
export interface OnGround {
  atM: number;
  row: number;
}

/** `heading` is 1 for the way that the metres increase. */
export interface GroundPlan {
  /** 1 if the diagram has them increasing to the right. */
  side: 1 | -1;
  boxM: number;
  lowerQuadrant: boolean;
  tunnels: { fromM: number; toM: number }[];
  tracks: string[];
  points: string[];
  signals: SignalView[];
  rails: { from: OnGround; to: OnGround; track: number | null }[];
  blades: (OnGround & { points: number; heading: 1 | -1; towards: 1 | -1 })[];
  posts: (OnGround & { heading: 1 | -1; signals: number[] })[];
  crossings: { atM: number; topRow: number; bottomRow: number }[];
}

export interface GroundView {
  trains: TrainOnGround[];
  /** `share` runs from 0, normal, to 1, reverse. */
  points: { share: number; note: string }[];
  aspects: Aspect[];
  /** Whether wheels are on each track circuit, and whether the box shows it occupied. */
  wheels: boolean[];
  shown: boolean[];
  crossings: {
    phase: "open" | "amber" | "red" | "lowering" | "down" | "raising";
    lowered: number;
    anotherTrain: boolean;
    cars: { lane: number; frontM: number }[];
  }[];
  obstacles: (OnGround & { what: string })[];
}

export interface TrainOnGround {
  key: number;
  id: string;
  speedMph: number;
  inTrouble: boolean;
  /** The line that its front is on, and the next signal that faces it. */
  line: string;
  signal: { id: string; yards: number } | null;
  vehicles: VehicleOnGround[];
}

export interface VehicleOnGround {
  /** From 1 at the front. */
  number: number;
  kind: VehicleKind;
  front: OnGround;
  back: OnGround;
  derailed: boolean;
  tailLamp: boolean;
  tailLampOut: boolean;
  doorOpen: boolean;
}

export type GraphPoint = [tick: number, atM: number];

export interface TrainGraph {
  fromM: number;
  toM: number;
  marks: { name: string; atM: number }[];
  trains: { id: string; booked: GraphPoint[]; ran: GraphPoint[] }[];
}
