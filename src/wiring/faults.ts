import type { FaultKind } from "../layout/faults/catalogue.ts";

/** A fault that has begun. `index` is of the kind of thing that it applies to. */
export interface Fault {
  kind: FaultKind;
  index: number;
  id: string;
  sinceTick: number;
  endTick: number | null;
  /** An intermittent fault comes and goes, next at this tick. */
  turnTick: number | null;
  inForce: boolean;
  /** It has reached its second stage: a wire caught in the off position, batteries flat, steam gone, a blockage granted. */
  latched: boolean;
  /** The technician cannot put it right. */
  lasting: boolean;
}

export interface Manner {
  intermittent: boolean;
  lastsTicks: number | null;
  lasting?: boolean;
}

/** A fault that has been commanded, and waits for an event or for its tick. */
interface ArmedFault extends Pick<Fault, "kind" | "index" | "id">, Manner {
  trigger: string | null;
  delayTicks: number;
  dueTick: number | null;
}

export interface FaultState {
  armed: ArmedFault[];
  begun: Fault[];
  /** For each of the scenario's faults: the tick it is due, or that it waits for its event or is over. */
  planned: (number | "waiting" | "done")[];
}

export function faultOn(
  { begun }: FaultState,
  kind: FaultKind,
  { index }: { index: number },
): Fault | undefined {
  return begun.find((fault) => fault.kind === kind && fault.index === index);
}

export function hasFault(faults: FaultState, kind: FaultKind, target: { index: number }): boolean {
  return faults.begun.length > 0 && faultOn(faults, kind, target)?.inForce === true;
}
