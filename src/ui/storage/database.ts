import { type IDBPDatabase, openDB } from "idb";
import { create } from "zustand";
import { DATABASE, FIRST_DATABASES, MIGRATIONS } from "./migrations.ts";
import { storageProblemOf } from "./problems.ts";
import type { Row, Table } from "./rows.ts";
import { type Transaction, transact } from "./transactions.ts";

/** The one way into this browser's database. */

interface StorageState {
  /** Each goes up whenever this tab or another writes to the table. */
  revisions: Partial<Record<Table, number>>;
  /** Why some or all of what is stored is out of reach. */
  problem: string | null;
}

export const useStorage = create<StorageState>(() => ({ revisions: {}, problem: null }));

function noteWritten(tables: readonly Table[]): void {
  const revisions = { ...useStorage.getState().revisions };
  for (const table of tables) revisions[table] = (revisions[table] ?? 0) + 1;
  useStorage.setState({ revisions });
}

const otherTabs = new BroadcastChannel(DATABASE);
otherTabs.addEventListener("message", ({ data }) => noteWritten(data));

let opening: Promise<IDBPDatabase> | null = null;

function forget(): void {
  opening = null;
}

async function open(): Promise<IDBPDatabase> {
  const opened: IDBPDatabase = await openDB(DATABASE, MIGRATIONS.length, {
    upgrade(database, fromVersion) {
      for (const migration of MIGRATIONS.slice(fromVersion)) migration.run(database);
    },
    // A newer release wants to upgrade it.
    blocking() {
      opened.close();
      forget();
    },
    blocked: () =>
      useStorage.setState({ problem: "Another Line Clear tab is asleep with the storage open. Close it" }),
    terminated: forget,
  });
  let problem: string | null = null;
  try {
    const present = (await indexedDB.databases()).map(({ name }) => name);
    const old = FIRST_DATABASES.filter((name) => present.includes(name));
    if (old.length > 0) await (await import("./old-databases.ts")).migrateOldDatabases(opened, old);
  } catch (error) {
    problem = `What an earlier Line Clear stored is safe, but could not be brought over. ${storageProblemOf(error)}`;
  }
  useStorage.setState({ problem });
  return opened;
}

/** An open that fails is tried afresh by the next caller. */
export function database(): Promise<IDBPDatabase> {
  opening ??= open().catch((error: unknown) => {
    forget();
    throw error;
  });
  return opening;
}

let persisting: Promise<boolean> | null = null;

/** Whether the browser has promised not to clear the storage for room. It is asked once, and cannot be over plain HTTP. */
export function askToPersist(): Promise<boolean> {
  persisting ??= navigator.storage?.persist?.().catch(() => false) ?? Promise.resolve(false);
  return persisting;
}

/** Makes all of the changes or none, and tells every tab. */
export async function writeTables<Result>(
  tables: Table[],
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await transact(await database(), tables, work);
  noteWritten(tables);
  otherTabs.postMessage(tables);
  void askToPersist();
  return result;
}

export function putRow<Name extends Table>(table: Name, row: Row<Name>): Promise<void> {
  return writeTables([table], async (transaction) => {
    const written = transaction.objectStore(table).put(row);
    // Committing at once lets the write finish even if the page is closing.
    transaction.commit();
    await written;
  });
}

/** Changes a row that is there, with no other tab's change coming between. */
export function updateRow<Name extends Table>(
  table: Name,
  id: string,
  update: (row: Row<Name>) => Row<Name>,
): Promise<void> {
  return writeTables([table], async (transaction) => {
    const row: Row<Name> | undefined = await transaction.objectStore(table).get(id);
    if (row) await transaction.objectStore(table).put(update(row));
  });
}

export function deleteRows(tables: Table[], ids: string[]): Promise<void> {
  return writeTables(tables, async (transaction) => {
    await Promise.all(tables.flatMap((table) => ids.map((id) => transaction.objectStore(table).delete(id))));
  });
}

export async function getRow<Name extends Table>(table: Name, id: string): Promise<Row<Name> | undefined> {
  return (await database()).get(table, id);
}
