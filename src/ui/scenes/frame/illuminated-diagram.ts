import { Graphics } from "pixi.js";
import type { XY } from "../../../layout/box/track.ts";
import type { BoxView } from "../../../shift/view/box-view.ts";
import { around, type Scene } from "../../stage/scene.ts";
import { BERTH, drawBerth } from "../diagram/berths.ts";
import { drawScenery, drawTrack, longestFirst, namePoints, nameTracks } from "../diagram/plan.ts";
import { type Run, runsOf, spotsOn } from "../diagram/runs.ts";
import { Sheet } from "../diagram/sheet.ts";
import { drawSignal } from "../diagram/signal-symbols.ts";
import { lamp, PAINT, wood } from "../paint.ts";

export const MOULDING = 11;

const TRACK = {
  width: 6.5,
  colours: [0x5580b3, 0xd0a02e, 0x55975f, 0xb66a43],
  plain: 0x3b3b38,
  branchGap: 9,
};

/** The diagram over the frame: each track circuit in its own colour, with a lamp that lights under a train. */
export function drawIlluminatedDiagram(scene: Scene, box: BoxView, [x, y]: XY): void {
  const [width, height] = box.diagram.size;
  const pen = scene.add(new Graphics({ x, y }));
  pen.roundRect(0, 4, width + 2 * MOULDING, height + 2 * MOULDING, 6).fill({ color: 0, alpha: 0.3 });
  pen.roundRect(0, 0, width + 2 * MOULDING, height + 2 * MOULDING, 6).fill(wood());
  pen.rect(MOULDING, MOULDING, width, height).fill(PAINT.cream);

  const sheet = new Sheet(scene, box, PAINT.ink, [x + MOULDING, y + MOULDING]);
  const runs = runsOf(box.segments);
  drawScenery(sheet, 0xcdbf98);
  drawTrack(sheet, runs, TRACK);
  box.signals.forEach((signal, index) => {
    drawSignal(sheet, signal, index);
  });
  namePoints(sheet, 14);
  nameTracks(sheet, runs, 16, drawTrackLamps(sheet, runs));
  box.posts.forEach(({ at: [postX, postY], heading }, index) => {
    const spots = [-1, 1].flatMap((side) =>
      [54, 76, 30].map((back): XY => [postX - heading * back, postY + side * heading * 20]),
    );
    drawBerth(sheet, sheet.clearest(spots, BERTH.width, BERTH.height), false, (view) => view.berths[index]);
  });
}

function drawTrackLamps(sheet: Sheet, runs: readonly Run[]): XY[] {
  const spots = sheet.box.tracks.map((_, track): XY => {
    const [run] = longestFirst(runs, track);
    return (run && spotsOn(run)[0]?.at) ?? [0, 0];
  });
  for (const spot of spots) sheet.take(around(...spot, 14));
  const pen = sheet.add(new Graphics());
  sheet.scene.watch(
    ({ view }) => view.occupied,
    (occupied) => {
      pen.clear();
      spots.forEach(([x, y], track) => {
        lamp(pen, x, y, occupied[track] ? 7.5 : 6, occupied[track] ? PAINT.lamp.red : null);
      });
    },
  );
  return spots;
}
