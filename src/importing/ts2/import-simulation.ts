import { unique } from "../../common/lists.ts";
import { InputError } from "../../input/input-error.ts";
import { BOX_FORMAT } from "../../layout/box/box-schema.ts";
import { readBox } from "../../layout/box/read-box.ts";
import type { XY } from "../../layout/box/track.ts";
import { readSetup } from "../../layout/read-setup.ts";
import { SCENARIO_FORMAT } from "../../layout/scenario/scenario-schema.ts";
import { type Imported, idFrom, Notes, nameFromFile, yamlFile } from "../imported.ts";
import { chainsOf, drawnEnds, MARGIN_YD, type Piece } from "./chains.ts";
import { signalEntries, signallingOf } from "./signalling.ts";
import { readSimulation, type Simulation } from "./simulation.ts";
import { stockEntries } from "./stock.ts";
import { placeEntries, stopsOf } from "./stops.ts";
import { timetableOf } from "./timetable.ts";
import {
  diamondEntries,
  diamondsOf,
  type ImportContext,
  lineEntries,
  pointsNumbering,
  speedLimitMph,
  USUAL_SPEED_MPS,
  waysOut,
} from "./track-plan.ts";

/** A panel's buttons and labels need more room than TS2's symbols. */
const SCALE = { x: 2.2, y: 2.6 };
const BORDER = 90;

const ALWAYS = [
  `Track circuits are assumed: one for each set of points, and a joint at each signal. Points and signals are given ${MARGIN_YD} yd on each side, and no line is shorter`,
  "As in TS2 there are no gradients, overlaps or flank protection. Approach locking is added",
  "Signals follow British aspect sequences, and not the simulation's own conditions and speeds",
  "Trains enter at the end of the line, or stand at the far end of their piece of track. A stop lasts at least the simulation's mean stop time",
  "Random delays, passing times, places passed on the way, signal visibility, the warning speed, penalties and scores are left out",
];

function diagramOf(
  { trackItems }: Simulation,
  pieces: Map<string, Piece>,
): { toPanel: ImportContext["toPanel"]; diagram: object } {
  const items = [...trackItems.values()];
  const words = items.filter(
    ({ __type__, name }) => (__type__ === "TextItem" || __type__ === "Place") && name,
  );
  const spots = [...[...pieces.values()].flatMap(drawnEnds), ...words.map(({ x, y }): XY => [x, y])];
  const [left, top, right, bottom] = [Math.min, Math.max].flatMap((most) =>
    [0, 1].map((axis) => most(...spots.map((spot) => spot[axis] ?? 0))),
  );
  const toPanel = ([x, y]: XY): [number, number] => [
    Math.round(BORDER + (x - (left ?? 0)) * SCALE.x),
    Math.round(BORDER + (y - (top ?? 0)) * SCALE.y),
  ];
  const platforms = items
    .filter(({ __type__ }) => __type__ === "PlatformItem")
    .map(({ x, y, xf, yf }) => [
      ...toPanel([Math.min(x, xf), Math.min(y, yf)]),
      Math.round(Math.abs(xf - x) * SCALE.x),
      Math.round(Math.abs(yf - y) * SCALE.y),
    ]);
  const size = toPanel([right ?? 0, bottom ?? 0]).map((reach) => Math.max(300, reach + BORDER));
  return {
    toPanel,
    diagram: {
      size,
      labels: words.map(({ name, x, y }) => ({ text: name, at: toPanel([x, y + 5]), align: "left" })),
      platforms,
    },
  };
}

export function importSimulation(json: unknown, file: string): Imported {
  const simulation = readSimulation(json, file);
  const notes = new Notes();
  for (const note of ALWAYS) notes.add(note);
  const { pieces, chains } = chainsOf(simulation, file, notes);
  const { toPanel, diagram } = diagramOf(simulation, pieces);
  const context = {
    simulation,
    pieces,
    chains,
    notes,
    toPanel,
    signalling: signallingOf(simulation, pieces, notes),
  };
  const [exits, diamonds, pointsId] = [waysOut(context), diamondsOf(context), pointsNumbering(context)];
  const stops = stopsOf(context, exits);
  const { title, description, defaultMaxSpeed } = simulation.options;
  if (defaultMaxSpeed <= 0) notes.add(`There is no default speed, so ${USUAL_SPEED_MPS} m/s is assumed`);
  const name = title || nameFromFile(file);
  const id = idFrom(name).toLowerCase() || "imported";
  const plan = {
    neighbours: Object.fromEntries(exits.map((exit) => [exit.id, { name: exit.name }])),
    speed: speedLimitMph(defaultMaxSpeed || USUAL_SPEED_MPS),
    lines: lineEntries(context, exits, diamonds, pointsId),
    points: Object.fromEntries(
      unique([...pieces.values()].map(pointsId).filter(Boolean)).map((each) => [each, {}]),
    ),
    diamonds: diamondEntries(diamonds),
    ...signalEntries(context.signalling, pointsId, new Set(diamonds.flat())),
    places: placeEntries(simulation, stops),
    stock: stockEntries(simulation, notes),
    diagram,
    look: { paper: "#b4c4a8", casing: "#5d6662" },
  };
  const head = {
    format: BOX_FORMAT,
    id,
    name,
    summary: description,
    source: "Imported from a TS2 simulation.",
  };
  try {
    const timetable = timetableOf(
      context,
      readBox({ file: "box.yaml", text: JSON.stringify({ ...head, ...plan }) }),
      stops,
      exits,
    );
    const box = yamlFile("box.yaml", { ...head, assumed: notes.list(), ...plan }, ["lines", "diagram"]);
    const scenario = yamlFile("timetable.yaml", {
      format: SCENARIO_FORMAT,
      box: id,
      name: "Timetable",
      ...timetable,
    });
    readSetup({ box, scenario });
    return { box, scenarios: [scenario], notes: notes.list(), problems: [] };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`this simulation does not make a workable box: ${error.problem}`, file)
      : error;
  }
}
