import { create } from "zustand";
import { EMPTY_LOG, logChunk } from "../../classroom/log-sync.ts";
import type { Assignment, Brief, ClassPace } from "../../classroom/protocol.ts";
import { closeShift, loadClassShift } from "../engine/load-shift.ts";
import { setPace } from "../engine/pace.ts";
import { shiftStore } from "../engine/shift-store.ts";
import { sendToWorker } from "../engine/shift-worker.ts";
import type { ClassMembership } from "../storage/rows.ts";
import { loadClassRows, storeClassRow as storeRow } from "./class-storage.ts";
import type { ConnectionHandlers, ConnectionState } from "./connection.ts";
import { newSecret } from "./desk-store.ts";
import { relayConnection } from "./relay-connection.ts";
import { windowConnection } from "./window-connection.ts";

/** A trainee's end of a class. The shift runs here, and is kept here, whether or not the desk can be reached. */

/** Stands for a code, where the desk is another window of this browser. */
export const THIS_COMPUTER = "local";

/** The least time between reports: when there are commands to send, when the clock runs, and when idle. */
const REPORT_MS = { commands: 100, running: 500, idle: 1000 };
const STORE_EVERY_MS = 2000;

interface ClassStatus {
  connection: ConnectionState;
  desk: boolean;
  task: string | null;
}

const NOT_JOINED: ClassStatus = { connection: "connecting", desk: false, task: null };

export const useClassStatus = create<ClassStatus>(() => NOT_JOINED);

/** Someone who is given a new code keeps their identity and their shift. */
export async function findMembership(code: string, name: string): Promise<ClassMembership> {
  const id = `${code === THIS_COMPUTER ? "window" : "room"} ${name.toLowerCase()}`;
  const kept = (await loadClassRows("seats")).find((membership) => membership.id === id);
  return kept?.code === code ? kept : { id, token: newSecret(), assignment: null, ...kept, code, room: null };
}

/** Returns how to leave. */
export function joinClass(membership: ClassMembership, name: string): () => void {
  const { code } = membership;
  let [sent, reportedMs, storedMs] = [0, 0, 0];
  let pace: ClassPace | null = null;

  const store = (): void => {
    storedMs = Date.now();
    void storeRow("seats", membership);
  };

  const report = (): void => {
    if (!useClassStatus.getState().desk) return;
    const chunk = logChunk(membership.assignment?.log ?? EMPTY_LOG.log, sent);
    [sent, reportedMs] = [chunk.from + chunk.commands.length, Date.now()];
    const paused = shiftStore.getState().shift?.pace.paused ?? true;
    connection.send("report", {
      ...chunk,
      task: membership.assignment?.task ?? null,
      paused,
      pace: pace?.serial ?? -1,
    });
  };

  const startAssignment = (assignment: Assignment): void => {
    [membership.assignment, sent] = [assignment, 0];
    loadClassShift(assignment.setup, assignment.log);
    useClassStatus.setState({ task: assignment.task });
    store();
  };

  const receiveBrief = (brief: Brief): void => {
    const fresh = brief.assignment !== null && brief.assignment.task !== membership.assignment?.task;
    if (brief.assignment && fresh) startAssignment(brief.assignment);
    if (brief.task === membership.assignment?.task)
      for (const order of brief.orders) sendToWorker({ kind: "order", ...order });
    if (brief.resend) sent = 0;
    if (fresh || brief.pace.serial !== pace?.serial) {
      // Someone who comes late reads the briefing first.
      const late = (fresh || pace === null) && membership.assignment?.log.tick === 0;
      const starting = !brief.pace.paused && !late && !shiftStore.getState().shift?.progress.finished;
      pace = brief.pace;
      setPace({ held: pace.paused, speed: pace.speed, ...(starting && { paused: false }) });
    }
    if (Date.now() - reportedMs >= REPORT_MS.commands && (fresh || brief.orders.length === 0)) report();
  };

  const noteDesk = (desk: boolean): void => {
    useClassStatus.setState({ desk });
    // A desk that has gone cannot let go of the clock.
    setPace({ held: desk && pace?.paused === true });
    sent = 0;
    report();
  };

  const handlers: ConnectionHandlers = {
    brief: receiveBrief,
    desk: noteDesk,
    admitted({ id }) {
      membership.room = id;
      store();
    },
    state(state) {
      useClassStatus.setState({ connection: state });
      if (state !== "connected") noteDesk(false);
      if (state === "replaced") stop();
    },
  };

  const unsubscribe = shiftStore.subscribe(({ shift }) => {
    if (!shift || !membership.assignment) return;
    const { tick, commands } = shift.record;
    const commanded = commands.length !== membership.assignment.log.commands.length;
    membership.assignment.log = { tick, commands };
    if (commanded || shift.pace.paused || Date.now() - storedMs > STORE_EVERY_MS) store();
    if (Date.now() - reportedMs >= (sent < commands.length ? REPORT_MS.commands : REPORT_MS.running))
      report();
  });
  const heartbeat = setInterval(
    () => Date.now() - reportedMs >= REPORT_MS.running && report(),
    REPORT_MS.idle,
  );
  window.addEventListener("pagehide", store);

  function stop(): void {
    clearInterval(heartbeat);
    unsubscribe();
    window.removeEventListener("pagehide", store);
    closeShift();
  }

  useClassStatus.setState(NOT_JOINED);
  if (membership.assignment) startAssignment(membership.assignment);
  const connection =
    code === THIS_COMPUTER
      ? windowConnection({ id: `window-${membership.token}`, name }, handlers)
      : relayConnection(
          () => ({ role: "trainee", code, name, token: membership.token, room: membership.room }),
          handlers,
        );
  if (code === THIS_COMPUTER) store();

  return () => {
    if (membership.assignment && useClassStatus.getState().connection !== "replaced") store();
    report();
    connection.close();
    stop();
    useClassStatus.setState(NOT_JOINED);
  };
}
