import type { Source } from "../input/input-error.ts";
import { idOfBox, readBox } from "../layout/box/read-box.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import type { Setup } from "../records/saved-shift.ts";

const NOON_S = 12 * 3600;

/** With no scenario, the railway is empty. */
export function setupOf(box: Source, scenario: Source | null | undefined, seed = 1): Setup {
  return { box, scenario: scenario ?? emptyRailway(idOfBox(box) ?? readBox(box).id, NOON_S), seed };
}
