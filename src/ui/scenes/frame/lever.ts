import { Container, Graphics } from "pixi.js";
import { at, present } from "../../../layout/lists.ts";
import type { LeverView } from "../../../shift/view/box-view.ts";
import { command } from "../../engine/hands.ts";
import { currentShift } from "../../engine/shift-store.ts";
import type { Scene } from "../../stage/scene.ts";
import { brass, letters, PAINT, painted, steel } from "../paint.ts";

export const LEVER = { pitch: 48, height: 262 };

const SWING_MS = 380;
/** How far the handle drops, and the foot travels, as a lever comes towards the signaller. */
const TRAVEL = { handle: 62, foot: 34 };
const HANDLE = 52;
const FOOT = LEVER.height - 46;

const COLOURS: Record<LeverView["colour"], [top: number, bottom: number]> = {
  red: [0xc8372f, 0xc8372f],
  yellow: [0xdcb32a, 0xdcb32a],
  black: [0x1c1d1f, 0x1c1d1f],
  blue: [0x3668b5, 0x3668b5],
  "blue-black": [0x3668b5, 0x1c1d1f],
  white: [0xe4e0d2, 0xe4e0d2],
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
  shaft.rect(-7, 0, 14, length).stroke({ color: 0x8a908c, width: 0.8, alpha: 0.7 });

  const head = scene.add(new Container({ x }));
  const catchHandle = head
    .addChild(new Graphics({ x: 9, y: HANDLE + 4 }))
    .roundRect(-1.5, -44, 3.5, 46, 2)
    .fill(steel());
  head
    .addChild(new Graphics())
    .roundRect(-5.5, 0, 11, HANDLE + 4, 5)
    .fill(steel());
  drawPlate(head, lever);
  const collar = head
    .addChild(new Graphics())
    .roundRect(-15, 30, 30, 15, 4)
    .fill(0xff8a1e)
    .stroke({ color: PAINT.white, width: 1 });

  scene.glide(
    ({ view }) => Number(at(view.levers, index).lie === "reverse"),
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
    parts: [part, lever.works].filter(present),
    state: (view) => {
      const { lie, collared } = at(view.levers, index);
      const first = lie === "normal" && lever.pulls.length > 0 ? `, after ${lever.pulls.join(", ")}` : "";
      return `${lie === "normal" ? "normal" : "reversed"}${collared ? ", collared" : ""}${first}`;
    },
    press: () =>
      command({
        verb: at(currentShift().view.levers, index).lie === "normal" ? "pull" : "restore",
        lever: id,
      }),
    collar: { id, isOn: (view) => at(view.levers, index).collared },
  });
}

function drawPlate(head: Container, { id, pulls }: LeverView): void {
  const top = HANDLE + 14;
  const row = pulls.length > 4 ? 56 / pulls.length : 14;
  const height = 28 + (pulls.length > 0 ? pulls.length * row + 6 : 0);
  const plate = head.addChild(new Graphics());
  plate.roundRect(-17, top, 34, height, 9).fill(brass()).stroke({ color: 0x5e4512, width: 1 });
  if (pulls.length > 0) plate.rect(-11, top + 26, 22, 1).fill(0x5e4512);
  head.addChild(letters(id, 0, top + 14, { size: id.length > 2 ? 15 : 18, bold: true }));
  pulls.forEach((pull, place) => {
    head.addChild(letters(pull, 0, top + 29 + (place + 0.5) * row, { size: row - 1, bold: true }));
  });
}
