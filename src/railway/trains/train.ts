import { at } from "../../common/lists.ts";
import type { Leg } from "../../layout/box/track.ts";
import type { FaultKind } from "../../layout/faults/catalogue.ts";
import type { Service, Stock } from "../../layout/scenario/scenario.ts";
import type { Halt, Railway, TrainNews } from "../railway.ts";

/** A train is a row of axles. Each has its own place on the track, and all run the same distance. */
export interface Train {
  serial: number;
  service: number;
  callsMade: number;
  /** Null until it has been divided or joined, and so is no longer as its service has it. */
  stock: Stock | null;
  /** Running with its stock's last vehicle leading. */
  turned: boolean;
  /** `front` and `rear` have parted by accident. `left` is vehicles that have been uncoupled, and left standing. */
  portion: "whole" | "front" | "rear" | "left";
  odometerM: number;
  movedTick: number;
  speedMps: number;
  /** The retardation the brakes are trying to give, in m/s². */
  brake: number;
  /** Front first. */
  wheels: Wheels[];
  /** The positions of the axles that are off the rails. */
  derailed: number[];
  /** The odometer reading at which some axle next leaves its leg. */
  nextCrossingM: number;
  /** It cannot meet another train before this reading, unless one comes onto a segment that it is on. */
  aloneToM: number;
  /** The lowest speed limit and the mean gradient under the train. */
  limitMps: number;
  rise: number;
  /** At each set of blades under the train, by approach leg: where the last axle went, and if on the rails. */
  roads: Record<number, { leg: number; derailed: boolean }>;
  /** Index of the accident it has been in. */
  accident: number | null;
  driver: Driver;
}

/** Axles that follow one another on one leg, by their positions from the front of the stock. */
export interface Wheels {
  leg: number;
  first: number;
  last: number;
  /** The odometer reading at which the first leaves the leg. */
  exitM: number;
}

export interface Driver {
  duty: Activity;
  /** The shunting that is still to be done, and what to go back to afterwards. */
  orders: Order[];
  resume: Activity | null;
  /** Turned round by the signaller, and so facing away from its booked way. */
  astray: boolean;
  /** Since turning round: the post that its front is already beyond, or whether it has no signal to wait for. */
  overhangs: number | null;
  unsignalled: boolean;
  propelling: boolean;
  /** Shunting, or proceeding at caution: slow, obeying ground signals, and ready to stop short of anything. */
  onSight: boolean;
  /** How many stop signals ahead the aspects already passed promise to be off. */
  promised: number;
  /** Posts ahead that the driver has seen off, or been promised. */
  reliedOn: number[];
  /** Posts among those that have since gone back. */
  replaced: number[];
  /** The share of the service brake this driver plans to use. */
  style: number;
  /** No power is taken above this speed. */
  coastsAboveMps: number | null;
  /** Seconds this crew adds to each station stop. */
  slownessS: number;
  /** The post that the signaller has said may be passed at danger. */
  authority: number | null;
  /** An AWS horn that has not been acknowledged. */
  horn: { signal: string; ticksLeft: number } | null;
  /** Brought out of a lapse, until the next signal is passed. */
  roused: boolean;
  /** Has had a fright, and will make no more mistakes today. */
  chastened: boolean;
  /** Has felt the wheels slide, and brakes more gently for it. */
  slid: boolean;
  /** The route that the signaller's authority covers, until its next signal. */
  sentOver: number | null;
  /** Sites to be passed at caution. */
  cautions: { site: number; examine: boolean; stage: "ahead" | "within" | "passed" }[];
  lookInTicks: number;
  plan: BrakingPlan;
  braking: boolean;
  inEmergency: boolean;
  /** The place it is yet to be seen leaving, or the post it last reported waiting at. */
  leaving: { place: string; dueTick: number | null } | null;
  reported: string | null;
}

export type Order =
  | { kind: "change-ends" | "propel" | "couple" }
  | { kind: "uncouple"; keep: number }
  /** Go on until the whole train is behind a signal that faces the other way. */
  | { kind: "draw-behind"; post: number };

export type Activity =
  | { kind: "driving" }
  | { kind: "at-call"; place: string; readyTick: number; toReverse: boolean }
  /** Stopping or stopped after passing a signal at danger, until the signaller says otherwise. */
  | { kind: "overrun"; post: number }
  /** The same, after an emergency stop for any other reason, or with no signal to start it. */
  | { kind: "halted"; by: Halt | "no-signal" }
  /** Carrying out an order that takes time at a stand. */
  | { kind: "preparing"; readyTick: number }
  /** Its work is done, and it is waiting for the rest of the train that it is to form. */
  | { kind: "to-join"; place: string }
  /** Tripped on passing a signal with authority. */
  | { kind: "resetting"; readyTick: number }
  | { kind: "setting-back"; post: number; toM: number }
  | { kind: "wrecked" }
  | { kind: "stabled" };

/** Odometer readings by which the train must have stopped, and slowed. */
export interface BrakingPlan {
  stop: { atM: number; reason: StopReason } | null;
  slow: { atM: number; speedMps: number } | null;
  /** The deceleration planned for, in m/s². */
  rate: number;
}

export type StopReason =
  | { kind: "signal" | "wrong-road"; post: number }
  | { kind: "call"; place: string }
  | { kind: "obstacle"; site: number }
  | { kind: "obstruction" | "shunt" };

export function serviceOf({ scenario }: Railway, train: Train): Service {
  return at(scenario.services, train.service);
}

export function stockOf(railway: Railway, train: Train): Stock {
  return train.stock ?? serviceOf(railway, train).stock;
}

/** Front first, the way round that it is running. */
export function vehiclesInOrder(railway: Railway, train: Train): Stock["vehicles"] {
  const { vehicles } = stockOf(railway, train);
  return train.turned ? vehicles.toReversed() : vehicles;
}

/** Standing with nowhere to go just now. */
export function isAtRest({ driver: { duty } }: Train): boolean {
  return duty.kind === "at-call" || duty.kind === "to-join" || duty.kind === "stabled";
}

export function hasDriver({ portion }: Train): boolean {
  return portion === "whole" || portion === "front";
}

export function leadingLeg({ layout }: Railway, train: Train): Leg {
  return at(layout.legs, at(train.wheels, 0).leg);
}

/** The stock's axles, the way round that it is running. */
export function spacingOf(railway: Railway, train: Train): Stock["axles"] {
  const stock = stockOf(railway, train);
  return train.turned ? stock.turnedAxles : stock.axles;
}

/** From the front of the train to its first axle. */
export function overhangM(railway: Railway, train: Train): number {
  return at(spacingOf(railway, train), 0).backM;
}

/** The odometer reading at which the front of the train is at the end of its leading leg. */
export function legEndM(railway: Railway, train: Train): number {
  return at(train.wheels, 0).exitM - overhangM(railway, train);
}

export function tell(railway: Railway, train: Train, state: TrainNews, place: string): void {
  railway.emit(
    { kind: "train", id: serviceOf(railway, train).key, state, place },
    leadingLeg(railway, train),
  );
}

export function hasTrouble({ state }: Railway, train: Train, kind: FaultKind): boolean {
  return at(state.running, train.service).troubles.includes(kind);
}

export function hasTailLamp(railway: Railway, train: Train): boolean {
  return train.portion !== "front" && !hasTrouble(railway, train, "no-tail-lamp");
}

export function isTailLampOut(railway: Railway, train: Train): boolean {
  return hasTrouble(railway, train, "tail-lamp-out");
}

const LAPSES = [
  "driver-unresponsive",
  "driver-expecting",
  "driver-inattentive",
  "driver-misjudging",
] as const;

/** AWS rouses only a driver who was not paying attention. */
export function lapseOf({ state }: Railway, { driver, service }: Train): (typeof LAPSES)[number] | null {
  const { troubles } = at(state.running, service);
  if (troubles.length === 0 || driver.chastened) return null;
  return (
    LAPSES.find((lapse) => troubles.includes(lapse) && !(lapse === "driver-inattentive" && driver.roused)) ??
    null
  );
}

/** Applies the emergency brake, whatever the driver meant to do. */
export function halt(railway: Railway, train: Train, by: Halt, place: string): void {
  const { driver } = train;
  railway.emit({ kind: by, id: serviceOf(railway, train).key, place }, leadingLeg(railway, train));
  driver.chastened = true;
  if (driver.duty.kind === "driving") driver.duty = { kind: "halted", by };
}
