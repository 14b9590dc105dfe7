import type { Box } from "../../layout/box/box.ts";
import type { Leg, Segment } from "../../layout/box/track.ts";
import { at, last, unique } from "../../layout/lists.ts";
import type { Railway } from "../../railway/railway.ts";
import { type Axle, hasTailLamp, hasTrouble, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { OnGround, VehicleOnGround } from "./debrief-view.ts";

/** Where things really are: so far along the line, and on such a row of the diagram. */

export function placeOn({ drawn: [[, startY], [, endY]], fromM, lengthM }: Segment, atM: number): OnGround {
  return { atM, row: startY + ((endY - startY) * (atM - fromM)) / lengthM };
}

export function farEndOf({ segment, direction }: Leg): OnGround & { heading: 1 | -1 } {
  return direction === "down"
    ? { ...placeOn(segment, segment.toM), heading: 1 }
    : { ...placeOn(segment, segment.fromM), heading: -1 };
}

export function sideOf({ segments }: Box): 1 | -1 {
  const [from, to] = at(segments, 0).drawn;
  return to[0] >= from[0] ? 1 : -1;
}

export function axlePlace(box: Box, train: Train, { leg, exitM }: Axle): OnGround {
  const { segment, direction } = at(box.legs, leg);
  const leftM = exitM - train.odometerM;
  return placeOn(segment, direction === "down" ? segment.toM - leftM : segment.fromM + leftM);
}

export function vehiclesOf(railway: Railway, train: Train): VehicleOnGround[] {
  const { vehicles } = serviceOf(railway, train).stock;
  const numbers = unique(train.axles.map(({ vehicle }) => vehicle));
  return numbers.map((number) => {
    const { kind, lengthM } = at(vehicles, train.turned ? vehicles.length - number : number - 1);
    const axles = train.axles.filter(({ vehicle }) => vehicle === number);
    const [front, back] = [
      axlePlace(railway.box, train, at(axles, 0)),
      axlePlace(railway.box, train, last(axles)),
    ];
    const middleM = (front.atM + back.atM) / 2;
    const halfM = (Math.sign(front.atM - back.atM) * lengthM) / 2;
    return {
      number,
      kind,
      front: { ...front, atM: middleM + halfM },
      back: { ...back, atM: middleM - halfM },
      derailed: axles.some((axle) => axle.derailed),
      tailLamp: number === last(numbers) && hasTailLamp(railway, train),
      doorOpen:
        number === at(numbers, Math.floor(numbers.length / 2)) && hasTrouble(railway, train, "door-open"),
    };
  });
}
