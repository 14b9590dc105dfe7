import { InputError } from "../layout/input/input-error.ts";
import { type Command, commandText } from "../layout/script/command.ts";
import { parseCommand } from "../layout/script/parse-command.ts";
import { TICK_S, TICKS_PER_SECOND, ticksIn } from "../layout/units.ts";
import { perform } from "../shift/commands.ts";
import type { Recording } from "../shift/debrief/recording.ts";
import { adviceFor, step } from "../shift/running.ts";
import type { LoggedCommand } from "../shift/saved-shift.ts";
import { hashOf, now, type Shift } from "../shift/shift.ts";
import { describeShift } from "../shift/view/describe-shift.ts";
import type { Message } from "../shift/view/shift-view.ts";
import { messagesOf } from "../shift/words/event-words.ts";
import { explainRefusal } from "../shift/words/refusals/explain.ts";
import { outcomeOf } from "../training/reenactment/outcome.ts";
import { tryOut } from "../training/reenactment/trial.ts";
import { isConversing } from "./easing.ts";
import type { Answer, Pace, SessionReply, SessionRequest, Update } from "./protocol.ts";
import { answerReview, beginReview } from "./reviewing.ts";

/** A shift being paced against the clock. */
export interface Session {
  shift: Shift;
  pace: Pace;
  send(reply: SessionReply): void;
  owedTicks: number;
  /** The speed in force, which climbs back to the one chosen after bells. */
  rate: number;
  tappingMs: number;
  /** How much of the log the page already has. */
  sent: { commands: number; events: number };
  changed: boolean;
  inFlight: boolean;
  recording: Recording | null;
}

/** Time lost beyond this, to a sleeping laptop or a busy machine, is not made up. */
const LONGEST_BEAT_MS = 250;
const TAPPING_MS = 3000;
/** Each second, until it is back to the speed chosen. */
const RATE_GAIN = 30;
const LONGEST_SKIP_TICKS = ticksIn(30 * 60);

export function openSession(shift: Shift, paused: boolean, send: Session["send"]): Session {
  const pace = { speed: 1, paused, auto: false, eased: false };
  return {
    shift,
    pace,
    send,
    owedTicks: 0,
    rate: 1,
    tappingMs: 0,
    sent: { commands: 0, events: 0 },
    changed: false,
    inFlight: false,
    recording: null,
  };
}

/** Runs the ticks that are due after some real time has gone by. */
export function beat(session: Session, elapsedMs: number): void {
  const { pace } = session;
  const seconds = Math.min(elapsedMs, LONGEST_BEAT_MS) / 1000;
  session.tappingMs -= elapsedMs;
  session.rate = pace.eased ? 1 : Math.min(pace.speed, session.rate + RATE_GAIN * seconds);
  if (!pace.paused) session.owedTicks += (seconds / TICK_S) * session.rate;
  while (session.owedTicks >= 1) {
    session.owedTicks--;
    advance(session);
    pace.eased = pace.speed > 1 && !pace.auto && (session.tappingMs > 0 || isConversing(session.shift));
    if (pace.eased && session.rate > 1) session.owedTicks = 0;
  }
  flush(session);
}

/** One tick. An alarm brings the clock back to real time, and the end of the shift stops it. */
function advance(session: Session): Message[] {
  const { shift, pace } = session;
  const before = shift.events.length;
  step(shift, pace.auto);
  session.changed = true;
  const messages = shift.events.length > before ? messagesOf(shift.events.slice(before)) : [];
  const alarmed = messages.some(({ tone }) => tone === "alarm");
  const ended = now(shift) === shift.scenario.endTick;
  if (alarmed) pace.speed = 1;
  if (ended) pace.paused = true;
  if (alarmed || ended) session.owedTicks = 0;
  return messages;
}

/** Runs on until there is something new for the signaller to do or hear. */
function skip(session: Session): void {
  const { shift } = session;
  const wanted = (): string | null => {
    const advice = adviceFor(shift);
    return advice && commandText(advice.command);
  };
  const pending = wanted();
  for (let left = LONGEST_SKIP_TICKS; left > 0; left--) {
    const before = shift.events.length;
    const news = advance(session).some(({ tone }) => tone !== "news");
    const bell = !session.pace.auto && shift.events.slice(before).some(({ kind }) => kind === "bell-heard");
    if (news || bell || now(shift) === shift.scenario.endTick) return;
    if (now(shift) % TICKS_PER_SECOND === 0 && ![null, pending].includes(wanted())) return;
  }
}

export function handle(session: Session, request: SessionRequest): void {
  const { shift } = session;
  switch (request.kind) {
    case "command":
      session.send({ kind: "answer", answer: typed(shift, request.text) });
      break;
    case "show-me": {
      const advice = adviceFor(shift);
      if (advice) session.send({ kind: "answer", answer: answerTo(shift, advice.command, "auto") });
      break;
    }
    case "pace":
      Object.assign(session.pace, request.pace);
      break;
    case "tapping":
      session.tappingMs = TAPPING_MS;
      break;
    case "skip":
      skip(session);
      break;
    case "review":
      session.pace.paused = true;
      session.recording = beginReview(shift, session.send);
      break;
    case "end-review":
      session.recording = null;
      break;
    case "seek":
    case "take-over":
      if (session.recording) session.send(answerReview(session.recording, request));
      return;
    case "try":
      session.send({ kind: "tried", trial: tryOut({ ...shift.setup, ...request.variant }) });
      return;
    case "seen":
      session.inFlight = false;
      break;
  }
  session.changed ||= request.kind !== "seen";
  flush(session);
}

function typed(shift: Shift, text: string): Answer {
  try {
    return answerTo(shift, parseCommand(text, shift), "signaller");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      command: null,
      refusal: { why: `${error.problem}.`, remedy: "Nothing has changed.", culprits: [] },
    };
  }
}

function answerTo(shift: Shift, command: Command, by: LoggedCommand["by"]): Answer {
  const refusal = perform(shift, command, { by });
  return { command, refusal: refusal && explainRefusal(refusal) };
}

function flush(session: Session): void {
  if (session.changed && !session.inFlight) session.send({ kind: "update", update: takeUpdate(session) });
}

export function takeUpdate(session: Session): Update {
  const { shift, sent } = session;
  const commands = shift.commands.slice(sent.commands);
  const events = shift.events.slice(sent.events);
  session.sent = { commands: shift.commands.length, events: shift.events.length };
  session.changed = false;
  session.inFlight = true;
  return {
    view: describeShift(shift),
    pace: { ...session.pace },
    record: { tick: now(shift), hash: hashOf(shift), commands, events },
    messages: messagesOf(events),
    outcome: outcomeOf(shift),
  };
}
