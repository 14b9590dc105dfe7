import { chance } from "../../common/hashing.ts";
import { MPH_MPS, TICK_S, TICKS_PER_SECOND } from "../../common/units.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import type { Car, Railway } from "../railway.ts";
import { hitObstacle } from "../trains/accidents.ts";
import { otherTrainOn } from "../trains/occupation.ts";
import { groundOf } from "./barriers.ts";

/** Cars that obey the lights: they stop if they can, and otherwise keep going. All figures are assumed. */

const CAR = { lengthM: 4, gapM: 2, speedMps: 20 * MPH_MPS, acceleration: 1.8, braking: 3 };
/** Along the road, from the middle of the crossing. */
const ROAD = { startM: -70, stopLineM: -9, endM: 30 };
const TRACK = { centresM: 3.4, halfWidthM: 1.4 };

export function tickRoad(railway: Railway, crossing: Crossing): void {
  const { lanes, phase } = groundOf(railway, crossing);
  const trains = crossing.lines.map(({ segments }) =>
    segments.map((segment) => otherTrainOn(railway, segment, null)).find(Boolean),
  );
  const mustStop = phase !== "open" || trains.some(Boolean);
  lanes.forEach((cars, lane) => {
    cars.forEach((car, place) => {
      const short = car.frontM <= ROAD.stopLineM;
      drive(car, cars[place - 1], mustStop);
      if (short && car.frontM > ROAD.stopLineM && railway.scenario.cars.length > 0)
        railway.emit({ kind: "car", id: crossing.id, state: "entered" }, crossing);
      trains.forEach((train, line) => {
        const railsM = (line - (trains.length - 1) / 2) * TRACK.centresM * (lane === 0 ? 1 : -1);
        const onRails =
          car.frontM > railsM - TRACK.halfWidthM && car.frontM - CAR.lengthM < railsM + TRACK.halfWidthM;
        if (!train || !onRails || car.struck) return;
        car.struck = true;
        hitObstacle(railway, train, "crossing-collision", crossing.id);
      });
    });
    if ((cars[0]?.frontM ?? 0) > ROAD.endM) cars.shift();
    const speedMps = arrivingAt(railway, crossing, lane);
    if (speedMps && (cars.at(-1)?.frontM ?? 0) > ROAD.startM + 25) {
      cars.push({ frontM: ROAD.startM, speedMps, cruiseMps: speedMps, struck: false });
    }
  });
}

/** The speed of any car that comes into sight now. */
function arrivingAt(
  { state: { tick }, seed, scenario }: Railway,
  crossing: Crossing,
  lane: number,
): number | null {
  const planned = scenario.cars.find(
    (car) => car.tick === tick && car.lane === lane && car.crossing === crossing,
  );
  const byChance =
    tick % TICKS_PER_SECOND === 0 &&
    chance(seed, "car", crossing.id, lane, tick) < crossing.carsPerHour / 2 / 3600;
  return planned?.speedMps ?? (byChance ? CAR.speedMps : null);
}

function drive(car: Car, ahead: Car | undefined, mustStop: boolean): void {
  const speedToStopBy = (markM: number): number =>
    Math.sqrt(2 * CAR.braking * Math.max(0, markM - car.frontM - car.speedMps * TICK_S));
  const canStop =
    car.frontM <= ROAD.stopLineM &&
    car.speedMps * car.speedMps <= 2.4 * CAR.braking * (ROAD.stopLineM - car.frontM) + 0.5;
  const limits = [
    car.struck ? 0 : Math.min(car.cruiseMps, car.speedMps + CAR.acceleration * TICK_S),
    mustStop && canStop ? speedToStopBy(ROAD.stopLineM - 0.2) : car.cruiseMps,
    ahead ? speedToStopBy(ahead.frontM - CAR.lengthM - CAR.gapM) + ahead.speedMps : car.cruiseMps,
  ];
  car.speedMps = Math.min(...limits);
  car.frontM += car.speedMps * TICK_S;
}
