import { at } from "../common/lists.ts";
import { findNumbered } from "../common/numbering.ts";
import type { Box } from "../layout/box/box.ts";
import type { Boundary } from "../layout/box/track.ts";
import { journeyOf, serviceAtBox } from "../layout/joining/journeys.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import { reportPosition } from "./drivers/passing-signals.ts";
import type { Railway } from "./railway.ts";
import { halt, leadingLeg, serviceOf, type Train, tell } from "./trains/train.ts";

/** A train passes from one box's track to the next. It is the new box's from its first wheel, and has left the old one with its last. */

export function enterBox(railway: Railway, train: Train, from: Boundary): void {
  const { layout, state } = railway;
  const leg = leadingLeg(railway, train);
  const before = serviceOf(railway, train);
  const service = serviceAtBox(before, layout.boxOf(leg));
  if (service === before) return;
  if (!service) {
    halt(railway, train, "wrong-line", leg.segment.line.name);
    return;
  }
  const isGoingBack = journeyOf(service).indexOf(service) < journeyOf(service).indexOf(before);
  Object.assign(train, { service: service.index, callsMade: isGoingBack ? service.calls.length : 0 });
  Object.assign(at(state.running, service.index), {
    stage: "running",
    lateTicks: at(state.running, before.index).lateTicks,
  });
  train.driver.sentOver = null;
  if (from.neighbour.block) train.driver.promised = 0;
  railway.reports.push({ train: service.key, post: null });
  reportPosition(railway, train);
  const sender = layout.joined.get(from.neighbour);
  if (sender) railway.handedOn.push({ train, from: sender });
  tell(railway, train, "entered", sender?.name ?? "");
}

export function leaveBox(railway: Railway, train: Train, boundary: Boundary): void {
  const service = serviceAtBox(serviceOf(railway, train), railway.layout.boxOf(boundary));
  if (!service) return;
  at(railway.state.running, service.index).stage = "finished";
  railway.arrivals.push({ service, boundary, complete: train.portion === "whole" });
  const state = service.exit?.permitted.includes(boundary) ? "left" : "misrouted";
  railway.emit({ kind: "train", id: service.key, state, place: boundary.neighbour.name }, boundary);
}

/** The trains that are running one of a box's services. */
export function trainsAt({
  railway,
  scenario,
}: {
  railway: Railway;
  scenario: { services: Service[] };
}): Train[] {
  const { trains } = railway.state;
  if (railway.layout.boxes.length === 1) return trains;
  return trains.filter(({ service }) => findNumbered(scenario.services, service));
}

/** The trains that have any wheel on a box's track. */
export function trainsOnTrackOf({ layout, state }: Railway, box: Box): Train[] {
  if (layout.boxes.length === 1) return state.trains;
  return state.trains.filter(({ wheels }) => wheels.some(({ leg }) => findNumbered(box.legs, leg)));
}

/** Of the railway's accidents or signals passed at danger, those at a box. */
export function happenedAt<T extends { box?: string }>(box: Box, happenings: T[]): T[] {
  return happenings.filter((each) => (each.box ?? box.id) === box.id);
}
