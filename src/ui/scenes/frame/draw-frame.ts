import { Graphics } from "pixi.js";
import type { BoxView } from "../../../shift/view/box-view.ts";
import { Scene } from "../../stage/scene.ts";
import { fading, wood } from "../paint.ts";
import { drawIlluminatedDiagram, MOULDING } from "./illuminated-diagram.ts";
import { drawLever, LEVER } from "./lever.ts";
import { drawRepeater, REPEATER_WIDTH } from "./repeater.ts";

const MARGIN = 12;
const SHELF = { room: 84, edge: 20 };
/** The wall and floor run on past the scene, to fill a screen of any shape. */
const BEYOND = 2000;

/** A lever box from the signaller's place: the diagram, the shelf under it, and the frame. */
export function drawFrame(box: BoxView): Scene {
  const [planWidth, planHeight] = box.diagram.size;
  const frameWidth = box.levers.length * LEVER.pitch;
  const width = Math.max(planWidth + 2 * MOULDING, frameWidth + 24) + 2 * MARGIN;
  const shelfY = MARGIN + planHeight + 2 * MOULDING + SHELF.room;
  const leversY = shelfY + SHELF.edge + 14;
  const scene = new Scene(width, leversY + LEVER.height + MARGIN);

  const floorY = leversY + LEVER.height - 44;
  const left = (width - frameWidth) / 2;
  const room = scene.add(new Graphics());
  room.rect(-BEYOND, floorY, width + 2 * BEYOND, BEYOND).fill(0x4a3a28);
  room.roundRect(left - 10, floorY - 14, frameWidth + 20, 60, 6).fill(fading(0x2b2c2e, 0x18191a));
  room.rect(-BEYOND, shelfY, width + 2 * BEYOND, SHELF.edge).fill(wood());

  drawIlluminatedDiagram(scene, box, [(width - planWidth) / 2 - MOULDING, MARGIN]);
  const repeated = box.signals.flatMap(({ id, repeated }, index) => (repeated ? [{ id, index }] : []));
  repeated.forEach(({ id, index }, place) => {
    drawRepeater(scene, id, index, width / 2 + (place - (repeated.length - 1) / 2) * REPEATER_WIDTH, shelfY);
  });
  box.levers.forEach((lever, index) => {
    drawLever(scene, lever, index, left + (index + 0.5) * LEVER.pitch, leversY);
  });
  return scene;
}
