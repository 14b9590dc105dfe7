import { at } from "../../common/lists.ts";
import { entriesFor, positionOf } from "../../common/numbering.ts";
import { serviceAtBox } from "../../layout/joining/journeys.ts";
import type { OnGround } from "../../presenting/views/debrief-view.ts";
import { describeTrain, signalAhead } from "../../presenting/views/describe-ground.ts";
import { vehiclesOf } from "../../presenting/views/vehicles.ts";
import { trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import type { Train } from "../../railway/trains/train.ts";
import { hasDriver, serviceOf } from "../../railway/trains/train.ts";
import type { Shift } from "../../shift/shift.ts";
import { continueMotion, rounded } from "../trace/motion.ts";
import type { Course, Motion, TracedTrain } from "../trace/trace.ts";
import { type TraceWriter, write, writeEntry } from "../trace/writing.ts";

/** Writes down trains and road traffic: how they move, and the course that each vehicle is on. */

/** Each train as it was at the last look, by serial number, and each car's speed. */
export interface Traffic {
  trains: Map<number, Pick<Train, "speedMps" | "nextCrossingM">>;
  cars: WeakMap<object, { speedMps: number; motion: Motion }>;
}

function courseThrough(here: OnGround, metreOn: OnGround, odometerM: number): Course {
  const [atMPerM, rowPerM] = [rounded(metreOn.atM - here.atM, 1e5), rounded(metreOn.row - here.row, 1e5)];
  return [
    rounded(here.atM - atMPerM * odometerM, 1000),
    atMPerM,
    rounded(here.row - rowPerM * odometerM, 100),
    rowPerM,
  ];
}

function tracedTrain({ railway, box }: Shift, train: Train): TracedTrain {
  const { odometerM, turned } = train;
  const { id, inTrouble, line, vehicles } = describeTrain(railway, box, train);
  const metreOn = vehiclesOf(railway, box, { ...train, odometerM: odometerM + 1 });
  const service = serviceAtBox(serviceOf(railway, train), box);
  const signal = signalAhead(railway, train);
  return {
    ...{ id, inTrouble, line, turned },
    service: !hasDriver(train) || !service ? null : positionOf(service),
    signal: signal && { id: signal.id, atM: rounded(odometerM + signal.awayM, 100) },
    vehicles: vehicles.map((vehicle, index) => ({
      ...vehicle,
      front: courseThrough(vehicle.front, at(metreOn, index).front, odometerM),
      back: courseThrough(vehicle.back, at(metreOn, index).back, odometerM),
    })),
  };
}

export function hasPassedJoint({ trains }: Traffic, { serial, nextCrossingM }: Train): boolean {
  return trains.get(serial)?.nextCrossingM !== nextCrossingM;
}

/** A train's course changes when a wheel passes a joint. `afresh` says whether anything else may have changed it. */
export function traceTrains(
  writer: TraceWriter,
  shift: Shift,
  traffic: Traffic,
  afresh: (train: Train) => boolean,
): void {
  const { tick } = shift.railway.state;
  const trains = trainsOnTrackOf(shift.railway, shift.box);
  for (const train of trains) {
    const { serial, speedMps, nextCrossingM, odometerM: metres } = train;
    const before = traffic.trains.get(serial);
    const motion = writer.frame.odometers[serial];
    writeEntry(
      writer,
      "odometers",
      serial,
      continueMotion(motion, tick, { metres, speedMps }, before?.speedMps ?? speedMps),
    );
    if (hasPassedJoint(traffic, train) || afresh(train))
      writeEntry(writer, "trains", serial, tracedTrain(shift, train));
    traffic.trains.set(serial, { speedMps, nextCrossingM });
  }
  if (traffic.trains.size === trains.length) return;
  for (const serial of traffic.trains.keys()) {
    if (trains.some((train) => train.serial === serial)) continue;
    traffic.trains.delete(serial);
    writeEntry(writer, "trains", serial);
    writeEntry(writer, "odometers", serial);
  }
}

export function traceCars(writer: TraceWriter, { box, railway: { state } }: Shift, traffic: Traffic): void {
  const motions = entriesFor(state.crossings, box.crossings).map(({ lanes }) =>
    lanes.map((cars) =>
      // A car that has been struck is not drawn.
      cars
        .filter(({ struck }) => !struck)
        .map((car) => {
          const { frontM: metres, speedMps } = car;
          const before = traffic.cars.get(car);
          const motion = continueMotion(
            before?.motion,
            state.tick,
            { metres, speedMps },
            before?.speedMps ?? speedMps,
          );
          traffic.cars.set(car, { speedMps, motion });
          return motion;
        }),
    ),
  );
  write(writer, "cars", motions);
}
