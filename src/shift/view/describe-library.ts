import { InputError } from "../../layout/input/input-error.ts";
import { secondsIn } from "../../layout/units.ts";
import { type Library, type LibraryBox, readEntry } from "../library.ts";
import type { CatalogueEntry } from "./catalogue-view.ts";
import { describeBox } from "./describe-box.ts";

export function describeLibrary(library: Library): CatalogueEntry[] {
  return library
    .map(describeEntry)
    .sort((a, b) => a.order - b.order)
    .map(({ entry }) => entry);
}

/** A mistake in one box's files leaves the others usable. */
function describeEntry(shelved: LibraryBox): { order: number; entry: CatalogueEntry } {
  try {
    const { box, scenarios } = readEntry(shelved);
    const { name, summary, kind, diagram, segments, signals } = describeBox(box);
    const entry = {
      ...{ id: shelved.id, name, summary, kind },
      levers: box.levers.filter(({ workedBy }) => !workedBy).length,
      plan: {
        size: diagram.size,
        platforms: diagram.platforms,
        track: segments.map(({ from, to }) => `M${from.map(Math.round)}L${to.map(Math.round)}`).join(""),
        signals: signals.map(({ id, role, at, heading }) => ({ id, role, at, heading })),
      },
      exercises: scenarios.flatMap((each) =>
        each.kind === "shift"
          ? []
          : {
              id: each.id,
              kind: each.kind,
              box: name,
              name: each.name,
              summary: each.summary,
              order: each.order,
            },
      ),
      scenarios: scenarios
        .filter(({ kind: each }) => each === "shift")
        .map((scenario) => ({
          id: scenario.id,
          name: scenario.name,
          summary: scenario.summary,
          minutes: Math.round(secondsIn(scenario.endTick) / 60),
          trains: scenario.services.filter(({ origin }) => origin.kind !== "formed").length,
        })),
    };
    return { order: scenarios[0]?.order ?? Number.MAX_VALUE, entry };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { order: Number.MAX_VALUE, entry: { id: shelved.id, problem: error.message } };
  }
}
