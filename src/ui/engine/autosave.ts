import { freshSlot } from "../address.ts";
import { discardShift, keepShift, noteAutosaveFailure } from "../storage/kept-shifts.ts";
import { useUnsavedAttempts } from "../training-record/attempts.ts";
import { clockOf, currentShift, type OpenShift, savedText, shiftStore } from "./shift-store.ts";

const EVERY_MS = 2000;
const AFTER_PAINT_MS = 100;
/** Of the page's time. A very long shift is saved less often, so that it does not stutter. */
const MOST_SHARE = 0.02;
const ORIGINS = { "taken-over": "taken over", opened: "from a file", "other-tab": "from another tab" };

/** Saves after each command, on pausing, on leaving, and every little while. Returns how to stop. */
export function startAutosave(given: string): () => void {
  let slot = given;
  let saved: OpenShift["record"] | null = null;
  const save = (): void => {
    const shift = currentShift();
    if (
      shift.record.tick === saved?.tick &&
      shift.record.commands === saved.commands &&
      shift.record.finished === saved.finished
    )
      return;
    saved = shift.record;
    const origin = Object.entries(ORIGINS).find(([word]) => slot.includes(`/${word}-`))?.[1];
    const title = [`${(shift.railway ?? shift.box).name}: ${shift.scenario.name}`, origin]
      .filter(Boolean)
      .join(", ");
    keepShift({ id: slot, title, clock: clockOf(shift), text: savedText(shift) }).catch(noteAutosaveFailure);
  };
  // When another tab opens the same shift, this one carries on under a name of its own.
  const tabs = new BroadcastChannel("line-clear-shifts");
  tabs.addEventListener("message", ({ data }) => {
    if (data !== slot) return;
    [slot, saved] = [freshSlot("other-tab"), null];
    save();
  });
  tabs.postMessage(slot);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [dueMs, restMs, pressedMs] = [Infinity, 0, -Infinity];
  const saveWithin = (ms: number): void => {
    const wantedMs = performance.now() + Math.max(ms, restMs);
    if (wantedMs >= dueMs) return;
    dueMs = wantedMs;
    clearTimeout(timer);
    timer = setTimeout(saveIfFree, wantedMs - performance.now());
  };
  // A save must not come between a press and the picture of it.
  const notePress = ({ timeStamp }: Event): void => {
    pressedMs = timeStamp;
  };
  const saveIfFree = (): void => {
    const startMs = performance.now();
    if (startMs < pressedMs + AFTER_PAINT_MS) {
      timer = setTimeout(saveIfFree, pressedMs + AFTER_PAINT_MS - startMs);
      return;
    }
    save();
    [dueMs, restMs] = [Infinity, (performance.now() - startMs) / MOST_SHARE];
  };
  const unsubscribe = shiftStore.subscribe(({ shift }) => {
    const pressing = shift?.pace.paused || (!shift?.pace.auto && shift?.record.commands !== saved?.commands);
    saveWithin(pressing ? AFTER_PAINT_MS : EVERY_MS);
  });
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  for (const kind of ["pagehide", "visibilitychange"]) window.addEventListener(kind, save, options);
  for (const kind of ["pointerdown", "pointerup"]) window.addEventListener(kind, notePress, options);
  save();
  return () => {
    clearTimeout(timer);
    unsubscribe();
    listening.abort();
    tabs.close();
    // A finished lesson or drill is in the training record, and its link should start a new one.
    if (
      currentShift().progress.finished &&
      !slot.startsWith("kept/") &&
      !useUnsavedAttempts.getState().problem
    )
      discardShift(slot).catch(noteAutosaveFailure);
    else save();
  };
}
