import { at } from "../common/lists.ts";
import { positionOf } from "../common/numbering.ts";
import { describe } from "../interlocking/describer.ts";
import { detectPoints, detectSignal, detectTrack, detectTreadle } from "../interlocking/detection.ts";
import {
  type CrossingDetection,
  crossingState,
  type Interlocking,
  isPulled,
  leverState,
  pointsState,
  signalState,
} from "../interlocking/interlocking.ts";
import { watchTrainPass } from "../interlocking/routes/passage.ts";
import { settle } from "../interlocking/settle.ts";
import type { Box, Equipment } from "../layout/box/box.ts";
import { restingAspect, type Signal } from "../layout/box/signalling.ts";
import type { Points, Setting } from "../layout/box/track.ts";
import type { FaultKind } from "../layout/faults/catalogue.ts";
import type { Owned } from "../layout/joining/layout.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import { bladesOf, closedLie, drivePoints } from "../railway/blades.ts";
import { driveBarriers, groundOf } from "../railway/crossing/barriers.ts";
import { driveSignal, linesideOf } from "../railway/lineside.ts";
import type { Railway } from "../railway/railway.ts";
import { jamLevers } from "./fault-effects.ts";
import { type FaultState, faultOn, hasFault } from "./faults.ts";

/** The wires, rods and circuits between the box and the ground. A fault distorts what they carry. */
export interface Wiring {
  box: Box;
  scenario: Scenario;
  interlocking: Interlocking;
  railway: Railway;
  faults: FaultState;
  /** The wiring of each box of the railway, in the layout's order. */
  everyBox: readonly Wiring[];
  emit(event: FaultEvent): void;
}

export type FaultEvent = {
  kind: "fault";
  id: string;
  state: "began" | "lifted" | "returned" | "mended";
  fault: FaultKind;
};

/** Carries detection in and orders out, at every box, until neither side has anything more to say. */
export function carry({ railway, everyBox }: Wiring): void {
  for (const wiring of everyBox) {
    const { interlocking } = wiring;
    while (railway.changed.size + interlocking.stale.size + interlocking.ordered.size > 0) {
      drain(railway.changed, (equipment) => carryDetection(wiringTo(wiring, equipment), equipment));
      settle(interlocking);
      drain(interlocking.ordered, (equipment) => carryOrder(wiring, equipment));
    }
  }
  for (const report of railway.reports) {
    const post = "passed" in report ? report.passed : report.post;
    for (const { interlocking } of post ? [wiringTo(at(everyBox, 0), post)] : everyBox) {
      if ("passed" in report) watchTrainPass(interlocking, report.passed, report.end);
      else describe(interlocking, report.train, report.post, report.foremost);
    }
  }
  railway.reports.length = 0;
}

function wiringTo(wiring: Wiring, thing: Owned): Wiring {
  const {
    everyBox,
    railway: { layout },
  } = wiring;
  return everyBox.length === 1 ? wiring : at(everyBox, layout.boxes.indexOf(layout.boxOf(thing)));
}

function drain<T>(queue: Set<T>, each: (item: T) => void): void {
  for (const item of queue) {
    queue.delete(item);
    each(item);
  }
}

function carryDetection(wiring: Wiring, equipment: Equipment): void {
  const { interlocking, railway, faults } = wiring;
  const has = (kind: FaultKind): boolean => hasFault(faults, kind, equipment);
  switch (equipment.kind) {
    case "track": {
      const shunted = at(railway.state.wheelsOnTrack, equipment.index) > 0 && !has("track-blind");
      detectTrack(interlocking, equipment, shunted || has("track-occupied") || has("track-flickering"));
      break;
    }
    case "points": {
      const locked =
        equipment.worked === "rodding" || (bladesOf(railway, equipment).bolted && !has("points-undetected"));
      const barsDown = (["normal", "reverse"] as const).filter(
        (road) => at(railway.state.wheelsOnBar[road], equipment.index) > 0,
      );
      detectPoints(interlocking, equipment, {
        detected: locked ? closedLie(railway, equipment) : null,
        barsDown,
      });
      for (const signal of equipment.detectedBy) interlocking.ordered.add(signal);
      break;
    }
    case "signal": {
      const { aspect } = linesideOf(railway, equipment);
      const opposite = aspect === restingAspect(equipment) ? "clear" : restingAspect(equipment);
      detectSignal(interlocking, equipment, {
        shown: has("repeater-wrong") ? opposite : aspect,
        indicatorSound: !has("indicator-out"),
      });
      break;
    }
    case "treadle":
      detectTreadle(
        interlocking,
        equipment,
        (at(railway.state.treadles, equipment.index) && !has("treadle-failed")) || has("treadle-worked"),
      );
      break;
    case "crossing": {
      const { phase } = groundOf(railway, equipment);
      Object.assign(crossingState(interlocking, equipment), {
        barriers:
          phase === "down" ? "down" : phase === "lowering" || phase === "raising" ? "moving" : "raised",
        powered: !has("crossing-power-off"),
      } satisfies CrossingDetection);
      break;
    }
    case "placer":
      break;
  }
}

function carryOrder(wiring: Wiring, equipment: Equipment): void {
  const { interlocking, railway, faults } = wiring;
  if (equipment.kind === "points") orderPoints(wiring, equipment);
  if (equipment.kind === "signal") orderSignal(wiring, equipment);
  if (equipment.kind === "placer") {
    railway.state.detonators[equipment.index] = at(interlocking.state.placers, positionOf(equipment))
      ? "placed"
      : "withdrawn";
  }
  if (equipment.kind === "crossing") {
    const { closed, anotherTrain } = crossingState(interlocking, equipment);
    // With its batteries flat, a barrier falls under its own weight.
    const down =
      hasFault(faults, "barriers-stuck-down", equipment) ||
      faultOn(faults, "crossing-power-off", equipment)?.latched;
    driveBarriers(railway, equipment, {
      closed,
      anotherTrain,
      stuck: down ? "down" : hasFault(faults, "barriers-stuck-up", equipment) ? "up" : null,
    });
  }
}

const HINDRANCES = [
  ["points-stuck", "stuck"],
  ["rodding-broken", "stuck"],
  ["points-obstructed", "obstructed"],
  ["points-slow", "slow"],
] as const;

function orderPoints({ interlocking, railway, faults }: Wiring, points: Points): void {
  drivePoints(railway, points, {
    called: pointsState(interlocking, points).called,
    boltCalled:
      points.worked === "motor" ||
      points.boltLevers.some((lever) => leverState(interlocking, lever).lie === "reverse"),
    hindrance: HINDRANCES.find(([kind]) => hasFault(faults, kind, points))?.[1] ?? null,
  });
}

function orderSignal(wiring: Wiring, signal: Signal): void {
  const { interlocking, railway, faults } = wiring;
  const { ordered, indicator } = signalState(interlocking, signal);
  // A jammed wire holds this box's balance lever over, and leaves the arm to any slot.
  const jam = hasFault(faults, "wire-jammed", signal) ? faultOn(faults, "wire-jammed", signal) : undefined;
  const detected = signal.detects.every((setting) => passesDetector(railway, setting));
  if (jam && ordered === "clear" && detected) {
    jam.latched = true;
    for (const { points } of signal.detects) jamLevers(wiring, points);
  }
  const free =
    !hasFault(faults, "signal-stuck", signal) &&
    signal.slots.every((slot) => isPulled(interlocking, slot)) &&
    detected;
  if (hasFault(faults, "lamp-out", signal)) driveSignal(railway, signal, "dark", null);
  else if (free) driveSignal(railway, signal, jam?.latched ? "clear" : ordered, indicator);
  else driveSignal(railway, signal, restingAspect(signal), null);
}

/** A detector stops the signal wire unless the blades are home and any bolt is in, whatever the levers say. */
export function passesDetector(railway: Railway, { points, lie }: Setting): boolean {
  const hasBolt = points.worked === "motor" || points.boltLevers.length > 0;
  return closedLie(railway, points) === lie && (!hasBolt || bladesOf(railway, points).bolted);
}
