import { at, include } from "../../common/lists.ts";
import { mphOf } from "../../common/units.ts";
import type { Leg } from "../../layout/box/track.ts";
import { legAhead } from "../blades.ts";
import type { Accident, Railway } from "../railway.ts";
import { atBoxOf } from "../railway.ts";
import { axlesOf, isOn } from "./axles.ts";
import { otherTrainOn } from "./occupation.ts";
import { leadingLeg, legEndM, overhangM, serviceOf, spacingOf, stockOf, type Train } from "./train.ts";

/** Accidents are noticed here, never arranged. */

function record(
  railway: Railway,
  kind: Accident["kind"],
  trains: Train[],
  place: string,
  speedMps: number,
): void {
  const { state } = railway;
  const ids = trains.map((train) => serviceOf(railway, train).id);
  state.accidents.push({
    tick: state.tick,
    kind,
    trains: ids,
    vehicles: [],
    place,
    speedMph: mphOf(speedMps),
    ...atBoxOf(railway, leadingLeg(railway, at(trains, 0))),
  });
  for (const train of trains) {
    train.accident = state.accidents.length - 1;
    train.driver.duty = { kind: "wrecked" };
  }
  railway.emit({ kind, id: at(ids, 0), place }, leadingLeg(railway, at(trains, 0)));
}

export function derail(railway: Railway, train: Train, position: number, place: string): void {
  if (train.accident === null) record(railway, "derailment", [train], place, train.speedMps);
  include(train.derailed, position);
  const { vehicles } = at(railway.state.accidents, train.accident ?? -1);
  include(vehicles, at(spacingOf(railway, train), position).vehicle);
  vehicles.sort((a, b) => a - b);
}

export function hitObstacle(
  railway: Railway,
  train: Train,
  kind: "collision" | "crossing-collision",
  place: string,
): void {
  if (train.accident === null) record(railway, kind, [train], place, train.speedMps);
}

/** Assumed: buffer stops take a walking pace without harm. */
const HARMLESS_MPS = 1.5;

export function hitBuffers(railway: Railway, train: Train, leg: Leg): void {
  if (train.speedMps > HARMLESS_MPS)
    record(railway, "collision", [train], leg.segment.line.id, train.speedMps);
  train.speedMps = 0;
}

/** `way` is how the other train lies: ahead and going the same way, facing, or across the path. */
export function collide(railway: Railway, train: Train, other: Train, way: Meeting["way"] | "across"): void {
  if ((train.accident !== null && train.accident === other.accident) || other.serial === -1 - train.serial)
    return;
  const otherMps = { same: other.speedMps, facing: -other.speedMps, across: 0 }[way];
  record(
    railway,
    "collision",
    [train, other],
    leadingLeg(railway, train).segment.line.id,
    train.speedMps - otherMps,
  );
  // Trains that meet nose to tail run on together; length stands in for weight.
  const ownM = stockOf(railway, train).lengthM;
  const otherM = stockOf(railway, other).lengthM;
  train.speedMps = way === "same" ? (train.speedMps * ownM + other.speedMps * otherM) / (ownM + otherM) : 0;
  other.speedMps = train.speedMps;
}

export interface Meeting {
  other: Train;
  gapM: number;
  way: "same" | "facing";
}

/** Assumed for the train ahead, whose nearest axle is what is found. */
export const OTHER_OVERHANG_M = 2;

export function noticeCollision(railway: Railway, train: Train): void {
  const meeting = trainAhead(railway, train, 0);
  if (meeting) collide(railway, train, meeting.other, meeting.way);
  // Alone on its segment, it need not look again until a metre before it could touch a train on the next.
  else if (!otherTrainOn(railway, leadingLeg(railway, train).segment, train))
    train.aloneToM = legEndM(railway, train) - OTHER_OVERHANG_M - 1;
}

/** The nearest train on the road ahead, if the gap to it is within reach. */
export function trainAhead(railway: Railway, train: Train, reachM: number): Meeting | null {
  const ownM = overhangM(railway, train) + OTHER_OVERHANG_M;
  let leg: Leg | null = leadingLeg(railway, train);
  let toExitM = at(train.wheels, 0).exitM - train.odometerM;
  while (leg) {
    const nearest = otherTrainOn(railway, leg.segment, train) && nearestOn(railway, train, leg, toExitM);
    if (nearest) return nearest.gapM - ownM <= reachM ? { ...nearest, gapM: nearest.gapM - ownM } : null;
    if (toExitM > reachM + ownM) return null;
    leg = legAhead(railway, leg);
    toExitM += leg?.segment.lengthM ?? 0;
  }
  return null;
}

function nearestOn(railway: Railway, train: Train, leg: Leg, toExitM: number): Meeting | null {
  let nearest: Meeting | null = null;
  for (const other of railway.state.trains) {
    // The two parts of a divided train are still drawing apart.
    if (other === train || other.serial === -1 - train.serial) continue;
    if (!isOn(railway, other, [leg.segment])) continue;
    for (const axle of axlesOf(railway, other)) {
      if (axle.leg !== leg.index && axle.leg !== leg.opposite.index) continue;
      const way = axle.leg === leg.index ? "same" : "facing";
      const leftM = axle.exitM - other.odometerM;
      const gapM = toExitM - (way === "same" ? leftM : leg.segment.lengthM - leftM);
      if (gapM >= 0 && gapM < (nearest?.gapM ?? Number.MAX_VALUE)) nearest = { other, gapM, way };
    }
  }
  return nearest;
}
