import { at, last } from "../common/lists.ts";
import type { Leg } from "../layout/box/track.ts";
import type { Origin, Service } from "../layout/scenario/scenario.ts";
import { legAhead } from "./blades.ts";
import { takeUpService } from "./drivers/calls.ts";
import { drive } from "./drivers/duties.ts";
import { topSpeed } from "./drivers/handling.ts";
import { lookAhead } from "./drivers/looking-ahead.ts";
import { nextStopPost, promiseAfter } from "./drivers/passing-signals.ts";
import { coupleIfTouching } from "./drivers/shunting.ts";
import { signalOff } from "./lineside.ts";
import type { Railway } from "./railway.ts";
import { noticeCollision } from "./trains/accidents.ts";
import { type Axle, setDown } from "./trains/axles.ts";
import { divideIfDue, takeOffTrack } from "./trains/dividing.ts";
import { tickAws } from "./trains/fittings.ts";
import { type Demand, move } from "./trains/motion.ts";
import { rollAxles } from "./trains/rolling.ts";
import { type Driver, serviceOf, stockOf, type Train, tell } from "./trains/train.ts";

/** Trains appear, run and leave. */

export type Crew = Pick<Driver, "style" | "slownessS" | "cautions">;

export function tickTrains(railway: Railway): void {
  const { trains } = railway.state;
  for (let index = 0; index < trains.length; index++) {
    const train = at(trains, index);
    const beforeM = train.odometerM;
    tickAws(railway, train);
    const demand = drive(railway, train);
    noteEmergency(railway, train, demand);
    const sliding = move(train, stockOf(railway, train), railway.state.weather, demand);
    if (sliding && !train.driver.slid) {
      tell(railway, train, "sliding", "");
      train.driver.slid = true;
    }
    if (train.odometerM === beforeM) continue;
    if (train.speedMps === 0 && train.accident !== null) tell(railway, train, "came-to-rest", "");
    train.movedTick = railway.state.tick;
    divideIfDue(railway, train);
    if (train.odometerM >= train.nextCrossingM) {
      rollAxles(railway, train);
      if (leaveIfOutside(railway, train)) {
        index--;
        continue;
      }
    }
    if (train.odometerM < train.aloneToM) continue;
    // Coupling takes the other train out of the list.
    if (coupleIfTouching(railway, train)) index = trains.indexOf(train);
    else noticeCollision(railway, train);
  }
}

function noteEmergency(railway: Railway, train: Train, demand: Demand): void {
  const applied = demand === "emergency";
  if (applied && !train.driver.inEmergency && train.speedMps > 0) tell(railway, train, "emergency-brake", "");
  train.driver.inEmergency = applied;
}

/** Stands a train with its front a little short of the end of a leg. */
export function placeTrain(railway: Railway, service: Service, crew: Crew, leg: Leg): Train {
  railway.state.entered++;
  const train: Train = {
    serial: railway.state.serials++,
    service: service.index,
    callsMade: 0,
    stock: null,
    turned: false,
    portion: "whole",
    odometerM: 0,
    movedTick: railway.state.tick,
    speedMps: 0,
    brake: 0,
    wheels: [],
    derailed: [],
    nextCrossingM: 0,
    aloneToM: 0,
    limitMps: 0,
    rise: 0,
    roads: {},
    accident: null,
    driver: {
      style: crew.style,
      slownessS: crew.slownessS,
      cautions: crew.cautions,
      duty: { kind: "driving" },
      orders: [],
      resume: null,
      astray: false,
      overhangs: null,
      unsignalled: false,
      propelling: false,
      onSight: !leg.segment.outside,
      promised: 0,
      reliedOn: [],
      replaced: [],
      authority: null,
      horn: null,
      roused: false,
      chastened: false,
      slid: false,
      sentOver: null,
      lookInTicks: 0,
      plan: { stop: null, slow: null, rate: 0 },
      braking: false,
      inEmergency: false,
      coastsAboveMps: service.habits.coastsAboveMps,
      leaving: null,
      reported: null,
    },
  };
  railway.state.trains.push(train);
  const axles = service.stock.axles.map(({ backM }, position) => ({
    position,
    derailed: false,
    ...placeBehind(railway, leg, backM + 3),
  }));
  setDown(railway, train, axles);
  takeUpService(railway, train);
  return train;
}

function placeBehind(railway: Railway, leg: Leg, backM: number): Pick<Axle, "leg" | "exitM"> {
  const before = backM > leg.segment.lengthM && legAhead(railway, leg.opposite)?.opposite;
  return before
    ? placeBehind(railway, before, backM - leg.segment.lengthM)
    : { leg: leg.index, exitM: backM };
}

/** Brings a train in from a neighbour, as fast as the signals it has passed there would have let it come. */
export function enterTrain(
  railway: Railway,
  service: Service,
  crew: Crew,
  { boundary, tick: dueTick, speedMps }: Origin & { kind: "enters" },
): Train {
  const train = placeTrain(railway, service, crew, boundary.inward);
  const first = nextStopPost(railway, train);
  const off = first && signalOff(railway, first);
  if (off && off.head !== "semaphore" && first.distants.length === 0)
    train.driver.promised = 1 + promiseAfter(railway, first, 0);
  train.speedMps = Math.min(speedMps, topSpeed(train, service.stock));
  lookAhead(railway, train);
  const { stop, slow, rate } = train.driver.plan;
  for (const limit of [stop && { ...stop, speedMps: 0 }, slow]) {
    if (limit)
      train.speedMps = Math.min(
        train.speedMps,
        Math.sqrt(limit.speedMps * limit.speedMps + 1.6 * rate * Math.max(0, limit.atM)),
      );
  }
  at(railway.state.running, service.index).lateTicks = railway.state.tick - dueTick;
  tell(railway, train, "entered", boundary.neighbour.name);
  return train;
}

function leaveIfOutside(railway: Railway, train: Train): boolean {
  const rear = at(railway.layout.legs, last(train.wheels).leg);
  const boundary =
    rear.segment.outside && railway.layout.boxOf(rear).boundaries.find(({ outward }) => outward === rear);
  if (!boundary) return false;
  const service = serviceOf(railway, train);
  takeOffTrack(railway, train);
  if (train.portion === "rear") return true;
  railway.state.finished++;
  at(railway.state.running, service.index).stage = "finished";
  railway.reports.push({ train: service.key, post: null });
  railway.arrivals.push({ service, boundary, complete: train.portion === "whole" });
  const right = service.exit?.permitted.includes(boundary);
  tell(railway, train, right ? "left" : "misrouted", boundary.neighbour.name);
  return true;
}
