import { least } from "../../common/lists.ts";
import type { TrackPlan } from "./box.ts";
import type { Crossing } from "./crossing.ts";
import type { Segment, Site } from "./track.ts";

/** Every crossing, track circuit, line and block section ahead is a site, in that order if two share an id. */
export function compileSites(plan: TrackPlan, crossings: Crossing[]): Site[] {
  const sites = new Map<string, Site>();
  const add = (id: string, segments: Segment[], facts: Partial<Site> = {}): void => {
    const longest = least(segments, ({ lengthM }) => -lengthM);
    if (sites.has(id.toLowerCase()) || !longest) return;
    sites.set(id.toLowerCase(), {
      kind: "site",
      index: sites.size,
      id,
      segments,
      spots: [longest],
      line: null,
      crossing: null,
      section: null,
      ...facts,
    });
  };
  for (const crossing of crossings) {
    const segments = crossing.lines.flatMap((line) => line.segments);
    add(crossing.id, segments, { crossing, spots: segments });
  }
  for (const { id, segments } of plan.tracks) add(id, segments);
  for (const line of plan.lines) add(line.id, line.segments, { line });
  for (const section of plan.neighbours) add(section.id, section.block?.ahead?.segments ?? [], { section });
  return [...sites.values()];
}
