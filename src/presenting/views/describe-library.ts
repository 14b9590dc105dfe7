import { secondsIn } from "../../common/units.ts";
import { InputError } from "../../input/input-error.ts";
import { isHandedOn } from "../../layout/joining/journeys.ts";
import { readRailwayFile } from "../../layout/joining/railway-schema.ts";
import { readSetup } from "../../layout/read-setup.ts";
import { beginsTrain } from "../../layout/scenario/formations.ts";
import type { Scenario } from "../../layout/scenario/scenario.ts";
import { type Library, type LibraryBox, lookUp, readEntry } from "../../shift/library.ts";
import { railwaySetupOf } from "../../shift/railway-setup.ts";
import type { SegmentView } from "./box-view.ts";
import type { BoxListing, CatalogueEntry, RailwayListing } from "./catalogue-view.ts";
import { describeBox } from "./describe-box.ts";

export function describeLibrary(library: Library): CatalogueEntry[] {
  return library
    .map(describeEntry)
    .sort((a, b) => a.order - b.order)
    .map(({ entry }) => entry);
}

export function describeRailways(railways: Library, library: Library): RailwayListing[] {
  return railways.map(({ id, source, scenarios }) => {
    const { name, summary, boxes } = readRailwayFile(source).data;
    const sources = boxes.map((each) => lookUp(library, each).box);
    const read = scenarios.map((each) => ({
      id: each.id,
      ...readSetup(railwaySetupOf(source, sources, each.source)),
    }));
    return {
      ...{ id, name, summary, boxes },
      scenarios: read
        .sort((a, b) => a.scenario.order - b.scenario.order)
        .map(({ id: address, scenario, scenarios: shares }) =>
          listingOf({
            ...scenario,
            id: address,
            services: shares.flatMap(({ services }) => services).filter((each) => !isHandedOn(each)),
          }),
        ),
    };
  });
}

function listingOf({
  id,
  name,
  summary,
  endTick,
  services,
}: Scenario & { id: string }): BoxListing["scenarios"][number] {
  return {
    id,
    name,
    summary,
    minutes: Math.round(secondsIn(endTick) / 60),
    trains: services.filter(beginsTrain).length,
  };
}

/** The track as an SVG path. The home page holds one for each box, so a level run is drawn as one line. */
function pathOf(segments: SegmentView[]): string {
  const lines: Pick<SegmentView, "from" | "to">[] = [];
  for (const { from, to } of segments) {
    const last = lines.at(-1);
    const level = from[1] === to[1] && last?.from[1] === to[1];
    const onward = last && (last.to[0] - last.from[0]) * (to[0] - from[0]) > 0;
    if (level && onward && `${last.to}` === `${from}`) last.to = to;
    else lines.push({ from, to });
  }
  return lines.map(({ from, to }) => `M${from.map(Math.round)}L${to.map(Math.round)}`).join("");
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
        track: pathOf(segments),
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
      scenarios: scenarios.filter(({ kind: each }) => each === "shift").map(listingOf),
    };
    return { order: scenarios[0]?.order ?? Number.MAX_VALUE, entry };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { order: Number.MAX_VALUE, entry: { id: shelved.id, problem: error.message } };
  }
}
