import { Graphics } from "pixi.js";
import { at } from "../../../layout/lists.ts";
import type { SignalView } from "../../../shift/view/box-view.ts";
import { around } from "../../stage/scene.ts";
import { lamp, letters, PAINT } from "../paint.ts";
import type { Sheet } from "./sheet.ts";

/** Signals stand on the driver's left, so above the line for trains running to the right. */

const ARM_MS = 350;
const OFF_RADIANS = Math.PI / 4;

export function drawSignal(sheet: Sheet, signal: SignalView, index: number): void {
  if (signal.head !== "semaphore") drawColourLight(sheet, signal, index);
  else if (signal.role === "shunt") drawDisc(sheet, signal, index);
  else drawArm(sheet, signal, index);
}

function swing(sheet: Sheet, index: number, place: (radians: number) => void): void {
  sheet.scene.glide(
    ({ view }) => Number(at(view.signals, index).shows === "off"),
    ARM_MS,
    (off) => place(off * OFF_RADIANS),
  );
}

/** Arms that share a post stand side by side on a bracket, the leftmost for the leftmost road. */
function drawArm(
  sheet: Sheet,
  { id, role, heading, arm, arms, at: [postX, y] }: SignalView,
  index: number,
): void {
  const x = postX - heading * (arms - 1 - arm) * (34 + 9 * id.length);
  const [bracket, top] = [y - heading * 14, y - heading * 27];
  sheet
    .add(new Graphics())
    .poly([postX, y - heading * 5, postX, bracket, x, bracket, x, top - heading * 6], false)
    .stroke({ color: sheet.ink, width: 2 });
  const blade = sheet.add(new Graphics({ x, y: top }));
  if (role === "distant") {
    blade
      .poly([2, -4, -23, -4, -19, 0, -23, 4, 2, 4])
      .fill(PAINT.yellow)
      .stroke({ color: PAINT.ink, width: 0.6 });
    blade.poly([-14, -4, -17, -4, -13, 0, -17, 4, -14, 4, -10, 0]).fill(PAINT.ink);
  } else blade.rect(-23, -4, 25, 8).fill(PAINT.red).rect(-18, -4, 4, 8).fill(PAINT.white);
  swing(sheet, index, (radians) => {
    blade.rotation = (heading === 1 ? 0 : Math.PI) + radians;
  });
  const style = { size: 15, bold: true, colour: sheet.ink, align: heading === 1 ? "left" : "right" } as const;
  const label = sheet.write(letters(id, x + heading * 6, top, style));
  sheet.take(around(x - heading * 10, (y + top) / 2 - heading * 4, 28, Math.abs(y - top) + 4));
  sheet.outline(
    { kind: "signal", id },
    around(x + (heading * (label.width - 18)) / 2, top, label.width + 44, 24),
  );
}

function drawDisc(sheet: Sheet, { id, heading, arm, at: [x, y] }: SignalView, index: number): void {
  const [discX, discY] = [x - heading * arm * 38, y - heading * 17];
  if (arm === 0)
    sheet
      .add(new Graphics())
      .moveTo(x, y - heading * 4)
      .lineTo(x, discY)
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
  const style = { size: 14, bold: true, colour: sheet.ink, align: heading === 1 ? "right" : "left" } as const;
  sheet.write(letters(id, discX - heading * 10, discY, style));
  sheet.take(around(discX, discY, 16));
  sheet.outline({ kind: "signal", id }, around(discX - heading * 9, discY, 42, 24));
}

/** A box is told only whether a colour light is at danger: green stands for every proceed aspect. */
function drawColourLight(sheet: Sheet, signal: SignalView, index: number): void {
  const {
    id,
    heading,
    role,
    worked,
    arm,
    at: [x, y],
  } = signal;
  const [lampX, lampY] = [x + heading * (17 + arm * 40), y - heading * 25];
  sheet
    .add(new Graphics())
    .poly([x, y - heading * 8, x, lampY, lampX, lampY], false)
    .stroke({ color: sheet.ink, width: 2 });
  const pen = sheet.add(new Graphics());
  const on = role === "distant" ? PAINT.yellow : PAINT.lamp.red;
  const off = role === "shunt" ? PAINT.lamp.white : PAINT.lamp.green;
  sheet.scene.watch(
    ({ view }) => at(view.signals, index).shows,
    (shows) => {
      lamp(pen.clear(), lampX, lampY, worked === "automatic" ? 6 : 7.5, { on, off, dark: null }[shows]);
      // The bar tells danger from proceed without colour.
      if (shows === "on") pen.rect(lampX - 4, lampY - 1, 8, 2).fill({ color: PAINT.iron, alpha: 0.55 });
    },
  );
  const label = letters(id, lampX - heading * 4, lampY - heading * 18, {
    size: 14,
    bold: worked !== "automatic",
    colour: sheet.ink,
  });
  sheet.write(label);
  sheet.take(around(lampX - heading * 5, lampY + heading * 3, 28, 22));
  if (worked !== "panel" && !signal.isExit)
    sheet.outline({ kind: "signal", id }, around(label.x, lampY - heading * 8, label.width + 14, 44));
}
