import { InputError } from "../input/input-error.ts";
import type { Box } from "../layout/box/box.ts";
import type { Target } from "../layout/faults/catalogue.ts";
import { AREA } from "../layout/faults/catalogue.ts";
import { byKey, headcodeOf, keyOf, type Named, namesOf } from "../layout/scenario/headcodes.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import type { PartyKind, Subject } from "./messages.ts";

/** What a command can name. */
export interface Vocabulary {
  box: Box;
  scenario: Pick<Scenario, "services">;
}

/** Everything a technician can be sent to. A neighbour stands for the bell and instruments to them. */
export function equipmentOf(box: Box): Target[] {
  return [
    ...box.tracks,
    ...box.points,
    ...box.signals,
    ...box.levers,
    ...box.treadles,
    ...box.crossings,
    ...box.neighbours.filter(({ block }) => block),
  ];
}

/** Everything Control can send help to. */
export function troublesOf({ box, scenario }: Vocabulary): Target[] {
  return [
    ...box.sites.filter(({ section }) => !section),
    ...box.crossings,
    ...scenario.services,
    ...box.neighbours,
  ];
}

export const SUBJECTS: Record<Subject, [what: string, of: (vocabulary: Vocabulary) => readonly Named[]]> = {
  signal: ["signal", ({ box }) => box.signals],
  site: ["track circuit, line or crossing", ({ box }) => box.sites],
  line: ["line", ({ box }) => box.lines],
  points: ["set of points", ({ box }) => box.points],
  crossing: ["level crossing", ({ box }) => box.crossings],
  equipment: ["piece of equipment", ({ box }) => equipmentOf(box)],
  trouble: ["place, train or neighbour", troublesOf],
  train: ["train", ({ scenario }) => scenario.services],
  bell: ["bell code", ({ box }) => box.bells.map(({ code }) => ({ id: code }))],
};

/** Anything that a caller can speak of, or a reminder be for. */
export function thingsOf(vocabulary: Vocabulary): Named[] {
  return [...equipmentOf(vocabulary.box), ...troublesOf(vocabulary), AREA];
}

/** Someone at the other end of the telephone. */
export interface Party {
  kind: PartyKind;
  id: string;
  name: string;
}

export const CONTROL: Party = { kind: "control", id: "control", name: "Control" };
export const TECHNICIAN: Party = { kind: "technician", id: "technician", name: "Technician" };
export const GANGER: Party = { kind: "ganger", id: "ganger", name: "Ganger" };

export function driverOf(train: Named): Party {
  return { kind: "driver", id: keyOf(train), name: `Driver of ${headcodeOf(train.id)}` };
}

export function signallerAt({ id, name }: { id: string; name: string }): Party {
  return { kind: "neighbour", id, name };
}

export function partiesOf({ box, scenario }: Vocabulary): Party[] {
  return [
    ...box.neighbours.map(signallerAt),
    CONTROL,
    TECHNICIAN,
    GANGER,
    ...namesOf(scenario.services).map(driverOf),
  ];
}

export function named<T extends Named>(list: readonly T[], id: string): T {
  const found = byKey(list, id);
  if (!found) throw new InputError(`there is nothing here called ${id}`);
  return found;
}
