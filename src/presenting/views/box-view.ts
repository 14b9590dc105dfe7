import type { Thing } from "../../commands/directory.ts";
import type { Block, ReleaseKind } from "../../layout/box/block.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Signal, Stroke } from "../../layout/box/signalling.ts";
import type { Line, XY } from "../../layout/box/track.ts";
import type { FaultKind, Target } from "../../layout/faults/catalogue.ts";
import type { Story } from "../../layout/reenactment/story-schema.ts";
import type { Scenario } from "../../layout/scenario/scenario.ts";
import type { Parameter, WhatIf } from "../../layout/scenario/variants.ts";
import type { Part } from "./shift-view.ts";
import type { WindowScene } from "./window-view.ts";

/** What never changes about a box and its scenario, as plain data for drawing. Lists keep the box's order. */
export interface BoxView
  extends Pick<
    Box,
    | "id"
    | "name"
    | "summary"
    | "source"
    | "assumed"
    | "instructions"
    | "diagram"
    | "look"
    | "bells"
    | "machineRoom"
  > {
  kind: "panel" | "frame";
  lines: LineView[];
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
  /** The middle of each, heading along its first way. Absent where there are none. */
  singleLines?: (Spot & { towards: string[] })[];
  levers: LeverView[];
  treadles: (Spot & { id: string })[];
  placers: (Spot & { id: string; byLever: boolean })[];
  crossings: { id: string; name: string; x: number; top: number; bottom: number; selector: boolean }[];
  neighbours: NeighbourView[];
  hasRelievingInstrument: boolean;
  window: WindowScene | null;
}

export interface NeighbourView {
  id: string;
  name: string;
  /** Null under track circuit block. */
  instrument: Block["instrument"] | null;
  /** The lines that trains come and go by, where they are worked by bell. */
  rear: string | null;
  ahead: string | null;
  /** How this box's instrument is freed, if it can be locked. */
  release: ReleaseKind | null;
  side: "left" | "right";
}

/** A place on the diagram, and which way trains run there: 1 is to the right. */
export interface Spot {
  at: XY;
  heading: 1 | -1;
}

export interface LineView extends Pick<Line, "name" | "running"> {
  parts: { kind: "track" | "points" | "signal" | "berth"; index: number }[];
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
  motor: boolean;
  /** The tips of each pair of blades, and which side (1 is below) the reverse road leaves on. */
  ends: (Spot & { side: 1 | -1 })[];
}

export interface SignalView
  extends Spot,
    Pick<Signal, "id" | "role" | "head" | "worked" | "autoButton" | "repeated"> {
  /** Which of its post's dolls it is on, leftmost road first, and how far down from the top. */
  doll: number;
  dolls: number;
  level: number;
  levels: number;

  /** This box's own levers for it. */
  levers: string[];
  exits: string[];
  isExit: boolean;
}

export interface LeverView {
  id: string;
  name: string;
  colour: "red" | "yellow" | "black" | "blue" | "blue-black" | "chevrons-down" | "chevrons-up" | "white";
  room: "box" | "machine" | "elsewhere";
  /** A white band marks a lever that the box ahead releases, and a short handle one that only works a switch. */
  banded: boolean;
  shortened: boolean;
  works: Part[];
  /** What each stroke of a route lever calls, by index. */
  strokes: Record<Stroke, { route: string; name: string; lever: number; signal: number } | null> | null;
  /** The levers to pull first, in order. */
  pulls: string[];
}

export interface RailwayView {
  name: string;
  /** In order along the line. One is `flipped` if its yardage runs the other way. */
  boxes: { id: string; name: string; flipped: boolean }[];
}

export interface ScenarioView {
  kind: Scenario["kind"];
  name: string;
  summary: string;
  briefing: string[];
  startS: number;
  endTick: number;
  dark: boolean;
  reenactment: ReenactmentView | null;
  services: ServiceView[];
  /** What a telephone message can name, and the faults that this box can have. */
  directory: Thing[];
  faults: { kind: FaultKind; on: Target["kind"]; name: string; rightSide: boolean; targets: string[] }[];
}

export interface ReenactmentView extends Story {
  whatIfs: WhatIf[];
  parameters: Parameter[];
}

export interface ServiceView {
  id: string;
  key: string;
  name: string;
  /** Its timetable, a line for each step. */
  steps: { what: string; time: string }[];
  /** Where it is going from here, and the one time to show beside it in a list. */
  bound: string;
  keyTime: string;
  keyTick: number;
}
