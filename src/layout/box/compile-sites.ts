import { byId, least } from "../lists.ts";
import type { TrackPlan } from "./box.ts";
import type { Crossing } from "./crossing.ts";
import type { Segment, Site } from "./track.ts";

/** Every crossing, track circuit and line is a site, in that order if two share an id. */
export function compileSites(plan: TrackPlan, crossings: Crossing[]): Site[] {
  const sites: Site[] = [];
  const add = (id: string, segments: Segment[], facts: Partial<Site> = {}): void => {
    const longest = least(segments, ({ lengthM }) => -lengthM);
    if (byId(sites, id) || !longest) return;
    sites.push({
      kind: "site",
      index: sites.length,
      id,
      segments,
      spots: [longest],
      line: null,
      crossing: null,
      ...facts,
    });
  };
  for (const crossing of crossings) {
    const segments = crossing.lines.flatMap((line) => line.segments);
    add(crossing.id, segments, { crossing, spots: segments });
  }
  for (const { id, segments } of plan.tracks) add(id, segments);
  for (const line of plan.lines) add(line.id, line.segments, { line });
  return sites;
}
