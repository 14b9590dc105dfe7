import { clockText } from "../../layout/clock.ts";
import { secondsIn } from "../../layout/units.ts";
import { currentShift, type OpenShift, savedText, shiftStore } from "../engine/shift-store.ts";
import { keepShift, noteStorageFailure } from "./kept-shifts.ts";

const EVERY_MS = 2000;

export function clockOf({ scenario, record }: OpenShift): string {
  return clockText(scenario.startS + secondsIn(record.tick));
}

/** Saves after each command, on pausing, on leaving, and every little while. Returns how to stop. */
export function keepSaving(slot: string): () => void {
  let saved: OpenShift["record"] | null = null;
  const save = (): void => {
    const shift = currentShift();
    if (shift.record.tick === saved?.tick && shift.record.commands === saved.commands) return;
    saved = shift.record;
    const title = `${shift.box.name}: ${shift.scenario.name}${slot.includes("/taken-over-") ? ", taken over" : slot.includes("/opened-") ? ", from a file" : ""}`;
    keepShift({ slot, title, clock: clockOf(shift), text: savedText(shift) }).catch(noteStorageFailure);
  };
  const timer = setInterval(save, EVERY_MS);
  const unsubscribe = shiftStore.subscribe(({ shift }) => {
    if (shift && (shift.pace.paused || (!shift.pace.auto && shift.record.commands !== saved?.commands)))
      save();
  });
  window.addEventListener("pagehide", save);
  save();
  return () => {
    clearInterval(timer);
    unsubscribe();
    window.removeEventListener("pagehide", save);
    save();
  };
}
