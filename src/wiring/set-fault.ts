import type { Equipment } from "../layout/box/box.ts";
import { at } from "../layout/lists.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { FaultKind } from "../layout/script/command.ts";
import { FAULTS_ON } from "../layout/script/vocabulary.ts";
import { bladesOf } from "../railway/blades.ts";
import { hasFault } from "./faults.ts";
import type { Wiring } from "./wiring.ts";

/** Starts or mends a fault. Says whether that changed anything. */
export function setFault(wiring: Wiring, kind: FaultKind, on: Equipment | Service, failed: boolean): boolean {
  const { faults, interlocking, railway } = wiring;
  if (on.kind === "service") {
    const running = at(railway.state.running, on.index);
    const lapse = kind === "driver-inattentive" ? "inattentive" : "unresponsive";
    if ((running.lapse === lapse) === failed) return false;
    running.lapse = failed ? lapse : null;
    return true;
  }
  if (hasFault(faults, kind, on) === failed) return false;
  if (failed) faults.push({ kind, index: on.index });
  else
    faults.splice(
      faults.findIndex((fault) => fault.kind === kind && fault.index === on.index),
      1,
    );
  railway.changed.add(on);
  interlocking.ordered.add(on);
  return true;
}

/** Mends whatever is wrong with a piece of equipment. Says whether anything was. */
export function repair(wiring: Wiring, equipment: Equipment): boolean {
  const { railway, interlocking } = wiring;
  const kinds = wiring.faults
    .map(({ kind }) => kind)
    .filter((kind) => FAULTS_ON[kind](railway)[0].includes(equipment));
  const mended = kinds.filter((kind) => setFault(wiring, kind, equipment, false));
  if (equipment.kind !== "points" || !bladesOf(railway, equipment).burst) return mended.length > 0;
  bladesOf(railway, equipment).burst = false;
  railway.changed.add(equipment);
  interlocking.ordered.add(equipment);
  return true;
}
