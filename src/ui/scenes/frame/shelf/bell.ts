import { Graphics } from "pixi.js";
import { at } from "../../../../common/lists.ts";
import type { NeighbourView } from "../../../../presenting/views/box-view.ts";
import { tap } from "../../../engine/bells.ts";
import { around } from "../../../stage/scene.ts";
import { brass, drawnText, PAINT, wood } from "../../paint.ts";
import type { ShelfItem } from "./shelf.ts";

const WIDTH = 62;

/** A bell with its tapper. The beats are shown above it: brass for theirs, hollow for this box's. */
export function bell({ id, name, ahead }: NeighbourView, index: number, casing: number): ShelfItem {
  return {
    width: WIDTH + 4,
    draw(scene, x, shelfY) {
      const pen = scene.add(new Graphics({ x, y: shelfY }));
      // Each is a different size, as each has a different tone.
      const dome = 20 + ((index * 5) % 9);
      pen
        .ellipse(0, -50, dome, dome - 2)
        .fill(brass())
        .circle(0, -50 - dome, 3.5)
        .fill(brass());
      pen
        .roundRect(-WIDTH / 2, -50, WIDTH, 50, 4)
        .fill(wood(casing))
        .stroke({ color: 0, alpha: 0.4 });
      pen.circle(0, -25, 16).fill(brass()).circle(0, -25, 12).fill(PAINT.iron);
      scene.add(drawnText("TAP", x, shelfY - 25, { size: 10, bold: true, colour: PAINT.cream }));

      const dots = scene.add(new Graphics({ x, y: shelfY - 96 }));
      const figure = scene.add(drawnText("", x, shelfY - 116, { size: 17, bold: true, colour: PAINT.cream }));
      scene.watch(
        ({ beats }) => beats[id],
        (beats) => {
          figure.text = beats?.code ?? "";
          drawBeats(dots.clear(), beats?.code.split("-").map(Number) ?? [], beats?.ours ?? false);
        },
      );

      const area = around(x, shelfY - 38, WIDTH, 80);
      const part = { kind: "bell", id } as const;
      scene.outlines.push({ part, area });
      scene.controls.push({
        name: `Tapper to ${name}`,
        area,
        parts: [part],
        state: (view) =>
          ahead ? `their instrument shows ${at(view.blocks, index).sending.replaceAll("-", " ")}` : "",
        press: () => tap(id),
        instant: true,
      });
    },
  };
}

function drawBeats(pen: Graphics, groups: number[], ours: boolean): void {
  if (groups.length === 0) return;
  const places = groups.reduce((sum, beats) => sum + beats, 0) + (groups.length - 1) * 0.8;
  const pitch = Math.min(11, (WIDTH - 8) / places);
  pen.roundRect(-WIDTH / 2, -9, WIDTH, 18, 9).fill(0x111312);
  let x = (-(places - 1) * pitch) / 2;
  for (const beats of groups) {
    for (let beat = 0; beat < beats; beat++, x += pitch) {
      pen.circle(x, 0, Math.min(4, pitch * 0.42));
      if (ours) pen.stroke({ color: PAINT.cream, width: 1.3 });
      else pen.fill(0xf0c651);
    }
    x += pitch * 0.8;
  }
}
