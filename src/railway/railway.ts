import type { Equipment } from "../layout/box/box.ts";
import { type Aspect, type Post, restingAspect } from "../layout/box/signalling.ts";
import type { Boundary, Lie, Neighbour } from "../layout/box/track.ts";
import type { FaultKind } from "../layout/faults/catalogue.ts";
import type { Layout, Owned } from "../layout/joining/layout.ts";
import { beginsTrain, endsTrain } from "../layout/scenario/formations.ts";
import type { Scenario, Service } from "../layout/scenario/scenario.ts";
import type { Train } from "./trains/train.ts";

/** The railway is what is physically true, whatever the box shows. */
export interface Railway {
  layout: Layout;
  /** With the services and road traffic of every box. */
  scenario: Scenario;
  seed: number;
  state: RailwayState;
  /** Equipment with a change for the wiring to carry back. Empty between ticks. */
  changed: Set<Equipment>;
  /** What the signaller is told or sees of trains. Empty between ticks. */
  reports: Report[];
  /** Trains that have reached a neighbour in this tick. */
  arrivals: { service: Service; boundary: Boundary; complete: boolean }[];
  /** Trains that have come on to a box's track from the next box in this tick, and the neighbour that they came from. */
  handedOn: { train: Train; from: Neighbour }[];
  /** The event belongs to the box that has `where`. */
  emit(event: RailwayEvent, where: Owned): void;
}

/** A train is approaching a post or has gone, or one end of a train has been seen to pass a post. */
export type Report =
  | { train: string; post: Post | null; foremost?: boolean }
  | { passed: Post; end: "front" | "authorised" | "tail" };

export type RailwayEvent =
  | { kind: "signal"; id: string; state: Aspect }
  | { kind: "points"; id: string; state: Lie | "moving" }
  | { kind: "blades"; id: string; state: "started" | "closed" }
  | { kind: "car"; id: string; state: "entered" }
  | { kind: "track"; id: string; state: "occupied" | "clear" }
  | { kind: "train"; id: string; state: TrainNews; place: string }
  | { kind: "treadle"; id: string; state: "struck" }
  | { kind: "crossing"; id: string; state: CrossingOnGround["phase"] }
  | { kind: "aws"; id: string; state: "bell" | "horn"; place: string }
  | { kind: "spad" | "run-through" | "divided" | Halt | Accident["kind"]; id: string; place: string };

/** What can stop a train against its driver's plans. */
export type Halt = "detonator" | "aws-brake" | "tripped" | "wrong-line";

export type TrainNews =
  | "entered"
  | "arrived"
  | "departed"
  | "reversed"
  | "formed"
  | "divided"
  | "joined"
  | "shunting"
  | "no-signal"
  | "stabled"
  | "left"
  | "misrouted"
  | "missed-call"
  | "waiting"
  | "wrong-road"
  | "signal-replaced"
  | "overran"
  | "authorised"
  | "setting-back"
  | "set-back"
  | "sliding"
  | "emergency-brake"
  | "came-to-rest";

export interface RailwayState {
  tick: number;
  points: Blades[];
  signals: Lineside[];
  /** Indices of the points and arms that are on the move. */
  movingPoints: number[];
  movingArms: number[];
  trains: Train[];
  treadles: boolean[];
  detonators: ("withdrawn" | "placed" | "exploded")[];
  crossings: CrossingOnGround[];
  /** Sets of wheels on each track circuit, and on the locking bar for each road through each set of points. */
  wheelsOnTrack: number[];
  wheelsOnBar: Record<Lie, number[]>;
  /** For each track circuit, the service that was last on it. */
  lastOnTrack: (number | null)[];
  /** For each segment, the serial number of the train for each set of wheels on it. */
  trainsOn: number[][];
  /** How each service has run. */
  running: { stage: "spare" | "due" | "running" | "finished"; lateTicks: number; troubles: FaultKind[] }[];
  weather: {
    adhesion: number;
    visibilityM: number | null /** Drivers have been warned, and fogsignalmen are out. */;
    warned: boolean;
  };
  obstacles: Obstacle[];
  /** Lines with no traction current: by a fault, and at the signaller's request. */
  tripped: string[];
  switchedOff: string[];
  /** How many serial numbers have been given out. */
  serials: number;
  entered: number;
  finished: number;
  spads: Spad[];
  accidents: Accident[];
}

export interface Obstacle {
  what: "obstruction" | "vehicle" | "displaced-track";
  site: number;
  segment: number;
}

export interface CrossingOnGround {
  phase: "open" | "amber" | "red" | "lowering" | "down" | "raising";
  ticksLeft: number;
  closed: boolean;
  anotherTrain: boolean;
  stuck: "up" | "down" | null;
  /** An attendant is working the barriers by hand. */
  attended: boolean;
  /** The cars in each direction, foremost first. */
  lanes: [Car[], Car[]];
}

export interface Car {
  /** From the middle of the crossing. */
  frontM: number;
  speedMps: number;
  cruiseMps: number;
  struck: boolean;
}

export interface Blades {
  /** Where they are, or where they are going. */
  lie: Lie;
  bolted: boolean;
  phase: "rest" | "relay" | "unbolting" | "moving" | "bolting";
  ticksLeft: number;
  called: Lie;
  boltCalled: boolean;
  hindrance: "stuck" | "obstructed" | "slow" | null;
  /** Going back the way they came, after meeting an obstruction. */
  returning: boolean;
  clipped: boolean;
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
  /** On a railway of several boxes. */
  box?: string;
}

export interface Accident {
  tick: number;
  kind: "derailment" | "collision" | "crossing-collision";
  trains: string[];
  /** Those derailed, counting from 1 at the front. */
  vehicles: number[];
  place: string;
  speedMph: number;
  /** On a railway of several boxes. */
  box?: string;
}

export function openRailway(
  layout: Layout,
  scenario: Scenario,
  seed: number,
  emit: Railway["emit"],
): Railway {
  const state: RailwayState = {
    tick: 0,
    points: layout.points.map(({ worked }) => {
      const bolted = worked === "motor";
      const rest = {
        phase: "rest",
        ticksLeft: 0,
        hindrance: null,
        returning: false,
        clipped: false,
        burst: false,
      } as const;
      return { lie: "normal", called: "normal", bolted, boltCalled: bolted, ...rest };
    }),
    signals: layout.signals
      .map(restingAspect)
      .map((aspect) => ({ aspect, wanted: aspect, indicator: null, ticksLeft: 0 })),
    movingPoints: [],
    movingArms: [],
    trains: [],
    wheelsOnTrack: layout.tracks.map(() => 0),
    lastOnTrack: layout.tracks.map(() => null),
    wheelsOnBar: { normal: layout.points.map(() => 0), reverse: layout.points.map(() => 0) },
    treadles: layout.treadles.map(() => false),
    detonators: layout.placers.map(() => "withdrawn"),
    crossings: layout.crossings.map(() => ({
      phase: "open",
      ticksLeft: 0,
      closed: false,
      anotherTrain: false,
      stuck: null,
      attended: false,
      lanes: [[], []],
    })),
    trainsOn: layout.segments.map(() => []),
    running: scenario.services.map(({ special }) => ({
      stage: special ? "spare" : "due",
      lateTicks: 0,
      troubles: [],
    })),
    weather: { adhesion: scenario.adhesion, visibilityM: scenario.visibilityM, warned: false },
    obstacles: [],
    tripped: [],
    switchedOff: [],
    serials: 0,
    entered: 0,
    finished: 0,
    spads: [],
    accidents: [],
  };
  return { layout, scenario, seed, state, changed: new Set(), reports: [], arrivals: [], handedOn: [], emit };
}

/** The workings that bring a train here: all but those that carry on from another, and specials that were never added. */
export function trainsToDealWith({ state }: Railway, { services }: Scenario): Service[] {
  return services.filter(
    (service) => beginsTrain(service) && state.running[service.index]?.stage !== "spare",
  );
}

/** How many of a box's trains have left it, or finished their work there. */
export function trainsFinished({ layout, state }: Railway, { services }: Scenario): number {
  if (layout.boxes.length === 1) return state.finished;
  return services.filter(
    (service) => endsTrain(service) && state.running[service.index]?.stage === "finished",
  ).length;
}

/** Says which box, where there is more than one. */
export function atBoxOf({ layout }: Railway, where: Owned): { box?: string } {
  return layout.boxes.length > 1 ? { box: layout.boxOf(where).id } : {};
}
