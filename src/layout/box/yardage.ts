import { YARD_M } from "../../common/units.ts";
import type { Span } from "./line-joins.ts";
import type { Direction, Leg, Line, Segment } from "./track.ts";

/** Finds compiled track by the yardage that a box file gives for it. */

/** The leg that ends at a yardage, for a train going one way. Nothing arrives at a line's first yard. */
export function legArriving(line: Line, yards: number, direction: Direction): Leg | undefined {
  const end = direction === "down" ? "toM" : "fromM";
  return line.segments.find((segment) => segment[end] === yards * YARD_M)?.legs[direction];
}

export function within(line: Line, [fromYd, toYd]: Span): Segment[] {
  return line.segments.filter(({ fromM, toM }) => fromM >= fromYd * YARD_M && toM <= toYd * YARD_M);
}
