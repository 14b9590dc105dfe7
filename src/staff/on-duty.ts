import type { Wiring } from "../wiring/wiring.ts";
import { tickNeighbour } from "./neighbours/block-working.ts";
import { emptyDesk } from "./neighbours/desk.ts";
import { startTimetable, tickDispatch } from "./neighbours/dispatch.ts";
import type { Staff } from "./staff.ts";
import { tickCallers } from "./telephone/callers.ts";

export function openStaff(wiring: Wiring, emit: Staff["emit"]): Staff {
  const { box } = wiring.railway;
  const state = {
    later: startTimetable(wiring.railway),
    described: [],
    unprotected: box.boundaries.map(() => false),
    desks: box.neighbours.map(emptyDesk),
    telephone: { call: null, ringing: [], driversRingAt: {}, jobs: [] },
  };
  return { ...wiring, state, emit };
}

export function tickStaff(staff: Staff): void {
  tickDispatch(staff);
  for (const neighbour of staff.railway.box.neighbours) tickNeighbour(staff, neighbour);
  staff.railway.arrivals.length = 0;
  tickCallers(staff);
}
