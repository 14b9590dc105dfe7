import { at } from "../common/lists.ts";
import type { Crossing, CrossingApproach } from "../layout/box/crossing.ts";
import type { TrackCircuit, Treadle } from "../layout/box/track.ts";
import { type CrossingTrain, crossingState, type Interlocking, lookAgain } from "./interlocking.ts";
import type { Refusal } from "./refusal.ts";

/** The controls of an automatic half-barrier crossing. They count trains in and out by treadle. */

export function selectMode(
  interlocking: Interlocking,
  crossing: Crossing,
  nonStopping: boolean,
): Refusal | null {
  if (!crossing.approaches.some(({ stopping }) => stopping)) return { kind: "no-selector", crossing };
  crossingState(interlocking, crossing).nonStopping = nonStopping;
  interlocking.emit({ kind: "selection", id: crossing.id, state: nonStopping ? "non-stopping" : "stopping" });
  reviewCrossing(interlocking, crossing);
  return null;
}

/** A treadle has been struck or let go, or a track circuit has become occupied. */
export function countTrain(
  interlocking: Interlocking,
  worked: Treadle | TrackCircuit,
  struck: boolean,
): void {
  for (const crossing of interlocking.box.crossings) {
    crossing.approaches.forEach((approach, index) => {
      const trains = at(crossingState(interlocking, crossing).trains, index);
      if (struck) strike(interlocking, crossing, approach, trains, worked);
      else if (worked === approach.strikeOut) trains.shift();
    });
    reviewCrossing(interlocking, crossing);
  }
}

function strike(
  interlocking: Interlocking,
  crossing: Crossing,
  approach: CrossingApproach,
  trains: CrossingTrain[],
  worked: Treadle | TrackCircuit,
): void {
  const state = crossingState(interlocking, crossing);
  const { stopping } = approach;
  const countIn = (): CrossingTrain => {
    const train: CrossingTrain = {
      stopping: stopping !== null && !state.nonStopping,
      stage: "warned",
      ticks: 0,
    };
    // The selection serves one train, and then reverts to the safer mode.
    if (stopping && state.nonStopping) {
      state.nonStopping = false;
      interlocking.emit({ kind: "selection", id: crossing.id, state: "stopping" });
    }
    trains.push(train);
    return train;
  };
  if (worked === approach.warning) countIn();
  else if (worked === approach.strikeIn || worked === approach.track) {
    const train = trains.at(-1) ?? countIn();
    if (!train.stopping && train.stage === "warned") train.stage = "closing";
  } else if (worked === stopping?.treadle) {
    const train = trains[0] ?? countIn();
    if (train.stage === "warned") train.stage = train.stopping ? "timing" : "closing";
  } else if (worked === stopping?.overrun) (trains[0] ?? countIn()).stage = "passed";
}

export function tickCrossingControls(interlocking: Interlocking): void {
  for (const crossing of interlocking.box.crossings) {
    const state = crossingState(interlocking, crossing);
    state.downTicks = state.barriers === "down" ? state.downTicks + 1 : 0;
    state.unraisedTicks = state.barriers === "raised" ? 0 : state.unraisedTicks + 1;
    if (state.unraisedTicks === crossing.ticks.alarm)
      interlocking.emit({ kind: "crossing-alarm", id: crossing.id, place: crossing.name });
    crossing.approaches.forEach(({ stopping }, index) => {
      const [train] = at(state.trains, index);
      if (!stopping || !train?.stopping || train.stage === "warned") return;
      if (++train.ticks >= stopping.delayTicks && train.stage === "timing") train.stage = "closing";
      reviewCrossing(interlocking, crossing);
    });
  }
}

export function reviewCrossing(interlocking: Interlocking, crossing: Crossing): void {
  const state = crossingState(interlocking, crossing);
  const trains = state.trains.flat();
  const struckIn = trains.some(({ stage }) => stage === "closing" || stage === "passed");
  // The road is not opened for less than the time between the warning and the strike-in.
  const imminent = trains.some(({ stopping, stage }) => !stopping || stage === "timing");
  const closed = struckIn || (state.closed && imminent);
  const anotherTrain = closed && (state.anotherTrain || (state.closed && trains.length < state.counted));
  state.counted = trains.length;
  if (closed !== state.closed || anotherTrain !== state.anotherTrain) interlocking.ordered.add(crossing);
  Object.assign(state, { closed, anotherTrain });
  for (const { stopping } of crossing.approaches)
    if (stopping) lookAgain(interlocking, stopping.signal.routes);
}

/** Whether the stopping controls keep their signal at danger. */
export function holdsSignal(interlocking: Interlocking, crossing: Crossing): boolean {
  const state = crossingState(interlocking, crossing);
  return crossing.approaches.some(({ stopping }, index) => {
    const [train] = at(state.trains, index);
    if (!stopping) return false;
    if (!train) return !state.nonStopping;
    return train.stopping && (train.ticks < stopping.heldTicks || state.downTicks < stopping.downTicks);
  });
}
