import { sound } from "./synth.ts";

/** Far enough apart to be told by ear, as real block bells are. */
const TONES_HZ = [1180, 760, 1560, 590, 940, 1900];
/** A bell's overtones, against its strike note. */
const PARTIALS = [
  { ratio: 1, gain: 0.22, lastsS: 1.1 },
  { ratio: 2.4, gain: 0.08, lastsS: 0.5 },
  { ratio: 3.9, gain: 0.04, lastsS: 0.25 },
];

export function strikeBell(neighbour: number): void {
  const pitch = TONES_HZ[neighbour % TONES_HZ.length] ?? 0;
  sound(PARTIALS.map(({ ratio, gain, lastsS }) => ({ wave: "sine", pitch: pitch * ratio, gain, lastsS })));
}

/** A tapper rings the bell in the other box, so here there is only its click. */
export function strikeTapper(): void {
  sound([{ wave: "noise", pitch: 1500, gain: 0.6, lastsS: 0.05 }]);
}
