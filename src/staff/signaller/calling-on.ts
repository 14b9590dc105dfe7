import { ticksIn, YARD_M } from "../../common/units.ts";
import type { Post, Route } from "../../layout/box/signalling.ts";
import type { Place, Segment } from "../../layout/box/track.ts";
import { partnersOf } from "../../layout/scenario/formations.ts";
import { isPermissive } from "../../layout/scenario/run-round.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { goalNow } from "../../railway/drivers/errands.ts";
import type { Railway } from "../../railway/railway.ts";
import { alongLineM, axlesOf, isOn, segmentsUnder } from "../../railway/trains/axles.ts";
import { isAtRest, leadingLeg, serviceOf, stockOf, type Train } from "../../railway/trains/train.ts";

/** Letting a train on to a line where vehicles are standing: to couple to them, or to share their platform. */

export interface CallingOn {
  route: Route;
  /** Where the vehicles stand. */
  occupied: Segment[];
}

/** Assumed: the room to spare in a shared platform, and the soonest that a train could be in and out again. */
const SPARE_M = 20 * YARD_M;
const TURNING_TICKS = ticksIn(180);

export function callingOnFor(railway: Railway, train: Train, post: Post): CallingOn | null {
  for (const route of post.routesOut) {
    if (route.entrance.role !== "shunt" || goalNow(railway, train)?.allowed.routesToGo.get(route) !== 1)
      continue;
    const along = route.legs.map(({ segment }) => segment);
    const standing = railway.state.trains.filter((other) => other !== train && isOn(railway, other, along));
    const occupied = standing.flatMap((other) => segmentsUnder(railway, other));
    if (standing.length === 0 || !standing.every(isAtRest) || !isPermissive(route, occupied)) continue;
    if (isToCouple(railway, train, standing) || canShare(railway, train, route, standing))
      return { route, occupied };
  }
  return null;
}

function isToCouple(railway: Railway, train: Train, standing: Train[]): boolean {
  const service = serviceOf(railway, train);
  if (train.driver.orders.length > 0) return train.driver.orders[0]?.kind === "couple";
  const partners = train.callsMade === service.calls.length - 1 ? partnersOf(service) : [];
  return standing.some((other) => partners.includes(serviceOf(railway, other)));
}

/** There must be room in its booked platform, and it must not shut in a train that is due out before it. */
function canShare(railway: Railway, train: Train, route: Route, standing: Train[]): boolean {
  const service = serviceOf(railway, train);
  const call = train.driver.orders.length === 0 && route.entrance.under && service.calls[train.callsMade];
  const way = call && route.legs.find((leg) => call.booked.legs.has(leg))?.direction;
  if (!call || !way || call.runRound) return false;
  const goesOn = !call.reverse && (service.exit !== null || call !== service.calls.at(-1));
  if (
    goesOn ||
    roomIn(railway, call.place, way === "down", standing) < stockOf(railway, train).lengthM + SPARE_M
  )
    return false;
  const dueOut = Math.max(departureOf(service, train.callsMade), railway.state.tick + TURNING_TICKS);
  return standing.every((other) => {
    const { duty } = other.driver;
    const comesBack =
      duty.kind === "at-call" && (leadingLeg(railway, other).direction === way) === duty.toReverse;
    return (
      duty.kind !== "to-join" &&
      !(comesBack && departureOf(serviceOf(railway, other), other.callsMade) < dueOut)
    );
  });
}

function roomIn(railway: Railway, { line, fromM, toM }: Place, down: boolean, standing: Train[]): number {
  const spots = standing.flatMap((other) =>
    axlesOf(railway, other).map((axle) =>
      railway.layout.legs[axle.leg]?.segment.line === line
        ? alongLineM(railway, other, axle)
        : down
          ? fromM
          : toM,
    ),
  );
  return down ? Math.min(...spots) - fromM : toM - Math.max(...spots);
}

/** The tick at which a train is due to leave a call. It is never, for one that is put away there. */
function departureOf({ calls, exit, forms }: Service, callsMade: number): number {
  const call = calls[callsMade];
  if (exit || callsMade < calls.length - 1) return call?.departTick ?? 0;
  return forms ? departureOf(forms, 0) : Number.POSITIVE_INFINITY;
}
