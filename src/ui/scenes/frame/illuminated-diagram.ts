import { Graphics } from "pixi.js";
import { at } from "../../../common/lists.ts";
import type { XY } from "../../../layout/box/track.ts";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import { around, type Scene } from "../../stage/scene.ts";
import { BERTH, drawBerth } from "../diagram/berths.ts";
import { drawDirectionArrows } from "../diagram/direction-arrows.ts";
import { drawScenery, drawTrack, longestFirst, namePoints, nameTracks } from "../diagram/plan.ts";
import { drawRouteLights } from "../diagram/route-lights.ts";
import { along, runsOf, type TrackRun } from "../diagram/runs.ts";
import { DiagramSheet } from "../diagram/sheet.ts";
import { drawSignal } from "../diagram/signal-symbols.ts";
import { drawPlacers, drawRoads, drawTreadles } from "../diagram/trackside.ts";
import { colourOf, lamp, PAINT, wood } from "../paint.ts";

export const MOULDING = 11;

/** The diagram over the frame: each track circuit in its own colour, with a lamp that lights under a train. A dark one lights whole strips. */
export function drawIlluminatedDiagram(scene: Scene, box: BoxView, [x, y]: XY): void {
  const [width, height] = box.diagram.size;
  const pen = scene.add(new Graphics({ x, y }));
  pen.roundRect(0, 4, width + 2 * MOULDING, height + 2 * MOULDING, 6).fill({ color: 0, alpha: 0.3 });
  pen.roundRect(0, 0, width + 2 * MOULDING, height + 2 * MOULDING, 6).fill(wood(colourOf(box.look.casing)));
  pen.rect(MOULDING, MOULDING, width, height).fill(box.look.paper);

  const sheet = new DiagramSheet(scene, box, [x + MOULDING, y + MOULDING]);
  const runs = runsOf(box.segments);
  const { dark } = box.look;
  drawScenery(sheet);
  drawRoads(sheet);
  drawTrack(sheet, runs, dark ? { width: 11, branchGap: 2 } : { width: 6.5, branchGap: 9 });
  if (dark) drawRouteLights(sheet, runs);
  box.signals.forEach((signal, index) => {
    drawSignal(sheet, signal, index);
  });
  drawPlacers(sheet);
  drawTreadles(sheet, dark ? 7 : 4);
  namePoints(sheet, 15);
  const lamps = dark ? undefined : drawTrackLamps(sheet, runs);
  box.posts.forEach(({ at: [postX, postY], heading }, index) => {
    const row = (outward: number): XY[] =>
      [54, 76, 30, 100].map((back) => [postX - heading * back, postY - heading * outward]);
    // Beyond the signal is better than between two lines, so long as no other line is near.
    const beyond = row(50).filter(
      ([x, y]) => sheet.covered(around(x, y - heading * 15, BERTH.width, BERTH.height + 30)) === 0,
    );
    const spots = [...row(20), ...beyond, ...row(-20)];
    drawBerth(sheet, sheet.clearest(spots, BERTH.width, BERTH.height), false, (view) => view.berths[index]);
  });
  drawDirectionArrows(sheet);
  nameTracks(sheet, runs, 16, lamps);
}

/** Too short a stretch has no room for a lamp of its own. */
const SHORTEST_LIT = 34;

/** Gives the place of each track circuit's chief lamp. */
function drawTrackLamps(sheet: DiagramSheet, runs: readonly TrackRun[]): XY[] {
  const lamps = sheet.box.tracks.map((_, track) =>
    longestFirst(runs, track)
      .filter((run, place) => place === 0 || run.length >= SHORTEST_LIT)
      .map((run) => along(run, run.length / 2).at),
  );
  lamps.forEach((spots, track) => {
    for (const spot of spots) sheet.take(around(...spot, 14));
    const pen = sheet.add(new Graphics());
    sheet.scene.watch(
      ({ view }) => view.occupied[track],
      (occupied) => {
        pen.clear();
        for (const [x, y] of spots) lamp(pen, x, y, occupied ? 7.5 : 5.5, occupied ? PAINT.lamp.red : null);
      },
    );
  });
  return lamps.map((spots) => at(spots, 0));
}
