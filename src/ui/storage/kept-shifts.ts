import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { create } from "zustand";
import type { Source } from "../../layout/input/input-error.ts";

/** The shifts kept in this browser, each as the text of a saved shift, which carries its own version. */

export interface KeptShift {
  slot: string;
  title: string;
  clock: string;
  text: string;
}

interface Schema extends DBSchema {
  shifts: { key: string; value: KeptShift };
}

export const useStorage = create<{ failure: string | null }>(() => ({ failure: null }));

export function noteStorageFailure(error: unknown): null {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  useStorage.setState({ failure: full ? "its storage is full" : "its storage cannot be used" });
  return null;
}

let opening: Promise<IDBPDatabase<Schema>> | null = null;

async function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>("line-clear", 1, {
    upgrade: (created) => created.createObjectStore("shifts", { keyPath: "slot" }),
  });
  return opening;
}

export async function keptShifts(): Promise<KeptShift[]> {
  return (await database()).getAll("shifts");
}

export async function keptShift(slot: string): Promise<Source | null> {
  const kept = await (await database()).get("shifts", slot);
  return kept ? { file: "The shift kept in this browser", text: kept.text } : null;
}

export async function discardShift(slot: string): Promise<void> {
  await (await database()).delete("shifts", slot);
}

export async function keepShift(kept: KeptShift): Promise<void> {
  const transaction = (await database()).transaction("shifts", "readwrite");
  const written = transaction.store.put(kept);
  // Committing at once lets the write finish even if the page is closing.
  transaction.commit();
  await Promise.all([written, transaction.done]);
  useStorage.setState({ failure: null });
}
