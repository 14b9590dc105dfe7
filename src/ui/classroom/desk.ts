import { collect, isWhole, NO_WORK, outstandingOrders } from "../../classroom/collecting.ts";
import {
  type ClassMember,
  type ClassPace,
  LARGEST_MESSAGE_BYTES,
  type LogReport,
} from "../../classroom/protocol.ts";
import { type Command, commandText } from "../../commands/command.ts";
import { InputError } from "../../input/input-error.ts";
import type { Setup } from "../../records/saved-shift.ts";
import { office } from "../office.ts";
import { useStorage } from "../storage/database.ts";
import { newId } from "../storage/ids.ts";
import { problemOf } from "../storage/problems.ts";
import type { ClassAttempt } from "../storage/rows.ts";
import { discard, load, store } from "./class-storage.ts";
import { attemptId, attemptsAt, changeSettings, distinct, newSecret, post, useDesk } from "./desk-store.ts";
import type { Connection, ConnectionHandlers } from "./line.ts";
import { relayLine } from "./relay-line.ts";
import { replayAttempt, viewTask } from "./watching.ts";
import { windowLine } from "./window-line.ts";

/** The instructor's end of a class. Once opened it goes on, whatever screen is showing. */

const lines: Record<"window" | "relay", Connection | null> = { window: null, relay: null };
let opened = false;

function byIds<T extends { id: string }>(list: T[]): Record<string, T> {
  return Object.fromEntries(list.map((each) => [each.id, each]));
}

/** Takes in whatever is stored that the desk does not hold, or holds unfinished, as after a backup is restored. */
async function loadDesk(): Promise<void> {
  const [tasks, attempts, drills] = await Promise.all([load("tasks"), load("classAttempts"), load("drills")]);
  useDesk.setState((desk) => ({
    tasks: { ...byIds(tasks), ...desk.tasks },
    attempts: {
      ...byIds(attempts),
      ...desk.attempts,
      ...byIds(attempts.filter(({ standing }) => standing?.finished)),
    },
    drills: { ...byIds(drills), ...desk.drills },
  }));
}

export async function openDesk(): Promise<void> {
  if (opened) return;
  opened = true;
  const [[settings]] = await Promise.all([load("desk"), loadDesk()]);
  useStorage.subscribe(({ revisions }, before) => {
    if (revisions.tasks !== before.revisions.tasks) void loadDesk();
  });
  await changeSettings(settings ?? {});
  useDesk.setState({ stage: "open" });
  lines.window = windowLine(null, earsFor("window"));
  connectRoom();
  const { task } = useDesk.getState().settings;
  if (task) await viewTask(task).catch((error) => useDesk.setState({ problem: problemOf(error) }));
  for (const { id } of attemptsAt(useDesk.getState(), task)) void replayAttempt(id);
}

function earsFor(way: keyof typeof lines): ConnectionHandlers {
  return {
    admitted: (room) => useDesk.setState({ room }),
    report: (trainee, report) => void (lines[way] && hear(trainee, report, lines[way])),
    left: (trainee) => post("present", trainee),
    state(state) {
      if (way === "relay") useDesk.setState({ relay: state });
      if (state !== "connected") forgetPresent(lines[way]);
      if (state !== "replaced") return;
      for (const line of Object.values(lines)) line?.close();
      useDesk.setState({ stage: "replaced" });
    },
  };
}

function forgetPresent(lost: Connection | null): void {
  for (const [id, { line }] of Object.entries(useDesk.getState().present))
    if (line === lost) post("present", id);
}

function connectRoom(): void {
  const { classroom, key } = useDesk.getState().settings;
  lines.relay?.close();
  forgetPresent(lines.relay);
  useDesk.setState({ room: null });
  lines.relay = classroom ? relayLine(() => ({ role: "desk", key }), earsFor("relay")) : null;
}

export async function setClassroom(classroom: boolean): Promise<void> {
  await changeSettings({ classroom });
  connectRoom();
}

/** Nobody who had the old code can come back. */
export async function changeCode(): Promise<void> {
  await changeSettings({ key: newSecret() });
  connectRoom();
}

function attemptFor(task: string | null, { id: trainee, name }: ClassMember): ClassAttempt | undefined {
  const { tasks, attempts } = useDesk.getState();
  if (task === null || !Object.hasOwn(tasks, task)) return undefined;
  const id = attemptId(task, trainee);
  if (attempts[id] || tasks[task]?.collected) return attempts[id];
  const names = attemptsAt({ attempts }, task).map((other) => other.name);
  return { ...NO_WORK, id, task, trainee, name: distinct(name, names), standing: null };
}

function hear(trainee: ClassMember, report: LogReport, line: Connection): void {
  const { present, settings } = useDesk.getState();
  if (present[trainee.id]?.paused !== report.paused)
    post("present", trainee.id, { name: trainee.name, line, paused: report.paused });
  const held = attemptFor(report.task, trainee);
  const unfinished = held?.standing?.finished ? undefined : held;
  const collected = unfinished && collect(unfinished, report);
  if (
    collected &&
    (!collected.standing || report.commands.length > 0 || collected.log.tick !== unfinished.log.tick)
  ) {
    post("attempts", collected.id, collected);
    void replayAttempt(collected.id);
  }
  const resend = collected === null;
  const outstanding = collected && outstandingOrders(collected).length > 0;
  // The next task is given only when all of the last one is in.
  const next =
    report.task !== settings.task &&
    (!unfinished || (!resend && !outstanding && isWhole(report))) &&
    attemptFor(settings.task, trainee);
  if (next || resend || outstanding || report.pace !== settings.pace.serial)
    brief(trainee.id, collected ?? null, next || null, resend);
}

function brief(
  trainee: string,
  current: ClassAttempt | null,
  next: ClassAttempt | null = null,
  resend = false,
): void {
  const { present, settings, tasks } = useDesk.getState();
  const setup = next && tasks[next.task]?.setup;
  present[trainee]?.line.send("brief", trainee, {
    assignment: next && setup ? { task: next.task, setup, log: next.log } : null,
    task: current?.task ?? null,
    orders: current ? outstandingOrders(current) : [],
    pace: settings.pace,
    resend,
  });
}

export async function setClassPace(change: Partial<Omit<ClassPace, "serial">>): Promise<void> {
  const { pace } = useDesk.getState().settings;
  await changeSettings({ pace: { ...pace, ...change, serial: pace.serial + 1 } });
  for (const trainee of Object.keys(useDesk.getState().present)) brief(trainee, null);
}

/** Sets everyone the same shift, with the clock held. Throws if it is not one that can be set. */
export async function setTask(setup: Setup): Promise<void> {
  if (new Blob([JSON.stringify(setup)]).size > LARGEST_MESSAGE_BYTES * 0.75)
    throw new InputError("this box and its timetable are too large to send to a class");
  const id = newId();
  const view = await office.takeUp(id, setup);
  await collectTask();
  const task = {
    id,
    title: `${view.box.name}: ${view.scenario.name}`,
    when: new Date().toISOString(),
    setup,
    collected: false,
  };
  await store("tasks", task);
  post("tasks", id, task);
  post("views", id, view);
  await Promise.all([changeSettings({ task: id }), setClassPace({ paused: true, speed: 1 })]);
}

/** An order is stored before it is sent, so that a reloaded desk cannot give its number to another. */
export async function giveOrder(command: Command, to: readonly ClassAttempt[]): Promise<void> {
  const [first] = to;
  if (!first) return;
  const text = await office.spell(commandText(command), first.task);
  await Promise.all(
    to.map(async ({ id, trainee }) => {
      const held = useDesk.getState().attempts[id];
      if (!held || held.standing?.finished) return;
      const ordered = { ...held, orders: [...held.orders, text] };
      post("attempts", id, ordered);
      await store("classAttempts", ordered);
      brief(trainee, ordered);
    }),
  );
}

/** Ends the task in hand. Anyone who is out of touch hands in when they are back. */
export async function collectTask(): Promise<void> {
  const desk = useDesk.getState();
  const task = desk.tasks[desk.settings.task ?? ""];
  if (!task || task.collected) return;
  await giveOrder({ verb: "hand-in" }, attemptsAt(desk, task.id));
  post("tasks", task.id, { ...task, collected: true });
  await store("tasks", { ...task, collected: true });
}

export async function discardTask(task: string): Promise<void> {
  const ids = attemptsAt(useDesk.getState(), task).map(({ id }) => id);
  await discard(["classAttempts", "markedShifts"], ids);
  await discard(["tasks"], [task]);
  for (const id of ids) {
    post("attempts", id);
    post("watches", id);
  }
  post("tasks", task);
}
