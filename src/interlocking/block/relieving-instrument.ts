import type { ReliefMove } from "../../commands/command.ts";
import type { Interlocking } from "../interlocking.ts";
import type { Refusal } from "../refusal.ts";

/** Tyer's relieving instrument: a commutator, and a locked door with the release keys behind it. */
export function workRelief(interlocking: Interlocking, move: ReliefMove): Refusal | null {
  const { helper, tamperProof } = interlocking.box.relievingInstrument ?? {};
  const { relief } = interlocking.state;
  if (!helper) return { kind: "no-relieving-instrument" };
  if (move === "open" && !(relief.commutator === "key" && relief.helped)) {
    return { kind: "relief-locked", helper, helped: relief.helped };
  }
  if (move === "force" && tamperProof) return { kind: "relief-tamper-proof" };
  if (move === "open" || move === "force" || move === "close") relief.open = move !== "close";
  else if (relief.open) return { kind: "relief-open" };
  else relief.commutator = move;
  interlocking.emit({ kind: "relieving-instrument", id: helper.id, state: move });
  return null;
}
