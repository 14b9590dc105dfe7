import { Graphics } from "pixi.js";
import { at } from "../../../common/lists.ts";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { CrossingIndication } from "../../../presenting/views/shift-view.ts";
import { sendCommand } from "../../engine/input.ts";
import { around } from "../../stage/scene.ts";
import type { DiagramSheet } from "../diagram/sheet.ts";
import { drawnText, knob, lamp, PAINT } from "../paint.ts";

export const CROSSING_UNIT_WIDTH = 470;

function stateText({ nonStopping, raised, powered, alarm }: CrossingIndication): string {
  const notes = [
    `${nonStopping ? "non-stopping" : "stopping"} selected`,
    raised ? "barriers raised" : "barriers working",
    powered ? "power on" : "power off",
  ];
  return [...notes, ...(alarm ? ["alarm"] : [])].join(", ");
}

/** All that the box has of a crossing: a selector, and lamps for the barriers, the power and the alarm. */
export function drawCrossingUnit(
  sheet: DiagramSheet,
  { id, name, selector }: BoxView["crossings"][number],
  index: number,
  x: number,
  y: number,
): void {
  const style = { size: 13, colour: sheet.ink };
  const plate = around(x, y, CROSSING_UNIT_WIDTH - 16, 88);
  sheet
    .add(new Graphics())
    .roundRect(plate.x, plate.y, plate.width, plate.height, 6)
    .stroke({ color: sheet.ink, width: 1.5 });
  sheet.add(
    drawnText(`${name.toUpperCase()} CROSSING`, x, y - 31, { ...style, size: 14, bold: true, spacing: 1 }),
  );
  ["RAISED", "POWER", "ALARM"].forEach((label, place) => {
    sheet.add(drawnText(label, x + 64 + place * 64, y + 27, style));
  });
  const lamps = sheet.add(new Graphics({ x, y }));
  sheet.scene.watch(
    ({ view, blink }) => {
      const { raised, powered, alarm } = at(view.crossings, index);
      return [raised, powered, alarm && blink];
    },
    (lit) => {
      lamps.clear();
      lit.forEach((on, place) => {
        lamp(lamps, 64 + place * 64, 2, 9, on ? (place === 2 ? PAINT.lamp.red : PAINT.lamp.white) : null);
      });
    },
  );
  if (!selector) return;
  const knobX = x - 124;
  sheet.add(drawnText("STOPPING", knobX - 24, y + 8, { ...style, align: "right" }));
  sheet.add(drawnText("NON-STOPPING", knobX + 24, y + 8, { ...style, align: "left" }));
  const turned = knob(sheet.add(new Graphics({ x: knobX, y: y + 10 })));
  sheet.scene.glide(
    ({ view }) => Number(at(view.crossings, index).nonStopping),
    140,
    (share) => {
      turned.rotation = (share - 0.5) * 1.8;
    },
  );
  const part = { kind: "crossing", id } as const;
  sheet.outline(part, around(knobX + 16, y + 10, 232, 54));
  (["stopping", "non-stopping"] as const).forEach((mode, side) => {
    sheet.control({
      name: `Select ${mode} for ${name} crossing`,
      area: { x: knobX - (1 - side) * 100, y: y - 16, width: 100 + side * 30, height: 54 },
      parts: [part],
      state: (view) => stateText(at(view.crossings, index)),
      press: () => sendCommand({ verb: "select", crossing: id, mode }),
    });
  });
}
