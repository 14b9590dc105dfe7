import type { Interlocking, Timer } from "./interlocking.ts";

type Timed = { index: number };

export function timerOn({ state }: Interlocking, kind: Timer["kind"], { index }: Timed): Timer | undefined {
  return state.timers.find((timer) => timer.kind === kind && timer.index === index);
}

/** Runs a timer for as long as `running` holds. It starts afresh only after it has been stopped. */
export function runTimer(
  interlocking: Interlocking,
  kind: Timer["kind"],
  timed: Timed,
  running: boolean,
  ticks: number,
): void {
  const { timers } = interlocking.state;
  const timer = timerOn(interlocking, kind, timed);
  if (running && !timer) timers.push({ kind, index: timed.index, ticksLeft: ticks });
  if (!running && timer) timers.splice(timers.indexOf(timer), 1);
}

export function stopTimer(interlocking: Interlocking, kind: Timer["kind"], timed: Timed): void {
  runTimer(interlocking, kind, timed, false, 0);
}

/** Counts a tick off every timer, and takes out those that have run their time. */
export function expiredTimers({ state }: Interlocking): Timer[] {
  let anyExpired = false;
  for (const timer of state.timers) anyExpired = --timer.ticksLeft <= 0 || anyExpired;
  if (!anyExpired) return [];
  const expired = state.timers.filter((timer) => timer.ticksLeft <= 0);
  state.timers = state.timers.filter((timer) => timer.ticksLeft > 0);
  return expired;
}
