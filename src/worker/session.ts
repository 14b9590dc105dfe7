import { commandText } from "../commands/command.ts";
import { at } from "../common/lists.ts";
import { TICK_S, TICKS_PER_SECOND, ticksIn } from "../common/units.ts";
import type { Message } from "../presenting/views/shift-view.ts";
import { messagesOf } from "../presenting/words/event-words.ts";
import { startTracing } from "../records/debrief/tracer.ts";
import { openPlayback } from "../records/trace/playback.ts";
import { dueStep } from "../shift/as-recorded.ts";
import { adviceFor, step } from "../shift/running.ts";
import { now, otherShifts } from "../shift/shift.ts";
import { type Assessor, goOn } from "../training/assessor.ts";
import { tryOut } from "../training/reenactment/trial.ts";
import { watchBox } from "../training/reopening.ts";
import { demonstrate, performOrder, performRoutineSteps, performTyped } from "./commands.ts";
import type { SessionRequest } from "./protocol.ts";
import { needsRealTime } from "./real-time.ts";
import { answerReview, type ReviewedShift } from "./review.ts";
import { flush, lengthsOf, openingOf, type Session } from "./updates.ts";

/** Time lost beyond this, to a sleeping laptop or a busy machine, is not made up. */
const LONGEST_INTERVAL_MS = 250;
const LESSON_SPEED = 5;
const TAPPING_MS = 3000;
/** Each second, until it is back to the speed chosen. */
const RATE_GAIN = 30;
const LONGEST_SKIP_TICKS = ticksIn(30 * 60);

/** A shift that has already run must come with the trace that it has been writing. */
export function openSession(
  assessor: Assessor,
  paused: boolean,
  send: Session["send"],
  trace = startTracing(assessor.shift),
  others = otherShifts(assessor.shift).map(watchBox),
): Session {
  const boxes = [{ assessor, trace }, ...others];
  const workedAt = boxes.find((each) => !each.assessor.shift.staff.state.automatic)?.assessor ?? assessor;
  const pace = { speed: assessor.tutor ? LESSON_SPEED : 1, paused, auto: false, slowed: false, held: false };
  performRoutineSteps(assessor);
  return {
    shift: workedAt.shift,
    assessor: workedAt,
    boxes,
    workedAt,
    pace,
    send,
    owedTicks: 0,
    rate: 1,
    tappingMs: 0,
    sent: { commands: 0, events: 0, traces: lengthsOf(boxes) },
    shown: new Map(),
    changed: false,
    inFlight: false,
    reviewed: null,
    inClass: false,
  };
}

/** Runs the ticks that are due after some real time has gone by. */
export function runDueTicks(session: Session, elapsedMs: number): void {
  const { pace } = session;
  const seconds = Math.min(elapsedMs, LONGEST_INTERVAL_MS) / 1000;
  session.tappingMs -= elapsedMs;
  session.rate = pace.slowed ? 1 : Math.min(pace.speed, session.rate + RATE_GAIN * seconds);
  if (!pace.paused && !isWaiting(session)) session.owedTicks += (seconds / TICK_S) * session.rate;
  while (session.owedTicks >= 1) {
    session.owedTicks--;
    advance(session);
    pace.slowed =
      pace.speed > 1 && !isAutomatic(session) && (session.tappingMs > 0 || needsRealTime(session.shift));
    if (pace.slowed && session.rate > 1) session.owedTicks = 0;
  }
  flush(session);
}

/** A lesson holds the clock while it waits for the trainee, and an instructor can hold it. */
function isWaiting({ assessor: { tutor }, pace }: Session): boolean {
  return pace.held || (tutor !== null && Boolean(dueStep(tutor)?.say));
}

function isAutomatic({ pace, shift }: Session): boolean {
  return pace.auto || shift.staff.state.automatic;
}

/** An assessed drill gives no help until it is over. */
function withholdsHelp({ shift, assessor }: Session): boolean {
  return shift.setup.assessed === true && !assessor.final;
}

/** One tick. An alarm or a breach brings the clock back to real time, and the end stops it. */
function advance(session: Session): Message[] {
  const { shift, pace, assessor } = session;
  const [before, wasOver, breaches] = [
    shift.events.length,
    assessor.final,
    assessor.examiner?.breaches.length,
  ];
  step(shift, pace.auto);
  performRoutineSteps(assessor);
  session.changed = true;
  const messages = shift.events.length > before ? messagesOf(shift.events.slice(before)) : [];
  const coached =
    shift.scenario.kind === "drill" &&
    !withholdsHelp(session) &&
    assessor.examiner?.breaches.length !== breaches;
  const alarmed = coached || messages.some(({ tone }) => tone === "alarm");
  const ended = now(shift) === shift.scenario.endTick || assessor.final !== wasOver;
  if (alarmed) pace.speed = 1;
  if (ended) pace.paused = true;
  if (alarmed || ended || isWaiting(session)) session.owedTicks = 0;
  return messages;
}

/** Runs on until there is something new for the signaller to do or hear. */
function skip(session: Session): void {
  const { shift } = session;
  const wanted = (): string | null => {
    const advice = adviceFor(shift);
    return advice && commandText(advice.command);
  };
  const [pending, wasOver] = [wanted(), session.assessor.final];
  for (let left = LONGEST_SKIP_TICKS; left > 0 && !isWaiting(session); left--) {
    const before = shift.events.length;
    const news = advance(session).some(({ tone }) => tone !== "news");
    if (session.assessor.final !== wasOver) return;
    if (session.assessor.tutor) continue;
    const bell =
      !isAutomatic(session) && shift.events.slice(before).some(({ kind }) => kind === "bell-heard");
    if (news || bell || now(shift) === shift.scenario.endTick) return;
    if (now(shift) % TICKS_PER_SECOND === 0 && ![null, pending].includes(wanted())) return;
  }
}

function reviewedOf({ shift, boxes }: Session): ReviewedShift {
  const playbacks = boxes.map(({ trace }) => openPlayback(trace, now(shift)));
  const playback = at(
    playbacks,
    boxes.findIndex(({ assessor }) => assessor.shift === shift),
  );
  return { setup: shift.setup, record: shift.run, playback, playbacks };
}

function lookAt(session: Session, assessor: Assessor): void {
  Object.assign(session, { assessor, shift: assessor.shift });
  session.send(openingOf(session));
}

/** Nobody leaves a box with no one in it. The next is not theirs until they sign on. */
function goToBox(session: Session, id: string): void {
  const { assessor } = session.boxes.find((each) => each.assessor.shift.box.id === id) ?? {};
  if (!assessor || assessor === session.assessor) return;
  if (!session.reviewed) {
    const answer = session.shift.staff.state.automatic
      ? null
      : performTyped(session.assessor, "sign-off", false);
    if (answer?.refusal) {
      session.send({ kind: "answer", answer });
      return;
    }
    session.workedAt = assessor;
    session.pace.auto = false;
  }
  lookAt(session, assessor);
}

const HELP: SessionRequest["kind"][] = ["show-me", "skip", "review"];

export function handleRequest(session: Session, request: SessionRequest): void {
  const { shift, assessor } = session;
  if (withholdsHelp(session) && HELP.includes(request.kind)) return;
  const wasOver = assessor.final;
  // The debrief would show what the instructor has done.
  const watched = session.inClass && !wasOver;
  if (watched && request.kind === "review") return;
  switch (request.kind) {
    case "command":
    case "show-me": {
      const answer =
        request.kind === "command" ? performTyped(assessor, request.text, watched) : demonstrate(assessor);
      if (answer) session.send({ kind: "answer", answer });
      break;
    }
    case "order":
      if (watched) performOrder(shift, request.number, request.text);
      break;
    case "go-on":
      goOn(assessor);
      break;
    case "pace":
      Object.assign(session.pace, request.pace);
      session.pace.auto &&= !withholdsHelp(session) && !assessor.tutor;
      break;
    case "tapping":
      session.tappingMs = TAPPING_MS;
      break;
    case "skip":
      skip(session);
      break;
    case "review":
      session.pace.paused = true;
      session.reviewed = reviewedOf(session);
      session.send(answerReview(session.reviewed, request));
      break;
    case "end-review":
      session.reviewed = null;
      session.shown.clear();
      if (session.workedAt !== assessor) lookAt(session, session.workedAt);
      break;
    case "go-to-box":
      goToBox(session, request.box);
      break;
    case "seek":
    case "take-over":
      if (session.reviewed) session.send(answerReview(session.reviewed, request));
      return;
    case "try":
      session.send({ kind: "tried", trial: tryOut({ ...shift.setup, ...request.variant }) });
      return;
    case "seen":
      session.inFlight = false;
      break;
  }
  performRoutineSteps(assessor);
  session.pace.paused ||= assessor.final !== wasOver;
  session.changed ||= request.kind !== "seen";
  flush(session);
}
