import { Graphics } from "pixi.js";
import { at } from "../../../common/lists.ts";
import type { XY } from "../../../layout/box/track.ts";
import type { Part } from "../../../presenting/views/shift-view.ts";
import { around, enclosing } from "../../stage/scene.ts";
import { areaOf, colourOf, drawnText, PAINT } from "../paint.ts";
import { along, cornersOf, spotsOn, type TrackRun } from "./runs.ts";
import type { DiagramSheet } from "./sheet.ts";

/** The parts of a diagram that never change: track, platforms and names. */

export interface TrackStyle {
  width: number;
  /** How far a branch stops short of the line it leaves. */
  branchGap: number;
}

/** Neighbouring track circuits take different colours. */
function colouring(runs: readonly TrackRun[], count: number): Map<number, number> {
  const chosen = new Map<number, number>();
  const cornersOn = (run: TrackRun): XY[] => run.pieces.flatMap(({ from, to }) => [from, to]);
  const touch = (a: TrackRun, b: TrackRun): boolean =>
    cornersOn(a).some(([x, y]) => cornersOn(b).some(([u, v]) => Math.abs(x - u) + Math.abs(y - v) < 4));
  for (const { track } of runs) {
    if (track === null || chosen.has(track)) continue;
    const own = runs.filter((run) => run.track === track);
    const used = runs
      .filter((run) => own.some((mine) => touch(mine, run)))
      .map((run) => chosen.get(run.track ?? -1));
    const order = Array.from({ length: count }, (_, index) => (track + index) % count);
    chosen.set(track, order.find((colour) => !used.includes(colour)) ?? at(order, 0));
  }
  return chosen;
}

export function drawTrack(sheet: DiagramSheet, runs: readonly TrackRun[], style: TrackStyle): void {
  const palette = sheet.box.look.tracks.map(colourOf);
  const plain = 0x3f423f;
  const colours = colouring(runs, palette.length);
  // A joint on a bend would otherwise leave a notch.
  runs.forEach((run, index) => {
    const [before, after] = [runs[index - 1], along(run, 0)];
    const end = before && along(before, before.length);
    const joins = end && Math.hypot(end.at[0] - after.at[0], end.at[1] - after.at[1]) < 0.1;
    if (joins && Math.abs(end.way[1] - after.way[1]) > 0.1)
      sheet
        .add(new Graphics())
        .circle(...after.at, style.width / 2)
        .fill(plain);
  });
  // Branches go underneath, so that the line they leave is unbroken.
  for (const run of runs.toSorted(
    (a, b) => Number(b.branches.includes(true)) - Number(a.branches.includes(true)),
  )) {
    const [start, end] = run.branches.map((branches) => (branches ? style.branchGap : 1));
    const corners = cornersOf(run, start ?? 1, end ?? 1);
    const color = run.track === null ? plain : at(palette, colours.get(run.track) ?? 0);
    sheet
      .add(new Graphics())
      .poly(corners.flat(), false)
      .stroke({ color, width: style.width, join: "round" });
    const { line } = at(sheet.box.segments, at(run.pieces, 0).segment);
    sheet.outline({ kind: "line", id: line }, enclosing(corners, style.width));
    const parts: Part[] = [{ kind: "line", id: line }];
    if (run.track !== null) parts.unshift({ kind: "track", id: at(sheet.box.tracks, run.track).id });
    for (const { from, to } of run.pieces)
      for (const area of sheet.takeLine(from, to, style.width)) sheet.landmark(area, () => parts);
  }
  for (const {
    at: [x, y],
  } of sheet.box.buffers)
    sheet
      .add(new Graphics())
      .rect(x - 2, y - style.width - 2, 4, 2 * style.width + 4)
      .fill(plain);
}

export function drawScenery(sheet: DiagramSheet): void {
  const { diagram, name } = sheet.box;
  const pen = sheet.add(new Graphics());
  const style = { colour: sheet.ink, spacing: 0.8 };
  sheet.write(
    drawnText(name.toUpperCase(), ...(diagram.title ?? ([diagram.size[0] / 2, 28] as const)), {
      ...style,
      size: 24,
      bold: true,
      spacing: 1.5,
    }),
  );
  for (const [x, y, width, height] of diagram.platforms) {
    pen.rect(x, y, width, height).fill({ color: sheet.ink, alpha: 0.2 });
    sheet.take({ x, y, width, height });
  }
  if (diagram.box) {
    const area = around(...diagram.box, 40, 20);
    pen.roundRect(area.x, area.y, area.width, area.height, 2).fill(0xb03a2c);
    sheet.add(drawnText("BOX", ...diagram.box, { size: 11, colour: PAINT.white, bold: true }));
    sheet.take(area);
  }
  for (const {
    text,
    at: [x, y],
    align,
  } of diagram.labels)
    sheet.write(drawnText(text, x, y, { ...style, align }));
}

export function namePoints(sheet: DiagramSheet, reach: number): void {
  for (const { id, ends } of sheet.box.points) {
    for (const {
      at: [x, y],
      heading,
      side,
    } of ends) {
      const spots = [4, 16, -8, 28].flatMap((ahead): XY[] => [[x + heading * ahead, y - side * reach]]);
      spots.push([x - heading * 8, y + side * reach]);
      const label = sheet.writeClear(drawnText(id, 0, 0, { size: 14, bold: true, colour: sheet.ink }), spots);
      sheet.outline(
        { kind: "points", id },
        around((x + label.x) / 2, (y + label.y) / 2, Math.abs(x - label.x) + 30, 2 * reach + 6),
      );
    }
  }
}

/** Names each track circuit beside a spot on it: one that is given, or wherever there is room. */
export function nameTracks(
  sheet: DiagramSheet,
  runs: readonly TrackRun[],
  reach: number,
  beside?: readonly XY[],
): void {
  sheet.box.tracks.forEach(({ id }, track) => {
    const given = beside?.[track];
    const spots = given
      ? [given]
      : longestFirst(runs, track)
          .flatMap(spotsOn)
          .map((spot) => spot.at);
    const offsets: XY[] = [
      [0, reach],
      [0, -reach],
    ];
    const further: XY[] = [
      [reach, reach],
      [-reach, reach],
      [reach, -reach],
      [-reach, -reach],
      ...[2, -2].flatMap((along): XY[] => [
        [along * reach, reach],
        [along * reach, -reach],
      ]),
      [reach + 8, 0],
      [-reach - 8, 0],
    ];
    const label = sheet.writeClear(
      drawnText(id, 0, 0, { size: 12, colour: sheet.ink }),
      [offsets, further].flatMap((group) =>
        spots.flatMap(([x, y]) => group.map(([dx, dy]): XY => [x + dx, y + dy])),
      ),
    );
    label.alpha = 0.8;
    sheet.outline({ kind: "track", id }, around(label.x, label.y, areaOf(label).width + 16, 24));
  });
}

/** Stretches that branch off another line come after any that do not. */
export function longestFirst(runs: readonly TrackRun[], track: number): TrackRun[] {
  const branching = ({ branches }: TrackRun): number => Number(branches.includes(true));
  return runs
    .filter((run) => run.track === track)
    .sort((a, b) => branching(a) - branching(b) || b.length - a.length);
}
