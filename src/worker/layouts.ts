import { readBox } from "../layout/box/read-box.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import { lookUp, shelve } from "../shift/library.ts";
import type { Setup } from "../shift/saved-shift.ts";

const files = import.meta.glob<string>("/layouts/*/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});
const library = shelve(Object.entries(files).map(([file, text]) => ({ file: file.slice(1), text })));

const NOON_S = 12 * 3600;

export function setupFor(id: string, seed: number): Setup {
  const { box, scenario } = lookUp(library, id);
  return { box, scenario: scenario ?? emptyRailway(readBox(box).id, NOON_S), seed };
}
