import { readBox } from "../layout/box/read-box.ts";
import { InputError } from "../layout/input/input-error.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import { secondsIn } from "../layout/units.ts";
import { lookUp, readEntry, shelve } from "../shift/library.ts";
import type { Setup } from "../shift/saved-shift.ts";
import { describeBox } from "../shift/view/describe-box.ts";
import type { CatalogueEntry } from "./protocol.ts";

const files = import.meta.glob<string>("/layouts/*/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});
const library = shelve(Object.entries(files).map(([file, text]) => ({ file: file.slice(1), text })));

const NOON_S = 12 * 3600;

/** A mistake in one box's files leaves the others usable. */
export function catalogue(): CatalogueEntry[] {
  return library.map((entry) => {
    try {
      const { box, scenarios } = readEntry(entry);
      const cards = scenarios.map(({ id, name, summary, order, endTick, services }) => ({
        ...{ id, name, summary, order },
        minutes: Math.round(secondsIn(endTick) / 60),
        trains: services.length,
      }));
      return { id: entry.id, box: describeBox(box), scenarios: cards };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { id: entry.id, problem: error.message };
    }
  });
}

export function setupFor(id: string, seed: number): Setup {
  const { box, scenario } = lookUp(library, id);
  return { box, scenario: scenario ?? emptyRailway(readBox(box).id, NOON_S), seed };
}
