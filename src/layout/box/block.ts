import type { Claim, Lever, Post } from "./signalling.ts";
import type { Boundary, Neighbour, Segment, TrackCircuit, Treadle } from "./track.ts";

/** The compiled block sections between this box and a neighbour that is worked to by bell. */

export type BlockPosition = "normal" | "line-clear" | "train-on-line";

/** How a locked instrument is freed: by winding, by breaking a seal, or with another box's help. */
export type ReleaseKind = "wound" | "sealed" | "co-operative";

export interface Block {
  instrument: "three-position" | "tyer" | "sykes";
  rear: RearSection | null;
  ahead: SectionAhead | null;
}

/** The section that trains arrive by. This box accepts them. */
export interface RearSection {
  boundary: Boundary;
  home: Post;
  /** From the boundary to the home signal. */
  approach: Segment[];
  /** Each way the line can lie from the home signal to the clearing point. */
  clearingRoads: Claim[];
  /** Must be normal for Line Clear to be given. */
  homeNormal: Lever[];
  proving: Proving | null;
  /** How long a train can be in the section before the box in rear asks about it. */
  patienceTicks: number;
  release: ReleaseKind;
}

/** What must show that one train has come through before another can be accepted. */
export type Proving =
  | { kind: "welwyn"; berth: TrackCircuit }
  | { kind: "treadle"; treadle: Treadle; after: Lever[]; restored: Lever[] };

/** The section that trains leave by. The neighbour accepts them. */
export interface SectionAhead {
  boundary: Boundary;
  /** From the last signal or pointwork to the boundary. */
  segments: Segment[];
  /** A train may be sent at caution to a line that is occupied. */
  permissive: boolean;
  /** The share of offers that find the neighbour unable to accept at once. */
  busy: number;
  release: ReleaseKind;
}

export interface RelievingInstrument {
  helper: Neighbour;
  /** Its door cannot be jumped out of its lock. */
  tamperProof: boolean;
}
