import { describeBox } from "../../presenting/views/describe-box.ts";
import {
  describeBarriers,
  describeGroundPlan,
  describeLineside,
} from "../../presenting/views/describe-ground.ts";
import { describeIndications } from "../../presenting/views/describe-indications.ts";
import { describeRailway } from "../../presenting/views/describe-railway.ts";
import { describeScenario } from "../../presenting/views/describe-scenario.ts";
import { describeSight, viewpointOf } from "../../presenting/views/describe-window.ts";
import { trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import { serviceOf } from "../../railway/trains/train.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { pack, unpack } from "../trace/packing.ts";
import { isPlayable } from "../trace/playback.ts";
import { accountKey, type Backdrop, TRACE_VERSION, type Trace, type TraceFrame } from "../trace/trace.ts";
import { endStep, openWriter, type TraceWriter, write, writeEntry } from "../trace/writing.ts";
import { accountOf, subjectsOf } from "./causes.ts";
import { type History, indexNewEvents, openHistory } from "./history.ts";
import { type Copies, isStirring, touchedSince } from "./touched.ts";
import { hasPassedJoint, type Traffic, traceCars, traceTrains } from "./trace-trains.ts";
import { bookedGraph } from "./train-graph.ts";

/** Watches a shift, and writes its trace. */
interface Tracer {
  writer: TraceWriter;
  history: History;
  copies: Copies;
  traffic: Traffic;
  /** What was under way in the last tick may have ended in this one. */
  stirred: boolean;
}

export function backdropOf(shift: Shift, missing: string | null = null): Backdrop {
  const { box } = shift;
  const railway = describeRailway(shift.railway.layout);
  return {
    ...(railway && { railway }),
    box: describeBox(box),
    scenario: describeScenario(shift),
    plan: describeGroundPlan(box),
    viewpoint: viewpointOf(box),
    graph: bookedGraph(shift),
    missing,
  };
}

export function emptyTrace(backdrop: Backdrop): Trace {
  return { version: TRACE_VERSION, backdrop: pack(backdrop), pages: [], steps: [] };
}

/** Frames list things in the backdrop's order, so a trace can be carried on only if this engine has the same one. */
export function canCarryOn(trace: Trace | undefined, shift: Shift): trace is Trace {
  if (!trace || !isPlayable(trace)) return false;
  const backdrop = unpack<Backdrop>(trace.backdrop);
  return JSON.stringify(backdrop) === JSON.stringify(backdropOf(shift, backdrop.missing));
}

/** The equipment as it stands, with no trains and no causes. */
export function bareFrame({ box, interlocking, railway, staff }: Shift): TraceFrame {
  return {
    indications: describeIndications(staff, true),
    window: describeSight(railway, interlocking.box),
    ground: describeLineside(railway, interlocking),
    crossings: box.crossings.map((crossing) => describeBarriers(railway, crossing)),
    ...{ cars: [], trains: {}, odometers: {}, accounts: {} },
  };
}

/** Traces a shift from now on, after whatever `earlier` holds. The trace that is returned grows as the shift runs. */
export function startTracing(shift: Shift, earlier = emptyTrace(backdropOf(shift))): Trace {
  const tracer: Tracer = {
    writer: openWriter(earlier, now(shift), bareFrame(shift)),
    history: openHistory(shift),
    copies: new Map(),
    traffic: { trains: new Map(), cars: new WeakMap() },
    stirred: true,
  };
  traceStep(tracer);
  shift.witnesses.push(() => traceStep(tracer));
  return tracer.writer.trace;
}

function traceStep(tracer: Tracer): void {
  const { writer, history, copies, traffic, stirred } = tracer;
  const { shift } = history;
  const { box, interlocking, railway, staff } = shift;
  const { events, commanded } = indexNewEvents(history);
  const logged = commanded || events.length > 0;
  tracer.stirred = isStirring(shift);
  const worthLooking =
    logged ||
    stirred ||
    tracer.stirred ||
    trainsOnTrackOf(railway, box).some((train) => hasPassedJoint(traffic, train));
  const touched = worthLooking ? touchedSince(copies, shift) : null;
  // These are rare, and can bear on anything.
  const bladesMoved = events.some(({ kind }) => kind === "blades" || kind === "points");
  const anything = events.some(
    (event) =>
      ["fault", "divided", "run-through"].includes(event.kind) ||
      (event.kind === "train" && (event.state === "divided" || event.state === "joined")),
  );
  if (touched || logged) {
    write(writer, "indications", describeIndications(staff, true));
    write(writer, "window", describeSight(railway, shift.box));
    write(writer, "ground", describeLineside(railway, interlocking));
    const named = new Set(events.flatMap((event) => ("id" in event ? event.id : [])));
    const renamed = events.some((event) => event.kind === "train" && event.state === "formed");
    for (const subject of subjectsOf(box))
      if (
        anything ||
        renamed ||
        (bladesMoved && subject.kind === "signal") ||
        touched?.has(subject) ||
        named.has(subject.id)
      )
        writeEntry(writer, "accounts", accountKey(subject), accountOf(history, subject));
  }
  if (box.crossings.length > 0) {
    const barriers = box.crossings.map((crossing) => describeBarriers(railway, crossing));
    write(writer, "crossings", barriers);
    traceCars(writer, shift, traffic);
  }
  const inAccident = railway.state.accidents.length > 0 && events.length > 0;
  traceTrains(
    writer,
    shift,
    traffic,
    (train) =>
      anything ||
      bladesMoved ||
      inAccident ||
      events.some((event) => "id" in event && event.id === serviceOf(railway, train).id),
  );
  endStep(writer, now(shift));
}
