import { create } from "zustand";
import { NO_WORK, stretchOf } from "../../classroom/collecting.ts";
import type { Assignment, Brief, ClassPace } from "../../classroom/protocol.ts";
import { setPace } from "../engine/hands.ts";
import { send } from "../engine/link.ts";
import { shiftStore } from "../engine/shift-store.ts";
import { attend, leaveShift } from "../engine/sitting.ts";
import type { Seat } from "../storage/rows.ts";
import { load, store as storeRow } from "./class-storage.ts";
import { newSecret } from "./desk-store.ts";
import type { ConnectionHandlers, ConnectionState } from "./line.ts";
import { relayLine } from "./relay-line.ts";
import { windowLine } from "./window-line.ts";

/** A trainee's end of a class. The shift runs here, and is kept here, whether or not the desk can be reached. */

/** Stands for a code, where the desk is another window of this browser. */
export const THIS_COMPUTER = "local";

/** The least time between reports: when there are commands to send, when the clock runs, and when idle. */
const REPORT_MS = { commands: 100, running: 500, idle: 1000 };
const STORE_EVERY_MS = 2000;

interface SeatState {
  line: ConnectionState;
  desk: boolean;
  task: string | null;
}

const UNSEATED: SeatState = { line: "connecting", desk: false, task: null };

export const useSeat = create<SeatState>(() => UNSEATED);

/** Someone who is given a new code keeps their place and their shift. */
export async function findSeat(code: string, name: string): Promise<Seat> {
  const id = `${code === THIS_COMPUTER ? "window" : "room"} ${name.toLowerCase()}`;
  const kept = (await load("seats")).find((seat) => seat.id === id);
  return kept?.code === code ? kept : { id, token: newSecret(), assignment: null, ...kept, code, room: null };
}

/** Returns how to leave. */
export function takeSeat(seat: Seat, name: string): () => void {
  const { code } = seat;
  let [sent, reportedMs, storedMs] = [0, 0, 0];
  let pace: ClassPace | null = null;

  const store = (): void => {
    storedMs = Date.now();
    void storeRow("seats", seat);
  };

  const report = (): void => {
    if (!useSeat.getState().desk) return;
    const stretch = stretchOf(seat.assignment?.log ?? NO_WORK.log, sent);
    [sent, reportedMs] = [stretch.from + stretch.commands.length, Date.now()];
    const paused = shiftStore.getState().shift?.pace.paused ?? true;
    line.send("report", {
      ...stretch,
      task: seat.assignment?.task ?? null,
      paused,
      pace: pace?.serial ?? -1,
    });
  };

  const takeUp = (assignment: Assignment): void => {
    [seat.assignment, sent] = [assignment, 0];
    attend(assignment.setup, assignment.log);
    useSeat.setState({ task: assignment.task });
    store();
  };

  const hear = (brief: Brief): void => {
    const fresh = brief.assignment !== null && brief.assignment.task !== seat.assignment?.task;
    if (brief.assignment && fresh) takeUp(brief.assignment);
    if (brief.task === seat.assignment?.task)
      for (const order of brief.orders) send({ kind: "order", ...order });
    if (brief.resend) sent = 0;
    if (fresh || brief.pace.serial !== pace?.serial) {
      // Someone who comes late reads the briefing first.
      const late = (fresh || pace === null) && seat.assignment?.log.tick === 0;
      const starting = !brief.pace.paused && !late && !shiftStore.getState().shift?.progress.finished;
      pace = brief.pace;
      setPace({ held: pace.paused, speed: pace.speed, ...(starting && { paused: false }) });
    }
    if (Date.now() - reportedMs >= REPORT_MS.commands && (fresh || brief.orders.length === 0)) report();
  };

  const noteDesk = (desk: boolean): void => {
    useSeat.setState({ desk });
    // A desk that has gone cannot let go of the clock.
    setPace({ held: desk && pace?.paused === true });
    sent = 0;
    report();
  };

  const ears: ConnectionHandlers = {
    brief: hear,
    desk: noteDesk,
    admitted({ id }) {
      seat.room = id;
      store();
    },
    state(state) {
      useSeat.setState({ line: state });
      if (state !== "connected") noteDesk(false);
      if (state === "replaced") stop();
    },
  };

  const unsubscribe = shiftStore.subscribe(({ shift }) => {
    if (!shift || !seat.assignment) return;
    const { tick, commands } = shift.record;
    const commanded = commands.length !== seat.assignment.log.commands.length;
    seat.assignment.log = { tick, commands };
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
    leaveShift();
  }

  useSeat.setState(UNSEATED);
  if (seat.assignment) takeUp(seat.assignment);
  const line =
    code === THIS_COMPUTER
      ? windowLine({ id: `window-${seat.token}`, name }, ears)
      : relayLine(() => ({ role: "trainee", code, name, token: seat.token, room: seat.room }), ears);
  if (code === THIS_COMPUTER) store();

  return () => {
    if (seat.assignment && useSeat.getState().line !== "replaced") store();
    report();
    line.close();
    stop();
    useSeat.setState(UNSEATED);
  };
}
