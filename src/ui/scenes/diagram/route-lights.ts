import { Graphics } from "pixi.js";
import type { Light } from "../../../shift/view/shift-view.ts";
import { PAINT } from "../paint.ts";
import { type Along, along, type Run } from "./runs.ts";
import type { Sheet } from "./sheet.ts";

const PITCH = 20;

/** Slots along each track circuit. An occupied one is drawn longer as well as red. */
export function drawRouteLights(sheet: Sheet, runs: readonly Run[]): void {
  const slots = runs.filter(({ track }) => track !== null).flatMap(slotsOn);
  const pen = sheet.add(new Graphics());
  const strokeAll = (some: readonly Along[], half: number, color: number, width: number, alpha = 1): void => {
    for (const {
      at: [x, y],
      way: [dx, dy],
    } of some)
      pen.moveTo(x - dx * half, y - dy * half).lineTo(x + dx * half, y + dy * half);
    if (some.length > 0) pen.stroke({ color, width, alpha, cap: "round" });
  };
  sheet.scene.watch(
    ({ view }) => view.lights,
    (lights) => {
      const showing = (light: Light): Along[] => slots.filter(({ segment }) => lights[segment] === light);
      pen.clear();
      strokeAll(showing("unlit"), 3.5, 0x000000, 4.5, 0.45);
      strokeAll(showing("route"), 3.5, PAINT.lamp.white, 11, 0.25);
      strokeAll(showing("route"), 3.5, PAINT.lamp.white, 5.5);
      strokeAll(showing("occupied"), 6, PAINT.lamp.red, 18, 0.22);
      strokeAll(showing("occupied"), 4.5, PAINT.lamp.red, 8.5);
      strokeAll(showing("occupied"), 4, 0xffb9a6, 2);
    },
  );
}

function slotsOn(run: Run): Along[] {
  const [start = 0, end = 0] = run.branches.map((branches) => (branches ? Math.min(12, run.length / 3) : 0));
  const length = run.length - start - end;
  const count = Math.max(1, Math.round(length / PITCH));
  return Array.from({ length: count }, (_, slot) => along(run, start + (length * (slot + 0.5)) / count));
}
