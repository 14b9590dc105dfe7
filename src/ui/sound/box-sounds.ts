import { currentShift, type OpenShift, shiftStore } from "../engine/shift-store.ts";
import { sound, type Tone } from "./synth.ts";

const CLICK: Tone[] = [{ wave: "noise", pitch: 2600, gain: 0.3, lastsS: 0.04 }];
const LEVER: Tone[] = [
  ...CLICK,
  { wave: "noise", pitch: 500, gain: 0.12, lastsS: 0.3, afterS: 0.05 },
  { wave: "sine", pitch: 85, gain: 0.5, lastsS: 0.22, afterS: 0.34 },
  { wave: "noise", pitch: 1300, gain: 0.45, lastsS: 0.12, afterS: 0.34 },
];
const REFUSED: Tone[] = [0, 0.09].map((afterS) => ({
  wave: "triangle",
  pitch: 120,
  gain: 0.35,
  lastsS: 0.09,
  afterS,
}));
const CALL: Tone[] = [{ wave: "sine", pitch: 880, gain: 0.08, lastsS: 0.5 }];
const ALARM: Tone[] = [0, 0.3, 0.6].map((afterS) => ({
  wave: "square",
  pitch: 620,
  gain: 0.05,
  lastsS: 0.25,
  afterS,
}));

const RING: Tone[] = Array.from({ length: 16 }, (_, beat) => ({
  wave: "triangle",
  pitch: beat % 2 ? 1320 : 1040,
  gain: 0.06,
  lastsS: 0.08,
  afterS: beat * 0.045 + (beat > 7 ? 0.2 : 0),
}));
const BUZZ: Tone[] = Array.from({ length: 10 }, (_, beat) => ({
  wave: "sawtooth",
  pitch: 140,
  gain: 0.05,
  lastsS: 0.3,
  afterS: beat * 0.2,
}));
const NAGGING_MS = 2000;

/** The telephone and the relieving instrument's buzzer go on until they are seen to. */
function nag({ view, pace }: OpenShift): Tone[] {
  if (pace.paused) return [];
  return [
    ...(view.telephone.ringing.length > 0 && !view.telephone.call ? RING : []),
    ...(view.relief.open ? BUZZ : []),
  ];
}

function soundsBetween(before: OpenShift, after: OpenShift): Tone[] {
  const tones = after.messages.slice(before.messages.length).map(({ tone }) => tone);
  const answered = after.answer !== before.answer && after.answer;
  const leverMoved = after.view.levers.some(
    ({ position }, index) =>
      position !== before.view.levers[index]?.position && after.box.levers[index]?.room === "box",
  );
  return [
    ...(answered ? (answered.refusal ? REFUSED : CLICK) : []),
    ...(leverMoved && after.pace.speed <= 5 ? LEVER : []),
    ...(tones.includes("alarm") ? ALARM : tones.some((tone) => tone !== "news") ? CALL : []),
  ];
}

/** Sounds what happens in the open shift. Returns how to stop. */
export function listenToBox(): () => void {
  const timer = setInterval(() => sound(nag(currentShift())), NAGGING_MS);
  const unsubscribe = shiftStore.subscribe(({ shift }, { shift: before }) => {
    if (shift && before) sound(soundsBetween(before, shift));
  });
  return () => {
    clearInterval(timer);
    unsubscribe();
  };
}
