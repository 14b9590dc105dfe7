import { byId, listed } from "../common/lists.ts";
import { InputError, type Source } from "../input/input-error.ts";
import { readRailwayFile } from "../layout/joining/railway-schema.ts";
import type { Library } from "./library.ts";
import type { Setup } from "./setup.ts";

/** A railway that comes with Line Clear, and one of its scenarios. Null if the id is not a railway's. */
export function lookUpRailway(railways: Library, id: string): { source: Source; scenario: Source } | null {
  const railway = byId(railways, id.split("/")[0] ?? "");
  if (!railway) return null;
  const scenario = byId(railway.scenarios, id);
  if (scenario) return { source: railway.source, scenario: scenario.source };
  const known = listed(
    railway.scenarios.map((each) => each.id),
    "or",
  );
  throw new InputError(
    `${id.includes("/") ? `there is no scenario called ${id}` : `${id} needs a scenario`}; try ${known}`,
  );
}

/** The ids of a railway's boxes, as it lists them. */
export function boxIdsOf(railway: Source): string[] {
  return readRailwayFile(railway).data.boxes;
}

/** `boxes` are in the order of `boxIdsOf`. With no `worked` box named, it is the first. */
export function railwaySetupOf(
  source: Source,
  boxes: Source[],
  scenario: Source,
  worked?: string,
): Omit<Setup, "seed"> {
  const ids = boxIdsOf(source);
  const box = boxes[worked === undefined ? 0 : ids.findIndex((id) => byId([{ id }], worked))];
  if (!box)
    throw new InputError(`there is no box called ${worked} on this railway; try ${listed(ids, "or")}`);
  return { box, scenario, railway: { source, boxes } };
}
