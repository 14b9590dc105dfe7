import { useEffect, useState } from "react";
import type { Variant } from "../../layout/scenario/variants.ts";
import type { Trial } from "../../presenting/views/reenactment-view.ts";
import { sendToWorker } from "./shift-worker.ts";

/** Whole runs of the open reenactment. Only one is asked for at a time, so dragging a slider builds no queue. */

interface TrialRequest {
  variant: Variant;
  resolve(trial: Trial): void;
}

const waiting = new Set<TrialRequest>();
let running: TrialRequest | null = null;

function runNext(): void {
  const [next] = waiting;
  if (running || !next) return;
  waiting.delete(next);
  running = next;
  sendToWorker({ kind: "try", variant: next.variant });
}

export function receiveTrial(trial: Trial): void {
  running?.resolve(trial);
  running = null;
  runNext();
}

export function forgetTrials(): void {
  waiting.clear();
  running = null;
}

/** The latest run there is, and whether it is of the variant asked for. */
export function useTrial(variant: Variant): [trial: Trial | null, current: boolean] {
  const key = JSON.stringify(variant);
  const [done, setDone] = useState<{ key: string; trial: Trial } | null>(null);
  useEffect(() => {
    const request: TrialRequest = { variant: JSON.parse(key), resolve: (trial) => setDone({ key, trial }) };
    waiting.add(request);
    runNext();
    return () => void waiting.delete(request);
  }, [key]);
  return [done?.trial ?? null, done?.key === key];
}
