import { create } from "zustand";
import type { OpenRequest, SessionReply, WorkerReply, WorkerRequest } from "../../worker/protocol.ts";

/** The page's one line to the worker. */

interface EngineState {
  /** Why the worker has stopped, if it has. */
  failure: string | null;
}

export const useEngine = create<EngineState>(() => ({ failure: null }));

let stamp = 0;
let listener: ((reply: SessionReply) => void) | null = null;

function fail(failure: string): void {
  // A worker that has thrown may be halfway through a tick, so nothing more from it can be trusted.
  worker?.terminate();
  useEngine.setState({ failure });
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
    useEngine.setState({ failure: String(error) });
    return null;
  }
}

const worker = startWorker();

export function send(request: WorkerRequest): void {
  worker?.postMessage(request);
}

type Unstamped<T> = T extends unknown ? Omit<T, "stamp"> : never;

/** Opens a shift in place of any other, and passes on the replies about it. */
export function connect(request: Unstamped<OpenRequest>, onReply: (reply: SessionReply) => void): void {
  listener = onReply;
  send({ ...request, stamp: ++stamp });
}

export function disconnect(): void {
  listener = null;
  send({ kind: "close" });
}
