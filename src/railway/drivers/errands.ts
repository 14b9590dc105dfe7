import { at } from "../../common/lists.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import { type Destination, destinationOf } from "../../layout/scenario/destination.ts";
import { leadingEngines } from "../../layout/scenario/marshalling.ts";
import { runRoundFrom } from "../../layout/scenario/run-round.ts";
import { type Goal, goalOf } from "../../layout/scenario/scenario.ts";
import { legAhead } from "../blades.ts";
import type { Railway } from "../railway.ts";
import { segmentsUnder } from "../trains/axles.ts";
import {
  leadingLeg,
  legEndM,
  type Order,
  serviceOf,
  stockOf,
  type Train,
  vehiclesInOrder,
} from "../trains/train.ts";

/** Where a train's shunting orders take it. */

/** The vehicles that a train has left standing, latest first. */
export function vehiclesLeftBy({ state }: Railway, { service }: Train): Train | undefined {
  return state.trains.findLast((other) => other.portion === "left" && other.service === service);
}

/** The post that a train is now drawing behind. */
export function postToDrawBehind({ layout }: Railway, { driver }: Train): Post | null {
  const [order] = driver.orders;
  return order?.kind === "draw-behind" ? at(layout.posts, order.post) : null;
}

/** How far its front has gone past the back of a post. Null if it has not, or not lately. */
export function metresBehind(railway: Railway, train: Train, post: Post): number | null {
  const front = leadingLeg(railway, train);
  const furthestM = stockOf(railway, train).lengthM + post.sightingM;
  let metres = front.segment.lengthM - (legEndM(railway, train) - train.odometerM);
  for (let back: Leg | null = front.opposite; back !== post.leg; metres += back.segment.lengthM) {
    back = legAhead(railway, back);
    if (!back || metres > furthestM) return null;
  }
  return metres;
}

export function hasDrawnBehind(railway: Railway, train: Train): boolean {
  const post = postToDrawBehind(railway, train);
  return post !== null && (metresBehind(railway, train, post) ?? 0) > stockOf(railway, train).lengthM;
}

/** Null unless an engine is leading, and the signals give it a way round. */
export function ordersToRunRound(railway: Railway, train: Train): Order[] | null {
  const vehicles = vehiclesInOrder(railway, train);
  const keep = leadingEngines(vehicles);
  if (keep === 0 || keep === vehicles.length || train.portion !== "whole") return null;
  const under = train.wheels.map(({ leg }) => at(railway.layout.legs, leg)).reverse();
  const engineM = vehicles.slice(0, keep).reduce((sum, { lengthM }) => sum + lengthM, 0);
  const way = runRoundFrom(railway.layout.boxOf(at(under, 0)), under, engineM);
  const turnBehind = ({ index }: Post): Order[] => [
    { kind: "draw-behind", post: index },
    { kind: "change-ends" },
  ];
  return (
    way && [
      { kind: "uncouple", keep },
      ...[way.first, way.second].flatMap(turnBehind),
      { kind: "couple" },
      { kind: "change-ends" },
    ]
  );
}

const errands = new WeakMap<Order, Destination>();

/** Where its orders take a train, if it has any that need a road. */
export function errandOf(railway: Railway, train: Train): Destination | null {
  const order = train.driver.orders.find(({ kind }) => kind === "draw-behind" || kind === "couple");
  if (!order) return null;
  const left = vehiclesLeftBy(railway, train);
  const standing = left ? segmentsUnder(railway, left) : [];
  const legs =
    order.kind === "draw-behind"
      ? [at(railway.layout.posts, order.post).leg.opposite]
      : standing.flatMap(({ legs: both }) => [both.down, both.up]);
  if (legs.length === 0) return null;
  const errand = errands.get(order) ?? destinationOf(railway.layout.boxOf(at(legs, 0)), legs, standing);
  errands.set(order, errand);
  return errand;
}

/** Where a train is making for now. */
export function goalNow(railway: Railway, train: Train): Goal | null {
  const errand = train.driver.orders.length > 0 && errandOf(railway, train);
  return errand ? { booked: errand, allowed: errand } : goalOf(serviceOf(railway, train), train.callsMade);
}
