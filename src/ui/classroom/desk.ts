import { EMPTY_LOG, isLastChunk, mergeReport, outstandingOrders } from "../../classroom/log-sync.ts";
import {
  type ClassMember,
  type ClassPace,
  LARGEST_MESSAGE_BYTES,
  type LogReport,
} from "../../classroom/protocol.ts";
import { type Command, commandText } from "../../commands/command.ts";
import { InputError } from "../../input/input-error.ts";
import type { Setup } from "../../shift/setup.ts";
import { instructorWorker } from "../instructor-worker.ts";
import { useStorage } from "../storage/database.ts";
import { newId } from "../storage/ids.ts";
import { problemOf } from "../storage/problems.ts";
import type { ClassAttempt } from "../storage/rows.ts";
import { discardClassRows, loadClassRows, storeClassRow } from "./class-storage.ts";
import type { Connection, ConnectionHandlers } from "./connection.ts";
import {
  attemptId,
  attemptsAt,
  changeSettings,
  newSecret,
  setDeskEntry,
  uniqueName,
  useDesk,
} from "./desk-store.ts";
import { relayConnection } from "./relay-connection.ts";
import { replayAttempt, viewTask } from "./replay-attempts.ts";
import { windowConnection } from "./window-connection.ts";

/** The instructor's end of a class. Once opened it goes on, whatever screen is showing. */

const connections: Record<"window" | "relay", Connection | null> = { window: null, relay: null };
let opened = false;

function byIds<T extends { id: string }>(list: T[]): Record<string, T> {
  return Object.fromEntries(list.map((each) => [each.id, each]));
}

/** Takes in whatever is stored that the desk does not hold, or holds unfinished, as after a backup is restored. */
async function loadDesk(): Promise<void> {
  const [tasks, attempts, drills] = await Promise.all([
    loadClassRows("tasks"),
    loadClassRows("classAttempts"),
    loadClassRows("drills"),
  ]);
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
  const [[settings]] = await Promise.all([loadClassRows("desk"), loadDesk()]);
  useStorage.subscribe(({ revisions }, before) => {
    if (revisions.tasks !== before.revisions.tasks) void loadDesk();
  });
  await changeSettings(settings ?? {});
  useDesk.setState({ stage: "open" });
  connections.window = windowConnection(null, handlersFor("window"));
  connectRoom();
  const { task } = useDesk.getState().settings;
  if (task) await viewTask(task).catch((error) => useDesk.setState({ problem: problemOf(error) }));
  for (const { id } of attemptsAt(useDesk.getState(), task)) void replayAttempt(id);
}

function handlersFor(way: keyof typeof connections): ConnectionHandlers {
  return {
    admitted: (room) => useDesk.setState({ room }),
    report: (trainee, report) => void (connections[way] && receiveReport(trainee, report, connections[way])),
    left: (trainee) => setDeskEntry("present", trainee),
    state(state) {
      if (way === "relay") useDesk.setState({ relay: state });
      if (state !== "connected") forgetPresent(connections[way]);
      if (state !== "replaced") return;
      for (const connection of Object.values(connections)) connection?.close();
      useDesk.setState({ stage: "replaced" });
    },
  };
}

function forgetPresent(lost: Connection | null): void {
  for (const [id, { connection }] of Object.entries(useDesk.getState().present))
    if (connection === lost) setDeskEntry("present", id);
}

function connectRoom(): void {
  const { classroom, key } = useDesk.getState().settings;
  connections.relay?.close();
  forgetPresent(connections.relay);
  useDesk.setState({ room: null });
  connections.relay = classroom ? relayConnection(() => ({ role: "desk", key }), handlersFor("relay")) : null;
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
  return { ...EMPTY_LOG, id, task, trainee, name: uniqueName(name, names), standing: null };
}

function receiveReport(trainee: ClassMember, report: LogReport, connection: Connection): void {
  const { present, settings } = useDesk.getState();
  if (present[trainee.id]?.paused !== report.paused)
    setDeskEntry("present", trainee.id, { name: trainee.name, connection, paused: report.paused });
  const held = attemptFor(report.task, trainee);
  const unfinished = held?.standing?.finished ? undefined : held;
  const collected = unfinished && mergeReport(unfinished, report);
  if (
    collected &&
    (!collected.standing || report.commands.length > 0 || collected.log.tick !== unfinished.log.tick)
  ) {
    setDeskEntry("attempts", collected.id, collected);
    void replayAttempt(collected.id);
  }
  const resend = collected === null;
  const outstanding = collected && outstandingOrders(collected).length > 0;
  // The next task is given only when all of the last one is in.
  const next =
    report.task !== settings.task &&
    (!unfinished || (!resend && !outstanding && isLastChunk(report))) &&
    attemptFor(settings.task, trainee);
  if (next || resend || outstanding || report.pace !== settings.pace.serial)
    sendBrief(trainee.id, collected ?? null, next || null, resend);
}

function sendBrief(
  trainee: string,
  current: ClassAttempt | null,
  next: ClassAttempt | null = null,
  resend = false,
): void {
  const { present, settings, tasks } = useDesk.getState();
  const setup = next && tasks[next.task]?.setup;
  present[trainee]?.connection.send("brief", trainee, {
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
  for (const trainee of Object.keys(useDesk.getState().present)) sendBrief(trainee, null);
}

/** Sets everyone the same shift, with the clock held. Throws if it is not one that can be set. */
export async function setTask(setup: Setup): Promise<void> {
  if (new Blob([JSON.stringify(setup)]).size > LARGEST_MESSAGE_BYTES * 0.75)
    throw new InputError("this box and its timetable are too large to send to a class");
  const id = newId();
  const view = await instructorWorker.openTask(id, setup);
  await collectTask();
  const task = {
    id,
    title: `${view.box.name}: ${view.scenario.name}`,
    when: new Date().toISOString(),
    setup,
    collected: false,
  };
  await storeClassRow("tasks", task);
  setDeskEntry("tasks", id, task);
  setDeskEntry("views", id, view);
  await Promise.all([changeSettings({ task: id }), setClassPace({ paused: true, speed: 1 })]);
}

/** An order is stored before it is sent, so that a reloaded desk cannot give its number to another. */
export async function giveOrder(command: Command, to: readonly ClassAttempt[]): Promise<void> {
  const [first] = to;
  if (!first) return;
  const text = await instructorWorker.normaliseCommand(commandText(command), first.task);
  await Promise.all(
    to.map(async ({ id, trainee }) => {
      const held = useDesk.getState().attempts[id];
      if (!held || held.standing?.finished) return;
      const ordered = { ...held, orders: [...held.orders, text] };
      setDeskEntry("attempts", id, ordered);
      await storeClassRow("classAttempts", ordered);
      sendBrief(trainee, ordered);
    }),
  );
}

/** Ends the current task. A trainee who is disconnected hands it in on reconnecting. */
export async function collectTask(): Promise<void> {
  const desk = useDesk.getState();
  const task = desk.tasks[desk.settings.task ?? ""];
  if (!task || task.collected) return;
  await giveOrder({ verb: "hand-in" }, attemptsAt(desk, task.id));
  setDeskEntry("tasks", task.id, { ...task, collected: true });
  await storeClassRow("tasks", { ...task, collected: true });
}

export async function discardTask(task: string): Promise<void> {
  const ids = attemptsAt(useDesk.getState(), task).map(({ id }) => id);
  await discardClassRows(["classAttempts", "markedShifts"], ids);
  await discardClassRows(["tasks"], [task]);
  for (const id of ids) {
    setDeskEntry("attempts", id);
    setDeskEntry("watches", id);
  }
  setDeskEntry("tasks", task);
}
