import { type IDBPDatabase, openDB } from "idb";
import { mergeRows, shiftColumns } from "./merge-rows.ts";
import type { FIRST_DATABASES } from "./migrations.ts";
import type { Rows, Table } from "./rows.ts";
import { entriesOf, transact } from "./transactions.ts";

/**
 * Moves what the first release stored into today's database. This is done at every start, because one of its tabs
 * may still be open and writing. A row is taken out only once it is safely in, and only if it has not changed.
 */

type OldDatabase = (typeof FIRST_DATABASES)[number];

/** The table that each old store goes to. */
const STORES: Record<OldDatabase, Record<string, Table>> = {
  "line-clear": { shifts: "keptShifts" },
  "line-clear-record": { trainees: "trainees", shifts: "markedShifts", attempts: "attempts" },
  "line-clear-class": {
    desk: "desk",
    tasks: "tasks",
    attempts: "classAttempts",
    drills: "drills",
    seats: "seats",
  },
  "line-clear-workshop": { drafts: "drafts" },
};

function rowOf(table: Table, id: IDBValidKey, value: unknown): unknown {
  if (table === "markedShifts") return { id, ...shiftColumns(String(value)) };
  if (table !== "keptShifts") return value;
  const { title, clock, text } = value as Record<string, unknown>;
  return { id, title, clock, ...shiftColumns(String(text)) };
}

async function moveStore(old: IDBPDatabase, store: string, today: IDBPDatabase, table: Table): Promise<void> {
  const entries = (await entriesOf(old, store)).filter(([, value]) => value !== undefined);
  if (entries.length === 0) return;
  // They are not checked here: one that cannot be read is kept, and counted when its table is.
  const rows = { [table]: entries.map(([key, value]) => rowOf(table, key, value)) } as Rows;
  await transact(today, [table], (transaction) => mergeRows(transaction, rows));
  const emptying = old.transaction(store, "readwrite");
  const removals = entries.map(async ([key, value]) => {
    if (JSON.stringify(await emptying.store.get(key)) === JSON.stringify(value))
      await emptying.store.delete(key);
  });
  await Promise.all([...removals, emptying.done]);
}

export async function migrateOldDatabases(today: IDBPDatabase, names: OldDatabase[]): Promise<void> {
  for (const name of names) {
    const old = await openDB(name);
    try {
      for (const [store, table] of Object.entries(STORES[name]))
        if (old.objectStoreNames.contains(store)) await moveStore(old, store, today, table);
    } finally {
      old.close();
    }
  }
}
