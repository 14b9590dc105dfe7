import { findNumbered } from "../../common/numbering.ts";
import { isPulled, pointsState, routeState } from "../../interlocking/interlocking.ts";
import type { Route } from "../../layout/box/signalling.ts";
import type { Points, Setting } from "../../layout/box/track.ts";
import { bladesOf } from "../../railway/blades.ts";
import { segmentsUnder } from "../../railway/trains/axles.ts";
import type { Train } from "../../railway/trains/train.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";
import type { Evidence } from "./check.ts";
import { keyOfTrain, nameOf, trainThat } from "./ground.ts";

/** Trains that move by word of mouth, and what holds the road for them. */

/** A train that has just been sent past a signal at danger, or on from beyond one, and the road that the blades give it. */
export interface Authority {
  train: Train;
  route: Route | null;
  /** Such as "You sent 1A41 past EH14". */
  sent: string;
  overran: boolean;
}

export function authorityIn(event: ShiftEvent, { shift, notes }: Evidence): Authority | null {
  const train = trainThat(event, shift, "authorised");
  const overran = train !== undefined && notes.overran.has(keyOfTrain(shift, train));
  if (!train || event.kind !== "train" || !(event.place || overran)) return null;
  const route = findNumbered(shift.box.routes, train.driver.sentOver ?? -1) ?? null;
  return {
    train,
    route,
    overran,
    sent: `You sent ${nameOf(shift, train)} ${overran ? "on" : `past ${event.place}`}`,
  };
}

/** Detected, or clipped as the technician has said. */
export function isSecure({ shift, notes }: Evidence, { points, lie }: Setting): boolean {
  const { called, detected } = pointsState(shift.interlocking, points);
  const blades = bladesOf(shift.railway, points);
  const word = notes.heard.findLast(({ topic, about }) => about === points.id && topic.includes("clipped"));
  return blades.clipped
    ? (blades.lie === lie && word?.topic === `clipped-${lie}`) || (detected === lie && called === lie)
    : detected === lie && called === lie;
}

function facingIn({ entrance, legs }: Route): Points[] {
  return [entrance.post.leg, ...legs.slice(0, -1)].flatMap(({ end }) =>
    end.kind === "facing" ? end.points : [],
  );
}

/** Of the points in a route, those that the train has yet to clear. */
function stillNeeded({ railway }: Shift, train: Train, route: Route): Setting[] {
  const under = segmentsUnder(railway, train);
  const path = [route.entrance.post.leg, ...route.legs];
  const tail = Math.max(
    0,
    path.findIndex(({ segment }) => segment === under.at(-1)),
  );
  const ahead = path.slice(tail).flatMap(({ end }) => ("points" in end ? end.points : []));
  return route.settings.filter(({ points }) => ahead.includes(points));
}

/** Whether something stops points in a road from moving. After an overrun, the machine's lever cannot be had. */
export function isHeld(
  { interlocking, railway }: Shift,
  route: Route,
  { points, lie }: Setting,
  overran: boolean,
): boolean {
  const { lever, boltLevers } = points;
  if (routeState(interlocking, route).set || bladesOf(railway, points).clipped) return true;
  if (!lever) return pointsState(interlocking, points).position === lie;
  if (lever.workedBy) return lever.workedBy !== "machine" || overran;
  return (
    !facingIn(route).includes(points) ||
    boltLevers.length === 0 ||
    boltLevers.some((bolt) => isPulled(interlocking, bolt))
  );
}

/** Each train that is running by authority, with the points that it has yet to clear. */
export function authoritiesRunning(shift: Shift): { name: string; route: Route; needed: Setting[] }[] {
  return shift.railway.state.trains.flatMap((train) => {
    const route = findNumbered(shift.box.routes, train.driver.sentOver ?? -1);
    return route ? { name: nameOf(shift, train), route, needed: stillNeeded(shift, train, route) } : [];
  });
}
