import { Graphics } from "pixi.js";
import type { SwitchPosition } from "../../../commands/command.ts";
import { at } from "../../../common/lists.ts";
import type { PointsIndication } from "../../../presenting/views/shift-view.ts";
import { sendCommand } from "../../engine/input.ts";
import { around } from "../../stage/scene.ts";
import type { DiagramSheet } from "../diagram/sheet.ts";
import { drawnText, knob, lamp, PAINT } from "../paint.ts";

export const SWITCH = { width: 116, height: 84 };

const POSITIONS: SwitchPosition[] = ["normal", "centre", "reverse"];

function stateText({ position, detected, collared }: PointsIndication): string {
  const lie = detected ? `points detected ${detected}` : "points out of correspondence";
  return `switch at ${position}, ${lie}${collared ? ", collared" : ""}`;
}

/** A three-position switch, under lamps for normal, out of correspondence and reverse. */
export function drawSwitch(sheet: DiagramSheet, id: string, index: number, x: number, y: number): void {
  const style = { size: 14, colour: sheet.ink };
  sheet.add(drawnText("N", x - 36, y + 2, style));
  sheet.add(drawnText("R", x + 36, y + 2, style));
  sheet.add(drawnText(id, x, y + 31, { ...style, size: 16, bold: true }));
  const lamps = sheet.add(new Graphics({ x, y }));
  const collar = sheet.add(new Graphics({ x, y })).circle(0, 0, 19).stroke({ color: 0xff8a1e, width: 7 });
  const turned = knob(sheet.add(new Graphics({ x, y })));

  sheet.scene.glide(
    ({ view }) => POSITIONS.indexOf(at(view.points, index).position) - 1,
    110,
    (turn) => {
      turned.rotation = turn * 0.9;
    },
  );
  sheet.scene.watch(
    ({ view, blink }) => {
      const { detected, collared } = at(view.points, index);
      return { detected, collared, flashing: detected === null && blink };
    },
    ({ detected, collared, flashing }) => {
      lamps.clear();
      lamp(lamps, -26, -21, 5.5, detected === "normal" ? PAINT.lamp.white : null);
      lamp(lamps, 0, -31, 5.5, flashing ? PAINT.lamp.red : null);
      lamp(lamps, 26, -21, 5.5, detected === "reverse" ? PAINT.lamp.white : null);
      collar.visible = collared;
    },
  );
  sheet.outline({ kind: "points", id }, around(x, y, 104, SWITCH.height));
  POSITIONS.forEach((position, place) => {
    sheet.control({
      name: `Turn switch ${id} to ${position}`,
      area: around(x + (place - 1) * 38, y, 38, 76),
      parts: [{ kind: "points", id }],
      state: (view) => stateText(at(view.points, index)),
      press: () => sendCommand({ verb: "switch", points: id, position }),
      collar: { id, isOn: (view) => at(view.points, index).collared },
    });
  });
}
