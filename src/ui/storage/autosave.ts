import { clockText } from "../../layout/clock.ts";
import { secondsIn } from "../../layout/units.ts";
import { freshSlot } from "../address.ts";
import { currentShift, type OpenShift, savedText, shiftStore } from "../engine/shift-store.ts";
import { useRecord } from "../record/database.ts";
import { discardShift, keepShift, noteStorageFailure } from "./kept-shifts.ts";

const EVERY_MS = 2000;
const ORIGINS = { "taken-over": "taken over", opened: "from a file", "other-tab": "from another tab" };

export function clockOf({ scenario, record }: OpenShift): string {
  return clockText(scenario.startS + secondsIn(record.tick));
}

/** Saves after each command, on pausing, on leaving, and every little while. Returns how to stop. */
export function keepSaving(given: string): () => void {
  let slot = given;
  let saved: OpenShift["record"] | null = null;
  const save = (): void => {
    const shift = currentShift();
    if (shift.record.tick === saved?.tick && shift.record.commands === saved.commands) return;
    saved = shift.record;
    const origin = Object.entries(ORIGINS).find(([word]) => slot.includes(`/${word}-`))?.[1];
    const title = [`${shift.box.name}: ${shift.scenario.name}`, origin].filter(Boolean).join(", ");
    keepShift({ slot, title, clock: clockOf(shift), text: savedText(shift) }).catch(noteStorageFailure);
  };
  // When another tab opens the same shift, this one carries on under a name of its own.
  const tabs = new BroadcastChannel("line-clear-shifts");
  tabs.addEventListener("message", ({ data }) => {
    if (data !== slot) return;
    [slot, saved] = [freshSlot("other-tab"), null];
    save();
  });
  tabs.postMessage(slot);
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
    tabs.close();
    // A finished lesson or drill is in the training record, and its link should start a new one.
    if (currentShift().progress.finished && !slot.startsWith("kept/") && !useRecord.getState().problem)
      discardShift(slot).catch(noteStorageFailure);
    else save();
  };
}
