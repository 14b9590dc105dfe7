import { clockText } from "../../common/clock.ts";
import { unique } from "../../common/lists.ts";
import { secondsIn, ticksIn } from "../../common/units.ts";
import { describeGround } from "../../presenting/views/describe-ground.ts";
import { describeShift } from "../../presenting/views/describe-shift.ts";
import type { Standing, TraineeStatus } from "../../presenting/views/desk-view.ts";
import { faultText, storyOf } from "../../presenting/words/event-words.ts";
import { segmentsUnder } from "../../railway/trains/axles.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { awaitsInstructor, dueToRing } from "../../staff/played-parts.ts";
import { nextSignal } from "../../staff/stand-in/calling.ts";
import { standInFor, standInState } from "../../staff/stand-in/stand-in.ts";
import { unansweredCall } from "../../staff/telephone/calls.ts";
import { standingOf, type TraineeReplay } from "./trainee-replay.ts";

/** Assumed: when a trainee is taken to be stuck. */
const LONG_STAND_TICKS = ticksIn(4 * 60);
const LONG_RING_TICKS = ticksIn(45);
const REFUSALS = { most: 4, withinS: 120 };
const STORY_LINES = 30;

export function traineeStatusOf(replay: TraineeReplay, orders: readonly string[]): TraineeStatus {
  const { shift } = replay;
  const { box, scenario, railway, staff } = shift;
  const view = { ...describeShift(shift, true), hint: null };
  const standing = standingOf(replay, orders);
  const held = staff.state.described.filter((coming) => coming.held).map(({ service }) => service);
  return {
    standing,
    view,
    ground: describeGround(shift),
    wheels: unique(
      railway.state.trains.flatMap((train) => segmentsUnder(railway, train).map(({ index }) => index)),
    ),
    faults: faultsOf(shift),
    waiting: scenario.services
      .filter(({ index }, position) => view.services[position]?.driver || held.includes(index))
      .map(({ id }) => id),
    attention: standing.finished ? [] : reasonsToLook(shift, standing),
    story: storyOf(shift.events).slice(-STORY_LINES),
    played: staff.state.played,
    bells: box.neighbours.map((neighbour) => ({
      heard: standInState({ staff, neighbour }).heard,
      due: nextSignal(standInFor(staff, neighbour))?.code ?? null,
    })),
    unanswered: unansweredCall(staff) !== null,
  };
}

function faultsOf({ staff: { faults }, scenario }: Shift): TraineeStatus["faults"] {
  return [
    ...faults.begun.map(({ kind, id }) => ({ kind, on: id, text: faultText(kind, id), inForce: true })),
    ...faults.armed.map(({ kind, id, dueTick, trigger }) => {
      const due =
        dueTick === null ? `on “${trigger}”` : `at ${clockText(scenario.startS + secondsIn(dueTick))}`;
      return { kind, on: id, text: `${faultText(kind, id)}, ${due}`, inForce: false };
    }),
  ];
}

function reasonsToLook(shift: Shift, { marks }: Standing): string[] {
  const { railway, staff, events } = shift;
  const { telephone, described } = staff.state;
  const refusals = events.filter(
    ({ kind, at: atS }) => kind === "refused" && atS > secondsIn(now(shift)) - REFUSALS.withinS,
  );
  const standing = [
    ...railway.state.trains
      .filter(({ serial }) => telephone.drivers[serial])
      .map(({ movedTick }) => movedTick),
    ...described.filter(({ held }) => held).map(({ readyTick }) => readyTick),
  ];
  const reasons: [boolean, string][] = [
    [awaitsInstructor(staff), "Waiting for your answer"],
    ...dueToRing(staff).map(({ name }): [boolean, string] => [true, `A bell is due from you, as ${name}`]),
    [railway.state.accidents.length > 0, "Accident"],
    [marks.breaches.some(({ severity }) => severity === "safety"), "Safety breach"],
    [refusals.length >= REFUSALS.most, "Keeps being refused"],
    [
      standing.some((sinceTick) => now(shift) - sinceTick > LONG_STAND_TICKS),
      "A train has been kept waiting",
    ],
    [
      telephone.ringing.some(({ sinceTick }) => now(shift) - sinceTick > LONG_RING_TICKS),
      "Not answering the telephone",
    ],
  ];
  return reasons.filter(([holds]) => holds).map(([, reason]) => reason);
}
