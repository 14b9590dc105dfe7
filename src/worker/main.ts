import { InputError } from "../layout/input/input-error.ts";
import { performRecorded } from "../shift/as-recorded.ts";
import { replay } from "../shift/running.ts";
import { openShift, type Shift } from "../shift/shift.ts";
import { describeBox } from "../shift/view/describe-box.ts";
import { describeScenario } from "../shift/view/describe-scenario.ts";
import { messagesOf } from "../shift/words/event-words.ts";
import { setupFor } from "./layouts.ts";
import type { Opened, OpenRequest, Reply, Request, SessionReply } from "./protocol.ts";
import { beat, handle, openSession, type Session, takeUpdate } from "./session.ts";

const BEAT_MS = 25;

let session: Session | null = null;

function shiftFor(request: OpenRequest): Pick<Opened, "recorded"> & { shift: Shift } {
  if (request.kind !== "resume") {
    const shift = openShift(setupFor(request.id, request.kind === "open" ? request.seed : 1));
    if (shift.scenario.story) performRecorded(shift, request.kind === "open");
    return { shift, recorded: null };
  }
  const { shift, saved, matches } = replay(request.source);
  return { shift, recorded: matches ? null : messagesOf(saved.events) };
}

function open(request: OpenRequest): Session | null {
  const send = (reply: SessionReply): void =>
    self.postMessage({ ...reply, stamp: request.stamp } satisfies Reply);
  try {
    const { shift, recorded } = shiftFor(request);
    const opened = {
      setup: shift.setup,
      box: describeBox(shift.box),
      scenario: describeScenario(shift),
      recorded,
    };
    const started = openSession(shift, request.kind === "resume" || shift.scenario.story !== null, send);
    send({ kind: "opened", opened, update: takeUpdate(started) });
    return started;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ kind: "unopened", problem: error.message });
    return null;
  }
}

self.addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  if ("stamp" in request) session = open(request);
  else if (request.kind === "close") session = null;
  else if (session) handle(session, request);
});

let lastBeatMs = performance.now();
setInterval(() => {
  const nowMs = performance.now();
  if (session) beat(session, nowMs - lastBeatMs);
  lastBeatMs = nowMs;
}, BEAT_MS);
