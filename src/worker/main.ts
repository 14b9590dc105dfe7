import { InputError, type Source } from "../input/input-error.ts";
import { playLog } from "../records/play-commands.ts";
import { performRecorded } from "../shift/as-recorded.ts";
import { openShift, otherShifts } from "../shift/shift.ts";
import { watchBox } from "../training/reopening.ts";
import { setupFor } from "./bundled-boxes.ts";
import { loadYamlParser, withYamlParser } from "./lazy-yaml.ts";
import type { OpenRequest, SessionReply, WorkerReply, WorkerRequest } from "./protocol.ts";
import { type Resumed, resume } from "./resume.ts";
import { answerReview, type ReviewedShift } from "./review.ts";
import { handleRequest, openSession, runDueTicks } from "./session.ts";
import { openingOf, type Session } from "./updates.ts";

const INTERVAL_MS = 25;

/** One or the other: a shift that can be worked, or a saved one that can only be debriefed. */
let session: Session | null = null;
let record: { reviewed: ReviewedShift; source: Source; send(reply: SessionReply): void } | null = null;

async function shiftFor(request: OpenRequest): Promise<Resumed> {
  if (request.kind === "resume") return resume(request.source);
  const { seed, rules, assessed, box }: Partial<OpenRequest & { kind: "open" }> =
    request.kind === "open" ? request : {};
  const shift = openShift(
    request.kind === "open-for-class"
      ? request.setup
      : {
          ...(await setupFor(request.id, seed ?? 1, box)),
          rules,
        },
  );
  if (request.kind !== "open-for-class") shift.setup.assessed = assessed && shift.scenario.kind === "drill";
  const started = { ...watchBox(shift), others: otherShifts(shift).map(watchBox) };
  if (request.kind === "open-for-class") playLog(shift, request.log);
  else if (shift.scenario.story) performRecorded(shift, request.kind === "open");
  return started;
}

async function open(request: OpenRequest): Promise<void> {
  const send = (reply: SessionReply): void =>
    self.postMessage({ ...reply, stamp: request.stamp } satisfies WorkerReply);
  try {
    const found = await withYamlParser(() => shiftFor(request));
    if ("reviewed" in found) {
      if (request.kind === "resume") record = { reviewed: found.reviewed, source: request.source, send };
      return send(found.opening);
    }
    const { assessor, trace, others } = found;
    const { shift } = assessor;
    // A lesson holds its own clock. Anything else waits to be started, unless it is a new ordinary shift.
    const { kind } = shift.scenario;
    session = openSession(
      assessor,
      kind !== "lesson" && (kind !== "shift" || request.kind !== "open"),
      send,
      trace,
      others,
    );
    session.inClass = request.kind === "open-for-class";
    send(openingOf(session));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ kind: "unopened", problem: error.message });
  }
}

async function receive(request: WorkerRequest): Promise<void> {
  // If it fails, it is tried again when it is needed.
  if (request.kind === "prefetch") loadYamlParser().catch(() => undefined);
  else if ("stamp" in request || request.kind === "close") {
    [session, record] = [null, null];
    if ("stamp" in request) await open(request);
  } else if (session) handleRequest(session, request);
  else if (request.kind === "go-to-box" && record) {
    const found = resume(record.source, request.box);
    if (!("reviewed" in found)) return;
    record.reviewed = found.reviewed;
    record.send(found.opening);
  } else if (request.kind === "review" || request.kind === "seek" || request.kind === "take-over")
    record?.send(answerReview(record.reviewed, request));
}

// Opening waits for its files, and later requests must keep their turn.
let queue = Promise.resolve();
self.addEventListener("message", ({ data }: MessageEvent<WorkerRequest>) => {
  queue = queue.then(() => receive(data)).catch(reportError);
});

let lastRunMs = performance.now();
setInterval(() => {
  const nowMs = performance.now();
  if (session) runDueTicks(session, nowMs - lastRunMs);
  lastRunMs = nowMs;
}, INTERVAL_MS);
