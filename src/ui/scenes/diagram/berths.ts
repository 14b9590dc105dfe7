import { Container, Graphics } from "pixi.js";
import type { XY } from "../../../layout/box/track.ts";
import type { ShiftView } from "../../../presenting/views/shift-view.ts";
import { around } from "../../stage/scene.ts";
import { drawnText } from "../paint.ts";
import type { DiagramSheet } from "./sheet.ts";

export const BERTH = { width: 48, height: 20 };

/** A window for a train's description. A panel's is always there; a diagram's appears with the train. */
export function drawBerth(
  sheet: DiagramSheet,
  [x, y]: XY,
  fixed: boolean,
  read: (view: ShiftView) => readonly string[] | undefined,
): void {
  const { width, height } = BERTH;
  if (fixed)
    sheet
      .add(new Graphics({ x, y }))
      .roundRect(-width / 2, -height / 2, width, height, 3)
      .stroke({ color: sheet.ink, alpha: 0.4 });
  const berth = sheet.add(new Container({ x, y }));
  berth.addChild(
    new Graphics()
      .roundRect(-width / 2, -height / 2, width, height, 3)
      .fill(0x141615)
      .stroke({ color: 0x77705a, width: 1 }),
  );
  const text = berth.addChild(drawnText("", 0, 0, { size: 15, bold: true, colour: 0xffd45e }));
  sheet.take(around(x, y, width, height));
  sheet.landmark(around(x, y, width, height), (view) =>
    (read(view) ?? []).map((id) => ({ kind: "train", id })),
  );
  sheet.scene.watch(
    ({ view }) => read(view) ?? [],
    ([first, second]) => {
      text.text = `${first ?? ""}${second ? "+" : ""}`;
      text.scale.set(1);
      text.scale.x = Math.min(1, (width - 4) / Math.max(1, text.width));
      berth.visible = first !== undefined;
    },
  );
}
