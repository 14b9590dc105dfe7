import type { BoxView } from "../../../../presenting/views/box-view.ts";
import type { Scene } from "../../../stage/scene.ts";
import { colourOf } from "../../paint.ts";
import { bell } from "./bell.ts";
import { blockInstrument } from "./block-instrument.ts";
import { pointsIndicator, repeater } from "./indicators.ts";
import { release, relievingInstrument } from "./releases.ts";

/** Something that stands on the block shelf. */
export interface ShelfItem {
  width: number;
  draw(scene: Scene, x: number, shelfY: number): void;
}

/** Groups of things, left to right. Each neighbour's instruments stand at the end of the shelf nearest them. */
export function shelfOf(box: BoxView): ShelfItem[][] {
  const casing = colourOf(box.look.casing);
  const neighboursOn = (side: "left" | "right"): ShelfItem[][] =>
    box.neighbours.flatMap((neighbour, index) => {
      if (neighbour.side !== side || !neighbour.instrument) return [];
      const own =
        neighbour.release && neighbour.release !== "co-operative" ? [release(neighbour, index)] : [];
      return [[blockInstrument(neighbour, index, casing), bell(neighbour, index, casing), ...own]];
    });
  const indicators = [
    ...box.signals.flatMap(({ id, repeated }, index) => (repeated ? [repeater(id, index)] : [])),
    ...box.points.flatMap(({ id, motor }, index) => (motor ? [pointsIndicator(id, index)] : [])),
  ];
  const relief = box.hasRelievingInstrument ? [relievingInstrument(box.neighbours, casing)] : [];
  return [...neighboursOn("left"), indicators, relief, ...neighboursOn("right")].filter(
    (group) => group.length > 0,
  );
}

export function widthOf(items: readonly ShelfItem[]): number {
  return items.reduce((sum, item) => sum + item.width, 0);
}

export function drawShelf(scene: Scene, groups: readonly ShelfItem[][], shelfY: number): void {
  const gap = (scene.width - widthOf(groups.flat())) / (groups.length + 1);
  let x = 0;
  for (const group of groups) {
    x += gap;
    for (const item of group) {
      item.draw(scene, x + item.width / 2, shelfY);
      x += item.width;
    }
  }
}
