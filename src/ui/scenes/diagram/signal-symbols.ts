import { Graphics } from "pixi.js";
import { at } from "../../../common/lists.ts";
import type { SignalView } from "../../../presenting/views/box-view.ts";
import { around } from "../../stage/scene.ts";
import { drawnText, lamp, PAINT } from "../paint.ts";
import type { DiagramSheet } from "./sheet.ts";

/** Signals stand on the driver's left, so above the line for trains running to the right. */

const ARM_MS = 350;
const OFF_RADIANS = Math.PI / 4;

export function drawSignal(sheet: DiagramSheet, signal: SignalView, index: number): void {
  if (signal.head !== "semaphore") drawColourLight(sheet, signal, index);
  else if (signal.role === "shunt" && signal.level === 0) drawDisc(sheet, signal, index);
  else drawArm(sheet, signal, index);
}

function swing(sheet: DiagramSheet, index: number, place: (radians: number) => void): void {
  sheet.scene.glide(
    ({ view }) => Number(at(view.signals, index).shows === "off"),
    ARM_MS,
    (off) => place(off * OFF_RADIANS),
  );
}

/** Dolls stand side by side on a bracket, the leftmost for the leftmost road. */
function drawArm(sheet: DiagramSheet, signal: SignalView, index: number): void {
  const {
    id,
    role,
    heading,
    doll,
    dolls,
    level,
    levels,
    at: [postX, y],
  } = signal;
  const x = postX - heading * (dolls - 1 - doll) * (levels > 1 ? 62 : 52);
  const [bracket, top] = [y - heading * 14, y - heading * (27 + 17 * (levels - 1 - level))];
  const pen = sheet.add(new Graphics());
  if (level === 0)
    pen
      .poly([postX, y - heading * 5, postX, bracket, x, bracket, x, top - heading * 6], false)
      .stroke({ color: sheet.ink, width: 2 });
  const blade = sheet.add(new Graphics({ x, y: top, scale: role === "shunt" ? 0.7 : 1 }));
  if (role === "distant") {
    blade
      .poly([2, -4, -23, -4, -19, 0, -23, 4, 2, 4])
      .fill(PAINT.yellow)
      .stroke({ color: PAINT.ink, width: 0.6 });
    blade.poly([-14, -4, -17, -4, -13, 0, -17, 4, -14, 4, -10, 0]).fill(PAINT.ink);
  } else if (role === "shunt")
    blade.rect(-23, -5, 25, 10).fill(PAINT.red).rect(-23, -1.7, 25, 3.4).fill(PAINT.white);
  else blade.rect(-23, -4, 25, 8).fill(PAINT.red).rect(-18, -4, 4, 8).fill(PAINT.white);
  swing(sheet, index, (radians) => {
    blade.rotation = (heading === 1 ? 0 : Math.PI) + radians * (sheet.box.look.lowerQuadrant ? -1 : 1);
  });
  sheet.take(around(x - heading * 10, (y + top) / 2 - heading * 4, 28, Math.abs(y - top) + 4));
  if (signal.worked === "fixed" && level > 0) return;
  const style = {
    size: role === "shunt" ? 13 : 15,
    bold: true,
    colour: sheet.ink,
    align: heading === 1 ? "left" : "right",
  } as const;
  const label = sheet.write(drawnText(signal.worked === "fixed" ? "Fixed" : id, x + heading * 5, top, style));
  sheet.outline(
    { kind: "signal", id },
    around(x + (heading * (label.width - 18)) / 2, top, label.width + 40, 22),
  );
}

function drawDisc(
  sheet: DiagramSheet,
  { id, heading, doll, dolls, at: [x, y] }: SignalView,
  index: number,
): void {
  const [discX, discY] = [x - heading * (doll * 38 + (dolls > 1 ? 16 : 0)), y - heading * 17];
  sheet
    .add(new Graphics())
    .poly([x, y - heading * 4, x, y - heading * 7, discX, y - heading * 7, discX, discY], false)
    .stroke({ color: sheet.ink, width: 2 });
  const disc = sheet.add(new Graphics({ x: discX, y: discY }));
  disc
    .circle(0, 0, 7.5)
    .fill(PAINT.white)
    .stroke({ color: PAINT.ink, width: 1 })
    .rect(-7, -2.2, 14, 4.4)
    .fill(PAINT.red);
  swing(sheet, index, (radians) => {
    disc.rotation = radians;
  });
  sheet.write(
    drawnText(id, discX + heading * 10, discY, {
      size: 14,
      bold: true,
      colour: sheet.ink,
      align: heading === 1 ? "left" : "right",
    }),
  );
  sheet.take(around(discX, discY, 16));
  sheet.outline({ kind: "signal", id }, around(discX + heading * 9, discY, 42, 24));
}

/** A box is told only whether a colour light is at danger: green stands for every proceed aspect. */
function drawColourLight(sheet: DiagramSheet, signal: SignalView, index: number): void {
  const {
    id,
    heading,
    role,
    worked,
    doll,
    level,
    at: [x, y],
  } = signal;
  const [lampX, lampY] = [
    x + heading * (17 + (doll + level) * 38),
    y - heading * (sheet.box.kind === "panel" ? 25 : 19),
  ];
  const behind = doll + level === 0 ? [x, y - heading * 6, x, lampY] : [lampX - heading * 29, lampY];
  sheet
    .add(new Graphics())
    .poly([...behind, lampX, lampY], false)
    .stroke({ color: sheet.ink, width: 2 });
  const pen = sheet.add(new Graphics());
  const { dark } = sheet.box.look;
  const on = dark ? null : role === "distant" ? PAINT.yellow : PAINT.lamp.red;
  const off = role === "shunt" ? PAINT.lamp.white : PAINT.lamp.green;
  sheet.scene.watch(
    ({ view }) => at(view.signals, index).shows,
    (shows) => {
      const radius = worked === "automatic" ? 6 : 7.5;
      lamp(pen.clear(), lampX, lampY, radius, { on, off, dark: null }[shows]);
      if (dark) pen.circle(lampX, lampY, radius + 1).stroke({ color: sheet.ink, width: 1 });
      // The bar tells danger from proceed without colour.
      else if (shows === "on") pen.rect(lampX - 4, lampY - 1, 8, 2).fill({ color: PAINT.iron, alpha: 0.55 });
    },
  );
  const label = drawnText(
    signal.levers.length > 1 ? `${id}/${signal.levers.filter((lever) => !id.endsWith(lever)).join("/")}` : id,
    lampX - heading * 4,
    lampY - heading * 18,
    {
      size: 14,
      bold: worked !== "automatic",
      colour: sheet.ink,
    },
  );
  sheet.write(label);
  sheet.take(around(lampX - heading * 5, lampY + heading * 3, 28, 22));
  if (worked !== "panel" && !signal.isExit)
    sheet.outline({ kind: "signal", id }, around(label.x, lampY - heading * 8, label.width + 14, 44));
}
