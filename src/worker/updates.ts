import { at } from "../common/lists.ts";
import { describeBox } from "../presenting/views/describe-box.ts";
import { describeRailway } from "../presenting/views/describe-railway.ts";
import { describeScenario } from "../presenting/views/describe-scenario.ts";
import { describeShift } from "../presenting/views/describe-shift.ts";
import type { ShiftView } from "../presenting/views/shift-view.ts";
import { isCoaching, messagesOf } from "../presenting/words/event-words.ts";
import { eventsAt } from "../shift/log.ts";
import { hashOf, now, type Shift } from "../shift/shift.ts";
import { type Assessor, progressOf } from "../training/assessor.ts";
import { outcomeOf } from "../training/reenactment/outcome.ts";
import type { WatchedBox } from "../training/reopening.ts";
import type { Pace, SessionReply, Update } from "./protocol.ts";
import type { ReviewedShift } from "./review.ts";

/** What the page is sent of a session: all of it on opening, and then what has changed. */

/** A shift being paced against the clock. */
export interface Session {
  /** Of the box that is being looked at. */
  shift: Shift;
  assessor: Assessor;
  /** Every box, with the setup's own first. */
  boxes: WatchedBox[];
  /** Where to go back to after a debrief. */
  workedAt: Assessor;
  pace: Pace;
  send(reply: SessionReply): void;
  owedTicks: number;
  /** The speed in force, which climbs back to the one chosen after bells. */
  rate: number;
  tappingMs: number;
  /** How much of the log and each trace the page already has. */
  sent: { commands: number; events: number; traces: { pages: number; steps: number }[] };
  /** Each part of the view that it has, as JSON. */
  shown: Map<string, string>;
  changed: boolean;
  inFlight: boolean;
  reviewed: ReviewedShift | null;
  inClass: boolean;
}

export function lengthsOf(boxes: readonly WatchedBox[]): Session["sent"]["traces"] {
  return boxes.map(({ trace }) => ({ pages: trace.pages.length, steps: trace.steps.length }));
}

export function openingOf(session: Session): SessionReply {
  const { shift, boxes, inClass } = session;
  session.sent = { commands: 0, events: 0, traces: lengthsOf(boxes) };
  session.shown.clear();
  const opened = {
    ...{ setup: shift.setup, difference: null, inClass },
    box: describeBox(shift.box),
    scenario: describeScenario(shift),
    railway: describeRailway(shift.railway.layout),
    trace: at(boxes, 0).trace,
    otherTraces: byOtherBox(boxes, ({ trace }) => trace),
  };
  return { kind: "opened", opened, update: takeUpdate(session) };
}

function byOtherBox<T>(
  boxes: readonly WatchedBox[],
  of: (box: WatchedBox, place: number) => T | null,
): Record<string, T> {
  return Object.fromEntries(
    boxes.flatMap((box, place) => {
      const value = place > 0 ? of(box, place) : null;
      return value ? [[box.assessor.shift.box.id, value]] : [];
    }),
  );
}

export function flush(session: Session): void {
  if (!session.changed || session.inFlight) return;
  const update = takeUpdate(session);
  const fresh = Object.entries(update.view).filter(([part, value]) => {
    const text = JSON.stringify(value);
    return text !== session.shown.get(part) && session.shown.set(part, text);
  });
  session.send({ kind: "update", update: { ...update, view: Object.fromEntries(fresh) } });
}

export function takeUpdate(session: Session): Update<ShiftView> {
  const { shift, sent, boxes, pace } = session;
  const commands = shift.run.commands.slice(sent.commands);
  const events = shift.run.events.slice(sent.events);
  const growth = boxes.map(({ trace }, place) => {
    const pages = trace.pages.slice(at(sent.traces, place).pages);
    return { pages, steps: trace.steps.slice(pages.length > 0 ? 0 : at(sent.traces, place).steps) };
  });
  const progress = boxes.map(({ assessor }) => progressOf(assessor, pace.paused));
  const here = eventsAt(shift.box.id, events);
  session.sent = {
    commands: shift.run.commands.length,
    events: shift.run.events.length,
    traces: lengthsOf(boxes),
  };
  session.changed = false;
  session.inFlight = true;
  return {
    view: describeShift(shift),
    pace: { ...pace },
    record: {
      tick: now(shift),
      hash: hashOf(shift),
      commands,
      events,
      marks: at(progress, 0).marks ?? undefined,
      finished: at(progress, 0).finished,
      ...(boxes.length > 1 && { otherMarks: byOtherBox(boxes, (_, place) => at(progress, place).marks) }),
    },
    growth: at(growth, 0),
    otherGrowth: byOtherBox(boxes, (_, place) => at(growth, place)),
    messages: messagesOf(shift.setup.assessed ? here.filter((event) => !isCoaching(event)) : here),
    outcome: outcomeOf(shift),
    progress: at(
      progress,
      boxes.findIndex(({ assessor }) => assessor === session.assessor),
    ),
  };
}
