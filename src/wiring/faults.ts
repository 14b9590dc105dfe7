import type { Equipment } from "../layout/box/box.ts";
import type { FaultKind } from "../layout/script/command.ts";

/** A fault in force. `index` is of the kind of equipment that the fault applies to. */
export interface Fault {
  kind: FaultKind;
  index: number;
}

export function hasFault(faults: readonly Fault[], kind: FaultKind, { index }: Equipment): boolean {
  return faults.some((fault) => fault.kind === kind && fault.index === index);
}
