import { Graphics } from "pixi.js";
import { at } from "../../../../common/lists.ts";
import { around } from "../../../stage/scene.ts";
import { brass, drawnText, lamp, PAINT } from "../../paint.ts";
import type { ShelfItem } from "./shelf.ts";

const RADIUS = 30;

/** A brass-cased dial, for a signal that cannot be seen from the box. */
export function repeater(id: string, index: number): ShelfItem {
  return {
    width: 2 * RADIUS + 6,
    draw(scene, x, shelfY) {
      const y = shelfY - RADIUS - 3;
      const dial = scene.add(new Graphics({ x, y }));
      dial
        .rect(-14, RADIUS - 4, 28, 7)
        .fill(0x8f6a1e)
        .circle(0, 0, RADIUS)
        .fill(brass())
        .circle(0, 0, RADIUS - 4)
        .fill(PAINT.white);
      scene.add(drawnText("ON", x - 13, y - 8, { size: 11, bold: true }));
      scene.add(drawnText("OFF", x + 12, y - 8, { size: 11, bold: true }));
      const needle = scene.add(new Graphics({ x, y: y + 18 }));
      needle.poly([-2, 0, 0, -23, 2, 0]).fill(PAINT.red).circle(0, 0, 3).fill(PAINT.ink);
      scene.glide(
        ({ view }) => ({ on: -1, dark: 0, off: 1 })[at(view.signals, index).shows],
        160,
        (side) => {
          needle.rotation = side * 0.6;
        },
      );
      scene.add(drawnText(id, x, shelfY + 10, { size: 14, bold: true, colour: PAINT.cream }));
      scene.outlines.push({ part: { kind: "signal", id }, area: around(x, y, 2 * RADIUS + 6) });
    },
  };
}

/** Lamps for motor points. Neither is lit while they are out of correspondence. */
export function pointsIndicator(id: string, index: number): ShelfItem {
  return {
    width: 72,
    draw(scene, x, shelfY) {
      scene
        .add(new Graphics())
        .roundRect(x - 31, shelfY - 50, 62, 50, 5)
        .fill(0x1f2122)
        .stroke({ color: 0x6c7072, width: 1 });
      scene.add(drawnText("N", x - 14, shelfY - 12, { colour: PAINT.cream }));
      scene.add(drawnText("R", x + 14, shelfY - 12, { colour: PAINT.cream }));
      const pen = scene.add(new Graphics({ x, y: shelfY - 33 }));
      scene.watch(
        ({ view }) => at(view.points, index).detected,
        (detected) => {
          lamp(pen.clear(), -14, 0, 7, detected === "normal" ? PAINT.lamp.white : null);
          lamp(pen, 14, 0, 7, detected === "reverse" ? PAINT.lamp.white : null);
        },
      );
      scene.add(drawnText(id, x, shelfY + 10, { size: 14, bold: true, colour: PAINT.cream }));
      scene.outlines.push({ part: { kind: "points", id }, area: around(x, shelfY - 25, 68, 56) });
    },
  };
}
