import { at, byId, last } from "../../common/lists.ts";
import { numberInTurn } from "../../common/numbering.ts";
import { ticksIn } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Box } from "../box/box.ts";
import type { Neighbour } from "../box/track.ts";
import { keysFor } from "../scenario/headcodes.ts";
import { compileScenario } from "../scenario/read-scenario.ts";
import type { Scenario, Service } from "../scenario/scenario.ts";
import { type ScenarioYaml, scenarioSchema } from "../scenario/scenario-schema.ts";
import { timesInOrder } from "../scenario/shift-clock.ts";
import type { Layout } from "./layout.ts";
import type { RailwayScenarioFile } from "./railway-schema.ts";

/**
 * A railway's scenario gives each train's whole journey. Each box gets an ordinary scenario of its own, in which
 * the train is a service from one neighbour to the next, and `journey` ties those services together.
 */

type Entries = Record<string, unknown>;

/** The scenario as it was written, in which the schema has already found these. */
interface Written extends Entries {
  trains?: (Entries & { through: Entries[] })[];
  faults?: Entries[];
}

/** A train at one box: its row in the file, and the row of that box under `through`. */
interface Visit {
  box: Box;
  train: number;
  stage: number;
}

const FOR_ONE_BOX = ["box", "onTheDay", "recorded", "cars", "story", "facts", "whatIfs", "parameters"];
const BOX_BY_BOX = ["calls", "passes"];

/** One box's scenario, and the text that it was compiled from. */
export interface Share {
  scenario: Scenario;
  yaml: ScenarioYaml;
}

export function shareTimetable(file: RailwayScenarioFile, layout: Layout): Share[] {
  const misplaced = FOR_ONE_BOX.find((key) => key in file.data);
  if (misplaced) file.fail([misplaced], `a railway's scenario cannot have \`${misplaced}\``);
  const journeys = file.data.trains.map((_, train) => visitsOf(file, layout, train));
  // Stock may be described in any of the boxes.
  const stocks = layout.boxes.flatMap((box) => box.stocks);
  const shares = layout.boxes.map((box) => {
    const visits = journeys.flat().filter((visit) => visit.box === box);
    const yaml = shareOf(file, layout, box, visits, journeys);
    if (!["shift", "drill"].includes(yaml.data.kind))
      file.fail(["kind"], "a railway has shifts and drills only");
    const scenario = compileScenario(yaml, { ...box, stocks });
    return { visits, scenario: { ...scenario, closures: closuresOf(file, layout, box, yaml) }, yaml };
  });
  numberInTurn(shares.map(({ scenario }) => scenario.services));
  const keys = keysFor(file.data.trains.map(({ id }) => id));
  for (const [train, visits] of journeys.entries()) {
    const journey = new Map<Box, Service>();
    for (const visit of visits) {
      const share = at(shares, layout.boxes.indexOf(visit.box));
      const service = at(share.scenario.services, share.visits.indexOf(visit));
      const before = [...journey.values()].at(-1);
      const { due } = at(at(file.data.trains, train).through, visit.stage);
      if (before && service.origin.kind === "enters")
        service.origin.tick =
          due === undefined ? lastBookedTick(before) + SECTION_TICKS : timesInOrder(share.yaml.data)(due);
      if (before && service.origin.kind === "enters" && service.origin.tick < lastBookedTick(before))
        file.fail(
          ["trains", train, "through", visit.stage, "due"],
          `${service.id} would be due at ${visit.box.name} before its last time at the box in rear`,
        );
      journey.set(
        visit.box,
        Object.assign(service, { key: at(keys, train), journey, stock: (before ?? service).stock }),
      );
    }
  }
  return shares;
}

/** Assumed: how long after its last booked time a train is due at the next box, unless `due` says. */
const SECTION_TICKS = ticksIn(90);

function lastBookedTick({ origin, calls, passTick }: Service): number {
  const times = calls.flatMap(({ arriveTick, departTick }) => [arriveTick, departTick]);
  return Math.max(
    origin.kind === "enters" ? origin.tick : 0,
    ...[passTick, ...times].map((tick) => tick ?? 0),
  );
}

function visitsOf(file: RailwayScenarioFile, layout: Layout, train: number): Visit[] {
  const data = at(file.data.trains, train);
  const misplaced = BOX_BY_BOX.find((key) => key in data);
  if (misplaced)
    file.fail(["trains", train, misplaced], `on a railway, \`${misplaced}\` goes under \`through\``);
  const visits: Visit[] = [];
  for (const [stage, { box: id, due }] of data.through.entries()) {
    const path = ["trains", train, "through", stage];
    const box = file.find(layout.boxes, id, "box in this railway", path);
    const before = visits.at(-1)?.box;
    if (visits.some((visit) => visit.box === box))
      file.fail(
        path,
        `${data.id} has been through ${box.name} already; let it form another train to go back`,
      );
    if (before && !entryFor(layout, before, box))
      file.fail(path, `${box.name} is not next to ${before.name}`);
    if (!before && due !== undefined)
      file.fail([...path, "due"], "the time at the first box goes under `enters`");
    visits.push({ box, train, stage });
  }
  for (const [key, way, { box }] of [
    ["enters", "from", at(visits, 0)],
    ["leaves", "to", last(visits)],
  ] as const) {
    const name = (data[key] as Entries | undefined)?.[way];
    const neighbour = byId(box.neighbours, String(name));
    if (typeof name === "string" && !neighbour)
      file.fail(
        ["trains", train, key],
        `${box.name} is the ${key === "enters" ? "first" : "last"} box under \`through\`, and has no neighbour called ${name}`,
      );
    if (neighbour && layout.joined.has(neighbour))
      file.fail(["trains", train, key], `${neighbour.name} is on this railway, so it goes under \`through\``);
  }
  return visits;
}

function entryFor({ joined, boxOf }: Layout, box: Box, other: Box): Neighbour | undefined {
  return box.neighbours.find((neighbour) => {
    const theirs = joined.get(neighbour);
    return theirs && boxOf(theirs) === other;
  });
}

function shareOf(
  file: RailwayScenarioFile,
  layout: Layout,
  box: Box,
  visits: Visit[],
  journeys: Visit[][],
): ScenarioYaml {
  const { railway: _, switchedOut: __, ...written } = file.given as Written;
  const faultRows = file.data.faults.flatMap((fault, row) =>
    file.find(layout.boxes, fault.box, "box in this railway", ["faults", row]) === box ? row : [],
  );
  const faults = faultRows.map((row) => {
    const { box: _, ...fault } = at(written.faults ?? [], row);
    return fault;
  });
  const trains = visits.map((visit) => serviceOf(layout, written, at(journeys, visit.train), visit));
  const placeInFile = ([list, row, ...rest]: Path): Path => {
    if (list === "faults" && typeof row === "number") return [list, at(faultRows, row), ...rest];
    if (list !== "trains" || typeof row !== "number")
      return [list, row, ...rest].filter((key) => key !== undefined);
    const { train, stage } = at(visits, row);
    const entries = at(written.trains ?? [], train);
    const key = String(rest[0]);
    const isStages =
      key in at(entries.through, stage) ||
      (key === "enters" && stage > 0) ||
      (key === "leaves" && stage < entries.through.length - 1);
    return [list, train, ...(isStages ? ["through", stage] : []), ...rest];
  };
  return file.reread(scenarioSchema, { ...written, box: box.id, trains, faults }, placeInFile);
}

function serviceOf(
  layout: Layout,
  written: Written,
  journey: Visit[],
  { box, train, stage }: Visit,
): Entries {
  const trains = written.trains ?? [];
  const { through, enters, stands, leaves, forms, stock, vehicles, ...common } = at(trains, train);
  const { box: _, due: __, line, ...here } = at(through, stage);
  const [before, next] = [journey[stage - 1], journey[stage + 1]];
  // For a train that has been divided or joined, this only stands in until the journey is tied together.
  const stockOf = (entries: Entries | undefined): unknown =>
    entries &&
    (entries.stock ??
      stockOf(
        trains
          .slice(0, trains.indexOf(entries as never))
          .findLast(({ forms: next }) => [next].flat().includes(entries.id)),
      ));
  const arriving = before && {
    enters: {
      from: entryFor(layout, box, before.box)?.id,
      line: at(through, stage - 1).line,
      at: written.start,
    },
    stock: stockOf(at(trains, train)),
  };
  const leaving = next && { leaves: { to: entryFor(layout, box, next.box)?.id, line } };
  return {
    ...common,
    ...(arriving ?? { enters, stands, stock, vehicles }),
    ...(leaving ?? { leaves, forms, ...(line ? { line } : {}) }),
    ...here,
  };
}

function closuresOf(
  file: RailwayScenarioFile,
  { boxes }: Layout,
  box: Box,
  yaml: ScenarioYaml,
): Scenario["closures"] {
  return file.data.switchedOut.flatMap(({ box: id, between }, row) => {
    const path = ["switchedOut", row];
    if (file.find(boxes, id, "box in this railway", path) !== box) return [];
    if (!box.blockSwitch) file.fail(path, `${box.name} has no block switch`);
    const [fromTick = 0, toTick = 0] = between.map(timesInOrder(yaml.data));
    if (toTick <= fromTick) file.fail([...path, "between"], "the earlier time comes first");
    return { fromTick, toTick };
  });
}
