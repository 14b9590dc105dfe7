import { Graphics } from "pixi.js";
import type { XY } from "../../../layout/box/track.ts";
import { around } from "../../stage/scene.ts";
import { PAINT } from "../paint.ts";
import type { DiagramSheet } from "./sheet.ts";

const PLATE = { width: 50, height: 20 };

/** A pair of arrows beside each single line. One lights for the way that the line is claimed. */
export function drawDirectionArrows(sheet: DiagramSheet): void {
  const { width, height } = PLATE;
  sheet.box.singleLines?.forEach(({ at: [middleX, middleY], heading }, index) => {
    const spots = [22, -22, 44, -44].flatMap((out) =>
      [0, -30, 30, -60, 60].map((along): XY => [middleX + along, middleY + out]),
    );
    const [x, y] = sheet.clearest(spots, width, height);
    sheet.take(around(x, y, width, height));
    const pen = sheet.add(new Graphics({ x, y }));
    sheet.scene.watch(
      ({ view }) => view.directions?.[index] ?? [],
      (claimed) => {
        pen
          .clear()
          .roundRect(-width / 2, -height / 2, width, height, 3)
          .fill(0x141615);
        [heading, -heading].forEach((side, way) => {
          pen.poly([3, -3, 11, -3, 11, -7, 22, 0, 11, 7, 11, 3, 3, 3].map((n, i) => (i % 2 ? n : n * side)));
          if (claimed[way]) pen.fill(PAINT.lamp.white);
          else pen.stroke({ color: 0x77705a, width: 1 });
        });
      },
    );
  });
}
