import type { Box, Equipment } from "../box/box.ts";
import type { Lever } from "../box/signalling.ts";
import type { Neighbour, Site } from "../box/track.ts";
import type { Service } from "../scenario/scenario.ts";

/** Every fault there is, and what it can be put on. Any box with the right equipment can have any of them. */

/** The whole of the box's area, for the weather. */
export const AREA = { kind: "area", index: 0, id: "area" } as const;

export type Target = Equipment | Lever | Neighbour | Site | Service | typeof AREA;

interface Fitted {
  box: Box;
  scenario: { services: Service[] };
}

type Targets = [what: string, of: (fitted: Fitted) => readonly Target[]];

const TRACKS: Targets = ["track circuit", ({ box }) => box.tracks];
const POINTS: Targets = ["set of points", ({ box }) => box.points];
const MOTORS: Targets = [
  "set of motor points",
  ({ box }) => box.points.filter(({ worked }) => worked === "motor"),
];
const SEMAPHORES: Targets = [
  "worked semaphore",
  ({ box }) => box.signals.filter(({ head, lever }) => head === "semaphore" && lever && !lever.workedBy),
];
const BLOCK_POSTS: Targets = [
  "neighbour worked to by bell",
  ({ box }) => box.neighbours.filter(({ block }) => block),
];
const CROSSINGS: Targets = ["level crossing", ({ box }) => box.crossings];
const TRAINS: Targets = ["train", ({ scenario }) => scenario.services];
const SITES: Targets = [
  "track circuit or line",
  ({ box }) => box.sites.filter(({ crossing, section }) => !crossing && !section),
];
const EVERYWHERE: Targets = ["area", () => [AREA]];

interface Entry {
  on: Targets;
  /** Follows the name of the thing. */
  name: string;
  rightSide: boolean;
}

/** A right-side failure can only make things more restrictive. Anything else can cause an accident by itself. */
const right = (on: Targets, name: string): Entry => ({ on, name, rightSide: true });
const wrong = (on: Targets, name: string): Entry => ({ on, name, rightSide: false });

export const FAULTS = {
  "track-occupied": right(TRACKS, "shows occupied"),
  "track-flickering": right(TRACKS, "flickers"),
  "track-blind": wrong(TRACKS, "fails to show a train"),

  "points-undetected": right(MOTORS, "have no detection"),
  "points-stuck": right(POINTS, "are stuck"),
  "points-obstructed": right(MOTORS, "are obstructed in mid-stroke"),
  "points-slow": right(MOTORS, "are slow"),
  "rodding-broken": wrong(
    ["set of rodded points", ({ box }) => box.points.filter(({ worked }) => worked === "rodding")],
    "do not follow their lever",
  ),

  "lamp-out": right(
    ["colour-light signal", ({ box }) => box.signals.filter(({ head }) => head !== "semaphore")],
    "has its lamp out",
  ),
  "indicator-out": right(
    [
      "signal with a junction indicator",
      ({ box }) => box.signals.filter(({ routes }) => routes.some(({ indicator }) => indicator !== null)),
    ],
    "has its junction indicator out",
  ),
  "signal-stuck": right(
    ["worked signal", ({ box }) => box.signals.filter(({ worked }) => worked !== "fixed")],
    "is stuck at danger",
  ),
  "wire-jammed": wrong(SEMAPHORES, "has its wire jammed, and stays off once pulled"),
  "repeater-wrong": right(
    ["repeated signal", ({ box }) => box.signals.filter(({ repeated }) => repeated)],
    "is wrongly repeated",
  ),

  "lock-failed": wrong(
    [
      "lever with an electric lock",
      ({ box }) =>
        box.levers.filter(
          ({ backLock, lineClear, tracksClear, tracksOccupied, anyOf }) =>
            backLock || lineClear || tracksClear.length + tracksOccupied.length + anyOf.length > 0,
        ),
    ],
    "has an electric lock that does not hold",
  ),
  "lever-sticky": right(
    ["remote lever", ({ box }) => box.levers.filter(({ calledBy }) => calledBy)],
    "sticks until it is restroked",
  ),
  "treadle-failed": right(["treadle", ({ box }) => box.treadles], "has failed"),
  "treadle-worked": wrong(["treadle", ({ box }) => box.treadles], "is worked with no train there"),
  "block-failed": right(BLOCK_POSTS, "has dead block instruments"),
  "bell-failed": right(BLOCK_POSTS, "has a dead bell"),
  "neighbour-silent": right(BLOCK_POSTS, "does not answer"),

  "barriers-stuck-up": wrong(CROSSINGS, "has its barriers stuck up"),
  "barriers-stuck-down": right(CROSSINGS, "has its barriers stuck down"),
  "crossing-power-off": right(CROSSINGS, "has lost its mains power"),
  "vehicle-on-crossing": wrong(CROSSINGS, "has a vehicle stalled on it"),

  "train-stalled": right(TRAINS, "has stalled"),
  "short-of-steam": right(
    [
      "steam train",
      ({ scenario }) =>
        scenario.services.filter(({ stock }) => stock.vehicles.some(({ kind }) => kind === "steam")),
    ],
    "is short of steam",
  ),
  "train-divided": wrong(TRAINS, "has divided"),
  "no-tail-lamp": right(TRAINS, "has no tail lamp"),
  "tail-lamp-out": right(TRAINS, "has a tail lamp that is not alight"),
  "door-open": right(TRAINS, "has a door open"),
  "late-running": right(TRAINS, "is running late"),

  "driver-expecting": wrong(TRAINS, "has a driver who expects the signal to clear"),
  "driver-inattentive": wrong(TRAINS, "has an inattentive driver"),
  "driver-misjudging": wrong(TRAINS, "has a driver who misjudges the braking"),
  "driver-unresponsive": wrong(TRAINS, "has an unresponsive driver"),

  "low-adhesion": wrong(EVERYWHERE, "has slippery rails"),
  fog: right(EVERYWHERE, "is in fog"),
  "bridge-strike": wrong(SITES, "has had a bridge struck"),
  obstruction: wrong(SITES, "is obstructed"),
  "current-off": right(
    ["line", ({ box }) => box.sites.filter(({ line }) => line)],
    "has lost its traction current",
  ),
  "line-blockage": right(SITES, "is wanted for a line blockage"),
};

export type FaultKind = keyof typeof FAULTS;

export const FAULT_KINDS = Object.keys(FAULTS) as [FaultKind, ...FaultKind[]];

export function targetsOf(kind: FaultKind, fitted: Fitted): readonly Target[] {
  return FAULTS[kind].on[1](fitted);
}

export function targetName(kind: FaultKind): string {
  return FAULTS[kind].on[0];
}
