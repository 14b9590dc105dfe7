import type { Box, Control, Equipment } from "../box/box.ts";
import type { Scenario, Service } from "../scenario/scenario.ts";
import type { FaultKind, PartyKind } from "./command.ts";

/** What a command can name. */
export interface Vocabulary {
  box: Box;
  scenario: Scenario;
}

export const FAULTS_ON: Record<FaultKind, (vocabulary: Vocabulary) => [(Equipment | Service)[], string]> = {
  "track-occupied": ({ box }) => [box.tracks, "track circuit"],
  "points-stuck": ({ box }) => [box.points, "set of points"],
  "lamp-out": ({ box }) => [box.signals.filter(({ head }) => head !== "semaphore"), "colour-light signal"],
  "indicator-out": ({ box }) => [
    box.signals.filter(({ routes }) => routes.some(({ indicator }) => indicator !== null)),
    "signal with a junction indicator",
  ],
  "treadle-failed": ({ box }) => [box.treadles, "treadle"],
  "crossing-power-off": ({ box }) => [box.crossings, "level crossing"],
  "driver-inattentive": ({ scenario }) => [scenario.services, "train"],
  "driver-unresponsive": ({ scenario }) => [scenario.services, "train"],
};

/** Everything that can wear a collar. */
export function controlsOf(box: Box): Control[] {
  return [
    ...box.levers,
    ...box.signals.filter(({ worked }) => worked === "panel"),
    ...box.points.filter((points) => points.lever === null),
  ];
}

/** Everything a technician can be sent to. */
export function equipmentOf(box: Box): Equipment[] {
  return [...box.tracks, ...box.points, ...box.signals, ...box.treadles, ...box.crossings];
}

/** Someone at the other end of the telephone. */
export interface Party {
  kind: PartyKind;
  id: string;
  name: string;
}

export const CONTROL: Party = { kind: "control", id: "control", name: "Control" };
export const TECHNICIAN: Party = { kind: "technician", id: "technician", name: "Technician" };

export function driverOf({ id }: Service): Party {
  return { kind: "driver", id, name: `Driver of ${id}` };
}

export function signallerAt({ id, name }: { id: string; name: string }): Party {
  return { kind: "neighbour", id, name };
}

export function partiesOf({ box, scenario }: Vocabulary): Party[] {
  return [...box.neighbours.map(signallerAt), CONTROL, TECHNICIAN, ...scenario.services.map(driverOf)];
}
