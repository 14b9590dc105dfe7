import { z } from "zod";
import { InputError, type Source } from "../../input/input-error.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";
import { readYamlFile } from "../../input/yaml-file.ts";
import { type BellCode, bellCodesOf } from "../bells/bell-codes.ts";
import { compileStocks } from "../scenario/compile-stock.ts";
import type { Box, Control, TrackPlan } from "./box.ts";
import { BOX_FORMAT, type BoxYaml, boxSchema } from "./box-schema.ts";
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
  return compileBox(readBoxYaml(source));
}

export function readBoxYaml(source: Source, alter = (plain: unknown): unknown => plain): BoxYaml {
  const written = readYamlFile(source, z.unknown(), BOX_FORMAT);
  return written.reread(boxSchema, alter(written.data));
}

export function compileBox(yaml: BoxYaml): Box {
  refuseExcess(yaml);
  const plan = compileTrack(yaml);
  fitTrackside(yaml, plan);
  const { signals, posts } = compileSignals(yaml, plan);
  const routes = compileRoutes(yaml, plan, signals);
  const levers = compileFrame(yaml, plan, signals);
  const controls = [
    ...levers,
    ...signals.filter(({ worked }) => worked === "panel"),
    ...plan.points.filter((points) => points.lever === null),
  ];
  refuseSharedIds(yaml, controls);
  compileBlocks(yaml, plan, levers);
  const crossings = compileCrossings(yaml, plan, signals);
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
  } = yaml.data;
  const relief = yaml.data.relievingInstrument;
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
    bells: bellsOf(yaml),
    ruleBook: yaml.data.ruleBook,
    blockSwitch: hasBlockSwitch(yaml, plan, signals),
    stocks: compileStocks(yaml),
    relievingInstrument: relief
      ? {
          helper: yaml.find(plan.neighbours, relief.with, "neighbour", ["relievingInstrument"]),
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
    return readYamlFile(source, boxSchema.pick({ id: true }).loose(), BOX_FORMAT).data.id;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function refuseExcess({ data, fail }: BoxYaml): void {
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

function hasBlockSwitch(
  { data, fail }: BoxYaml,
  { neighbours }: TrackPlan,
  signals: Box["signals"],
): boolean {
  const isOnPlainLine =
    neighbours.length === 2 && neighbours.every(({ block }) => block?.rear && block.ahead);
  if (data.blockSwitch && !isOnPlainLine)
    fail(
      ["blockSwitch"],
      "a box can switch out only between two neighbours that it works to by bell, both ways",
    );
  if (data.blockSwitch && signals.some(({ head }) => head !== "semaphore"))
    fail(["blockSwitch"], "a box can switch out only if it has semaphores, which stay off");
  return data.blockSwitch;
}

const SECTIONS = { lever: "levers", signal: "signals", points: "points" };

/** A command such as `collar 47` must mean one thing. */
function refuseSharedIds({ fail }: BoxYaml, controls: readonly Control[]): void {
  const kinds = new Map<string, Control["kind"]>();
  for (const { id, kind } of controls) {
    const taken = kinds.get(id.toLowerCase());
    if (taken)
      fail([SECTIONS[kind], id], `${id} is also the id of a ${taken}, and each control needs its own`);
    kinds.set(id.toLowerCase(), kind);
  }
}

/** The era's codes, with any local ones in their place. */
function bellsOf(yaml: BoxYaml): BellCode[] {
  const bells = bellCodesOf(yaml.data.bells.era);
  for (const [id, code] of Object.entries(yaml.data.bells.codes))
    yaml.find(bells, id, "bell signal", ["bells", "codes", id]).code = code;
  return bells;
}
