import { at, least } from "../../common/lists.ts";

/** Bell codes as beats in time: ringing one, and reading one that has been tapped. */

export const BELL_CODE = /^(1\d|20|[1-9])(-(1\d|20|[1-9])){0,7}$/;

const BEAT_MS = 280;
const PAUSE_MS = 760;

/** When each beat of a code falls. */
export function beatsOf(code: string): number[] {
  let nextMs = 0;
  return code.split("-").flatMap((group) => {
    const beats = Array.from({ length: Number(group) }, (_, beat) => nextMs + beat * BEAT_MS);
    nextMs += (beats.length - 1) * BEAT_MS + PAUSE_MS;
    return beats;
  });
}

export function ringingSeconds(code: string): number {
  return ((beatsOf(code).at(-1) ?? 0) + BEAT_MS) / 1000;
}

function gapsOf(tapsMs: readonly number[]): number[] {
  return tapsMs.slice(1).map((tap, index) => tap - at(tapsMs, index));
}

/** How long a silence ends a code. A slow hand is given longer. */
export function silenceMs(tapsMs: readonly number[]): number {
  const gaps = gapsOf(tapsMs);
  return gaps.length === 0 ? 1400 : Math.min(2500, Math.max(1300, 3.5 * Math.min(...gaps)));
}

/** A gap this many times the tapper's own beat is a pause; between the two figures, it could be either. */
const PAUSE = { atLeast: 1.25, surely: 2.2, usually: 1.6 };

/**
 * Reads taps against the tapper's own tempo. Where a gap could be a beat or a pause, it is read whichever
 * way makes a known code. A plainly wrong code is left wrong.
 */
export function readTaps(tapsMs: readonly number[], known: readonly string[]): string {
  const gaps = gapsOf(tapsMs);
  const sorted = gaps.toSorted((a, b) => a - b);
  const beatMs = Math.max(150, sorted[Math.floor((sorted.length - 1) / 3)] ?? 0);
  const ratios = gaps.map((gap) => gap / beatMs);
  const cutAt = (ratio: number): string =>
    ratios
      .map((gap) => (gap >= ratio ? "x-" : "x"))
      .join("")
      .concat("x")
      .replaceAll(/x+/g, (beats) => String(beats.length));
  const cuts = [
    PAUSE.usually,
    PAUSE.surely,
    ...ratios.filter((ratio) => ratio >= PAUSE.atLeast && ratio < PAUSE.surely),
  ];
  const readable = cuts.filter((ratio) => known.includes(cutAt(ratio)));
  return cutAt(least(readable, (ratio) => Math.abs(ratio - PAUSE.usually)) ?? PAUSE.usually);
}
