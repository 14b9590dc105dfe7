import { at } from "../../common/lists.ts";
import { MPH_MPS, YARD_M } from "../../common/units.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Leg, Segment } from "../../layout/box/track.ts";
import { legAhead } from "../blades.ts";
import type { Railway } from "../railway.ts";
import { trainAhead } from "../trains/accidents.ts";
import type { Demand } from "../trains/motion.ts";
import { turnRound } from "../trains/rolling.ts";
import { type Activity, leadingLeg, legEndM, stockOf, type Train, tell } from "../trains/train.ts";
import { handle, hasDrawnUp } from "./handling.ts";
import { CAUTION_MPS, obstacleOn, plannedRate, sightM } from "./hazards.ts";
import { reportPosition } from "./passing-signals.ts";

/** A train goes back until it is wholly behind a signal that it has passed. The signaller's word covers any signal on the way. */

/** Further than any train runs on unawares, or is brought back. */
export const FURTHEST_M = 8000;
/** Assumed: a short move is propelled at walking pace, and for a longer one somebody rides at the leading end. */
const SHORT_MOVE = { withinM: 400, speedMps: 5 * MPH_MPS };
/** Assumed: how far it stops behind the signal, and short of anything in its way. */
const CLEAR_M = 20 * YARD_M;

/** How far the front of a train is beyond a post, or null if it has not lately passed it. */
export function metresBeyond(railway: Railway, train: Train, post: Post): number | null {
  const front = leadingLeg(railway, train);
  let beyondM = front.segment.lengthM - (legEndM(railway, train) - train.odometerM);
  let back: Leg | null = legAhead(railway, front.opposite);
  for (; back && back.opposite !== post.leg && beyondM <= FURTHEST_M; back = legAhead(railway, back))
    beyondM += back.segment.lengthM;
  return back && beyondM <= FURTHEST_M ? beyondM : null;
}

export function setBack(railway: Railway, train: Train, post: Post, beyondM: number): void {
  tell(railway, train, "setting-back", post.id);
  turnRound(railway, train);
  const toM = train.odometerM + beyondM + CLEAR_M;
  const speedMps = beyondM <= SHORT_MOVE.withinM ? SHORT_MOVE.speedMps : CAUTION_MPS;
  Object.assign(train.driver, {
    ...{ authority: null, sentOver: null, promised: 0, reliedOn: [], replaced: [], chastened: true },
    duty: { kind: "setting-back", post: post.index, toM },
    plan: { stop: null, slow: { atM: train.odometerM, speedMps }, rate: plannedRate(railway, train) },
  } satisfies Partial<Train["driver"]>);
}

/** The train waits short of anything that can be seen in its way, and goes on when that has gone. */
export function propel(railway: Railway, train: Train, duty: Activity & { kind: "setting-back" }): Demand {
  const atM = Math.min(duty.toM, train.odometerM + metresClear(railway, train) - CLEAR_M);
  train.driver.plan.stop = { atM, reason: { kind: "call", place: "" } };
  if (atM < duty.toM || !hasDrawnUp(train)) return handle(train, stockOf(railway, train));
  turnRound(railway, train);
  Object.assign(train.driver, { duty: { kind: "driving" }, lookInTicks: 0, reported: null });
  tell(railway, train, "set-back", at(railway.layout.posts, duty.post).id);
  reportPosition(railway, train);
  return "hold";
}

/** To the nearest train or obstacle that is in sight. */
function metresClear(railway: Railway, train: Train): number {
  const inSightM = sightM(railway);
  const toTrainM = trainAhead(railway, train, inSightM)?.gapM ?? Number.POSITIVE_INFINITY;
  let awayM = legEndM(railway, train) - train.odometerM;
  let leg = legAhead(railway, leadingLeg(railway, train));
  for (; leg && awayM <= inSightM; leg = legAhead(railway, leg)) {
    const obstacle = obstacleOn(railway, leg);
    if (obstacle && obstacle.what !== "displaced-track") return Math.min(awayM, toTrainM);
    awayM += leg.segment.lengthM;
  }
  return toTrainM;
}

/** The track that a train has yet to be set back over. */
export function segmentsBack(railway: Railway, train: Train): Segment[] {
  const { duty } = train.driver;
  if (duty.kind !== "setting-back") return [];
  const segments: Segment[] = [];
  let leftM = duty.toM - legEndM(railway, train);
  let leg = legAhead(railway, leadingLeg(railway, train));
  for (; leg && leftM > 0; leg = legAhead(railway, leg)) {
    segments.push(leg.segment);
    leftM -= leg.segment.lengthM;
  }
  return segments;
}
