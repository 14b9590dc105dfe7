import type { Reliance } from "../../presenting/views/check-view.ts";
import { BLOCK_RELIANCES } from "./block.ts";
import { BRAKING_RELIANCES } from "./braking.ts";
import { type BoxFacts, type Finder, naming } from "./finder.ts";
import { POINTS_RELIANCES } from "./points.ts";
import { SIGNAL_RELIANCES } from "./signals.ts";
import { UNSIGNALLED_RELIANCES } from "./unsignalled.ts";

const FINDERS: Finder[] = [
  ...POINTS_RELIANCES,
  ...SIGNAL_RELIANCES,
  ...BRAKING_RELIANCES,
  ...UNSIGNALLED_RELIANCES,
  ...BLOCK_RELIANCES,
  {
    kind: "crossing",
    about: "crossing",
    find: ({ box }) => box.crossings,
    words: naming("This level crossing is not searched"),
    remedy: "Run the fastest and slowest trains over it, and read its timings in the debrief.",
  },
];

/** What a box's equipment does not guard against. The search takes it that signallers and drivers do. */
export function reliancesOf(facts: BoxFacts): Reliance[] {
  return FINDERS.flatMap(({ kind, about, find, words, remedy }) => {
    const found = [...new Map(find(facts).map((each) => [each.id, each])).values()];
    if (found.length === 0) return [];
    const names = found.map(({ id, name = id, note }) => (note ? `${name} (${note})` : name));
    return { kind, text: words(names, facts), about, ids: found.map(({ id }) => id), remedy };
  });
}
