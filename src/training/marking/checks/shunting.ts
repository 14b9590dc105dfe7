import { routeState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import { stopsTrains } from "../../../layout/box/signalling.ts";
import { type Leg, runsWith } from "../../../layout/box/track.ts";
import { leadingLeg, type Train } from "../../../railway/trains/train.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import { isSecure } from "../authorities.ts";
import type { Checks, Evidence } from "../check.ts";
import {
  keyOfTrain,
  nameOf,
  railsAfter,
  railsOpenTo,
  routeWorked,
  trainsOn,
  trainThat,
  withFouling,
} from "../ground.ts";
import { awaitedTrains } from "./block.ts";

function whyUnsafe(evidence: Evidence, train: Train): string | undefined {
  const { shift } = evidence;
  const front = leadingLeg(shift.railway, train);
  const endsMove = ({ post }: Leg): boolean => post !== null && stopsTrains(post, true);
  const legs = [front, ...railsAfter(shift, front, endsMove)];
  const claim = { legs, settings: [] };
  const ahead = trainsOn(shift, withFouling(legs)).find((other) => other !== train);
  if (ahead) return `${nameOf(shift, ahead)} ahead of it`;
  const signalled = shift.box.workedRoutes.find((route) => {
    const { set, cleared, used } = routeState(shift.interlocking, route);
    return set && cleared && !used && conflict(route, claim);
  });
  if (signalled) return `${signalled.entrance.id} off against it`;
  const coming = shift.railway.state.trains.find(
    (other) =>
      other !== train &&
      other.speedMps > 0 &&
      conflict({ legs: railsOpenTo(shift, other), settings: [] }, claim),
  );
  const awaited = awaitedTrains(evidence).find(
    ({ rear, service }) =>
      service !== train.service && rear.clearingRoads.some((road) => conflict(road, claim)),
  );
  if (coming || awaited) return `${coming ? nameOf(shift, coming) : awaited?.name} coming towards it`;
  for (const leg of legs) {
    const { end } = leg;
    if (end.kind === "boundary" && !runsWith(leg)) return "the road set for the wrong line";
    const next = end.kind === "boundary" ? end.boundary.neighbour : null;
    if (next?.block && ledgerOf(shift.staff, next).going?.stage !== "accepted")
      return `no acceptance from ${next.name}`;
    if (!("points" in end) || endsMove(leg)) continue;
    const lies = end.kind === "facing" ? (["normal", "reverse"] as const) : [end.lie];
    if (!lies.some((lie) => isSecure(evidence, { points: end.points, lie })))
      return `points ${end.points.id} not set for it`;
  }
  return undefined;
}

export const SHUNTING_CHECKS: Checks<
  "unsignalled-move-unsafe" | "signalled-into-vehicles" | "vehicles-left-behind"
> = {
  "unsignalled-move-unsafe": {
    event(event, evidence) {
      const train = trainThat(event, evidence.shift, "authorised");
      if (!train || !evidence.notes.unsignalled.has(keyOfTrain(evidence.shift, train))) return null;
      const why = whyUnsafe(evidence, train);
      return why ? `You sent ${nameOf(evidence.shift, train)} on without a signal, with ${why}.` : true;
    },
  },
  "signalled-into-vehicles": {
    event(event, { shift }) {
      const route = routeWorked(event, shift, "set");
      if (route?.entrance.role !== "stop") return null;
      // A colour light is held at danger by whatever its track circuits can show.
      const isProved = ({ segment: { track } }: Leg): boolean =>
        route.entrance.head !== "semaphore" && track !== null && route.tracks.includes(track);
      const unproved = route.legs.filter((leg) => !isProved(leg)).map(({ segment }) => segment);
      const standing = trainsOn(shift, unproved).find(
        ({ driver: { duty } }) => duty.kind === "stabled" || duty.kind === "to-join",
      );
      return (
        standing &&
        `You cleared ${route.entrance.id} with vehicles of ${nameOf(shift, standing)} standing in its road.`
      );
    },
  },
  "vehicles-left-behind": {
    event(event, { shift }) {
      if (event.kind !== "train" || (event.state !== "left" && event.state !== "misrouted")) return null;
      const left = shift.railway.state.trains.find(
        (train) => train.portion === "left" && keyOfTrain(shift, train) === (event.trainKey ?? event.id),
      );
      const isPutAway = left?.wheels.every(({ leg }) =>
        shift.railway.layout.legs[leg]?.segment.places.some(({ kind }) => kind === "standage"),
      );
      return left && (isPutAway || `You sent ${event.id} away, and left its vehicles on a running line.`);
    },
  },
};
