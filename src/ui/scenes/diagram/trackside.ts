import { Graphics } from "pixi.js";
import type { XY } from "../../../layout/box/track.ts";
import { sendCommand } from "../../engine/input.ts";
import { currentShift } from "../../engine/shift-store.ts";
import { around } from "../../stage/scene.ts";
import { drawnText, PAINT, steel } from "../paint.ts";
import type { DiagramSheet } from "./sheet.ts";

/** Roads, treadles and detonator placers. */

export function drawRoads(sheet: DiagramSheet): void {
  for (const { x, top, bottom } of sheet.box.crossings) {
    const area = { x: x - 10, y: top - 34, width: 20, height: bottom - top + 68 };
    const pen = sheet
      .add(new Graphics())
      .rect(area.x, area.y, area.width, area.height)
      .fill({ color: sheet.ink, alpha: 0.22 });
    for (const [fromX, y] of [
      [x, top - 24],
      [x - 12, bottom + 20],
    ] as const)
      pen.rect(fromX, y, 12, 4).fill(PAINT.red);
    sheet.take(area);
  }
}

export function drawTreadles(sheet: DiagramSheet, offset: number): void {
  for (const {
    id,
    at: [x, y],
    heading,
  } of sheet.box.treadles) {
    const tip = y + heading * offset;
    sheet
      .add(new Graphics())
      .poly([x, tip, x - 5, tip + heading * 7, x + 5, tip + heading * 7])
      .fill(sheet.ink);
    sheet.take(around(x, tip + heading * 4, 10));
    const spots: XY[] = [
      [x, tip + heading * 15],
      [x + 19, tip + heading * 7],
      [x - 19, tip + heading * 7],
      [x, y - heading * (offset + 9)],
    ];
    const label = sheet.writeClear(drawnText(id, 0, 0, { size: 12, bold: true, colour: sheet.ink }), spots);
    sheet.outline({ kind: "treadle", id }, around((x + label.x) / 2, (tip + label.y) / 2, 44, 30));
  }
}

/** A placer is a switch on a panel, and only a mark on the diagram over a frame. */
export function drawPlacers(sheet: DiagramSheet): void {
  sheet.box.placers.forEach(({ id, at: [lineX, lineY], heading, byLever }, index) => {
    const size = byLever ? 12 : 26;
    const spots = [0, 26, -26].map((ahead): XY => [lineX + ahead, lineY - heading * (size + 2)]);
    const [x, y] = sheet.clearest(spots, size, size);
    const pen = sheet.add(new Graphics({ x, y }));
    sheet.scene.watch(
      ({ view }) => view.placers[index],
      (on) => {
        const half = size / 2;
        pen
          .clear()
          .roundRect(-half, -half, size, size, 4)
          .fill(byLever ? PAINT.white : steel())
          .stroke({ color: PAINT.iron, width: 1 });
        if (on) pen.circle(0, 0, half + 3).stroke({ color: PAINT.lamp.red, width: 4 });
      },
    );
    sheet.add(drawnText(byLever ? "D" : "DET", x, y, { size: 10.5, bold: true }));
    sheet.take(around(x, y, size));
    const part = { kind: "placer", id } as const;
    sheet.outline(part, around(x, y, size + 14));
    if (byLever) return;
    sheet.control({
      name: `Detonator placer ${id}`,
      area: around(x, y, 40),
      parts: [part],
      state: (view) => (view.placers[index] ? "on the rail" : "off the rail"),
      press: () =>
        sendCommand({
          verb: "detonators",
          placer: id,
          setting: currentShift().view.placers[index] ? "off" : "on",
        }),
    });
  });
}
