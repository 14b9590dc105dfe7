import type { Party } from "../../commands/vocabulary.ts";
import { byId } from "../../common/lists.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { hasDriver, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Staff } from "../staff.ts";

export function trainOf(staff: Staff, party: Party): Train | undefined {
  const { railway } = staff;
  return trainsAt(staff).find(
    (train) => party.kind === "driver" && hasDriver(train) && serviceOf(railway, train).key === party.id,
  );
}

export function neighbourOf({ box }: Staff, party: Party): Neighbour | undefined {
  return party.kind === "neighbour" ? byId(box.neighbours, party.id) : undefined;
}
