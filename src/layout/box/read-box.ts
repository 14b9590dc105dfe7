import type { Source } from "../input/input-error.ts";
import { readPaper } from "../input/paper.ts";
import type { Box } from "./box.ts";
import { BOX_FORMAT, boxSchema } from "./box-schema.ts";
import { compileFrame } from "./compile-frame.ts";
import { compileRoutes } from "./compile-routes.ts";
import { compileSignals } from "./compile-signals.ts";
import { compileTrack } from "./compile-track.ts";

/** Validates and compiles `box.yaml`, or throws an InputError naming the line. */
export function readBox(source: Source): Box {
  const paper = readPaper(source, boxSchema, BOX_FORMAT);
  const plan = compileTrack(paper);
  const { signals, posts } = compileSignals(paper, plan);
  const routes = compileRoutes(paper, plan, signals);
  const levers = compileFrame(paper, plan, signals);
  const { id, name, summary, source: report, assumed, instructions, diagram } = paper.data;
  return {
    id,
    name,
    summary,
    source: report ?? null,
    assumed,
    instructions,
    diagram,
    ...plan,
    signals,
    posts,
    routes,
    levers,
  };
}
