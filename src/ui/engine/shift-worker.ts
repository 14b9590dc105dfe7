import { create } from "zustand";
import type { OpenRequest, SessionReply, WorkerReply, WorkerRequest } from "../../worker/protocol.ts";

/** Starts the worker that runs the shift, and carries every message to and from it. */

interface WorkerStatus {
  /** Why the worker has stopped, if it has. */
  failure: string | null;
}

export const useWorkerStatus = create<WorkerStatus>(() => ({ failure: null }));

let stamp = 0;
let listener: ((reply: SessionReply) => void) | null = null;

function fail(failure: string): void {
  // A worker that has thrown may be halfway through a tick, so nothing more from it can be trusted.
  worker?.terminate();
  useWorkerStatus.setState({ failure });
}

function startWorker(): Worker | null {
  try {
    const started = new Worker(new URL("../../worker/main.ts", import.meta.url), { type: "module" });
    started.addEventListener("error", (event) => fail(event.message || "it could not be loaded"));
    started.addEventListener("message", ({ data: reply }: MessageEvent<WorkerReply>) => {
      if (reply.stamp === stamp) listener?.(reply);
    });
    return started;
  } catch (error) {
    useWorkerStatus.setState({ failure: String(error) });
    return null;
  }
}

const worker = startWorker();

export function sendToWorker(request: WorkerRequest): void {
  worker?.postMessage(request);
}

type Unstamped<T> = T extends unknown ? Omit<T, "stamp"> : never;

/** Opens a shift in place of any other, and passes on the replies about it. */
export function connect(request: Unstamped<OpenRequest>, onReply: (reply: SessionReply) => void): void {
  listener = onReply;
  sendToWorker({ ...request, stamp: ++stamp });
}

export function disconnect(): void {
  listener = null;
  sendToWorker({ kind: "close" });
}
