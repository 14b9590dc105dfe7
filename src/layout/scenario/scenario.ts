import type { Command } from "../../commands/command.ts";
import type { BellCode } from "../bells/bell-codes.ts";
import type { Box } from "../box/box.ts";
import type { Crossing } from "../box/crossing.ts";
import type { Boundary, Direction, Leg, Place } from "../box/track.ts";
import type { Cue } from "../cues.ts";
import type { FaultKind, Target } from "../faults/catalogue.ts";
import type { FactToCheck, Story } from "../reenactment/story-schema.ts";
import type { Destination } from "./destination.ts";
import type { RuleSettings } from "./rule-settings.ts";
import type { Parameter, WhatIf } from "./variants.ts";

/** A compiled scenario. Ticks count from the start of the shift. */
export interface Scenario {
  kind: "shift" | "lesson" | "drill" | "reenactment";
  name: string;
  summary: string;
  briefing: string[];
  /** Where it comes in the list; the lowest is the newcomer's. */
  order: number;
  /** The time of day at tick 0, in seconds. */
  startS: number;
  endTick: number;
  /** Set where the scenario is of one particular day, which no other seed may vary. */
  seed: number | null;
  /** Whether the box has the train labels and other help that a real one had not. */
  aids: boolean;
  dark: boolean;
  adhesion: number;
  /** The adhesion while the rails are slippery. */
  slippery: number;
  /** How far can be seen in fog. Null on a clear day. */
  visibilityM: number | null;
  services: Service[];
  faults: PlannedFault[];
  cars: PlannedCar[];
  /** When the box is due to be switched out. */
  closures: { fromTick: number; toTick: number }[];
  recorded: RecordedStep[];
  rules: RuleSettings;
  /** The ids of the rules that a drill exists to test. */
  skills: string[];
  /** The least mark in each category, and what must have happened. */
  pass: { mark: number; needs: { when: Cue; otherwise: string }[] };
  parameters: Parameter[];
  whatIfs: WhatIf[];
  story: Story | null;
  facts: FactToCheck[];
}

/** A car that comes into sight of a crossing at a set time. */
export interface PlannedCar {
  crossing: Crossing;
  lane: number;
  tick: number;
  speedMps: number;
}

/** Something that people did: at a time, on a cue, or after the step before. */
export interface RecordedStep {
  atTick: number | null;
  cue: Cue | null;
  delayTicks: number;
  commands: Command[];
  /** A trainee takes the signaller's place just before this step. */
  handOver: boolean;
  /** In a lesson: what is asked, and what is said while it is awaited. A step with nothing to say is done for the trainee. */
  say: string | null;
  meanwhile: string | null;
  show: string[];
  /** The control is neither named nor outlined. */
  alone: boolean;
  /** What to say of particular wrong commands. */
  wrong: Record<string, string>;
}

/** The seed chooses among the candidates, and within the window. A trigger takes the window's place. */
export interface PlannedFault {
  /** Where `namesakes` share the headcode that was written, the one whose turn it then is takes the target's place. */
  candidates: { kind: FaultKind; target: Target; namesakes?: Service[] }[];
  window: [fromTick: number, toTick: number];
  trigger: string | null;
  delayTicks: number;
  lastsTicks: number | null;
  intermittent: boolean;
  /** The technician cannot put it right. */
  lasting: boolean;
}

export type VehicleKind = "steam" | "diesel" | "unit" | "coach" | "wagon" | "van";

export interface Stock {
  /** `pull` is the acceleration that a vehicle could give to one metre of train. One that has any has a cab. */
  vehicles: { kind: VehicleKind; lengthM: number; pull: number }[];
  /** Front first, with the train facing the way it first appears, and the other way. Vehicles count from 1. */
  axles: { vehicle: number; backM: number }[];
  turnedAxles: Stock["axles"];
  lengthM: number;
  topSpeedMps: number;
  /** In m/s², held up to `fullPowerMps` and falling off with speed above it. */
  acceleration: number;
  fullPowerMps: number;
  serviceBrake: number;
  emergencyBrake: number;
  /** From released to a full service application. */
  buildUpS: number;
  electric: boolean;
}

/** A driver accepts any road to `allowed`; the timetable asks for `booked`. */
export interface Goal {
  booked: Destination;
  allowed: Destination;
}

export interface BookedCall extends Goal {
  place: Place;
  arriveTick: number | null;
  departTick: number | null;
  dwellTicks: number;
  reverse: boolean;
  /** It reverses by having its engine run round. */
  runRound: boolean;
}

export type Origin =
  | { kind: "enters"; boundary: Boundary; tick: number; latenessTicks: number; speedMps: number }
  | { kind: "stands"; place: Place; leg: Leg }
  /** From one train or a portion of it, or else from several that join, and then face this way. */
  | { kind: "formed"; from: Service[]; facing: Direction };

export interface Habits {
  /** The share of the service brake planned for. Null leaves it to the seed. */
  style: number | null;
  /** No power is taken above this speed. */
  coastsAboveMps: number | null;
  /** How near a signal a driver in a lapse comes before noticing it. */
  noticesM: number;
  /** How long the train runs on after a derailment before the brake is applied. */
  reactionTicks: number;
}

/** One timetabled working. A train may run several, each forming the next. */
export interface Service {
  kind: "service";
  index: number;
  /** Its headcode, which other services may share, and the name that is its alone. */
  id: string;
  key: string;
  name: string;
  /** 1 is an express and 9 a slow goods; a light engine is 0. */
  trainClass: number;
  /** The code it is offered with. */
  bell: BellCode;
  stock: Stock;
  habits: Habits;
  origin: Origin;
  passTick: number | null;
  calls: BookedCall[];
  /** `boundaries` are those it is booked to leave by, and `permitted` all that its driver will take. */
  exit: (Goal & { boundaries: Boundary[]; permitted: Boundary[] }) | null;
  forms: Service | null;
  /** If it divides: the services that the rest of it forms, from front to rear. */
  portions: Service[];
  /** Not in the timetable: it runs only if an instructor adds it. */
  special: boolean;
  /** On a railway of several boxes: the service that this train runs at each, in order. */
  journey?: ReadonlyMap<Box, Service>;
}

/** Where a service is heading once it has made `callsMade` calls. */
export function goalOf(service: Service, callsMade: number): Goal | null {
  return service.calls[callsMade] ?? service.exit;
}
