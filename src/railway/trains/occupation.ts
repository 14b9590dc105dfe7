import { at, remove } from "../../common/lists.ts";
import type { Segment } from "../../layout/box/track.ts";
import type { Railway } from "../railway.ts";
import type { Train } from "./train.ts";

/** Keeps count of the wheels on each segment, track circuit and locking bar. */

export function wheelsOnto(railway: Railway, train: Train, segment: Segment): void {
  const serials = at(railway.state.trainsOn, segment.index);
  for (const serial of serials) {
    const other = trainNumbered(railway.state.trains, serial);
    if (other) other.aloneToM = 0;
  }
  serials.push(train.serial);
  if (segment.track) railway.state.lastOnTrack[segment.track.index] = train.service;
  countWheels(railway, segment, 1);
}

export function wheelsOff(railway: Railway, train: Train, segment: Segment): void {
  remove(at(railway.state.trainsOn, segment.index), train.serial);
  countWheels(railway, segment, -1);
}

export function countWheels(railway: Railway, { track, bar }: Segment, change: 1 | -1): void {
  if (track && tips(railway.state.wheelsOnTrack, track.index, change)) {
    railway.changed.add(track);
    railway.emit({ kind: "track", id: track.id, state: change > 0 ? "occupied" : "clear" }, track);
  }
  if (!bar) return;
  for (const road of bar.roads) {
    if (tips(railway.state.wheelsOnBar[road], bar.points.index, change)) railway.changed.add(bar.points);
  }
}

/** Counts wheels on or off, and says whether they were the first or the last. */
function tips(counts: number[], index: number, change: 1 | -1): boolean {
  const before = at(counts, index);
  counts[index] = before + change;
  return before === 0 || before + change === 0;
}

/** A train on a segment, other than the one asking. */
export function otherTrainOn({ state }: Railway, segment: Segment, asking: Train | null): Train | undefined {
  for (const serial of at(state.trainsOn, segment.index))
    if (serial !== asking?.serial) return trainNumbered(state.trains, serial);
  return undefined;
}

function trainNumbered(trains: readonly Train[], serial: number): Train | undefined {
  return trains.find((train) => train.serial === serial);
}

/** Brings up to date what depends on which legs the axles are on. */
export function surveyTrack({ layout }: Railway, train: Train): void {
  let nextCrossingM = Number.MAX_VALUE;
  let limitMps = Number.MAX_VALUE;
  let rise = 0;
  let axles = 0;
  for (const { leg: index, first, last, exitM } of train.wheels) {
    const leg = at(layout.legs, index);
    nextCrossingM = Math.min(nextCrossingM, exitM);
    limitMps = Math.min(limitMps, leg.segment.speedMps);
    rise += leg.rise * (last + 1 - first);
    axles += last + 1 - first;
  }
  train.nextCrossingM = nextCrossingM;
  train.limitMps = limitMps;
  train.rise = rise / axles;
}
