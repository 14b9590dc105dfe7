import { Graphics } from "pixi.js";
import type { BoxView, Spot } from "../../../shift/view/box-view.ts";
import { Scene } from "../../stage/scene.ts";
import { BERTH, drawBerth } from "../diagram/berths.ts";
import { drawScenery, drawTrack, namePoints, nameTracks } from "../diagram/plan.ts";
import { runsOf } from "../diagram/runs.ts";
import { Sheet } from "../diagram/sheet.ts";
import { drawSignal } from "../diagram/signal-symbols.ts";
import { fading, PAINT } from "../paint.ts";
import { drawEntranceButton, drawExitButton } from "./buttons.ts";
import { drawRouteLights } from "./route-lights.ts";
import { drawSwitch, SWITCH } from "./switches.ts";

const BEZEL = 12;
const TILE = 40;
const TRACK = { width: 13, colours: [0x23282c, 0x3f5f8c, 0x3d6e4b, 0x7d6128], plain: 0x4c5550, branchGap: 2 };

export function drawPanel(box: BoxView): Scene {
  const [width, planHeight] = box.diagram.size;
  const switches = box.points.flatMap(({ id, switched }, index) => (switched ? [{ id, index }] : []));
  const perRow = Math.max(1, Math.floor(width / SWITCH.width));
  const height = planHeight + Math.ceil(switches.length / perRow) * (SWITCH.height + 8);
  const scene = new Scene(width + 2 * BEZEL, height + 2 * BEZEL);
  scene.add(new Graphics()).roundRect(0, 0, scene.width, scene.height, 12).fill(fading(0x6a726d, 0x434a46));
  const sheet = new Sheet(scene, box, PAINT.ink, [BEZEL, BEZEL]);
  drawTiles(sheet, width, height);

  const runs = runsOf(box.segments);
  drawScenery(sheet, 0xd9d2b6);
  drawTrack(sheet, runs, TRACK);
  drawRouteLights(sheet, runs);
  box.signals.forEach((signal, index) => {
    drawSignal(sheet, signal, index);
    if (signal.worked === "panel") drawEntranceButton(sheet, signal, index);
    else if (signal.isExit) drawExitButton(sheet, signal);
  });
  for (const exit of box.exits) drawExitButton(sheet, exit);
  drawDescriber(sheet);
  namePoints(sheet, 17);
  nameTracks(sheet, runs, 17);
  switches.forEach(({ id, index }, place) => {
    const row = Math.floor(place / perRow);
    const inRow = Math.min(perRow, switches.length - row * perRow);
    const x = width / 2 + ((place % perRow) - (inRow - 1) / 2) * SWITCH.width;
    drawSwitch(sheet, id, index, x, planHeight + (row + 0.5) * (SWITCH.height + 8) - 4);
  });
  return scene;
}

function drawTiles(sheet: Sheet, width: number, height: number): void {
  const pen = sheet.add(new Graphics()).rect(0, 0, width, height).fill(0xa9b7a5);
  for (let x = TILE; x < width; x += TILE) pen.moveTo(x, 0).lineTo(x, height);
  for (let y = TILE; y < height; y += TILE) pen.moveTo(0, y).lineTo(width, y);
  pen.stroke({ color: 0x9cab98, width: 1 });
}

function drawDescriber(sheet: Sheet): void {
  const beside = ({ at: [x, y], heading }: Spot, ahead: number): [number, number] => [
    x + heading * ahead,
    y - heading * 25,
  ];
  sheet.box.posts.forEach((post, index) => {
    drawBerth(sheet, beside(post, -BERTH.width / 2 - 10), true, (view) => view.berths[index]);
  });
  for (const entry of sheet.box.entries) {
    const [x, y] = beside(entry, BERTH.width / 2 - 12);
    drawBerth(
      sheet,
      [x, y - entry.heading * (BERTH.height + 4)],
      true,
      (view) => view.coming[entry.boundary],
    );
  }
}
