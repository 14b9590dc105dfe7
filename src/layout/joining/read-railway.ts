import { byId } from "../../common/lists.ts";
import type { Source } from "../../input/input-error.ts";
import { readBox } from "../box/read-box.ts";
import { joinBoxes } from "./join-boxes.ts";
import type { Layout } from "./layout.ts";
import { readRailwayFile, readRailwayScenarioFile } from "./railway-schema.ts";
import { type Share, shareTimetable } from "./share-timetable.ts";

/** `railway.yaml`, and the `box.yaml` of each box that it lists. */
export interface RailwaySources {
  source: Source;
  boxes: Source[];
}

/** Validates, compiles and joins the boxes, or throws an InputError naming the line. */
export function readLayout({ source, boxes: sources }: RailwaySources): Layout {
  const file = readRailwayFile(source);
  const boxes = sources.map(readBox);
  const listed = file.data.boxes.map((id, row) => {
    if (file.data.boxes.slice(0, row).some((earlier) => byId([{ id }], earlier)))
      file.fail(["boxes", row], `${id} is listed twice`);
    return file.find(boxes, id, "box", ["boxes", row]);
  });
  return joinBoxes(file, listed);
}

/** Gives a share of the scenario for each box, in the layout's order. */
export function readRailway(railway: RailwaySources, scenario: Source): { layout: Layout; shares: Share[] } {
  const layout = readLayout(railway);
  const { id } = readRailwayFile(railway.source).data;
  const file = readRailwayScenarioFile(scenario);
  if (!byId([{ id }], file.data.railway))
    file.fail(["railway"], `this scenario is for ${file.data.railway}, not ${id}`);
  return { layout, shares: shareTimetable(file, layout) };
}
