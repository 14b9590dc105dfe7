import { at } from "../../common/lists.ts";
import type { Segment } from "../../layout/box/track.ts";
import type { Railway } from "../railway.ts";
import { surveyTrack, wheelsOff, wheelsOnto } from "./occupation.ts";
import { spacingOf, type Train, type Wheels } from "./train.ts";

/** A train axle by axle. It is held leg by leg, which is all that most ticks need. */

export interface Axle {
  position: number;
  leg: number;
  /** The odometer reading at which it leaves that leg. */
  exitM: number;
  /** Counting from 1 at the front. */
  vehicle: number;
  derailed: boolean;
}

export function axlesOf(railway: Railway, train: Train): Axle[] {
  const spacing = spacingOf(railway, train);
  return train.wheels.flatMap(({ leg, first, last, exitM }) =>
    spacing.slice(first, last + 1).map(({ vehicle, backM }, index) => ({
      position: first + index,
      leg,
      exitM: exitM + backM - at(spacing, first).backM,
      vehicle,
      derailed: train.derailed.includes(first + index),
    })),
  );
}

/** Makes these the train's axles, without a track circuit noticing the change. */
export function setDown(railway: Railway, train: Train, axles: readonly Omit<Axle, "vehicle">[]): void {
  const before = segmentsUnder(railway, train);
  const wheels: Wheels[] = [];
  for (const { position, leg, exitM } of axles) {
    const ahead = wheels.at(-1);
    if (ahead?.leg === leg) ahead.last = position;
    else wheels.push({ leg, first: position, last: position, exitM });
  }
  train.wheels = wheels;
  train.derailed = axles.filter(({ derailed }) => derailed).map(({ position }) => position);
  for (const segment of segmentsUnder(railway, train)) wheelsOnto(railway, train, segment);
  for (const segment of before) wheelsOff(railway, train, segment);
  surveyTrack(railway, train);
}

export function segmentsUnder({ layout }: Railway, { wheels }: Train): Segment[] {
  return wheels.map(({ leg }) => at(layout.legs, leg).segment);
}

export function isOn(railway: Railway, train: Train, segments: readonly Segment[]): boolean {
  return segmentsUnder(railway, train).some((segment) => segments.includes(segment));
}

/** How far along its line an axle is. */
export function alongLineM({ layout }: Railway, train: Train, { leg, exitM }: Axle | Wheels): number {
  const { segment, direction } = at(layout.legs, leg);
  const leftM = exitM - train.odometerM;
  return direction === "down" ? segment.toM - leftM : segment.fromM + leftM;
}
