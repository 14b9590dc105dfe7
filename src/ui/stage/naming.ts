import { least } from "../../common/lists.ts";
import type { Naming } from "../engine/hands.ts";
import { currentShift } from "../engine/shift-store.ts";
import { distanceTo, type Hotspot, type Scene } from "./scene.ts";

/** The nearest thing within reach of a spot that a field can take, as a control that does nothing but name it. */
export function controlToName(
  scene: Scene,
  naming: Naming,
  spot: { x: number; y: number },
  reach: number,
): Hotspot | null {
  const { view } = currentShift();
  const near = [
    ...scene.controls,
    // A line's outline is a box round all of it, so its landmarks serve instead.
    ...scene.outlines.flatMap(({ area, part }) => (part.kind === "line" ? [] : { area, parts: [part] })),
    ...scene.landmarks.map(({ area, partsIn }) => ({ area, parts: partsIn(view) })),
  ].filter(({ area }) => distanceTo(area, spot) <= reach);
  const namable = near.flatMap(({ area, parts }): Hotspot[] =>
    parts.flatMap((part) => {
      const name = naming.nameOf(part);
      return name ? { name, area, parts: [part], state: () => "", press: () => naming.take([part]) } : [];
    }),
  );
  // The first of equals is taken, so equipment wins over the track that it stands on.
  return least(namable, ({ area }) => distanceTo(area, spot)) ?? null;
}
