import { at, last } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml } from "./box-schema.ts";
import { within } from "./yardage.ts";

/** Platforms, and the loops and sidings where trains stand. */
export function compilePlaces(yaml: BoxYaml, plan: TrackPlan): void {
  for (const [id, { name, kind, station, line: lineId, from, to }] of Object.entries(yaml.data.places)) {
    const line = yaml.find(plan.lines, lineId, "line", ["places", id, "line"]);
    if (from >= to || from * YARD_M < at(line.segments, 0).fromM || to * YARD_M > last(line.segments).toM) {
      yaml.fail(["places", id, "to"], `${id} must lie within ${line.id}, with \`from\` before \`to\``);
    }
    const place = { id, name, kind, station: station ?? null, line, fromM: from * YARD_M, toM: to * YARD_M };
    for (const segment of within(line, [from, to])) segment.places.push(place);
    plan.places.push(place);
  }
}
