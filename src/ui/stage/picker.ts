import { least } from "../../common/lists.ts";
import type { Picker } from "../engine/input.ts";
import { currentShift } from "../engine/shift-store.ts";
import { distanceTo, type Hotspot, type Scene } from "./scene.ts";

/** A hotspot for the nearest part within reach that the picker's field can take. Pressing it fills the field. */
export function pickerHotspot(
  scene: Scene,
  picker: Picker,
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
      const name = picker.nameOf(part);
      return name ? { name, area, parts: [part], state: () => "", press: () => picker.take([part]) } : [];
    }),
  );
  // The first of equals is taken, so equipment wins over the track that it stands on.
  return least(namable, ({ area }) => distanceTo(area, spot)) ?? null;
}
