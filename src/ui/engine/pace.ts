import type { Pace } from "../../worker/protocol.ts";
import { useDebrief } from "./debrief.ts";
import { currentShift } from "./shift-store.ts";
import { sendToWorker } from "./shift-worker.ts";

export function setPace(pace: Partial<Pace>): void {
  sendToWorker({ kind: "pace", pace });
}

/** Pauses the clock. The function returned starts it again if it was running. */
export function pauseUntilResumed(): () => void {
  const running = !currentShift().pace.paused;
  setPace({ paused: true });
  return () => {
    if (running && !useDebrief.getState().open && !currentShift().progress.finished)
      setPace({ paused: false });
  };
}
