import { Container, Graphics } from "pixi.js";
import { at, present } from "../../../common/lists.ts";
import type { LeverView } from "../../../presenting/views/box-view.ts";
import type { ShiftView } from "../../../presenting/views/shift-view.ts";
import { sendCommand } from "../../engine/input.ts";
import { around, type Scene } from "../../stage/scene.ts";
import { brass, drawnText, lamp, PAINT, painted, steel } from "../paint.ts";

export const ROUTE_LEVER_PITCH = 74;

const THROW = 44;

/** A miniature lever seen from above, between the lamp and name of the route that each stroke calls. */
export function drawRouteLever(
  scene: Scene,
  { id, name, strokes, works }: LeverView,
  index: number,
  x: number,
  y: number,
): void {
  scene
    .add(new Graphics({ x, y }))
    .roundRect(-17, -THROW - 18, 34, 2 * THROW + 36, 8)
    .fill(brass())
    .roundRect(-4, -THROW - 6, 8, 2 * THROW + 12, 4)
    .fill(0x090909);
  const handle = scene.add(new Container({ x }));
  handle
    .addChild(new Graphics())
    .roundRect(-13, -15, 26, 30, 9)
    .fill(painted(0xc8372f))
    .roundRect(-13, -3, 26, 6, 2)
    .fill(steel());
  const collar = handle
    .addChild(new Graphics())
    .roundRect(-17, -19, 34, 38, 11)
    .stroke({ color: 0xff8a1e, width: 6 });
  const sideOf = (view: ShiftView): number =>
    ({ push: -1, pull: 1, normal: 0, reverse: 0, checked: 0 })[at(view.levers, index).position];
  scene.glide(
    ({ view }) => sideOf(view),
    160,
    (side) => {
      handle.y = y + side * THROW;
    },
  );
  scene.watch(
    ({ view }) => at(view.levers, index).collared,
    (collared) => {
      collar.visible = collared;
    },
  );
  scene.add(drawnText(id, x + 28, y, { size: 15, bold: true, colour: PAINT.cream }));

  const part = { kind: "lever", id } as const;
  scene.outlines.push({ part, area: around(x + 4, y, ROUTE_LEVER_PITCH - 4, 2 * THROW + 128) });
  const zones = [
    strokes?.push && (["push", -1, strokes.push] as const),
    ["restore", 0, null] as const,
    strokes?.pull && (["pull", 1, strokes.pull] as const),
  ];
  for (const [verb, side, call] of zones.filter(present)) {
    const isOff = (view: ShiftView): boolean =>
      call !== null &&
      at(view.levers, call.lever).position === "reverse" &&
      at(view.signals, call.signal).shows === "off";
    if (call) {
      const pen = scene.add(new Graphics({ x, y: y + side * (THROW + 32) }));
      scene.watch(
        ({ view }) => isOff(view),
        (off) => lamp(pen.clear(), 0, 0, 7, off ? PAINT.lamp.green : null),
      );
      scene.add(drawnText(call.name, x, y + side * (THROW + 52), { size: 13, colour: PAINT.cream }));
    }
    scene.controls.push({
      name: call
        ? `${verb === "push" ? "Push" : "Pull"} lever ${id}, ${name}, for ${call.route}, ${call.name}`
        : `Put lever ${id} to the middle`,
      area: around(x, y + side * (THROW + 18), ROUTE_LEVER_PITCH - 8, call ? 80 : 44),
      parts: [part, ...works],
      state: (view) =>
        `${["pushed", "in the middle", "pulled"][sideOf(view) + 1]}${isOff(view) ? ", signal off" : ""}`,
      press: () => sendCommand({ verb, lever: id }),
      collar: { id, isOn: (view) => at(view.levers, index).collared },
    });
  }
}

export const MACHINE_LEVER_PITCH = 39;

/** One of the machine's own levers, with a lamp for its electric lock. It can be watched, not worked. */
export function drawMachineLever(
  scene: Scene,
  { id, colour }: LeverView,
  index: number,
  x: number,
  y: number,
): void {
  scene.add(new Graphics({ x, y })).roundRect(-4, -38, 8, 76, 4).fill(0x090909);
  const handle = scene
    .add(new Graphics({ x }))
    .roundRect(-9, -11, 18, 22, 5)
    .fill(painted(colour === "red" ? 0xc8372f : 0x3668b5));
  scene.glide(
    ({ view }) =>
      ({ normal: 0, checked: 0.5, reverse: 1, push: 0, pull: 0 })[at(view.levers, index).position],
    400,
    (share) => {
      handle.y = y + (share - 0.5) * 60;
    },
  );
  scene.add(
    drawnText(id.replace(/^\D+/, "") || id, x, y - 54, { size: 15, bold: true, colour: PAINT.cream }),
  );
  const lock = scene.add(new Graphics({ x, y: y + 60 }));
  scene.watch(
    ({ view }) => at(view.levers, index).backLocked,
    (locked) => lamp(lock.clear(), 0, 0, 6, locked ? PAINT.lamp.red : null),
  );
  scene.outlines.push({ part: { kind: "lever", id }, area: around(x, y + 4, MACHINE_LEVER_PITCH - 3, 146) });
}
