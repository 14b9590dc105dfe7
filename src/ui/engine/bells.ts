import { create } from "zustand";
import { beatsOf, readTaps, silenceMs } from "../../layout/bells/rhythm.ts";
import { strikeBell, strikeTapper } from "../sound/bell-sounds.ts";
import { sendCommand } from "./input.ts";
import { currentShift, shiftStore } from "./shift-store.ts";
import { sendToWorker } from "./shift-worker.ts";

/** Bell codes in real time: taps on their way out, and beats as they come in. */

/** The beats on show for each neighbour, as a code that grows beat by beat. */
export type Beats = Record<string, { code: string; ours: boolean } | undefined>;

export const useBeats = create<Beats>(() => ({}));

const tapping = new Map<string, { tapsMs: number[]; timer: ReturnType<typeof setTimeout> }>();
/** Codes that were tapped by hand, and so have been heard already. */
const tapped = new Set<string>();

export function tap(neighbour: string): void {
  const before = tapping.get(neighbour);
  clearTimeout(before?.timer);
  const tapsMs = [...(before?.tapsMs ?? []), performance.now()].slice(0, 20);
  const code = readTaps(
    tapsMs,
    currentShift().box.bells.map((bell) => bell.code),
  );
  const timer = setTimeout(() => {
    tapping.delete(neighbour);
    tapped.add(neighbour);
    sendCommand({ verb: "bell", neighbour, code });
  }, silenceMs(tapsMs));
  tapping.set(neighbour, { tapsMs, timer });
  useBeats.setState({ [neighbour]: { code, ours: true } });
  strikeTapper();
  sendToWorker({ kind: "tapping" });
}

/** The first few beats of a code, as a code. */
function soFar(code: string, beats: number): string {
  let left = beats;
  return code
    .split("-")
    .map((group) => {
      const taken = Math.min(left, Number(group));
      left -= taken;
      return taken;
    })
    .filter(Boolean)
    .join("-");
}

/** Plays out each code that is rung. When the clock is running fast, they are only shown. Returns how to stop. */
export function ringBells(): () => void {
  const timers = new Set<ReturnType<typeof setTimeout>>();
  const play = (neighbour: string, code: string, ours: boolean): void => {
    const tone = currentShift().box.neighbours.findIndex(({ id }) => id === neighbour);
    beatsOf(code).forEach((atMs, beat) => {
      const timer = setTimeout(() => {
        timers.delete(timer);
        if (!tapping.has(neighbour))
          useBeats.setState({ [neighbour]: { code: soFar(code, beat + 1), ours } });
        if (ours) strikeTapper();
        else strikeBell(tone);
      }, atMs);
      timers.add(timer);
    });
  };
  const unsubscribe = shiftStore.subscribe(({ shift }, { shift: before }) => {
    if (!shift || !before) return;
    for (const { kind, id = "", state: code = "" } of shift.events.slice(before.events.length)) {
      const ours = kind === "bell-sent";
      if (!ours && kind !== "bell-heard") continue;
      const hurried = (shift.pace.auto || shift.view.handover !== null) && shift.pace.speed > 1;
      if (hurried || (ours && tapped.delete(id))) useBeats.setState({ [id]: { code, ours } });
      else play(id, code, ours);
    }
  });
  return () => {
    unsubscribe();
    for (const timer of [...timers, ...[...tapping.values()].map((each) => each.timer)]) clearTimeout(timer);
    tapping.clear();
    useBeats.setState({}, true);
  };
}
