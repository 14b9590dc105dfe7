import { type OpenShift, shiftStore } from "../engine/shift-store.ts";
import { sound, type Voice } from "./synth.ts";

const CLICK: Voice[] = [{ wave: "noise", pitch: 2600, gain: 0.3, lastsS: 0.04 }];
const LEVER: Voice[] = [
  ...CLICK,
  { wave: "noise", pitch: 500, gain: 0.12, lastsS: 0.3, afterS: 0.05 },
  { wave: "sine", pitch: 85, gain: 0.5, lastsS: 0.22, afterS: 0.34 },
  { wave: "noise", pitch: 1300, gain: 0.45, lastsS: 0.12, afterS: 0.34 },
];
const REFUSED: Voice[] = [0, 0.09].map((afterS) => ({
  wave: "triangle",
  pitch: 120,
  gain: 0.35,
  lastsS: 0.09,
  afterS,
}));
const CALL: Voice[] = [{ wave: "sine", pitch: 880, gain: 0.08, lastsS: 0.5 }];
const ALARM: Voice[] = [0, 0.3, 0.6].map((afterS) => ({
  wave: "square",
  pitch: 620,
  gain: 0.05,
  lastsS: 0.25,
  afterS,
}));

function soundsBetween(before: OpenShift, after: OpenShift): Voice[] {
  const tones = after.messages.slice(before.messages.length).map(({ tone }) => tone);
  const answered = after.answer !== before.answer && after.answer;
  const leverMoved = after.view.levers.some(({ lie }, index) => lie !== before.view.levers[index]?.lie);
  return [
    ...(answered ? (answered.refusal ? REFUSED : CLICK) : []),
    ...(leverMoved && after.pace.speed <= 5 ? LEVER : []),
    ...(tones.includes("alarm") ? ALARM : tones.some((tone) => tone !== "news") ? CALL : []),
  ];
}

/** Sounds what happens in the open shift. Returns how to stop. */
export function listenToBox(): () => void {
  return shiftStore.subscribe(({ shift }, { shift: before }) => {
    const voices = shift && before ? soundsBetween(before, shift) : [];
    if (voices.length > 0) sound(voices);
  });
}
