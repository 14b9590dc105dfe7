import { Graphics } from "pixi.js";
import { at, byId } from "../../../common/lists.ts";
import type { SignalView, Spot } from "../../../presenting/views/box-view.ts";
import type { SignalIndication } from "../../../presenting/views/shift-view.ts";
import { pressButton, sendCommand } from "../../engine/input.ts";
import { currentShift } from "../../engine/shift-store.ts";
import { around, type SceneState } from "../../stage/scene.ts";
import type { DiagramSheet } from "../diagram/sheet.ts";
import { drawnText, PAINT, steel } from "../paint.ts";

const TARGET = 42;

function stateText({ shows, setTo, held, releasingS, collared }: SignalIndication): string {
  return [
    { on: "at danger", off: "off", dark: "not lit" }[shows],
    setTo && `route set to ${setTo}`,
    held,
    releasingS !== null && `approach locked for ${releasingS} s`,
    collared && "collared",
  ]
    .filter(Boolean)
    .join(", ");
}

/** Draws a button, and gives a way to repaint its face. An entrance has a solid arrow, an exit a hollow one. */
function drawButton(
  sheet: DiagramSheet,
  id: string,
  { at: [x, y], heading }: Spot,
  entrance: boolean,
  lit: (sceneState: SceneState) => boolean,
): void {
  const pen = sheet.add(new Graphics({ x, y }));
  const isOffered = ({ entrance: from }: SceneState): boolean =>
    byId(sheet.box.signals, from ?? "")?.exits.includes(id) ?? false;
  sheet.scene.watch(
    (sceneState) => [lit(sceneState), isOffered(sceneState)],
    ([white, offered]) => {
      pen.clear();
      if (white || offered) pen.circle(0, 0, 22).fill({ color: PAINT.lamp.white, alpha: 0.6 });
      pen.circle(0, 0, 15).fill(steel()).stroke({ color: PAINT.iron, width: 1.2 });
      pen.circle(0, 0, 11).fill(white ? PAINT.lamp.white : entrance ? 0xb5302a : 0x2c3033);
      const color = white ? PAINT.ink : PAINT.white;
      pen.poly([-4 * heading, -5.5, 6.5 * heading, 0, -4 * heading, 5.5]);
      if (entrance) pen.fill(color);
      else pen.stroke({ color, width: 1.6, join: "round" });
    },
  );
  sheet.take(around(x, y, 32));
  // An entrance's outline goes round its lamp and number too, so as not to cover them.
  sheet.outline(
    { kind: "signal", id },
    entrance ? around(x + 8 * heading, y - 17 * heading, 58, 76) : around(x, y, TARGET),
  );
}

export function drawExitButton(sheet: DiagramSheet, exit: Spot & { id: string }): void {
  const { id } = exit;
  drawButton(sheet, id, exit, false, () => false);
  sheet.control({
    name: `Exit button ${id}`,
    area: around(...exit.at, TARGET),
    parts: [{ kind: "signal", id }],
    state: () => "",
    press: () => pressButton(id),
  });
}

export function drawEntranceButton(sheet: DiagramSheet, signal: SignalView, index: number): void {
  const {
    id,
    at: [x, y],
    heading,
  } = signal;
  drawButton(sheet, id, signal, true, ({ view, entrance, blink }) =>
    entrance === id ? blink : at(view.signals, index).setTo !== null,
  );
  const collar = sheet.add(new Graphics({ x, y })).circle(0, 0, 15).stroke({ color: 0xff8a1e, width: 8 });
  const countdown = sheet.add(drawnText("", x, y + heading * 27, { size: 14, bold: true, colour: 0x8c1c12 }));
  sheet.scene.watch(
    ({ view }) => at(view.signals, index),
    ({ collared, releasingS }) => {
      collar.visible = collared;
      countdown.text = releasingS === null ? "" : `${releasingS} s`;
    },
  );
  sheet.control({
    name: `Button ${id}`,
    area: around(x, y, TARGET),
    parts: [{ kind: "signal", id }],
    state: (view) => stateText(at(view.signals, index)),
    press: () => pressButton(id),
    pull: () => sendCommand({ verb: "cancel", signal: id }),
    collar: { id, isOn: (view) => at(view.signals, index).collared },
  });
  if (signal.autoButton) drawAutoButton(sheet, signal, index);
}

function drawAutoButton(sheet: DiagramSheet, { id, at: [x, y], heading }: SignalView, index: number): void {
  const [buttonX, buttonY] = [x + heading * 48, y - heading * 27];
  const pen = sheet.add(new Graphics({ x: buttonX, y: buttonY }));
  const letter = sheet.add(drawnText("A", buttonX, buttonY, { size: 14, bold: true, colour: PAINT.white }));
  sheet.scene.watch(
    ({ view }) => at(view.signals, index).auto,
    (auto) => {
      pen.clear().circle(0, 0, 12).fill(steel()).stroke({ color: PAINT.iron, width: 1 });
      pen.circle(0, 0, 9.5).fill(auto ? PAINT.lamp.white : 0x2f5b94);
      letter.style.fill = auto ? PAINT.ink : PAINT.white;
    },
  );
  sheet.take(around(buttonX, buttonY, 26));
  sheet.control({
    name: `Auto button for ${id}`,
    area: around(buttonX + heading * 2, buttonY, 40),
    parts: [{ kind: "signal", id }],
    state: (view) => (at(view.signals, index).auto ? "on" : "off"),
    press: () =>
      sendCommand({
        verb: "auto",
        signal: id,
        setting: at(currentShift().view.signals, index).auto ? "off" : "on",
      }),
    pull: () => sendCommand({ verb: "auto", signal: id, setting: "off" }),
  });
}
