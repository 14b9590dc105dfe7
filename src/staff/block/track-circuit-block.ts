import { at, remove } from "../../common/lists.ts";
import { TICKS_PER_SECOND } from "../../common/units.ts";
import { detectBeyond } from "../../interlocking/detection.ts";
import { type Beyond, isClear, pointsState } from "../../interlocking/interlocking.ts";
import { shownAt } from "../../interlocking/routes/aspects.ts";
import { legsAhead, postAhead } from "../../layout/box/roads.ts";
import { type Post, stopsTrains } from "../../layout/box/signalling.ts";
import {
  type Boundary,
  type Leg,
  type Lie,
  legInNextBox,
  type Neighbour,
  type Points,
  runsWith,
} from "../../layout/box/track.ts";
import { serviceAtBox } from "../../layout/joining/journeys.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { liesOn } from "../../railway/blades.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { signalOff } from "../../railway/lineside.ts";
import { leadingLeg, serviceOf } from "../../railway/trains/train.ts";
import { type Staff, tickOf } from "../staff.ts";
import { type End, endState } from "./ends.ts";
import { comingFromBox } from "./section.ts";

/** Between two boxes of a railway with no bell, the last signal of one answers to the track circuits and first signal of the other. */

export function tickTrackCircuitBlock(sender: End, receiver: End): void {
  const { staff, neighbour } = sender;
  const mayHaveChanged = tickOf(staff) % TICKS_PER_SECOND === 0 || staff.railway.handedOn.length > 0;
  for (const boundary of staff.box.boundaries) {
    const first = boundary.neighbour === neighbour && runsWith(boundary.outward) && legInNextBox(boundary);
    if (!first) continue;
    detectBeyond(staff.interlocking, boundary, stateBeyond(receiver, first));
    if (mayHaveChanged) describeTrains(receiver, first, trainsBoundFor(staff, boundary, receiver.staff));
  }
}

function stateBeyond(receiver: End, first: Leg): Beyond {
  // Assumed: a box that has blocked the line holds the other's signal at danger, as an acceptance switch does.
  if (endState(receiver).rear.blocked) return "closed";
  const { interlocking } = receiver.staff;
  const lieOf = (points: Points): Lie => pointsState(interlocking, points).called;
  const post = postAhead(first, lieOf, (each) => stopsTrains(each, false));
  const overlapM = Math.max(0, ...(post?.signals ?? []).map((signal) => signal.overlapM));
  let pastM: number | null = null;
  const legs = legsAhead(first, lieOf, (leg) => {
    if (pastM !== null) pastM += leg.segment.lengthM;
    if (post && leg.post === post) pastM ??= 0;
    return leg.end.kind === "boundary" || (pastM !== null && pastM > overlapM - 0.01);
  });
  if (legs.some(({ segment: { track } }) => track && !isClear(interlocking, track))) return "occupied";
  return post ? shownAt(interlocking, post) : "danger";
}

/** What trains will run as at the next box, nearest first, once nothing but the last signal can stop them. */
function trainsBoundFor(staff: Staff, boundary: Boundary, next: Staff): Service[] {
  const { railway } = staff;
  const bound = trainsAt(staff).flatMap((train) => {
    const service = serviceAtBox(serviceOf(railway, train), next.box);
    const legs = legsAhead(leadingLeg(railway, train), liesOn(railway), ({ end }) => end.kind === "boundary");
    if (!service || legs.at(-1) !== boundary.leaving) return [];
    const posts = legs.flatMap(({ post }) => (post && stopsTrains(post, false) ? post : []));
    const isSignalled = posts.slice(0, -1).every((post) => signalOff(railway, post));
    return isSignalled ? { service, legs: legs.length } : [];
  });
  return bound.sort((a, b) => a.legs - b.legs).map(({ service }) => service);
}

function describeTrains({ staff, neighbour }: End, first: Leg, services: Service[]): void {
  const boundary = staff.box.boundaries.find(({ leaving }) => leaving === first.opposite);
  if (!boundary) return;
  const { described } = staff.state;
  const before = described.filter((coming) => coming.boundary === boundary.index);
  for (const coming of before) remove(described, coming);
  for (const service of services) {
    const known = before.find((coming) => coming.service === service.index);
    described.push(known ?? comingFromBox(staff, service, boundary));
    if (!known) staff.emit({ kind: "train", id: service.key, state: "described", place: neighbour.name });
  }
}

export function isRunningFrom({ box, state, railway }: Staff, neighbour: Neighbour): boolean {
  return railway.state.trains.some((train) => {
    const here = serviceAtBox(serviceOf(railway, train), box);
    const coming = state.described.find(({ service }) => service === here?.index);
    return train.speedMps > 0 && coming && at(box.boundaries, coming.boundary).neighbour === neighbour;
  });
}

/** Whether a box's last signal is kept at danger because the next box has blocked the line. */
export function isHeldByNextBox({ everyBox, railway: { layout } }: Staff, post: Post): boolean {
  const { beyond } = at(everyBox, layout.boxes.indexOf(layout.boxOf(post))).interlocking.state;
  return (
    post.routesOut.length > 0 &&
    post.routesOut.every(({ exit }) => exit.kind === "boundary" && beyond[exit.boundary.index] === "closed")
  );
}
