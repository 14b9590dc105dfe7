import { Container, Graphics } from "pixi.js";
import type { BoxView, LeverView } from "../../../presenting/views/box-view.ts";
import { Scene } from "../../stage/scene.ts";
import { colourOf, drawnText, fading, PAINT, wood } from "../paint.ts";
import { drawIlluminatedDiagram, MOULDING } from "./illuminated-diagram.ts";
import { drawLever, LEVER } from "./lever.ts";
import { drawMachineLever, drawRouteLever, MACHINE_LEVER_PITCH, ROUTE_LEVER_PITCH } from "./route-levers.ts";
import { drawShelf, shelfOf, widthOf } from "./shelf/shelf.ts";

const MARGIN = 8;
const SHELF_EDGE = 20;
/** The shelf and floor run on past the scene, to fill a screen of any shape. */
const BEYOND = 2000;

type Numbered = { lever: LeverView; index: number }[];

/** A lever box from the signaller's place: the diagram, the shelf under it, and the frame. */
export function drawFrame(box: BoxView): Scene {
  const [planWidth, planHeight] = box.diagram.size;
  const leversIn = (room: LeverView["room"]): Numbered =>
    box.levers.flatMap((lever, index) => (lever.room === room ? [{ lever, index }] : []));
  const [own, machine] = [leversIn("box"), leversIn("machine")];
  const shelf = shelfOf(box);
  const frameWidth =
    machine.length > 0 ? consoleWidth(own) + machineWidth(machine) + 16 : own.length * LEVER.pitch;
  const width = Math.max(planWidth + 2 * MOULDING, frameWidth + 24, widthOf(shelf.flat()) + 16) + 2 * MARGIN;
  const shelfY =
    MARGIN + planHeight + 2 * MOULDING + (box.neighbours.some(({ instrument }) => instrument) ? 140 : 62);
  const leversY = shelfY + SHELF_EDGE + 12;
  const scene = new Scene(width, leversY + LEVER.height + MARGIN);

  const left = (width - frameWidth) / 2;
  const floorY = leversY + LEVER.height - 44;
  const casing = colourOf(box.look.casing);
  scene
    .add(new Graphics())
    .rect(-BEYOND, floorY, width + 2 * BEYOND, BEYOND)
    .fill(0x4a3a28)
    .rect(-BEYOND, shelfY, width + 2 * BEYOND, SHELF_EDGE)
    .fill(wood(casing));
  drawIlluminatedDiagram(scene, box, [(width - planWidth) / 2 - MOULDING, MARGIN]);
  drawShelf(scene, shelf, shelfY);
  if (machine.length > 0) {
    drawConsole(scene, own, casing, left, leversY);
    drawMachineRoom(scene, machine, box.machineRoom ?? "", left + consoleWidth(own) + 16, leversY);
    return scene;
  }
  scene
    .add(new Graphics())
    .roundRect(left - 10, floorY - 14, frameWidth + 20, 60, 6)
    .fill(fading(0x2b2c2e, 0x18191a));
  own.forEach(({ lever, index }, place) => {
    drawLever(scene, lever, index, left + (place + 0.5) * LEVER.pitch, leversY);
  });
  return scene;
}

function consoleWidth(levers: Numbered): number {
  return levers.length * ROUTE_LEVER_PITCH + 24;
}

function machineWidth(levers: Numbered): number {
  return levers.length * MACHINE_LEVER_PITCH + 36;
}

function drawConsole(scene: Scene, levers: Numbered, casing: number, x: number, y: number): void {
  scene
    .add(new Graphics())
    .roundRect(x, y - 4, consoleWidth(levers), LEVER.height + 4, 8)
    .fill(wood(casing));
  levers.forEach(({ lever, index }, place) => {
    drawRouteLever(scene, lever, index, x + 8 + (place + 0.5) * ROUTE_LEVER_PITCH, y + LEVER.height / 2 - 2);
  });
}

function drawMachineRoom(scene: Scene, levers: Numbered, name: string, x: number, y: number): void {
  const width = machineWidth(levers);
  const middle = y + LEVER.height / 2;
  const style = { colour: PAINT.cream };
  scene
    .add(new Graphics())
    .roundRect(x, y - 4, width, LEVER.height + 4, 8)
    .fill(fading(0x39423f, 0x262d2b))
    .stroke({ color: 0x6c7072, width: 2 });
  scene.add(
    drawnText(name.toUpperCase(), x + width / 2, y + 20, { ...style, size: 15, bold: true, spacing: 1 }),
  );
  scene.add(drawnText("N", x + 14, middle - 30, style));
  scene.add(drawnText("R", x + 14, middle + 30, style));
  scene.add(
    drawnText(
      "Air motors move these. A red lamp shows that the electric lock is holding.",
      x + width / 2,
      y + LEVER.height - 22,
      style,
    ),
  );
  levers.forEach(({ lever, index }, place) => {
    drawMachineLever(scene, lever, index, x + 26 + (place + 0.5) * MACHINE_LEVER_PITCH, middle);
  });
  const shutter = scene.add(new Container());
  shutter
    .addChild(new Graphics())
    .rect(x + 4, y + 36, width - 8, LEVER.height - 42)
    .fill(0x262d2b);
  shutter.addChild(
    drawnText("It is down the line, and cannot be seen from the box.", x + width / 2, middle, style),
  );
  scene.watch(
    ({ view }) => view.aided,
    (aided) => {
      shutter.visible = !aided;
    },
  );
}
