import {
  CONTROL,
  driverOf,
  GANGER,
  type Party,
  signallerAt,
  TECHNICIAN,
} from "../../../../commands/vocabulary.ts";
import { headcodeOf } from "../../../../layout/scenario/headcodes.ts";
import { type OpenShift, useShift } from "../../../engine/shift-store.ts";
import { type Choice, partsFor } from "../fields/choices.ts";

function runningTrains({ scenario, view }: OpenShift): string {
  return scenario.services
    .flatMap(({ key }, index) => (view.services[index]?.stage === "running" ? key : []))
    .join(" ");
}

/** Whoever might be called. A driver who is on the move will not answer. */
export function useParties(): Party[] {
  const neighbours = useShift(({ box }) => box.neighbours);
  const drivers = useShift(runningTrains).split(" ").filter(Boolean);
  return [
    ...drivers.map((id) => driverOf({ id })),
    ...neighbours.map(signallerAt),
    CONTROL,
    TECHNICIAN,
    GANGER,
  ];
}

export function choiceOf({ kind, id, name }: Party): Choice {
  if (kind === "driver") return { id, name, group: "Drivers", parts: partsFor("train", headcodeOf(id)) };
  return kind === "neighbour"
    ? { id, name, group: "Boxes", parts: partsFor(kind, id) }
    : { id, name, group: "Others" };
}
