import { at, last } from "../../common/lists.ts";
import { type Post, stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import { legAhead } from "../blades.ts";
import type { Railway } from "../railway.ts";
import type { Demand } from "../trains/motion.ts";
import { turnRound } from "../trains/rolling.ts";
import { leadingLeg, type Train, tell } from "../trains/train.ts";
import { passPost, reportPosition, signalTaken } from "./passing-signals.ts";

/** A train that has turned round has no authority for the other way. It needs a signal, or the signaller's word. */

/** This takes no time. Changing ends is part of a booked call's dwell, or of a shunting order. */
export function reverse(railway: Railway, train: Train, place: string): void {
  turnRound(railway, train);
  Object.assign(train.driver, { onSight: true, propelling: false, authority: null });
  noticeStartingSignal(railway, train);
  tell(railway, train, "reversed", place);
  reportPosition(railway, train, true);
}

export function noticeStartingSignal(railway: Railway, train: Train): void {
  const unprotected = meetsNoSignalFirst(railway, train);
  const post = postsUnder(railway, train).find(
    ({ role }) => role === "stop" || (role === "shunt" && unprotected),
  );
  train.driver.overhangs = post?.index ?? null;
  train.driver.unsignalled = unprotected && !post;
}

/** Those that face its way, from the front. */
function postsUnder(railway: Railway, train: Train): Post[] {
  const posts: Post[] = [];
  let leg: Leg | undefined = leadingLeg(railway, train);
  for (const seen = new Set<Leg>(); leg && leg.index !== last(train.wheels).leg && !seen.has(leg); ) {
    seen.add(leg);
    leg = legAhead(railway, leg.opposite)?.opposite;
    if (leg?.post) posts.push(leg.post);
  }
  return posts;
}

/** Whether it would come to pointwork, another box or the back of a stop signal before any signal of its own. */
function meetsNoSignalFirst(railway: Railway, train: Train): boolean {
  const reached = new Set([leadingLeg(railway, train)]);
  for (const { post, end } of reached) {
    if ((post && stopsTrains(post, true)) || end.kind === "buffers") return false;
    if (end.kind !== "plain" || end.next.opposite.post?.role === "stop") return true;
    reached.add(end.next);
  }
  return false;
}

export function askForAuthority(railway: Railway, train: Train): Demand {
  train.driver.duty = { kind: "halted", by: "no-signal" };
  tell(railway, train, "no-signal", "");
  return "hold";
}

/** A signal that is behind the cab counts as passed once it is off, or the driver has authority. */
export function startFromBeyond(railway: Railway, train: Train, index: number): void {
  const post = at(railway.layout.posts, index);
  if (train.driver.authority !== index && !signalTaken(railway, train, post)) return;
  train.driver.overhangs = null;
  passPost(railway, train, post);
  reportPosition(railway, train);
}
