import { Container, Graphics } from "pixi.js";
import { at } from "../../../common/lists.ts";
import type { LeverView } from "../../../presenting/views/box-view.ts";
import type { LeverIndication } from "../../../presenting/views/shift-view.ts";
import { sendCommand } from "../../engine/input.ts";
import { currentShift } from "../../engine/shift-store.ts";
import type { Scene } from "../../stage/scene.ts";
import { brass, drawnText, PAINT, painted, steel } from "../paint.ts";

export const LEVER = { pitch: 48, height: 236 };

const SWING_MS = 380;
/** How far the handle drops, and the foot travels, as a lever comes towards the signaller. */
const TRAVEL = { handle: 52, foot: 34 };
const HANDLE = 46;
const FOOT = LEVER.height - 46;

const COLOURS: Record<LeverView["colour"], [top: number, bottom: number]> = {
  red: [0xc8372f, 0xc8372f],
  yellow: [0xdcb32a, 0xdcb32a],
  black: [0x1c1d1f, 0x1c1d1f],
  blue: [0x3668b5, 0x3668b5],
  "blue-black": [0x3668b5, 0x1c1d1f],
  "chevrons-down": [0xe4e0d2, 0xe4e0d2],
  "chevrons-up": [0xe4e0d2, 0xe4e0d2],
  white: [0xe4e0d2, 0xe4e0d2],
};

const POSITIONS: Record<LeverIndication["position"], { share: number; name: string }> = {
  normal: { share: 0, name: "normal" },
  checked: { share: 0.4, name: "three-quarters back, on its lock" },
  reverse: { share: 1, name: "reversed" },
  push: { share: 0, name: "pushed" },
  pull: { share: 1, name: "pulled" },
};

/** A full-size lever seen from the front: normal is away from the signaller. */
export function drawLever(scene: Scene, lever: LeverView, index: number, x: number, y: number): void {
  const { id } = lever;
  scene
    .add(new Graphics({ x, y }))
    .roundRect(-5, FOOT - 4, 10, TRAVEL.foot + 10, 3)
    .fill(0x050505);
  const [top, bottom] = COLOURS[lever.colour];
  const shaft = scene.add(new Graphics({ x }));
  const length = FOOT - HANDLE;
  shaft
    .rect(-7, 0, 14, length)
    .fill(painted(top))
    .rect(-7, length * 0.68, 14, length * 0.32)
    .fill(painted(bottom));
  if (lever.banded) shaft.rect(-7, length * 0.72, 14, 14).fill(painted(0xe4e0d2));
  const [edge, middle] = lever.colour === "chevrons-up" ? [6, 0] : [0, 6];
  for (let down = 2; lever.colour.startsWith("chevrons") && down < length - 16; down += 20) {
    shaft
      .poly([
        -7,
        down + edge,
        0,
        down + middle,
        7,
        down + edge,
        7,
        down + edge + 9,
        0,
        down + middle + 9,
        -7,
        down + edge + 9,
      ])
      .fill(PAINT.iron);
  }
  shaft.rect(-7, 0, 14, length).stroke({ color: 0x8a908c, width: 0.8, alpha: 0.7 });

  const cut = lever.shortened ? 20 : 0;
  const head = scene.add(new Container({ x }));
  const catchHandle = head
    .addChild(new Graphics({ x: 9, y: HANDLE + 4 }))
    .roundRect(-1.5, cut - 38, 3.5, 40 - cut, 2)
    .fill(steel());
  head
    .addChild(new Graphics())
    .roundRect(-5.5, cut, 11, HANDLE + 4 - cut, 5)
    .fill(steel());
  drawPlate(head, lever);
  const collar = head
    .addChild(new Graphics())
    .roundRect(-15, 28, 30, 15, 4)
    .fill(0xff8a1e)
    .stroke({ color: PAINT.white, width: 1 });

  scene.glide(
    ({ view }) => POSITIONS[at(view.levers, index).position].share,
    SWING_MS,
    (share) => {
      const swung = share * share * (3 - 2 * share);
      const nearness = 1 + 0.13 * swung;
      head.y = y + TRAVEL.handle * swung;
      head.scale.set(nearness);
      shaft.y = head.y + HANDLE * nearness;
      shaft.scale.set(nearness, (y + FOOT + TRAVEL.foot * swung - shaft.y) / length);
      catchHandle.rotation = share > 0 && share < 1 ? -0.06 : 0.07;
    },
  );
  scene.watch(
    ({ view }) => at(view.levers, index).collared,
    (collared) => {
      collar.visible = collared;
    },
  );

  const area = { x: x - LEVER.pitch / 2, y: y - 6, width: LEVER.pitch, height: LEVER.height + 4 };
  const part = { kind: "lever", id } as const;
  scene.outlines.push({ part, area: { ...area, x: area.x + 1, width: area.width - 2 } });
  scene.controls.push({
    name: `Lever ${id}, ${lever.name}`,
    area,
    parts: [part, ...lever.works],
    state: (view) => {
      const { position, collared } = at(view.levers, index);
      const first =
        position === "normal" && lever.pulls.length > 0 ? `, after ${lever.pulls.join(", ")}` : "";
      return `${POSITIONS[position].name}${collared ? ", collared" : ""}${first}`;
    },
    press: () => {
      const { view, answer } = currentShift();
      const { position, backLocked } = at(view.levers, index);
      // Caught on its lock, it is first tried back, which says why it is held, and then pulled again.
      const tried =
        backLocked &&
        position === "checked" &&
        answer?.refusal &&
        answer.command?.verb === "restore" &&
        answer.command.lever === id;
      sendCommand({ verb: position === "normal" || tried ? "pull" : "restore", lever: id });
    },
    collar: { id, isOn: (view) => at(view.levers, index).collared },
  });
}

function drawPlate(head: Container, { id, pulls }: LeverView): void {
  const top = HANDLE + 10;
  const row = pulls.length > 4 ? 56 / pulls.length : 14;
  const height = 28 + (pulls.length > 0 ? pulls.length * row + 6 : 0);
  const plate = head.addChild(new Graphics());
  plate.roundRect(-17, top, 34, height, 9).fill(brass()).stroke({ color: 0x5e4512, width: 1 });
  if (pulls.length > 0) plate.rect(-11, top + 26, 22, 1).fill(0x5e4512);
  head.addChild(drawnText(id, 0, top + 14, { size: id.length > 2 ? 15 : 18, bold: true }));
  pulls.forEach((pull, place) => {
    head.addChild(drawnText(pull, 0, top + 29 + (place + 0.5) * row, { size: row - 1, bold: true }));
  });
}
