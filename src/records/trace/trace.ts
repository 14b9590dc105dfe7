import type { BoxView, RailwayView, ScenarioView } from "../../presenting/views/box-view.ts";
import type {
  GroundPlan,
  GroundView,
  TrainGraph,
  VehicleOnGround,
} from "../../presenting/views/debrief-view.ts";
import type { Indications } from "../../presenting/views/shift-view.ts";
import type { Viewpoint, WindowView } from "../../presenting/views/window-view.ts";

/**
 * A trace is what happened in a shift, stored so that a debrief can play it with no engine. It is a stored format,
 * and so are the views in it: to change one, put the version up and migrate.
 */

export const TRACE_VERSION = 1;

export interface Trace {
  version: typeof TRACE_VERSION;
  /** A packed `Backdrop`. */
  backdrop: string;
  /** Each is some minutes of packed steps. */
  pages: TracePage[];
  /** The page that is still being written. */
  steps: TraceStep[];
}

interface TracePage {
  fromTick: number;
  packed: string;
}

/** The first step of a page gives the whole frame, so that no other page is needed to read it. */
export type TraceStep = [tick: number, ...changes: Change[]];

/** The path is keys joined by slashes. With no value, what was there has gone. */
export type Change = [path: string, value?: unknown];

/** What never changes. */
export interface Backdrop {
  box: BoxView;
  scenario: ScenarioView;
  plan: GroundPlan;
  viewpoint: Viewpoint | null;
  /** With the booked paths only. */
  graph: TrainGraph;
  /** Only where the box is one of several. */
  railway?: RailwayView;
  /** What the trace lacks, if it was not made as the shift ran. */
  missing: string | null;
}

/** Everything at one moment. */
export interface TraceFrame {
  indications: Indications;
  window: Omit<WindowView, "vehicles">;
  ground: Omit<GroundView, "trains" | "crossings">;
  crossings: Omit<GroundView["crossings"][number], "cars">[];
  /** By crossing and lane, foremost first. */
  cars: Motion[][][];
  /** Both by serial number. */
  trains: Record<string, TracedTrain>;
  odometers: Record<string, Motion>;
  /** By `accountKey`. */
  accounts: Record<string, Account>;
}

/** Steady acceleration from a tick, which holds until the next is given. */
export type Motion = [tick: number, metres: number, speedMps: number, accelerationMps2: number];

export interface TracedTrain {
  id: string;
  /** Its line on the train graph. The rear of a divided train has none. */
  service: number | null;
  turned: boolean;
  inTrouble: boolean;
  line: string;
  /** The next signal, and the odometer reading there. */
  signal: { id: string; atM: number } | null;
  vehicles: (Omit<VehicleOnGround, "front" | "back"> & { front: Course; back: Course })[];
}

/** A straight line: the place at odometer zero, and how it changes with each metre run. */
export type Course = [atM: number, atMPerM: number, row: number, rowPerM: number];

/** A statement, and what accounts for it: other statements, or the keys of other equipment's accounts. */
export interface Account {
  text: string;
  because: (Account | string)[];
}

/** Equipment is named by its kind and id. */
export function accountKey({ kind, id }: { kind: string; id: string }): string {
  const owner = kind === "instrument" || kind === "bell" ? "neighbour" : kind;
  return `${owner} ${encodeURIComponent(id.toLowerCase())}`;
}

/** What has been added to a trace. If any page has been closed, `steps` begins a new one. */
export type TraceGrowth = Pick<Trace, "pages" | "steps">;

export function grown(trace: Trace, { pages, steps }: TraceGrowth): Trace {
  if (pages.length > 0) return { ...trace, pages: [...trace.pages, ...pages], steps };
  return steps.length > 0 ? { ...trace, steps: [...trace.steps, ...steps] } : trace;
}
