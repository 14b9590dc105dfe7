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
import type { Equipment } from "../layout/box/box.ts";
import { restingAspect, type Signal } from "../layout/box/signalling.ts";
import type { Points, Setting } from "../layout/box/track.ts";
import { at } from "../layout/lists.ts";
import { bladesOf, closedLie, drivePoints } from "../railway/blades.ts";
import { driveBarriers, groundOf } from "../railway/crossing/barriers.ts";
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
  for (const report of railway.reports) {
    if ("passed" in report) watchTrainPass(interlocking, report.passed, report.end);
    else describe(interlocking, report.train, report.post);
  }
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
      const barsDown = (["normal", "reverse"] as const).filter(
        (road) => at(railway.state.axlesOnBar[road], equipment.index) > 0,
      );
      detectPoints(interlocking, equipment, {
        detected: locked ? closedLie(railway, equipment) : null,
        barsDown,
      });
      for (const signal of equipment.detectedBy) interlocking.ordered.add(signal);
      break;
    }
    case "signal": {
      const indicatorSound = !hasFault(faults, "indicator-out", equipment);
      detectSignal(interlocking, equipment, { shown: linesideOf(railway, equipment).aspect, indicatorSound });
      break;
    }
    case "treadle":
      detectTreadle(
        interlocking,
        equipment,
        at(railway.state.treadles, equipment.index) && !hasFault(faults, "treadle-failed", equipment),
      );
      break;
    case "crossing": {
      const { phase } = groundOf(railway, equipment);
      Object.assign(crossingState(interlocking, equipment), {
        barriers:
          phase === "down" ? "down" : phase === "lowering" || phase === "raising" ? "moving" : "raised",
        powered: !hasFault(faults, "crossing-power-off", equipment),
      } satisfies CrossingDetection);
      break;
    }
    case "placer":
      break;
  }
}

function carryOrder(wiring: Wiring, equipment: Equipment): void {
  const { interlocking, railway } = wiring;
  if (equipment.kind === "points") orderPoints(wiring, equipment);
  if (equipment.kind === "signal") orderSignal(wiring, equipment);
  if (equipment.kind === "placer") {
    railway.state.detonators[equipment.index] = at(interlocking.state.placers, equipment.index)
      ? "placed"
      : "withdrawn";
  }
  if (equipment.kind === "crossing") {
    const { closed, anotherTrain } = crossingState(interlocking, equipment);
    driveBarriers(railway, equipment, { closed, anotherTrain });
  }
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
  else if (
    signal.slots.every((slot) => isPulled(interlocking, slot)) &&
    signal.detects.every((setting) => passesDetector(railway, setting))
  )
    driveSignal(railway, signal, ordered, indicator);
  else driveSignal(railway, signal, restingAspect(signal), null);
}

/** A detector stops the signal wire unless the blades are home and any bolt is in, whatever the levers say. */
function passesDetector(railway: Railway, { points, lie }: Setting): boolean {
  const hasBolt = points.worked === "motor" || points.boltLevers.length > 0;
  return closedLie(railway, points) === lie && (!hasBolt || bladesOf(railway, points).bolted);
}
