import { InputError } from "../layout/input/input-error.ts";
import { performRecorded } from "../shift/as-recorded.ts";
import { playLog, replay } from "../shift/running.ts";
import type { Setup } from "../shift/saved-shift.ts";
import { openShift } from "../shift/shift.ts";
import { describeBox } from "../shift/view/describe-box.ts";
import { describeScenario } from "../shift/view/describe-scenario.ts";
import { messagesOf } from "../shift/words/event-words.ts";
import { type Assessor, assess } from "../training/assessor.ts";
import { setupFor } from "./layouts.ts";
import type { Opened, OpenRequest, Reply, Request, SessionReply } from "./protocol.ts";
import { beat, handle, openSession, type Session, takeUpdate } from "./session.ts";

const BEAT_MS = 25;

let session: Session | null = null;

async function shiftFor(request: OpenRequest): Promise<Pick<Opened, "recorded"> & { assessor: Assessor }> {
  if (request.kind === "resume") {
    const { watcher, saved, matches } = replay(request.source, assess);
    return { assessor: watcher, recorded: matches ? null : messagesOf(saved.events) };
  }
  if (request.kind === "attend") {
    const assessor = assess(openShift(request.setup));
    playLog(assessor.shift, request.log);
    return { assessor, recorded: null };
  }
  const { seed, rules, assessed }: Partial<Setup> = request.kind === "open" ? request : {};
  const shift = openShift({ ...(await setupFor(request.id, seed ?? 1)), rules });
  shift.setup.assessed = assessed && shift.scenario.kind === "drill";
  const assessor = assess(shift);
  if (shift.scenario.story) performRecorded(shift, request.kind === "open");
  return { assessor, recorded: null };
}

async function open(request: OpenRequest): Promise<Session | null> {
  const send = (reply: SessionReply): void =>
    self.postMessage({ ...reply, stamp: request.stamp } satisfies Reply);
  try {
    const { assessor, recorded } = await shiftFor(request);
    const { shift } = assessor;
    const opened = {
      setup: shift.setup,
      box: describeBox(shift.box),
      scenario: describeScenario(shift),
      recorded,
      attended: request.kind === "attend",
    };
    // A lesson holds its own clock. Anything else waits to be started, unless it is a new ordinary shift.
    const { kind } = shift.scenario;
    const started = openSession(
      assessor,
      kind !== "lesson" && (kind !== "shift" || request.kind !== "open"),
      send,
    );
    started.attended = opened.attended;
    send({ kind: "opened", opened, update: takeUpdate(started) });
    return started;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ kind: "unopened", problem: error.message });
    return null;
  }
}

async function take(request: Request): Promise<void> {
  if ("stamp" in request || request.kind === "close") session = null;
  if ("stamp" in request) session = await open(request);
  else if (session && request.kind !== "close") handle(session, request);
}

// Opening waits for its files, and later requests must keep their turn.
let queue = Promise.resolve();
self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => take(data)).catch(reportError);
});

let lastBeatMs = performance.now();
setInterval(() => {
  const nowMs = performance.now();
  if (session) beat(session, nowMs - lastBeatMs);
  lastBeatMs = nowMs;
}, BEAT_MS);
