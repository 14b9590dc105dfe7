import { at, last } from "../../common/lists.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Leg, Segment } from "../../layout/box/track.ts";
import type { Railway } from "../../railway/railway.ts";
import { type Axle, alongLineM, axlesOf } from "../../railway/trains/axles.ts";
import { hasTailLamp, hasTrouble, isTailLampOut, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { OnGround, VehicleOnGround } from "./debrief-view.ts";

/** Where things really are: so far along the line, and on such a row of the diagram. */

export function placeOn({ drawn: [[, startY], [, endY]], fromM, lengthM }: Segment, atM: number): OnGround {
  return { atM, row: startY + ((endY - startY) * (atM - fromM)) / lengthM };
}

export function farEndOf({ segment, direction }: Leg): OnGround & { heading: 1 | -1 } {
  const { atM, row } = placeOn(segment, direction === "down" ? segment.toM : segment.fromM);
  return { atM, row, heading: direction === "down" ? 1 : -1 };
}

export function sideOf({ segments }: Box): 1 | -1 {
  // A frame that is only a locking table has no track.
  const [from, to] = segments[0]?.drawn ?? [];
  return from && to && to[0] < from[0] ? -1 : 1;
}

function axlePlace(railway: Railway, train: Train, axle: Axle): OnGround {
  return placeOn(at(railway.layout.legs, axle.leg).segment, alongLineM(railway, train, axle));
}

export function vehiclesOf(railway: Railway, train: Train): VehicleOnGround[] {
  const { vehicles } = serviceOf(railway, train).stock;
  const byVehicle = new Map<number, Axle[]>();
  for (const axle of axlesOf(railway, train))
    byVehicle.set(axle.vehicle, [...(byVehicle.get(axle.vehicle) ?? []), axle]);
  const numbers = [...byVehicle.keys()];
  return [...byVehicle].map(([number, axles]) => {
    const { kind, lengthM } = at(vehicles, train.turned ? vehicles.length - number : number - 1);
    const [front, back] = [axlePlace(railway, train, at(axles, 0)), axlePlace(railway, train, last(axles))];
    const middleM = (front.atM + back.atM) / 2;
    const halfM = (Math.sign(front.atM - back.atM) * lengthM) / 2;
    return {
      number,
      kind,
      front: { atM: middleM + halfM, row: front.row },
      back: { atM: middleM - halfM, row: back.row },
      derailed: axles.some((axle) => axle.derailed),
      tailLamp: number === last(numbers) && hasTailLamp(railway, train),
      tailLampOut: isTailLampOut(railway, train),
      doorOpen:
        number === at(numbers, Math.floor(numbers.length / 2)) && hasTrouble(railway, train, "door-open"),
    };
  });
}
