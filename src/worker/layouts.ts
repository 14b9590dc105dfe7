import type { Bundle } from "../layout/bundle.ts";
import type { Source } from "../layout/input/input-error.ts";
import { lookUp, readEntry, shelve } from "../shift/library.ts";
import type { Setup } from "../shift/saved-shift.ts";
import { setupOf } from "../shift/setup-of.ts";

const files = import.meta.glob<string>("/layouts/*/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});
const library = shelve(Object.entries(files).map(([file, text]) => ({ file: file.slice(1), text })));

export function setupFor(id: string, seed: number): Setup {
  const { box, scenario } = lookUp(library, id);
  return setupOf(box, scenario, seed);
}

/** A box with its shifts and drills, under an id of its own. */
export function copyOf(id: string): Bundle {
  const entry = library.find((box) => box.id === id);
  if (!entry) throw new Error(`There is no box called ${id}`);
  const renamed = ({ file, text }: Source): Source => ({
    file: file.slice(file.lastIndexOf("/") + 1),
    text: text.replace(/^(id|box): .*/m, `$1: my-${id}`),
  });
  const box = renamed(entry.source);
  return {
    box: { ...box, text: box.text.replace(/^name: (.*)/m, "name: My $1") },
    scenarios: readEntry(entry)
      .scenarios.filter(({ kind }) => kind === "shift" || kind === "drill")
      .map((scenario) => renamed(setupFor(scenario.id, 1).scenario)),
  };
}
