import { clockText } from "../../common/clock.ts";
import { at } from "../../common/lists.ts";
import { RAILWAY_FORMAT } from "../../layout/joining/railway-schema.ts";
import { SCENARIO_FORMAT } from "../../layout/scenario/scenario-schema.ts";
import { lookUp } from "../../shift/library.ts";
import type { Setup } from "../../shift/setup.ts";
import { bundledLibrary } from "../files.ts";

/** The boxes of the Stainby line, repeated to make ten, with a train each way every ten minutes for two hours. */

const KINDS = [
  { kind: "stainby", up: "aldersyke", down: "hollin-bridge" },
  { kind: "hollin-bridge", up: "stainby", down: "westcote" },
  { kind: "westcote", up: "hollin-bridge", down: "norbeck" },
];
const BOXES = Array.from({ length: 10 }, (_, row) => ({
  id: `box-${row}`,
  ...at(KINDS, row % KINDS.length),
}));
const START_S = 7 * 3600;
const TRAINS_EACH_WAY = 12;
const HEADWAY_S = 600;

function trainOf(way: "down" | "up", turn: number): object {
  const boxes = way === "down" ? BOXES : BOXES.toReversed();
  const stops = turn % 2 === 0;
  return {
    id: `${stops ? 2 : 1}${way === "down" ? "D" : "U"}${10 + turn}`,
    name: stops ? "Stopping train" : "Express",
    stock: stops ? "local" : "express",
    enters: {
      from: at(boxes, 0)[way === "down" ? "up" : "down"],
      at: clockText(START_S + 60 + turn * HEADWAY_S),
    },
    through: boxes.map(({ id }) => ({ box: id, calls: stops ? [{ at: `${way}-platform` }] : [] })),
    leaves: { to: at(boxes, boxes.length - 1)[way] },
  };
}

export function tenBoxes(): Setup {
  const library = bundledLibrary();
  const boxes = BOXES.map(({ id, kind }) => ({
    file: `${id}/box.yaml`,
    text: lookUp(library, kind).box.text.replace(/^id: .*/m, `id: ${id}`),
  }));
  const railway = {
    ...{ format: RAILWAY_FORMAT, id: "ten-boxes", name: "Ten boxes", boxes: BOXES.map(({ id }) => id) },
    joins: BOXES.slice(1).map(({ id, up }, row) => [
      `${at(BOXES, row).id}/${at(BOXES, row).down}`,
      `${id}/${up}`,
    ]),
  };
  const scenario = {
    ...{ format: SCENARIO_FORMAT, railway: railway.id, name: "Two hours" },
    ...{ start: clockText(START_S), end: clockText(START_S + TRAINS_EACH_WAY * HEADWAY_S) },
    trains: Array.from({ length: TRAINS_EACH_WAY }, (_, turn) => [
      trainOf("down", turn),
      trainOf("up", turn),
    ]).flat(),
  };
  return {
    box: at(boxes, 0),
    scenario: { file: "two-hours.yaml", text: JSON.stringify(scenario) },
    railway: { source: { file: "railway.yaml", text: JSON.stringify(railway) }, boxes },
    seed: 1,
  };
}
