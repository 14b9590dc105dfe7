import type { Box, Equipment } from "../layout/box/box.ts";
import { type Aspect, type Post, restingAspect } from "../layout/box/signalling.ts";
import type { Lie } from "../layout/box/track.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import type { Train } from "./trains/train.ts";

/** The railway is what is physically true, whatever the box shows. */
export interface Railway {
  box: Box;
  scenario: Scenario;
  state: RailwayState;
  /** Equipment with a change for the wiring to carry back. Empty between ticks. */
  changed: Set<Equipment>;
  /** Crews and neighbours saying where a train is, or that it has gone. Empty between ticks. */
  reports: { train: string; post: Post | null }[];
  emit(event: RailwayEvent): void;
}

export type RailwayEvent =
  | { kind: "signal"; id: string; state: Aspect }
  | { kind: "points"; id: string; state: Lie | "moving" }
  | { kind: "track"; id: string; state: "occupied" | "clear" }
  | { kind: "train"; id: string; state: TrainNews; place: string }
  | { kind: "spad" | "run-through" | Accident["kind"]; id: string; place: string };

export type TrainNews =
  | "entered"
  | "arrived"
  | "departed"
  | "reversed"
  | "formed"
  | "stabled"
  | "left"
  | "misrouted"
  | "missed-call"
  | "waiting"
  | "wrong-road"
  | "signal-replaced"
  | "authorised";

export interface RailwayState {
  tick: number;
  points: Blades[];
  signals: Lineside[];
  /** Indices of the points and arms that are on the move. */
  movingPoints: number[];
  movingArms: number[];
  trains: Train[];
  /** Axles on each track circuit and on each set of points' locking bar. */
  axlesOnTrack: number[];
  axlesOnBar: number[];
  /** For each segment, the `serial` of the train each axle on it belongs to. */
  wheels: number[][];
  /** How each service has run. */
  running: { stage: "due" | "running" | "finished"; lateTicks: number }[];
  entered: number;
  finished: number;
  spads: Spad[];
  accidents: Accident[];
}

export interface Blades {
  /** Where they are, or where they are going. */
  lie: Lie;
  bolted: boolean;
  phase: "rest" | "relay" | "unbolting" | "moving" | "bolting";
  ticksLeft: number;
  called: Lie;
  boltCalled: boolean;
  stuck: boolean;
  /** Forced open by a train, so that neither road is made. */
  burst: boolean;
}

export interface Lineside {
  aspect: Aspect;
  indicator: number | null;
  /** A semaphore's arm takes time to follow its wire. */
  wanted: Aspect;
  ticksLeft: number;
}

export interface Spad {
  tick: number;
  train: string;
  signal: string;
  /** The driver had been shown, or led to expect, a proceed aspect. */
  replaced: boolean;
}

export interface Accident {
  tick: number;
  kind: "derailment" | "collision";
  trains: string[];
  /** Those derailed, counting from 1 at the front. */
  vehicles: number[];
  place: string;
  speedMph: number;
}

export function openRailway(box: Box, scenario: Scenario, emit: Railway["emit"]): Railway {
  const state: RailwayState = {
    tick: 0,
    points: box.points.map(({ worked }) => {
      const bolted = worked === "motor";
      const rest = { phase: "rest", ticksLeft: 0, stuck: false, burst: false } as const;
      return { lie: "normal", called: "normal", bolted, boltCalled: bolted, ...rest };
    }),
    signals: box.signals
      .map(restingAspect)
      .map((aspect) => ({ aspect, wanted: aspect, indicator: null, ticksLeft: 0 })),
    movingPoints: [],
    movingArms: [],
    trains: [],
    axlesOnTrack: box.tracks.map(() => 0),
    axlesOnBar: box.points.map(() => 0),
    wheels: box.segments.map(() => []),
    running: scenario.services.map(() => ({ stage: "due", lateTicks: 0 })),
    entered: 0,
    finished: 0,
    spads: [],
    accidents: [],
  };
  return { box, scenario, state, changed: new Set(), reports: [], emit };
}
