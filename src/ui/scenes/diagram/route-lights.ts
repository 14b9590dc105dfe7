import { Graphics } from "pixi.js";
import type { Light } from "../../../presenting/views/shift-view.ts";
import { PAINT } from "../paint.ts";
import { type Along, along, type TrackRun } from "./runs.ts";
import type { DiagramSheet } from "./sheet.ts";

const PITCH = 20;

const STROKES: [light: Light, halfLength: number, color: number, width: number, alpha: number][] = [
  ["unlit", 3.5, 0x000000, 4.5, 0.45],
  ["route", 3.5, PAINT.lamp.white, 11, 0.25],
  ["route", 3.5, PAINT.lamp.white, 5.5, 1],
  ["occupied", 6, PAINT.lamp.red, 18, 0.22],
  ["occupied", 4.5, PAINT.lamp.red, 8.5, 1],
  ["occupied", 4, 0xffb9a6, 2, 1],
];

/** Slots along each track circuit. An occupied one is drawn longer as well as red. */
export function drawRouteLights(sheet: DiagramSheet, runs: readonly TrackRun[]): void {
  for (const run of runs.filter(({ track }) => track !== null)) {
    const slots = slotsOn(run);
    const pen = sheet.add(new Graphics());
    sheet.scene.watch(
      ({ view }) => run.pieces.map(({ segment }) => view.lights[segment]).join(),
      (_, { view }) => {
        pen.clear();
        for (const [light, half, color, width, alpha] of STROKES) {
          const showing = slots.filter(({ segment }) => view.lights[segment] === light);
          for (const {
            at: [x, y],
            way: [dx, dy],
          } of showing)
            pen.moveTo(x - dx * half, y - dy * half).lineTo(x + dx * half, y + dy * half);
          if (showing.length > 0) pen.stroke({ color, width, alpha, cap: "round" });
        }
      },
    );
  }
}

function slotsOn(run: TrackRun): Along[] {
  const [start = 0, end = 0] = run.branches.map((branches) => (branches ? Math.min(12, run.length / 3) : 0));
  const length = run.length - start - end;
  const count = Math.max(1, Math.round(length / PITCH));
  return Array.from({ length: count }, (_, slot) => along(run, start + (length * (slot + 0.5)) / count));
}
