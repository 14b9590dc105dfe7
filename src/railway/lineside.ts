import { at, include, remove } from "../common/lists.ts";
import { ticksIn } from "../common/units.ts";
import { type Aspect, isProceed, type Post, type Signal } from "../layout/box/signalling.ts";
import type { Lineside, Railway } from "./railway.ts";

/** Signals on the ground: what a driver would really see. */

const ARM_TICKS = ticksIn(0.8);

export function linesideOf({ state }: Railway, signal: Signal): Lineside {
  return at(state.signals, signal.index);
}

export function driveSignal(
  railway: Railway,
  signal: Signal,
  aspect: Aspect,
  indicator: number | null,
): void {
  const lineside = linesideOf(railway, signal);
  lineside.indicator = indicator;
  if (lineside.wanted === aspect) return;
  lineside.wanted = aspect;
  if (signal.head !== "semaphore") show(railway, signal);
  else {
    lineside.ticksLeft = ARM_TICKS;
    include(railway.state.movingArms, signal.index);
  }
}

export function tickArms(railway: Railway): void {
  if (railway.state.movingArms.length === 0) return;
  for (const index of [...railway.state.movingArms]) {
    const signal = at(railway.layout.signals, index);
    if (--linesideOf(railway, signal).ticksLeft > 0) continue;
    remove(railway.state.movingArms, index);
    show(railway, signal);
  }
}

function show(railway: Railway, signal: Signal): void {
  const lineside = linesideOf(railway, signal);
  if (lineside.aspect === lineside.wanted) return;
  lineside.aspect = lineside.wanted;
  railway.changed.add(signal);
  railway.emit({ kind: "signal", id: signal.id, state: lineside.aspect }, signal);
}

/** The stop or shunt signal on a post that lets a train pass. */
export function signalOff(railway: Railway, post: Post): Signal | undefined {
  return post.signals.find(
    (signal) => signal.role !== "distant" && isProceed(linesideOf(railway, signal).aspect),
  );
}
