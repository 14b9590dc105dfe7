import { Graphics } from "pixi.js";
import { at } from "../../../../common/lists.ts";
import type { BlockPosition } from "../../../../layout/box/block.ts";
import type { NeighbourView } from "../../../../presenting/views/box-view.ts";
import type { BlockIndication } from "../../../../presenting/views/shift-view.ts";
import { sendCommand } from "../../../engine/input.ts";
import { around, type Scene } from "../../../stage/scene.ts";
import { brass, drawnText, PAINT, wood } from "../../paint.ts";
import type { ShelfItem } from "./shelf.ts";

const CASE = { width: 124, dial: 43, controls: 38 };
/** Left to right, as the needle and the commutator turn. */
const POSITIONS: BlockPosition[] = ["train-on-line", "normal", "line-clear"];
const NAMES: Record<BlockPosition, string> = {
  "train-on-line": "Train on Line",
  normal: "Normal",
  "line-clear": "Line Clear",
};
const COLOURS: Record<BlockPosition, number> = {
  "train-on-line": PAINT.red,
  normal: PAINT.white,
  "line-clear": PAINT.green,
};

/** The upper dial repeats the neighbour's instrument for trains going there. The lower is this box's own. */
export function blockInstrument(neighbour: NeighbourView, index: number, casing: number): ShelfItem {
  const dials = [
    ...(neighbour.ahead ? [{ word: "Going", key: "sending" } as const] : []),
    ...(neighbour.rear ? [{ word: "Coming", key: "accepting" } as const] : []),
  ];
  const height = 10 + dials.length * CASE.dial + (neighbour.rear ? CASE.controls : 0);
  return {
    width: CASE.width + 4,
    draw(scene, x, shelfY) {
      const top = shelfY - height;
      scene
        .add(new Graphics())
        .roundRect(x - CASE.width / 2, top, CASE.width, height, 6)
        .fill(wood(casing))
        .stroke({ color: 0, alpha: 0.4 });
      dials.forEach(({ word, key }, row) => {
        drawDial(scene, neighbour, word, (blocks) => at(blocks, index)[key], x, top + 6 + row * CASE.dial);
      });
      scene
        .add(new Graphics())
        .roundRect(x - 58, shelfY + 2, 116, 16, 3)
        .fill(brass());
      scene.add(drawnText(neighbour.name.toUpperCase(), x, shelfY + 10, { size: 12, bold: true }));
      if (!neighbour.rear) return;
      drawCommutator(scene, neighbour, index, x, shelfY - CASE.controls / 2 - 2);
      scene.outlines.push({
        part: { kind: "instrument", id: neighbour.id },
        area: around(x, shelfY - CASE.controls / 2 - 2, CASE.width, CASE.controls + 4),
      });
    },
  };
}

function drawDial(
  scene: Scene,
  { instrument }: NeighbourView,
  word: string,
  read: (blocks: BlockIndication[]) => BlockPosition,
  x: number,
  top: number,
): void {
  const face = scene
    .add(new Graphics({ x, y: top }))
    .roundRect(-56, 0, 112, CASE.dial - 3, 3)
    .fill(PAINT.cream);
  const pointer = scene.add(new Graphics({ x, y: top + 25 }));
  const tablet = scene.add(drawnText("", x, top + 13, { size: 11, bold: true }));
  const caption = scene.add(drawnText("", x, top + 33, { size: 12, bold: true }));
  scene.watch(
    ({ view }) => read(view.blocks),
    (position) => {
      caption.text = `${word}: ${NAMES[position]}`;
      caption.scale.x = 1;
      caption.scale.x = Math.min(1, 108 / caption.width);
      if (instrument !== "sykes") return;
      tablet.text = { normal: "LOCKED", "line-clear": "FREE", "train-on-line": "TRAIN ON" }[position];
      tablet.style.fill = position === "normal" ? PAINT.ink : PAINT.white;
      pointer
        .clear()
        .roundRect(-30, -21, 60, 19, 2)
        .fill(COLOURS[position])
        .stroke({ color: PAINT.iron, width: 1.5 });
    },
  );
  if (instrument === "three-position") {
    face.poly([-4, 25, -40, 16, -22, 3]).fill(PAINT.red).poly([4, 25, 40, 16, 22, 3]).fill(PAINT.green);
    pointer.poly([-2.2, 0, 0, -24, 2.2, 0]).fill(PAINT.iron).circle(0, 0, 3).fill(PAINT.iron);
    scene.glide(
      ({ view }) => POSITIONS.indexOf(read(view.blocks)) - 1,
      150,
      (side) => {
        pointer.rotation = side * 1.02;
      },
    );
  } else if (instrument === "tyer") {
    face.rect(10, 2, 3, 24).fill(PAINT.iron);
    pointer.position.set(x + 11, top + 8);
    pointer.rect(-25, -3.5, 27, 7).fill(PAINT.red).rect(-20, -3.5, 4, 7).fill(PAINT.white);
    scene.glide(
      ({ view }) => Number(read(view.blocks) === "line-clear"),
      200,
      (lowered) => {
        pointer.rotation = -lowered * 0.6;
      },
    );
  }
}

function drawCommutator(
  scene: Scene,
  { id, name, instrument }: NeighbourView,
  index: number,
  x: number,
  y: number,
): void {
  const pen = scene.add(new Graphics({ x, y }));
  const turns = instrument === "three-position";
  POSITIONS.forEach((position, place) => {
    const offset = (place - 1) * 41;
    if (!turns) pen.circle(offset, 0, 13).fill(brass());
    if (!turns || position !== "normal")
      pen
        .circle(offset, 0, turns ? 10 : 8)
        .fill(COLOURS[position])
        .stroke({ color: PAINT.iron, width: 1 });
    scene.controls.push({
      name: `Turn ${name} instrument to ${NAMES[position]}`,
      area: around(x + offset, y, 41, CASE.controls + 2),
      parts: [{ kind: "instrument", id }],
      state: (view) => `shows ${NAMES[at(view.blocks, index).accepting]}`,
      press: () => sendCommand({ verb: "block", neighbour: id, position }),
    });
  });
  if (!turns) return;
  const handle = scene
    .add(new Graphics({ x, y }))
    .circle(0, 0, 15)
    .fill(brass())
    .poly([-4, 13, -4, -10, 0, -18, 4, -10, 4, 13])
    .fill(PAINT.iron);
  scene.glide(
    ({ view }) => POSITIONS.indexOf(at(view.blocks, index).accepting) - 1,
    150,
    (side) => {
      handle.rotation = side * 1.3;
    },
  );
}
