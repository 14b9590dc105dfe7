import { z } from "zod";
import { InputError, type Source } from "../../input/input-error.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";
import { readPaper } from "../../input/yaml-file.ts";
import { type BellCode, bellCodesOf } from "../bells/bell-codes.ts";
import { compileStocks } from "../scenario/compile-stock.ts";
import type { Box, Control } from "./box.ts";
import { BOX_FORMAT, type BoxPaper, boxSchema } from "./box-schema.ts";
import { compileBlocks } from "./compile-block.ts";
import { compileFrame } from "./compile-frame.ts";
import { compileCrossings, fitTrackside } from "./compile-lineside.ts";
import { compileRoutes } from "./compile-routes.ts";
import { compileSignals } from "./compile-signals.ts";
import { compileSites } from "./compile-sites.ts";
import { compileTrack } from "./compile-track.ts";
import { compileSingleLines } from "./single-lines.ts";

/** Validates and compiles `box.yaml`, or throws an InputError naming the line. */
export function readBox(source: Source): Box {
  return compileBox(readBoxPaper(source));
}

export function readBoxPaper(source: Source, alter = (plain: unknown): unknown => plain): BoxPaper {
  const written = readPaper(source, z.unknown(), BOX_FORMAT);
  return written.reread(boxSchema, alter(written.data));
}

export function compileBox(paper: BoxPaper): Box {
  refuseExcess(paper);
  const plan = compileTrack(paper);
  fitTrackside(paper, plan);
  const { signals, posts } = compileSignals(paper, plan);
  const routes = compileRoutes(paper, plan, signals);
  const levers = compileFrame(paper, plan, signals);
  const controls = [
    ...levers,
    ...signals.filter(({ worked }) => worked === "panel"),
    ...plan.points.filter((points) => points.lever === null),
  ];
  refuseSharedIds(paper, controls);
  compileBlocks(paper, plan, levers);
  const crossings = compileCrossings(paper, plan, signals);
  const {
    id,
    name,
    summary,
    source: report,
    assumed,
    instructions,
    diagram,
    look,
    window,
    machineRoom,
  } = paper.data;
  const relief = paper.data.relievingInstrument;
  return {
    id,
    name,
    summary,
    source: report ?? null,
    assumed,
    instructions,
    diagram,
    look,
    window: window ?? null,
    ...plan,
    signals,
    posts,
    routes,
    workedRoutes: routes.filter(({ entrance }) => entrance.worked !== "automatic"),
    singleLines: compileSingleLines(plan, routes),
    levers,
    controls,
    crossings,
    sites: compileSites(plan, crossings),
    bells: bellsOf(paper),
    ruleBook: paper.data.ruleBook,
    stocks: compileStocks(paper),
    relievingInstrument: relief
      ? {
          helper: paper.find(plan.neighbours, relief.with, "neighbour", ["relievingInstrument"]),
          tamperProof: relief.tamperProof,
        }
      : null,
    machineRoom: levers.some(({ workedBy }) => workedBy === "machine")
      ? (machineRoom ?? "Machine room")
      : null,
  };
}

/** Null if the file is too broken to say. */
export function idOfBox(source: Source): string | null {
  try {
    return readPaper(source, boxSchema.pick({ id: true }).loose(), BOX_FORMAT).data.id;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function refuseExcess({ data, fail }: BoxPaper): void {
  const sizeOf = (things: object): number => Object.keys(things).length;
  const pieces = [data.lines, data.signals, data.points, data.diamonds].reduce(
    (sum, things) => sum + sizeOf(things),
    0,
  );
  const excess =
    tooMany(sizeOf(data.levers), LIMITS.levers, "levers") ??
    tooMany(pieces, LIMITS.trackPieces, "lines, signals and points");
  if (excess) fail([], excess);
  if (sizeOf(data.lines) + sizeOf(data.levers) === 0) fail([], "a box needs `lines`, or `levers`");
}

const SECTIONS = { lever: "levers", signal: "signals", points: "points" };

/** A command such as `collar 47` must mean one thing. */
function refuseSharedIds({ fail }: BoxPaper, controls: readonly Control[]): void {
  const kinds = new Map<string, Control["kind"]>();
  for (const { id, kind } of controls) {
    const taken = kinds.get(id.toLowerCase());
    if (taken)
      fail([SECTIONS[kind], id], `${id} is also the id of a ${taken}, and each control needs its own`);
    kinds.set(id.toLowerCase(), kind);
  }
}

/** The era's codes, with any local ones in their place. */
function bellsOf(paper: BoxPaper): BellCode[] {
  const bells = bellCodesOf(paper.data.bells.era);
  for (const [id, code] of Object.entries(paper.data.bells.codes))
    paper.find(bells, id, "bell signal", ["bells", "codes", id]).code = code;
  return bells;
}
