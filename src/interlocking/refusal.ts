import type { Control } from "../layout/box/box.ts";
import type { Lever, LeverLie, Route, Signal } from "../layout/box/signalling.ts";
import type { Lie, Points, TrackCircuit } from "../layout/box/track.ts";

/** Why the box will not do something. The words for each are in `shift/words/refusal-words.ts`. */
export type Refusal =
  | { kind: "collared"; control: Control }
  | { kind: "collar-unchanged"; control: Control; collared: boolean }
  | { kind: "track-locked"; control: Lever | Points; track: TrackCircuit }
  | { kind: "not-on-panel"; control: Signal | Points }
  | { kind: "no-such-route"; entrance: Signal; exitId: string }
  | { kind: "no-route-set"; signal: Signal }
  | { kind: "already-set"; route: Route; used: boolean }
  | { kind: "no-auto-button"; signal: Signal }
  | { kind: "points-switched"; points: Points; lie: Lie }
  | { kind: "route-in-the-way"; hold: RouteHold; points: Points | null }
  | { kind: "lever-unchanged"; move: LeverLie }
  | { kind: "train-on-bar"; lever: Lever; points: Points }
  | { kind: "lever-locked"; move: LeverLie; blocks: LeverBlock[]; freedBy: LeverLie[] | null };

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
