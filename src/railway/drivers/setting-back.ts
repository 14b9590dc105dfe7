import { MPH_MPS, YARD_M } from "../../common/units.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import { legAhead } from "../blades.ts";
import type { Railway } from "../railway.ts";
import type { Demand } from "../trains/motion.ts";
import { turnRound } from "../trains/rolling.ts";
import { leadingLeg, legEndM, serviceOf, type Train, tell } from "../trains/train.ts";
import { handle, hasDrawnUp } from "./handling.ts";
import { plannedRate } from "./hazards.ts";
import { reportPosition } from "./passing-signals.ts";

/** A train is propelled back until it is wholly behind a signal that it has passed. The signaller's word covers any signal on the way. */

/** The furthest that a train may be set back. */
const FURTHEST_M = 400;
/** Assumed. */
const BEHIND_M = 20 * YARD_M;
const PROPELLING_MPS = 5 * MPH_MPS;

/** How far the front of a train is beyond a post, or null if it has not lately passed it. */
export function metresBeyond(
  railway: Railway,
  train: Train,
  post: Post,
  furthestM = FURTHEST_M,
): number | null {
  const front = leadingLeg(railway, train);
  let beyondM = front.segment.lengthM - (legEndM(railway, train) - train.odometerM);
  let back: Leg | null = legAhead(railway, front.opposite);
  for (; back && back.opposite !== post.leg && beyondM <= furthestM; back = legAhead(railway, back))
    beyondM += back.segment.lengthM;
  return back && beyondM <= furthestM ? beyondM : null;
}

export function setBack(railway: Railway, train: Train, post: Post, beyondM: number): void {
  tell(railway, train, "setting-back", post.id);
  turnRound(railway, train);
  const atM = train.odometerM + beyondM + BEHIND_M;
  Object.assign(train.driver, {
    ...{ authority: null, sentOver: null, promised: 0, reliedOn: [], replaced: [], chastened: true },
    duty: { kind: "setting-back", post: post.index },
    plan: {
      stop: { atM, reason: { kind: "call", place: "" } },
      slow: { atM: train.odometerM, speedMps: PROPELLING_MPS },
      rate: plannedRate(railway, train),
    },
  } satisfies Partial<Train["driver"]>);
}

export function propel(railway: Railway, train: Train, post: Post): Demand {
  if (!hasDrawnUp(train)) return handle(train, serviceOf(railway, train).stock);
  turnRound(railway, train);
  Object.assign(train.driver, { duty: { kind: "driving" }, lookInTicks: 0, reported: null });
  tell(railway, train, "set-back", post.id);
  reportPosition(railway, train);
  return "hold";
}
