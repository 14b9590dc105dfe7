import { Graphics } from "pixi.js";
import type { XY } from "../../../layout/box/track.ts";
import type { BoxView, Spot } from "../../../presenting/views/box-view.ts";
import { Scene } from "../../stage/scene.ts";
import { BERTH, drawBerth } from "../diagram/berths.ts";
import { drawDirectionArrows } from "../diagram/direction-arrows.ts";
import { drawScenery, drawTrack, namePoints, nameTracks } from "../diagram/plan.ts";
import { drawRouteLights } from "../diagram/route-lights.ts";
import { runsOf } from "../diagram/runs.ts";
import { DiagramSheet } from "../diagram/sheet.ts";
import { drawSignal } from "../diagram/signal-symbols.ts";
import { drawPlacers, drawRoads, drawTreadles } from "../diagram/trackside.ts";
import { drawLever, LEVER } from "../frame/lever.ts";
import { colourOf, drawnText, PAINT, shade, wood } from "../paint.ts";
import { drawEntranceButton, drawExitButton } from "./buttons.ts";
import { CROSSING_UNIT_WIDTH, drawCrossingUnit } from "./crossing-unit.ts";
import { drawSwitch, SWITCH } from "./switches.ts";

const BEZEL = 10;
const TILE = 40;
const ROW_HEIGHT = SWITCH.height + 12;

/** A point switch or a crossing's controls. */
interface Unit {
  width: number;
  draw(sheet: DiagramSheet, x: number, y: number): void;
}

export function drawPanel(box: BoxView): Scene {
  const [width, planHeight] = box.diagram.size;
  const rows = inRows(unitsOf(box), width);
  const [middle, top] = box.diagram.switches ?? [width / 2, planHeight + ROW_HEIGHT / 2];
  const height = Math.max(planHeight, top + (rows.length - 0.5) * ROW_HEIGHT);
  const groundFrames = box.levers.length > 0 ? LEVER.height + 2 * BEZEL : 0;
  const scene = new Scene(width + 2 * BEZEL, height + groundFrames + 2 * BEZEL);
  scene
    .add(new Graphics())
    .roundRect(0, 0, scene.width, scene.height, 10)
    .fill(wood(colourOf(box.look.casing)));
  const sheet = new DiagramSheet(scene, box, [BEZEL, BEZEL]);
  drawTiles(sheet, width, height);

  const runs = runsOf(box.segments);
  drawScenery(sheet);
  drawRoads(sheet);
  drawTrack(sheet, runs, { width: 13, branchGap: 2 });
  drawRouteLights(sheet, runs);
  box.signals.forEach((signal, index) => {
    drawSignal(sheet, signal, index);
    if (signal.worked === "panel") drawEntranceButton(sheet, signal, index);
    else if (signal.isExit) drawExitButton(sheet, signal);
  });
  for (const exit of box.exits) drawExitButton(sheet, exit);
  drawDescriber(sheet);
  drawPlacers(sheet);
  drawTreadles(sheet, 8);
  namePoints(sheet, 17);
  drawDirectionArrows(sheet);
  nameTracks(sheet, runs, 17);
  rows.forEach((units, row) => {
    let x = middle - units.reduce((sum, unit) => sum + unit.width, 0) / 2;
    for (const unit of units) {
      unit.draw(sheet, x + unit.width / 2, top + row * ROW_HEIGHT);
      x += unit.width;
    }
  });
  if (groundFrames > 0) drawGroundFrames(scene, box, height + 2 * BEZEL);
  return scene;
}

/** They stand out on the line, and are shown under the panel so that they can be worked. */
function drawGroundFrames(scene: Scene, { levers }: BoxView, y: number): void {
  const left = (scene.width - levers.length * LEVER.pitch) / 2;
  scene
    .add(new Graphics())
    .rect(BEZEL, y, scene.width - 2 * BEZEL, LEVER.height + BEZEL)
    .fill(0x39423f);
  scene.add(
    drawnText("GROUND FRAME", left - 90, y + LEVER.height / 2, { colour: PAINT.cream, size: 15, bold: true }),
  );
  levers.forEach((lever, index) => {
    drawLever(scene, lever, index, left + (index + 0.5) * LEVER.pitch, y + BEZEL / 2);
  });
}

function unitsOf({ points, crossings }: BoxView): Unit[] {
  return [
    ...points.flatMap(({ id, switched }, index): Unit[] =>
      switched ? [{ width: SWITCH.width, draw: (sheet, x, y) => drawSwitch(sheet, id, index, x, y) }] : [],
    ),
    ...crossings.map(
      (crossing, index): Unit => ({
        width: CROSSING_UNIT_WIDTH,
        draw: (sheet, x, y) => drawCrossingUnit(sheet, crossing, index, x, y),
      }),
    ),
  ];
}

function inRows(units: Unit[], width: number): Unit[][] {
  const rows: Unit[][] = [];
  let used = width;
  for (const unit of units) {
    if (used + unit.width > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(unit);
    used += unit.width;
  }
  return rows;
}

function drawTiles(sheet: DiagramSheet, width: number, height: number): void {
  const pen = sheet.add(new Graphics()).rect(0, 0, width, height).fill(sheet.paper);
  for (let x = TILE; x < width; x += TILE) pen.moveTo(x, 0).lineTo(x, height);
  for (let y = TILE; y < height; y += TILE) pen.moveTo(0, y).lineTo(width, y);
  pen.stroke({ color: shade(sheet.paper, 0.93), width: 1 });
}

function drawDescriber(sheet: DiagramSheet): void {
  const beside = ({ at: [x, y], heading }: Spot, ahead: number, out: number): XY => [
    x + heading * ahead,
    y - heading * out,
  ];
  sheet.box.posts.forEach((post, index) => {
    drawBerth(sheet, beside(post, -BERTH.width / 2 - 10, 25), true, (view) => view.berths[index]);
  });
  for (const entry of sheet.box.entries) {
    drawBerth(
      sheet,
      beside(entry, BERTH.width / 2 - 16, 29 + BERTH.height),
      true,
      (view) => view.coming[entry.boundary],
    );
  }
}
