import { at, present } from "../../common/lists.ts";
import { numbered } from "../../common/numbering.ts";
import { secondsIn } from "../../common/units.ts";
import { isBackLocked } from "../../interlocking/frame/back-locks.ts";
import {
  blockState,
  crossingState,
  type Interlocking,
  leverState,
  pointsState,
  routeState,
  signalState,
} from "../../interlocking/interlocking.ts";
import { heldAtDanger, routeSetFrom } from "../../interlocking/routes/aspects.ts";
import { waysClaimed } from "../../interlocking/single-lines/direction.ts";
import { timerOn } from "../../interlocking/timers.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import { type Lever, restingAspect, type Signal } from "../../layout/box/signalling.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import { type Staff, tickOf } from "../../staff/staff.ts";
import { heldText } from "../words/advice-words.ts";
import { describeTelephone } from "./describe-telephone.ts";
import { newsOf } from "./describe-trains.ts";
import { panelLights } from "./panel-lights.ts";
import type { CrossingIndication, Indications, LeverIndication, SignalIndication } from "./shift-view.ts";

/** What the box's own equipment shows. Without aids the describer is blank. */
export function describeIndications(staff: Staff, aided: boolean): Indications {
  const { interlocking } = staff;
  const { box, scenario } = staff;
  const { commutator, open } = interlocking.state.relief;
  return {
    occupied: interlocking.state.tracks.map((track) => track.occupied),
    lights: panelLights(interlocking),
    signals: box.signals.map((signal) => indicationOf(interlocking, signal)),
    points: box.points.map((points) => {
      const { called, detected, position, collared } = pointsState(interlocking, points);
      return { detected: detected === called ? detected : null, position, collared };
    }),
    levers: box.levers.map((lever) => leverIndication(interlocking, lever)),
    placers: [...interlocking.state.placers],
    crossings: box.crossings.map((crossing) => crossingIndication(interlocking, crossing)),
    blocks: box.neighbours.map((neighbour) => {
      const block = blockState(interlocking, neighbour);
      const { accepting, sending, sealBroken } = block.dead
        ? ({ ...block, accepting: "normal", sending: "normal" } as const)
        : block;
      const ringing = tickOf(staff) < at(staff.state.ends, neighbour.index).quietTick;
      return {
        accepting,
        sending,
        sealBroken,
        ringing,
        windingS: secondsLeft(timerOn(interlocking, "winding", neighbour)),
      };
    }),
    relief: { commutator, open },
    berths: interlocking.state.berths.map((berth) => (aided ? berth.map(headcodeOf) : [])),
    coming: box.boundaries.map(({ index }) =>
      staff.state.described
        .filter((coming) => coming.boundary === index && newsOf(staff, coming))
        .map(({ service }) => numbered(scenario.services, service).id),
    ),
    ...(box.singleLines.length > 0 && {
      directions: box.singleLines.map((line) => waysClaimed(interlocking, line)),
    }),
    telephone: describeTelephone(staff),
    reminders: staff.state.reminders.map(({ control, reason }) => ({ control, reason })),
  };
}

function secondsLeft(timer: { ticksLeft: number } | undefined): number | null {
  return timer ? Math.ceil(secondsIn(timer.ticksLeft)) : null;
}

function indicationOf(interlocking: Interlocking, signal: Signal): SignalIndication {
  const { shown, ordered, indicator, collared } = signalState(interlocking, signal);
  const route = routeSetFrom(interlocking, signal);
  const wired = signal.head === "semaphore";
  const held = route && !wired ? heldAtDanger(interlocking, route) : null;
  // Without a repeater, the box knows only what its own lever has asked of an arm.
  const known =
    wired && !signal.repeated ? (signal.lever?.workedBy ? restingAspect(signal) : ordered) : shown;
  return {
    shows: known === "dark" ? "dark" : known === restingAspect(signal) ? "on" : "off",
    indicator,
    setTo: route?.exitId ?? null,
    auto: route !== undefined && routeState(interlocking, route).auto,
    collared,
    releasingS: secondsLeft(
      signal.routes.map((each) => timerOn(interlocking, "approach-locking", each)).find(present),
    ),
    held: held && heldText(held),
  };
}

function leverIndication(interlocking: Interlocking, lever: Lever): LeverIndication {
  const { lie, checked, stroke, collared } = leverState(interlocking, lever);
  if (lever.workedBy && lever.workedBy !== "machine")
    return { position: "normal", backLocked: false, collared: false };
  return {
    position: stroke ?? (checked ? "checked" : lie),
    backLocked: lie === "reverse" && isBackLocked(interlocking, lever),
    collared,
  };
}

function crossingIndication(interlocking: Interlocking, crossing: Crossing): CrossingIndication {
  const { barriers, powered, nonStopping, unraisedTicks } = crossingState(interlocking, crossing);
  return {
    raised: barriers === "raised",
    powered,
    nonStopping,
    alarm: unraisedTicks >= crossing.ticks.alarm,
  };
}
