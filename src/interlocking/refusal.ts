import type { BlockPosition, Proving } from "../layout/box/block.ts";
import type { Control } from "../layout/box/box.ts";
import type { Crossing } from "../layout/box/crossing.ts";
import type { Lever, LeverLie, Route, Signal, Stroke } from "../layout/box/signalling.ts";
import type { Lie, Neighbour, Points, TrackCircuit } from "../layout/box/track.ts";
import type { DirectionClaim } from "./single-lines/direction.ts";

/** Why the box will not do something. The words for each are in `shift/words/refusals/`. */
export type Refusal = PanelRefusal | LeverRefusal | BlockRefusal;

export type PanelRefusal =
  | { kind: "collared"; control: Control }
  | { kind: "collar-unchanged"; control: Control; collared: boolean }
  | { kind: "track-locked"; control: Lever | Points; track: TrackCircuit }
  | { kind: "not-on-panel"; control: Signal | Points }
  | { kind: "no-such-route"; entrance: Signal; exitId: string }
  | { kind: "no-route-set"; signal: Signal }
  | { kind: "already-set"; route: Route; used: boolean }
  | { kind: "no-auto-button"; signal: Signal }
  | { kind: "points-switched"; points: Points; lie: Lie }
  | { kind: "ground-frame"; points: Points; release: Lever; lie: Lie }
  | { kind: "route-in-the-way"; hold: RouteHold; points: Points | null }
  | { kind: "direction-claimed"; claim: DirectionClaim }
  | { kind: "no-selector"; crossing: Crossing };

export type LeverRefusal =
  | { kind: "lever-unchanged"; move: LeverLie }
  | { kind: "train-on-bar"; lever: Lever; points: Points }
  | { kind: "lever-locked"; move: LeverLie; blocks: LeverBlock[]; freedBy: LeverLie[] | null }
  | { kind: "no-line-clear"; lever: Lever; neighbour: Neighbour; spent: boolean }
  | { kind: "track-not-occupied"; lever: Lever; track: TrackCircuit }
  | { kind: "no-way-free"; lever: Lever }
  | { kind: "back-locked"; lever: Lever }
  | { kind: "approach-controlled"; lever: Lever; track: TrackCircuit }
  | { kind: "lever-jammed"; lever: Lever }
  | { kind: "no-such-stroke"; lever: Lever; stroke: Stroke }
  | { kind: "stroke-unchanged"; lever: Lever }
  | { kind: "route-selected"; lever: Lever; against: Lever }
  | { kind: "worked-elsewhere"; lever: Lever };

export type BlockRefusal =
  | { kind: "no-instrument" | "nothing-to-release"; neighbour: Neighbour }
  | { kind: "block-unchanged"; neighbour: Neighbour; position: BlockPosition }
  | { kind: "berth-occupied"; neighbour: Neighbour; track: TrackCircuit }
  | { kind: "home-not-normal"; neighbour: Neighbour; lever: Lever }
  | { kind: "train-not-proved"; neighbour: Neighbour; proving: Proving }
  | { kind: "relief-locked"; helper: Neighbour; helped: boolean }
  | { kind: "no-relieving-instrument" | "relief-shut" | "relief-open" | "relief-tamper-proof" };

/** A route that is in the way, and what is keeping it there. */
export type RouteHold = { route: Route; part: "route" | "overlap" | "held-points" } & (
  | { stage: "set" | "auto" | "used" }
  | { stage: "approach-locked"; ticksLeft: number }
  | { stage: "train"; track: TrackCircuit | null }
);

/** One reason a lever cannot move. Any one of `waysOut` would remove it; the first is the usual one. */
export interface LeverBlock {
  kind: "needs" | "held" | "sequential";
  waysOut: LeverLie[];
}
