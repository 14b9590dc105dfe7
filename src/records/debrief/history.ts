import { secondsIn } from "../../common/units.ts";
import type { LoggedCommand } from "../../shift/log.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";

/** An index of a shift's log, so that asking what last happened to something costs the same however long the shift. */
export interface History {
  shift: Shift;
  /** By kind and id. A route that was put back is also under `put-back`, and one that was set under `set`. */
  latest: Map<string, ShiftEvent>;
  /** By their time in seconds. */
  commands: Map<number, LoggedCommand[]>;
  read: { events: number; commands: number };
}

export function openHistory(shift: Shift): History {
  return { shift, latest: new Map(), commands: new Map(), read: { events: 0, commands: 0 } };
}

/** Indexes what is new in the log, and gives it. */
export function indexNewEvents({ shift, latest, commands, read }: History): {
  events: ShiftEvent[];
  commanded: boolean;
} {
  const events = shift.events.slice(read.events);
  for (const event of events) {
    if (event.kind !== "route") {
      if ("id" in event) latest.set(`${event.kind} ${event.id}`, event);
    } else if (event.state !== "released")
      latest.set(`${event.state === "set" ? "set" : "put-back"} ${event.id}`, event);
  }
  const given = shift.commands.slice(read.commands);
  for (const command of given) {
    const atS = secondsIn(command.tick);
    commands.set(atS, [...(commands.get(atS) ?? []), command]);
  }
  Object.assign(read, { events: shift.events.length, commands: shift.commands.length });
  return { events, commanded: given.length > 0 };
}
