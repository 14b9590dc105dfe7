import type { Box } from "../../layout/box/box.ts";
import type { Signal } from "../../layout/box/signalling.ts";
import type { XY } from "../../layout/box/track.ts";
import type { Part } from "./shift-view.ts";

/** What never changes about a box and its scenario, as plain data for drawing. Lists keep the box's order. */
export interface BoxView
  extends Pick<Box, "id" | "name" | "summary" | "source" | "assumed" | "instructions" | "diagram"> {
  kind: "panel" | "frame";
  segments: SegmentView[];
  tracks: { id: string }[];
  points: PointsView[];
  signals: SignalView[];
  posts: Spot[];
  /** Line ends where a route can finish. */
  exits: (Spot & { id: string })[];
  buffers: Spot[];
  /** Where trains come in. */
  entries: (Spot & { boundary: number })[];
  levers: LeverView[];
}

/** A place on the diagram, and which way trains run there: 1 is to the right. */
export interface Spot {
  at: XY;
  heading: 1 | -1;
}

export interface SegmentView {
  from: XY;
  to: XY;
  line: string;
  track: number | null;
  /** The points whose reverse road starts here. It is drawn with a gap, as on a real diagram. */
  branchOf: { points: number; end: "from" | "to" } | null;
}

export interface PointsView {
  id: string;
  switched: boolean;
  /** The tips of each pair of blades, and which side (1 is below) the reverse road leaves on. */
  ends: (Spot & { side: 1 | -1 })[];
}

export interface SignalView
  extends Spot,
    Pick<Signal, "id" | "role" | "head" | "worked" | "autoButton" | "repeated"> {
  /** Its place among the signals on its post, leftmost road first. */
  arm: number;
  arms: number;
  exits: string[];
  isExit: boolean;
  hasIndicator: boolean;
}

export interface LeverView {
  id: string;
  name: string;
  colour: "red" | "yellow" | "black" | "blue" | "blue-black" | "white";
  works: Part | null;
  /** The levers to pull first, in order. */
  pulls: string[];
}

export interface ScenarioView {
  name: string;
  summary: string;
  briefing: string[];
  startS: number;
  endTick: number;
  services: ServiceView[];
}

export interface ServiceView {
  id: string;
  name: string;
  /** Its timetable, a line for each step. */
  steps: { what: string; time: string }[];
  /** Where it is going from here, and the one time to show beside it in a list. */
  bound: string;
  keyTime: string;
  keyTick: number;
}
