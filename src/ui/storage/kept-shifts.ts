import { create } from "zustand";
import type { Source } from "../../input/input-error.ts";
import { database, deleteRows, getRow, putRow } from "./database.ts";
import { storageProblemOf } from "./problems.ts";
import type { Row } from "./rows.ts";
import { entriesOf } from "./transactions.ts";

/** The shifts kept in this browser to be carried on. */

export type KeptShift = Row<"keptShifts">;

export const useAutosaveStatus = create<{ failure: string | null }>(() => ({ failure: null }));

export function noteAutosaveFailure(error: unknown): null {
  useAutosaveStatus.setState({ failure: storageProblemOf(error) });
  return null;
}

/** The home page lists these without loading the schemas. One that is damaged says so when it is opened. */
export async function keptShifts(): Promise<Omit<KeptShift, "text">[]> {
  return (await entriesOf(await database(), "keptShifts")).map(([id, row]) => {
    const { title = "A shift that cannot be read", clock = "?" } = (row ?? {}) as Partial<KeptShift>;
    return { id: String(id), title: String(title), clock: String(clock) };
  });
}

export async function keptShift(slot: string): Promise<Source | null> {
  const kept = await getRow("keptShifts", slot);
  return kept ? { file: "The shift kept in this browser", text: kept.text } : null;
}

export function discardShift(slot: string): Promise<void> {
  return deleteRows(["keptShifts"], [slot]);
}

export async function keepShift(kept: KeptShift): Promise<void> {
  await putRow("keptShifts", kept);
  useAutosaveStatus.setState({ failure: null });
}
