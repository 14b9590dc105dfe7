import { at } from "../../common/lists.ts";
import { mphOf, YARD_M } from "../../common/units.ts";
import type {
  Cause,
  Moment,
  OnGround,
  TrainGraph,
  TrainOnGround,
} from "../../presenting/views/debrief-view.ts";
import type { Part } from "../../presenting/views/shift-view.ts";
import { vehiclesInSight } from "../../presenting/views/viewpoint.ts";
import { applyChange } from "./changes.ts";
import { progressAt } from "./motion.ts";
import { isIntact, unpack } from "./packing.ts";
import {
  type Account,
  accountKey,
  type Backdrop,
  type Course,
  type Motion,
  type Trace,
  type TracedTrain,
  type TraceFrame,
  type TraceStep,
} from "./trace.ts";

/** Plays a trace. Nothing here may depend on the engine, which may have changed since the trace was made. */
export interface Playback {
  trace: Trace;
  backdrop: Backdrop;
  endTick: number;
  /** The page last looked at, wound as far as its `next` step. */
  open: { page: number; steps: TraceStep[]; next: number; tick: number; frame: TraceFrame } | null;
}

export function isPlayable({ backdrop, pages, steps }: Trace): boolean {
  const fromTick = pages[0]?.fromTick ?? steps[0]?.[0];
  return fromTick === 0 && [backdrop, ...pages.map(({ packed }) => packed)].every(isIntact);
}

export function openPlayback(trace: Trace, endTick: number): Playback {
  return { trace, backdrop: unpack(trace.backdrop), endTick, open: null };
}

/** The frame is the playback's own, and changes at the next call. */
function frameAt(playback: Playback, tick: number): TraceFrame {
  const { pages, steps: unclosed } = playback.trace;
  const page =
    (unclosed[0]?.[0] ?? Number.POSITIVE_INFINITY) <= tick
      ? pages.length
      : pages.findLastIndex(({ fromTick }) => fromTick <= tick);
  if (playback.open?.page !== page || playback.open.tick > tick) {
    const cached = playback.open?.page === page ? playback.open.steps : undefined;
    const steps = cached ?? (page < pages.length ? unpack<TraceStep[]>(at(pages, page).packed) : unclosed);
    playback.open = { page, steps, next: 0, tick, frame: {} as TraceFrame };
  }
  const { open } = playback;
  for (let step = open.steps[open.next]; step && step[0] <= tick; step = open.steps[++open.next]) {
    const [, ...changes] = step;
    for (const change of changes) applyChange(open.frame, change);
  }
  open.tick = tick;
  return open.frame;
}

function placeOn([atM, atMPerM, row, rowPerM]: Course, odometerM: number): OnGround {
  return { atM: atM + atMPerM * odometerM, row: row + rowPerM * odometerM };
}

function trainsOf({ trains, odometers }: TraceFrame): [serial: number, TracedTrain, Motion][] {
  return Object.entries(trains).flatMap(([serial, train]) => {
    const motion = odometers[serial];
    return motion ? [[Number(serial), train, motion]] : [];
  });
}

const NO_CAUSES: Cause[] = [{ depth: 0, text: "Causes were not recorded for this shift." }];

export function momentAt(playback: Playback, wanted: number, asked: Part | null): Moment {
  const tick = Math.max(0, Math.min(playback.endTick, Math.round(wanted)));
  const frame = frameAt(playback, tick);
  const trains = trainsOf(frame).map(([key, { id, inTrouble, line, signal, turned, vehicles }, motion]) => {
    const { metres, speedMps } = progressAt(motion, tick);
    const train: TrainOnGround = {
      ...{ key, id, inTrouble, line, speedMph: mphOf(speedMps) },
      signal: signal && { id: signal.id, yards: Math.max(0, Math.round((signal.atM - metres) / YARD_M)) },
      vehicles: vehicles.map((each) => ({
        ...each,
        front: placeOn(each.front, metres),
        back: placeOn(each.back, metres),
      })),
    };
    return { train, serial: key, turned, moving: speedMps > 0, vehicles: train.vehicles };
  });
  const vehicles = vehiclesInSight(playback.backdrop.viewpoint, trains, frame.window.visibilityM);
  return structuredClone({
    view: { ...frame.indications, tick, aided: true, window: { ...frame.window, vehicles } },
    ground: {
      ...frame.ground,
      trains: trains.map(({ train }) => train),
      crossings: frame.crossings.map((crossing, index) => ({
        ...crossing,
        cars: (frame.cars[index] ?? []).flatMap((cars, lane) =>
          cars.map((motion) => ({ lane, frontM: progressAt(motion, tick).metres })),
        ),
      })),
    },
    causes: !asked
      ? []
      : Object.keys(frame.accounts).length > 0
        ? causesOf(frame.accounts, asked)
        : NO_CAUSES,
  });
}

/** Why is it like this? Each answer rests on others, and no equipment is explained twice. */
export function causesOf(accounts: TraceFrame["accounts"], part: Part): Cause[] {
  const causes: Cause[] = [];
  const explained = new Set<string>();
  const visit = (next: Account | string, depth: number): void => {
    const account = typeof next !== "string" ? next : explained.has(next) ? undefined : accounts[next];
    if (typeof next === "string") explained.add(next);
    if (!account) return;
    causes.push({ depth, text: account.text });
    for (const reason of account.because) visit(reason, depth + 1);
  };
  visit(accountKey(part), 0);
  return causes;
}

const GRAPH = { mostSamples: 1500, leastSpacingTicks: 50 };

/** Where each train was, beside where the timetable had it. */
export function graphOf(playback: Playback): TrainGraph {
  const graph = structuredClone(playback.backdrop.graph);
  const everyTicks = Math.max(GRAPH.leastSpacingTicks, Math.ceil(playback.endTick / GRAPH.mostSamples));
  for (let tick = 0; tick <= playback.endTick; tick += everyTicks) {
    for (const [, { service, vehicles }, motion] of trainsOf(frameAt(playback, tick))) {
      const { atM } = placeOn(at(vehicles, 0).front, progressAt(motion, tick).metres);
      if (service !== null) at(graph.trains, service).ran.push([tick, Math.round(atM)]);
    }
  }
  return graph;
}
