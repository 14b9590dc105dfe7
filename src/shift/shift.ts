import type { RegisterColumn } from "../commands/command.ts";
import { hash32 } from "../common/hashing.ts";
import { at } from "../common/lists.ts";
import { secondsIn } from "../common/units.ts";
import { type Interlocking, type InterlockingEvent, openInterlocking } from "../interlocking/interlocking.ts";
import { tickInterlocking } from "../interlocking/settle.ts";
import type { Box } from "../layout/box/box.ts";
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

/** One run of a scenario: one railway, one clock, and a shift at each box. Its setup and its commands decide everything else. */
export interface Run {
  /** In the layout's order. */
  shifts: Shift[];
  /** The one at the setup's own box. */
  own: Shift;
  /** From every box. A command for any but `own` starts with `@` and its id. With one box, these are that shift's own lists. */
  commands: LoggedCommand[];
  events: ShiftEvent[];
}

/** One box's part in a run. Its setup, railway and witnesses are shared with the rest. */
export interface Shift {
  run: Run;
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
  | { kind: "handover"; state: "signed-on" | "signed-off" }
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

/** `at` is in seconds from the start of the shift. `trainKey` tells apart trains that share a headcode. `box` is given where there are several. */
export type ShiftEvent = { at: number; trainKey?: string; box?: string } & Happening;

/** Opens a run, and gives the shift at the setup's own box. Throws an InputError if a box or the scenario is not valid. */
export function openShift(setup: Setup): Shift {
  const { box: ownBox, scenario: ownScenario, layout, scenarios } = readSetup(setup);
  const isAlone = layout.boxes.length === 1;
  const run = { shifts: [] as Shift[], commands: [] as LoggedCommand[], events: [] as ShiftEvent[] };
  const everyBox: Staff[] = [];
  const logs = layout.boxes.map(() => (isAlone ? run.events : []));
  const emitAt = (box: Box, happening: Happening): void => {
    const position = isAlone ? 0 : layout.boxes.indexOf(box);
    const event = {
      at: secondsIn(railway.state.tick),
      ...withHeadcodes(happening),
      ...(!isAlone && { box: box.id }),
    };
    at(logs, position).push(event);
    if (!isAlone) run.events.push(event);
    // Trains that stand from the start make events before there is any staff.
    const staff = everyBox[position];
    if (!staff) return;
    noticeEvent(staff, event);
    noticeLocalCue(staff, event);
  };
  const seed = ownScenario.seed ?? setup.seed;
  const whole = isAlone
    ? ownScenario
    : { ...ownScenario, services: scenarios.flatMap(({ services }) => services) };
  const railway = openRailway(layout, whole, seed, (event, where) =>
    emitAt(isAlone ? ownBox : layout.boxOf(where), event),
  );
  const witnesses: Shift["witnesses"] = [];
  const shifts = layout.boxes.map((box, position) => {
    const scenario = at(scenarios, position);
    const emit = (happening: Happening): void => emitAt(box, happening);
    const interlocking = openInterlocking(box, emit);
    const rules = rulesInForce(box.ruleBook, { ...scenario.rules, ...setup.rules });
    const faults = planFaults(scenario, seed);
    const staff = openStaff(
      { box, scenario, interlocking, railway, faults, everyBox, emit },
      rules,
      box !== ownBox,
    );
    everyBox.push(staff);
    const [commands, events] = [isAlone ? run.commands : [], at(logs, position)];
    return {
      run: run as Run,
      setup,
      box,
      scenario,
      interlocking,
      railway,
      staff,
      commands,
      events,
      emit,
      witnesses,
    };
  });
  const own = at(shifts, layout.boxes.indexOf(ownBox));
  Object.assign(run, { shifts, own });
  for (const staff of everyBox) tickFaults(staff);
  carry(own.staff);
  return own;
}

export function logCommand(shift: Shift, command: LoggedCommand): void {
  const { run, box, commands } = shift;
  commands.push(command);
  if (commands !== run.commands)
    run.commands.push(shift === run.own ? command : { ...command, text: `@${box.id} ${command.text}` });
}

export function otherShifts(shift: Shift): Shift[] {
  return shift.run.shifts.filter((each) => each !== shift);
}

export function now(shift: Shift): number {
  return shift.railway.state.tick;
}

/** A tenth of a second, in the one order things happen. Commands come between ticks. */
export function tick({ run: { shifts }, railway, staff, witnesses }: Shift): void {
  const { crossings } = railway.layout;
  railway.state.tick++;
  // 1. Blades, arms and barriers move as they were last ordered to.
  tickPoints(railway);
  tickArms(railway);
  for (const crossing of crossings) tickBarriers(railway, crossing);
  // 2. Drivers look and act, and axles roll over whatever the blades now give them.
  tickTrains(railway);
  // 3. Road traffic moves, and meets any train that is on the crossing.
  for (const crossing of crossings) tickRoad(railway, crossing);
  // 4. Neighbours ring, work their instruments and send trains; people telephone.
  for (const shift of shifts) tickStaff(shift.staff);
  for (const news of [railway.arrivals, railway.handedOn]) if (news.length > 0) news.length = 0;
  // 5. The interlocking's timers run down, and its air motors move.
  for (const shift of shifts) tickInterlocking(shift.interlocking);
  // 6. Faults begin, come and go, and end.
  for (const shift of shifts) tickFaults(shift.staff);
  // 7. Detection reaches the interlocking, and its orders reach the ground.
  carry(staff);
  for (const witness of witnesses) witness();
}

export function hashOf({ run, railway }: Shift): string {
  const boxes = run.shifts.map(({ interlocking, staff }) => [interlocking.state, staff.faults, staff.state]);
  const text = JSON.stringify([railway.state, boxes]);
  return [hash32(text), hash32(text, text.length)].map((half) => half.toString(16).padStart(8, "0")).join("");
}
