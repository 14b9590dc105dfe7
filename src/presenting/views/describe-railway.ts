import type { Box } from "../../layout/box/box.ts";
import type { Layout } from "../../layout/joining/layout.ts";
import type { RailwayView } from "./box-view.ts";

/** Null for a box that is worked alone. */
export function describeRailway({ name, boxes, joined, boxOf }: Layout): RailwayView | null {
  const wayTo = (box: Box, other: Box | undefined): string | undefined =>
    box.boundaries.find(({ neighbour }) => {
      const theirs = joined.get(neighbour);
      return theirs && boxOf(theirs) === other;
    })?.outward.direction;
  if (boxes.length === 1) return null;
  return {
    name,
    boxes: boxes.map((box, place) => ({
      id: box.id,
      name: box.name,
      flipped: wayTo(box, boxes[place - 1]) === "down" || wayTo(box, boxes[place + 1]) === "up",
    })),
  };
}
