import { at, last } from "../../common/lists.ts";
import { findNumbered, numbered } from "../../common/numbering.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Leg, Segment } from "../../layout/box/track.ts";
import type { Railway } from "../../railway/railway.ts";
import { type Axle, alongLineM, axlesOf } from "../../railway/trains/axles.ts";
import {
  hasTailLamp,
  hasTrouble,
  isTailLampOut,
  spacingOf,
  stockOf,
  type Train,
} from "../../railway/trains/train.ts";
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

/** An axle that is on the next box's track is put in line with the nearest that is on this one's. */
function axlePlace(railway: Railway, box: Box, train: Train, axle: Axle): OnGround {
  const leg = findNumbered(box.legs, axle.leg);
  if (leg) return placeOn(leg.segment, alongLineM(railway, train, axle));
  const own = axlesOf(railway, train).filter((each) => findNumbered(box.legs, each.leg));
  const nearest = axle.position < at(own, 0).position ? at(own, 0) : last(own);
  const spacing = spacingOf(railway, train);
  const aheadM = at(spacing, nearest.position).backM - at(spacing, axle.position).backM;
  const { atM, row } = axlePlace(railway, box, train, nearest);
  return { atM: atM + (numbered(box.legs, nearest.leg).direction === "down" ? aheadM : -aheadM), row };
}

export function vehiclesOf(railway: Railway, box: Box, train: Train): VehicleOnGround[] {
  const { vehicles } = stockOf(railway, train);
  const byVehicle = new Map<number, Axle[]>();
  for (const axle of axlesOf(railway, train))
    byVehicle.set(axle.vehicle, [...(byVehicle.get(axle.vehicle) ?? []), axle]);
  const spacing = spacingOf(railway, train);
  const numbers = [...byVehicle.keys()];
  return [...byVehicle].map(([number, axles]) => {
    const { kind, lengthM } = at(vehicles, train.turned ? vehicles.length - number : number - 1);
    const [front, back] = [
      axlePlace(railway, box, train, at(axles, 0)),
      axlePlace(railway, box, train, last(axles)),
    ];
    const heading = at(railway.layout.legs, at(axles, 0).leg).direction === "down" ? 1 : -1;
    const spanM = at(spacing, last(axles).position).backM - at(spacing, at(axles, 0).position).backM;
    // Across a change of yardage, the whole vehicle is shown on the line that its front is on.
    if (Math.abs(front.atM - back.atM - heading * spanM) > 1)
      Object.assign(back, { atM: front.atM - heading * spanM, row: front.row });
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
