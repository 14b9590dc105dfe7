import type { Leg, Segment } from "../../layout/box/track.ts";
import { at, remove } from "../../layout/lists.ts";
import type { Railway } from "../railway.ts";
import type { Train } from "./train.ts";

/** Keeps count of the axles on each segment, track circuit and locking bar. */

export function axleOnto(railway: Railway, train: Train, segment: Segment): void {
  const wheels = at(railway.state.wheels, segment.index);
  const own = wheels.find(({ serial }) => serial === train.serial);
  if (own) own.axles++;
  else wheels.push({ serial: train.serial, axles: 1 });
  countAxles(railway, segment, 1);
}

export function axleOff(railway: Railway, train: Train, segment: Segment): void {
  const wheels = at(railway.state.wheels, segment.index);
  const own = wheels.find(({ serial }) => serial === train.serial);
  if (own && --own.axles === 0) remove(wheels, own);
  countAxles(railway, segment, -1);
}

export function countAxles(railway: Railway, { track, bar }: Segment, change: 1 | -1): void {
  if (track && tips(railway.state.axlesOnTrack, track.index, change)) {
    railway.changed.add(track);
    railway.emit({ kind: "track", id: track.id, state: change > 0 ? "occupied" : "clear" });
  }
  if (!bar) return;
  for (const road of bar.roads) {
    if (tips(railway.state.axlesOnBar[road], bar.points.index, change)) railway.changed.add(bar.points);
  }
}

/** Counts an axle on or off, and says whether it was the first or the last. */
function tips(counts: number[], index: number, change: 1 | -1): boolean {
  const before = at(counts, index);
  counts[index] = before + change;
  return before === 0 || before + change === 0;
}

/** A train on a segment, other than the one asking. */
export function otherTrainOn({ state }: Railway, segment: Segment, asking: Train | null): Train | undefined {
  for (const { serial } of at(state.wheels, segment.index))
    if (serial !== asking?.serial) return trainNumbered(state.trains, serial);
  return undefined;
}

function trainNumbered(trains: readonly Train[], serial: number): Train | undefined {
  return trains.find((train) => train.serial === serial);
}

/** Brings up to date what depends on which legs the axles are on. */
export function surveyAxles({ box }: Railway, train: Train): void {
  let nextCrossingM = Number.MAX_VALUE;
  let limitMps = Number.MAX_VALUE;
  let rise = 0;
  let leg: Leg | undefined;
  for (const axle of train.axles) {
    if (axle.leg !== leg?.index) {
      leg = at(box.legs, axle.leg);
      limitMps = Math.min(limitMps, leg.segment.speedMps);
    }
    if (axle.exitM < nextCrossingM) nextCrossingM = axle.exitM;
    rise += leg.rise;
  }
  train.nextCrossingM = nextCrossingM;
  train.limitMps = limitMps;
  train.rise = rise / train.axles.length;
}
