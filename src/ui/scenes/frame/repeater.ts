import { Graphics } from "pixi.js";
import { at } from "../../../layout/lists.ts";
import { around, type Scene } from "../../stage/scene.ts";
import { brass, letters, PAINT } from "../paint.ts";

const RADIUS = 31;
export const REPEATER_WIDTH = 2 * RADIUS + 10;

/** A brass-cased dial on the shelf, for a signal that cannot be seen from the box. */
export function drawRepeater(scene: Scene, id: string, index: number, x: number, shelfY: number): void {
  const y = shelfY - RADIUS - 3;
  const dial = scene.add(new Graphics({ x, y }));
  dial
    .rect(-14, RADIUS - 4, 28, 7)
    .fill(0x8f6a1e)
    .circle(0, 0, RADIUS)
    .fill(brass())
    .circle(0, 0, RADIUS - 5)
    .fill(PAINT.white);
  scene.add(letters("ON", x - 12, y - 9, { size: 11, bold: true }));
  scene.add(letters("OFF", x + 11, y - 9, { size: 11, bold: true }));
  const needle = scene.add(new Graphics({ x, y: y + 17 }));
  needle.poly([-2, 0, 0, -23, 2, 0]).fill(PAINT.red).circle(0, 0, 3).fill(PAINT.ink);
  scene.glide(
    ({ view }) => ({ on: -1, dark: 0, off: 1 })[at(view.signals, index).shows],
    160,
    (side) => {
      needle.rotation = side * 0.6;
    },
  );
  scene.add(letters(id, x, shelfY + 10, { size: 14, bold: true, colour: PAINT.cream }));
  scene.outlines.push({ part: { kind: "signal", id }, area: around(x, y, 2 * RADIUS + 8) });
}
