import { TICKS_PER_SECOND, ticksIn } from "../common/units.ts";
import { trainsAt } from "../railway/changing-boxes.ts";
import type { RulesInForce } from "../rules/in-force.ts";
import type { Wiring } from "../wiring/wiring.ts";
import { emptyEnd } from "./block/ends.ts";
import { tickEnd } from "./block/following-trains.ts";
import { localInstructionsFor } from "./local-instructions.ts";
import { examineStoppedTrains } from "./occurrences/examining-trains.ts";
import { mustBeHeard, ringInReports } from "./occurrences/reports.ts";
import { noticeSymptoms } from "./occurrences/symptoms.ts";
import { postsToWatch } from "./signaller/regulating.ts";
import { type Staff, tickOf } from "./staff.ts";
import { startTimetable, tickDispatch } from "./stand-in/dispatch.ts";
import { tickStandIn } from "./stand-in/passing-trains.ts";
import { emptyStandIn } from "./stand-in/stand-in.ts";
import { noticeStuckTrains } from "./stuck-trains.ts";
import { driverCalls } from "./telephone/callers.ts";
import { tickJobs } from "./telephone/jobs.ts";

/** Assumed: how long a caller holds on, unless they have something that the box must hear. */
const RINGS_FOR_TICKS = ticksIn(90);

/** On a railway, a box hears from its neighbours this often. Every tick, it would be a third of all the work. */
const BETWEEN_BOXES_TICKS = ticksIn(0.5);

export function openStaff(
  wiring: Omit<Wiring, "emit" | "everyBox"> & Pick<Staff, "emit" | "everyBox">,
  inForce: RulesInForce,
  automatic: boolean,
): Staff {
  const { box, scenario, interlocking, railway, faults, everyBox, emit } = wiring;
  const state = {
    later: startTimetable(railway, scenario),
    described: [],
    unprotected: box.boundaries.map(() => false),
    ends: box.neighbours.map(emptyEnd),
    standIns: box.neighbours.map(emptyStandIn),
    automatic,
    switchedOut: false,
    stuck: [],
    telephone: { call: null, ringing: [], drivers: {}, toldToWait: {}, jobs: [], blockages: [] },
    book: { entries: [], doubts: {}, clipped: {}, told: [], complete: [] },
    played: [],
    reminders: [],
    localDue: [],
  };
  const local = localInstructionsFor(wiring, inForce);
  const [watched, { rules }] = [postsToWatch(box), inForce];
  return { box, scenario, interlocking, railway, faults, everyBox, emit, state, watched, rules, local };
}

export function tickStaff(staff: Staff): void {
  const { layout, arrivals, handedOn } = staff.railway;
  const hasNews = arrivals.length + handedOn.length > 0;
  if (layout.boxes.length > 1 && tickOf(staff) % BETWEEN_BOXES_TICKS !== 0 && !hasNews) return;
  tickDispatch(staff);
  for (const neighbour of staff.box.neighbours) {
    tickEnd(staff, neighbour);
    if (!layout.joined.has(neighbour)) tickStandIn(staff, neighbour);
  }
  if (tickOf(staff) % TICKS_PER_SECOND === 0) eachSecond(staff);
}

function eachSecond(staff: Staff): void {
  const { railway, state, everyBox } = staff;
  const { telephone, book } = state;
  for (const train of trainsAt(staff)) driverCalls(staff, train);
  if (book.entries.length > 0) examineStoppedTrains(staff);
  tickJobs(staff);
  noticeStuckTrains(staff);
  ringInReports(staff);
  // With nothing wrong there is nothing to notice, and looking for it is the dearest part of a second.
  const damaged =
    railway.state.accidents.length + railway.state.spads.length > 0 ||
    railway.state.points.some(({ burst, clipped }) => burst || clipped);
  const faulty = everyBox.some(({ faults }) => faults.begun.length > 0);
  if (!state.switchedOut && (faulty || damaged || railway.state.weather.visibilityM !== null))
    noticeSymptoms(staff);
  else book.doubts = {};
  if (telephone.ringing.length === 0) return;
  telephone.ringing = telephone.ringing.filter(
    ({ topic, sinceTick }) => mustBeHeard(topic) || tickOf(staff) < sinceTick + RINGS_FOR_TICKS,
  );
}
