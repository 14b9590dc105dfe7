import { TICKS_PER_SECOND, ticksIn } from "../common/units.ts";
import type { RulesInForce } from "../rules/in-force.ts";
import type { Wiring } from "../wiring/wiring.ts";
import { localInstructionsFor } from "./local-instructions.ts";
import { tickNeighbour } from "./neighbours/block-working.ts";
import { emptyDesk } from "./neighbours/desk.ts";
import { startTimetable, tickDispatch } from "./neighbours/dispatch.ts";
import { mustBeHeard, ringInReports } from "./occurrences/reports.ts";
import { noticeSymptoms } from "./occurrences/symptoms.ts";
import { postsToWatch } from "./signaller/regulating.ts";
import { type Staff, tickOf } from "./staff.ts";
import { driverCalls } from "./telephone/callers.ts";
import { tickJobs } from "./telephone/jobs.ts";

/** Assumed: how long a caller holds on, unless they have something that the box must hear. */
const RINGS_FOR_TICKS = ticksIn(90);

export function openStaff(wiring: Omit<Wiring, "emit">, emit: Staff["emit"], inForce: RulesInForce): Staff {
  const { box } = wiring;
  const state = {
    later: startTimetable(wiring.railway),
    described: [],
    unprotected: box.boundaries.map(() => false),
    desks: box.neighbours.map(emptyDesk),
    telephone: { call: null, ringing: [], drivers: {}, jobs: [], blockages: [] },
    book: { entries: [], doubts: {}, clipped: {}, told: [], complete: [] },
    played: [],
    reminders: [],
    localDue: [],
  };
  const local = localInstructionsFor(wiring, inForce);
  return { ...wiring, state, watched: postsToWatch(box), rules: inForce.rules, local, emit };
}

export function tickStaff(staff: Staff): void {
  tickDispatch(staff);
  for (const neighbour of staff.box.neighbours) tickNeighbour(staff, neighbour);
  staff.railway.arrivals.length = 0;
  if (tickOf(staff) % TICKS_PER_SECOND === 0) eachSecond(staff);
}

function eachSecond(staff: Staff): void {
  const { railway, state, faults } = staff;
  const { telephone, book } = state;
  for (const train of railway.state.trains) driverCalls(staff, train);
  tickJobs(staff);
  ringInReports(staff);
  // With nothing wrong there is nothing to notice, and looking for it is the dearest part of a second.
  const damaged =
    railway.state.accidents.length + railway.state.spads.length > 0 ||
    railway.state.points.some(({ burst, clipped }) => burst || clipped);
  if (faults.begun.length > 0 || damaged || railway.state.weather.visibilityM !== null) noticeSymptoms(staff);
  else book.doubts = {};
  if (telephone.ringing.length === 0) return;
  telephone.ringing = telephone.ringing.filter(
    ({ topic, sinceTick }) => mustBeHeard(topic) || tickOf(staff) < sinceTick + RINGS_FOR_TICKS,
  );
}
