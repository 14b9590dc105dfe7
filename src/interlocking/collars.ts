import type { Control } from "../layout/box/box.ts";
import { type Interlocking, leverState, pointsState, signalState } from "./interlocking.ts";
import type { Refusal } from "./refusal.ts";

function stateOf(interlocking: Interlocking, control: Control): { collared: boolean } {
  switch (control.kind) {
    case "lever":
      return leverState(interlocking, control);
    case "signal":
      return signalState(interlocking, control);
    case "points":
      return pointsState(interlocking, control);
  }
}

export function collarOn(interlocking: Interlocking, control: Control): Refusal | null {
  return stateOf(interlocking, control).collared ? { kind: "collared", control } : null;
}

export function setCollar(interlocking: Interlocking, control: Control, collared: boolean): Refusal | null {
  const state = stateOf(interlocking, control);
  if (state.collared === collared) return { kind: "collar-unchanged", control, collared };
  state.collared = collared;
  return null;
}
