import { type Interlocking, type InterlockingEvent, openInterlocking } from "../interlocking/interlocking.ts";
import { tickTimers } from "../interlocking/settle.ts";
import type { Box } from "../layout/box/box.ts";
import { readBox } from "../layout/box/read-box.ts";
import { hash32 } from "../layout/hashing.ts";
import { readScenario } from "../layout/scenario/read-scenario.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import { secondsIn } from "../layout/units.ts";
import { tickPoints } from "../railway/blades.ts";
import { tickArms } from "../railway/lineside.ts";
import { openRailway, type Railway, type RailwayEvent } from "../railway/railway.ts";
import { tickTrains } from "../railway/traffic.ts";
import { type Dispatch, type DispatchEvent, openDispatch, tickDispatch } from "../staff/dispatch.ts";
import { carry, type Wiring } from "../wiring/wiring.ts";
import type { LoggedCommand, Setup } from "./saved-shift.ts";

/** One run of a scenario. Its setup and its commands decide everything else. */
export interface Shift {
  setup: Setup;
  box: Box;
  scenario: Scenario;
  interlocking: Interlocking;
  railway: Railway;
  wiring: Wiring;
  dispatch: Dispatch;
  commands: LoggedCommand[];
  events: ShiftEvent[];
}

type Happening = RailwayEvent | InterlockingEvent | DispatchEvent;

/** `at` is in seconds from the start of the shift. */
export type ShiftEvent = { at: number } & Happening;

/** Throws an InputError if the box or the scenario is not valid. */
export function openShift(setup: Setup): Shift {
  const box = readBox(setup.box);
  const scenario = readScenario(setup.scenario, box);
  const events: ShiftEvent[] = [];
  const emit = (event: Happening): void => {
    events.push({ at: secondsIn(railway.state.tick), ...event });
  };
  const railway = openRailway(box, scenario, emit);
  const interlocking = openInterlocking(box, emit);
  const wiring: Wiring = { interlocking, railway, faults: [] };
  const dispatch = openDispatch(railway, setup.seed, emit);
  carry(wiring);
  return { setup, box, scenario, interlocking, railway, wiring, dispatch, commands: [], events };
}

export function now(shift: Shift): number {
  return shift.railway.state.tick;
}

/** A tenth of a second, in the one order things happen. Commands come between ticks. */
export function tick(shift: Shift): void {
  const { railway } = shift;
  railway.state.tick++;
  // 1. Blades and arms move as they were last ordered to.
  tickPoints(railway);
  tickArms(railway);
  // 2. Drivers look and act, and axles roll over whatever the blades now give them.
  tickTrains(railway);
  // 3. Neighbours describe trains and send them in.
  tickDispatch(shift.dispatch);
  // 4. The interlocking's timers run down.
  tickTimers(shift.interlocking);
  // 5. Detection reaches the interlocking, and its orders reach the ground.
  carry(shift.wiring);
}

/** Everything that changes during a shift, as plain data. */
export function stateOf({ interlocking, railway, wiring, dispatch }: Shift): object {
  return {
    interlocking: interlocking.state,
    railway: railway.state,
    faults: wiring.faults,
    dispatch: dispatch.state,
  };
}

export function hashOf(shift: Shift): string {
  const text = JSON.stringify(stateOf(shift));
  return [hash32(text), hash32(text, text.length)].map((half) => half.toString(16).padStart(8, "0")).join("");
}
