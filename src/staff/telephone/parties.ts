import type { Party } from "../../commands/vocabulary.ts";
import { byId } from "../../common/lists.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Staff } from "../staff.ts";

export function trainOf({ railway }: Staff, party: Party): Train | undefined {
  return railway.state.trains.find(
    (train) =>
      party.kind === "driver" && train.portion !== "rear" && serviceOf(railway, train).key === party.id,
  );
}

export function neighbourOf({ box }: Staff, party: Party): Neighbour | undefined {
  return party.kind === "neighbour" ? byId(box.neighbours, party.id) : undefined;
}
