/**
 * A browser may hold sound suspended until a gesture, and suspend it again when the screen locks or a call comes.
 * Safari lets it start only during the gesture itself, so every gesture is used, whether or not it makes a sound.
 */

const GESTURES = ["pointerup", "touchend", "click", "keydown"];

/** A sound that has waited longer than this is dropped, since a late bell would be taken for a new one. */
const LONGEST_WAIT_MS = 500;

type Playing = (audio: AudioContext) => void;

let context: AudioContext | null = null;
let waiting: { play: Playing; sinceMs: number } | null = null;

export function startAudioOnGestures(): void {
  for (const gesture of GESTURES) window.addEventListener(gesture, start, { capture: true, passive: true });
}

/** Plays at once if the browser allows. Otherwise only the latest sound waits. */
export function whenAudible(play: Playing): void {
  if (context?.state === "running") {
    play(context);
    return;
  }
  waiting = { play, sinceMs: performance.now() };
  // Opening the sound device stalls the page, so during a first click that is left until the button comes up.
  if (context) start();
}

function start(): void {
  // A browser refuses, and complains, until the page has been touched.
  if (navigator.userActivation?.hasBeenActive === false) return;
  context ??= new AudioContext();
  if (context.state === "running") playWaiting();
  else context.resume().then(playWaiting, () => undefined);
}

function playWaiting(): void {
  if (context && waiting && performance.now() - waiting.sinceMs <= LONGEST_WAIT_MS) waiting.play(context);
  waiting = null;
}
