import type { Segment } from "../../layout/box/track.ts";
import { at, remove } from "../../layout/lists.ts";
import type { Railway, Wheels } from "../railway.ts";
import type { Train } from "./train.ts";

/** Keeps count of the axles on each segment, track circuit and locking bar. */

export function axleOnto(railway: Railway, train: Train, segment: Segment): void {
  const wheels = at(railway.state.wheels, segment.index);
  const own = ownIn(wheels, train);
  if (own) own.axles++;
  else {
    for (const { serial } of wheels) {
      const other = trainNumbered(railway.state.trains, serial);
      if (other) other.aloneToM = 0;
    }
    wheels.push({ serial: train.serial, axles: 1 });
  }
  countAxles(railway, segment, 1);
}

export function axleOff(railway: Railway, train: Train, segment: Segment): void {
  const wheels = at(railway.state.wheels, segment.index);
  const own = ownIn(wheels, train);
  if (own && --own.axles === 0) remove(wheels, own);
  countAxles(railway, segment, -1);
}

function ownIn(wheels: readonly Wheels[], train: Train): Wheels | undefined {
  for (const each of wheels) if (each.serial === train.serial) return each;
  return undefined;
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

export function leadsItsLeg({ axles }: Train, position: number): boolean {
  return position === 0 || at(axles, position).leg !== at(axles, position - 1).leg;
}

/** Brings up to date what depends on which legs the axles are on. */
export function surveyAxles(railway: Railway, train: Train): void {
  train.leaders = [...train.axles.keys()].filter((position) => leadsItsLeg(train, position));
  surveyLeaders(railway, train);
}

/** The same, for a train whose `leaders` are right. */
export function surveyLeaders({ box }: Railway, train: Train): void {
  const { axles, leaders } = train;
  let nextCrossingM = Number.MAX_VALUE;
  let limitMps = Number.MAX_VALUE;
  let rise = 0;
  let behind = axles.length;
  for (let index = leaders.length - 1; index >= 0; index--) {
    const position = at(leaders, index);
    const axle = at(axles, position);
    const leg = at(box.legs, axle.leg);
    nextCrossingM = Math.min(nextCrossingM, axle.exitM);
    limitMps = Math.min(limitMps, leg.segment.speedMps);
    rise += leg.rise * (behind - position);
    behind = position;
  }
  train.nextCrossingM = nextCrossingM;
  train.limitMps = limitMps;
  train.rise = rise / axles.length;
}
