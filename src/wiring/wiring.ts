import { describe } from "../interlocking/describer.ts";
import { detectPoints, detectSignal, detectTrack } from "../interlocking/detection.ts";
import { type Interlocking, leverState, pointsState, signalState } from "../interlocking/interlocking.ts";
import { settle } from "../interlocking/settle.ts";
import type { Equipment } from "../layout/box/box.ts";
import { restingAspect, type Signal } from "../layout/box/signalling.ts";
import type { Points, Setting } from "../layout/box/track.ts";
import { at } from "../layout/lists.ts";
import { bladesOf, closedLie, drivePoints } from "../railway/blades.ts";
import { driveSignal, linesideOf } from "../railway/lineside.ts";
import type { Railway } from "../railway/railway.ts";
import { type Fault, hasFault } from "./faults.ts";

/** The wires, rods and circuits between the box and the ground. A fault distorts what they carry. */
export interface Wiring {
  interlocking: Interlocking;
  railway: Railway;
  faults: Fault[];
}

/** Carries detection in and orders out until neither side has anything more to say. */
export function carry(wiring: Wiring): void {
  const { interlocking, railway } = wiring;
  while (railway.changed.size + interlocking.stale.size + interlocking.ordered.size > 0) {
    drain(railway.changed, (equipment) => carryDetection(wiring, equipment));
    settle(interlocking);
    drain(interlocking.ordered, (equipment) => carryOrder(wiring, equipment));
  }
  for (const { train, post } of railway.reports) describe(interlocking, train, post);
  railway.reports.length = 0;
}

function drain<T>(queue: Set<T>, each: (item: T) => void): void {
  for (const item of queue) {
    queue.delete(item);
    each(item);
  }
}

function carryDetection(wiring: Wiring, equipment: Equipment): void {
  const { interlocking, railway, faults } = wiring;
  switch (equipment.kind) {
    case "track": {
      const occupied = at(railway.state.axlesOnTrack, equipment.index) > 0;
      detectTrack(interlocking, equipment, occupied || hasFault(faults, "track-occupied", equipment));
      break;
    }
    case "points": {
      const locked = equipment.worked === "rodding" || bladesOf(railway, equipment).bolted;
      const barDown = at(railway.state.axlesOnBar, equipment.index) > 0;
      detectPoints(interlocking, equipment, {
        detected: locked ? closedLie(railway, equipment) : null,
        barDown,
      });
      for (const signal of equipment.detectedBy) interlocking.ordered.add(signal);
      break;
    }
    case "signal": {
      const indicatorSound = !hasFault(faults, "indicator-out", equipment);
      detectSignal(interlocking, equipment, { shown: linesideOf(railway, equipment).aspect, indicatorSound });
      break;
    }
  }
}

function carryOrder(wiring: Wiring, equipment: Equipment): void {
  if (equipment.kind === "points") orderPoints(wiring, equipment);
  if (equipment.kind === "signal") orderSignal(wiring, equipment);
}

function orderPoints({ interlocking, railway, faults }: Wiring, points: Points): void {
  drivePoints(railway, points, {
    called: pointsState(interlocking, points).called,
    boltCalled:
      points.worked === "motor" ||
      points.boltLevers.some((lever) => leverState(interlocking, lever).lie === "reverse"),
    stuck: hasFault(faults, "points-stuck", points),
  });
}

function orderSignal({ interlocking, railway, faults }: Wiring, signal: Signal): void {
  const { ordered, indicator } = signalState(interlocking, signal);
  if (hasFault(faults, "lamp-out", signal)) driveSignal(railway, signal, "dark", null);
  else if (signal.detects.every((setting) => passesDetector(railway, setting)))
    driveSignal(railway, signal, ordered, indicator);
  else driveSignal(railway, signal, restingAspect(signal), null);
}

/** A detector stops the signal wire unless the blades are home and any bolt is in, whatever the levers say. */
function passesDetector(railway: Railway, { points, lie }: Setting): boolean {
  const hasBolt = points.worked === "motor" || points.boltLevers.length > 0;
  return closedLie(railway, points) === lie && (!hasBolt || bladesOf(railway, points).bolted);
}

/** Starts or mends a fault. Says whether that changed anything. */
export function setFault(
  wiring: Wiring,
  kind: Fault["kind"],
  equipment: Equipment,
  failed: boolean,
): boolean {
  const { faults, interlocking, railway } = wiring;
  if (hasFault(faults, kind, equipment) === failed) return false;
  if (failed) faults.push({ kind, index: equipment.index });
  else
    faults.splice(
      faults.findIndex((fault) => fault.kind === kind && fault.index === equipment.index),
      1,
    );
  railway.changed.add(equipment);
  interlocking.ordered.add(equipment);
  return true;
}
