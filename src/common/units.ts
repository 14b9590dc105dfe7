/** Layouts are written in yards and mph; the engine works in metres, seconds and ticks. */
export const TICKS_PER_SECOND = 10;
export const TICK_S = 1 / TICKS_PER_SECOND;
export const YARD_M = 0.9144;
export const FOOT_M = 0.3048;
export const MPH_MPS = 0.44704;
export const GRAVITY = 9.81;

export function ticksIn(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function secondsIn(ticks: number): number {
  return ticks / TICKS_PER_SECOND;
}

export function mphOf(speedMps: number): number {
  return Math.round((speedMps / MPH_MPS) * 10) / 10;
}
