import { type Interlocking, pointsState, routeState, signalState } from "../../interlocking/interlocking.ts";
import { heldAtDanger, routeSetFrom } from "../../interlocking/routes/aspects.ts";
import { timerOn } from "../../interlocking/timers.ts";
import { restingAspect, type Signal } from "../../layout/box/signalling.ts";
import { at, present } from "../../layout/lists.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { secondsIn } from "../../layout/units.ts";
import type { Train } from "../../railway/trains/train.ts";
import { adviceFor } from "../running.ts";
import { now, type Shift } from "../shift.ts";
import { heldText, hintOf } from "../words/advice-words.ts";
import { panelLights } from "./panel-lights.ts";
import type { ServiceStatus, ShiftView, SignalIndication } from "./shift-view.ts";

export function describeShift(shift: Shift): ShiftView {
  const { box, scenario, interlocking, railway, dispatch } = shift;
  const advice = adviceFor(shift);
  const services = scenario.services.map((service) => statusOf(shift, service));
  return {
    tick: now(shift),
    occupied: interlocking.state.tracks.map((track) => track.occupied),
    lights: panelLights(interlocking),
    signals: box.signals.map((signal) => indicationOf(interlocking, signal)),
    points: box.points.map((points) => {
      const { called, detected, position, collared } = pointsState(interlocking, points);
      return { detected: detected === called ? detected : null, position, collared };
    }),
    levers: interlocking.state.levers.map(({ lie, collared }) => ({ lie, collared })),
    berths: interlocking.state.berths.map((berth) => [...berth]),
    coming: box.boundaries.map(({ index }) =>
      dispatch.state.described
        .filter(({ boundary }) => boundary === index)
        .map(({ service }) => at(scenario.services, service).id),
    ),
    services,
    hint: advice && hintOf(advice, box),
    tally: {
      services: services.length,
      finished: services.filter(({ stage }) => stage === "finished").length,
      lateMinutes: services.reduce((sum, service) => sum + service.lateMinutes, 0),
      spads: railway.state.spads.length,
      accidents: railway.state.accidents.length,
    },
  };
}

function indicationOf(interlocking: Interlocking, signal: Signal): SignalIndication {
  const { shown, indicator, collared } = signalState(interlocking, signal);
  const route = routeSetFrom(interlocking, signal);
  const held = route && signal.worked !== "lever" ? heldAtDanger(interlocking, route) : null;
  const timer = signal.routes.map((each) => timerOn(interlocking, "approach-locking", each)).find(present);
  return {
    shows: shown === "dark" ? "dark" : shown === restingAspect(signal) ? "on" : "off",
    indicator,
    setTo: route?.exitId ?? null,
    auto: route !== undefined && routeState(interlocking, route).auto,
    collared,
    releasingS: timer ? Math.ceil(secondsIn(timer.ticksLeft)) : null,
    held: held && heldText(held),
  };
}

function statusOf(shift: Shift, service: Service): ServiceStatus {
  const { railway, dispatch } = shift;
  const { stage, lateTicks } = at(railway.state.running, service.index);
  const minutes = (ticks: number): number => Math.max(0, Math.floor(secondsIn(ticks) / 60));
  const coming = dispatch.state.described.find((each) => each.service === service.index);
  if (coming) {
    const { name } = at(shift.box.boundaries, coming.boundary).neighbour;
    const lateMinutes = minutes(Math.max(coming.readyTick, now(shift)) - coming.dueTick);
    return {
      stage: "described",
      where: `${coming.held ? "Held at" : "Coming from"} ${name}`,
      lateMinutes,
      needsAuthority: false,
    };
  }
  const train =
    stage === "running" ? railway.state.trains.find((each) => each.service === service.index) : undefined;
  const overdue = train?.driver.leaving?.dueTick ?? now(shift);
  return {
    stage,
    where: train ? whereabouts(shift, service, train) : "",
    lateMinutes: minutes(Math.max(lateTicks, now(shift) - overdue)),
    needsAuthority: train?.driver.duty.kind === "overrun" && train.speedMps === 0,
  };
}

/** As far as the describer and the crew have told the box. */
function whereabouts({ box, interlocking }: Shift, service: Service, { driver, speedMps }: Train): string {
  const { duty, plan } = driver;
  if (duty.kind === "wrecked") return "In an accident";
  if (duty.kind === "overrun") return `Passed ${at(box.posts, duty.post).id} at danger`;
  if (duty.kind === "at-call") return `At the ${duty.place}`;
  const post = box.posts[interlocking.state.berths.findIndex((berth) => berth.includes(service.id))];
  if (!post) return "Beyond your last signal";
  const standing = speedMps === 0 ? plan.stop?.reason.kind : undefined;
  const names = post.signals.map((signal) => signal.id).join("/");
  return `${standing === "wrong-road" ? "Wrong road at" : standing === "signal" ? "Waiting at" : "Approaching"} ${names}`;
}
