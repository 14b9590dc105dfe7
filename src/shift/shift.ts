import type { RegisterColumn } from "../commands/command.ts";
import { hash32 } from "../common/hashing.ts";
import { secondsIn } from "../common/units.ts";
import { type Interlocking, type InterlockingEvent, openInterlocking } from "../interlocking/interlocking.ts";
import { tickInterlocking } from "../interlocking/settle.ts";
import type { Box } from "../layout/box/box.ts";
import { layoutOf } from "../layout/layout.ts";
import { readSetup } from "../layout/read-setup.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import { tickPoints } from "../railway/blades.ts";
import { tickBarriers } from "../railway/crossing/barriers.ts";
import { tickRoad } from "../railway/crossing/road-traffic.ts";
import { tickArms } from "../railway/lineside.ts";
import { openRailway, type Railway, type RailwayEvent } from "../railway/railway.ts";
import { tickTrains } from "../railway/traffic.ts";
import { rulesInForce } from "../rules/in-force.ts";
import { noticeLocalCue } from "../staff/local-instructions.ts";
import { openStaff, tickStaff } from "../staff/on-duty.ts";
import type { Staff, StaffEvent } from "../staff/staff.ts";
import { noticeEvent, planFaults, tickFaults } from "../wiring/fault-plan.ts";
import { carry, type FaultEvent } from "../wiring/wiring.ts";
import type { LoggedCommand } from "./log.ts";
import { withHeadcodes } from "./repeated-headcodes.ts";
import type { Setup } from "./setup.ts";

/** One run of a scenario. Its setup and its commands decide everything else. */
export interface Shift {
  setup: Setup;
  box: Box;
  scenario: Scenario;
  interlocking: Interlocking;
  railway: Railway;
  staff: Staff;
  commands: LoggedCommand[];
  events: ShiftEvent[];
  emit(event: Happening): void;
  /** Called after each tick and each command, by when everything has settled. */
  witnesses: (() => void)[];
}

/** What the signaller writes in the train register. */
type RegisterEvent =
  | { kind: "register"; state: "self-filling" | "by-hand" }
  | { kind: "entry"; id: string; state: RegisterColumn; text: string }
  | { kind: "note"; text: string };

/** `id` is the first thing that the command named, and `state` its verb. */
type RefusalEvent = { kind: "refused"; id: string; state: string };

type Happening =
  | { kind: "handed-in" }
  | { kind: "instructor-message" | "bookmark"; text: string }
  | {
      kind: "instructor-delay" | "instructor-special" | "part-taken" | "part-given-up";
      id: string;
      text: string;
    }
  | RefusalEvent
  | RailwayEvent
  | InterlockingEvent
  | StaffEvent
  | FaultEvent
  | RegisterEvent;

/** `at` is in seconds from the start of the shift. `trainKey` tells apart trains that share a headcode. */
export type ShiftEvent = { at: number; trainKey?: string } & Happening;

/** Throws an InputError if the box or the scenario is not valid. */
export function openShift(setup: Setup): Shift {
  const { box, scenario } = readSetup(setup);
  const events: ShiftEvent[] = [];
  // Trains that stand from the start make events before there is any staff.
  let staff: Staff | null = null;
  const emit = (happening: Happening): void => {
    const event = withHeadcodes(happening);
    events.push({ at: secondsIn(railway.state.tick), ...event });
    if (!staff) return;
    noticeEvent(staff, event);
    noticeLocalCue(staff, event);
  };
  const railway = openRailway(layoutOf([box]), scenario, scenario.seed ?? setup.seed, emit);
  const interlocking = openInterlocking(box, emit);
  const rules = rulesInForce(box.ruleBook, { ...scenario.rules, ...setup.rules });
  staff = openStaff({ box, scenario, interlocking, railway, faults: planFaults(railway) }, emit, rules);
  tickFaults(staff);
  carry(staff);
  return { setup, box, scenario, interlocking, railway, staff, commands: [], events, emit, witnesses: [] };
}

export function now(shift: Shift): number {
  return shift.railway.state.tick;
}

/** A tenth of a second, in the one order things happen. Commands come between ticks. */
export function tick({ box, railway, interlocking, staff, witnesses }: Shift): void {
  railway.state.tick++;
  // 1. Blades, arms and barriers move as they were last ordered to.
  tickPoints(railway);
  tickArms(railway);
  for (const crossing of box.crossings) tickBarriers(railway, crossing);
  // 2. Drivers look and act, and axles roll over whatever the blades now give them.
  tickTrains(railway);
  // 3. Road traffic moves, and meets any train that is on the crossing.
  for (const crossing of box.crossings) tickRoad(railway, crossing);
  // 4. Neighbours ring, work their instruments and send trains; people telephone.
  tickStaff(staff);
  // 5. The interlocking's timers run down, and its air motors move.
  tickInterlocking(interlocking);
  // 6. Faults begin, come and go, and end.
  tickFaults(staff);
  // 7. Detection reaches the interlocking, and its orders reach the ground.
  carry(staff);
  for (const witness of witnesses) witness();
}

export function hashOf({ interlocking, railway, staff }: Shift): string {
  const text = JSON.stringify([interlocking.state, railway.state, staff.faults, staff.state]);
  return [hash32(text), hash32(text, text.length)].map((half) => half.toString(16).padStart(8, "0")).join("");
}
