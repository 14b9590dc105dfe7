import type { IDBPDatabase, IDBPTransaction } from "idb";
import type { Table } from "./rows.ts";

export type Transaction = IDBPTransaction<unknown, string[], "readwrite">;

/** Makes all of the changes, or none. */
export async function transact<Result>(
  opened: IDBPDatabase,
  tables: Table[],
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const transaction = opened.transaction<string[], "readwrite">(tables, "readwrite");
  const worked = work(transaction).catch((error: unknown) => {
    if (!transaction.error) transaction.abort();
    throw error;
  });
  const [result] = await Promise.all([worked, transaction.done]);
  return result;
}

/** Each key with its value, unchecked. A value that the browser cannot load is undefined, and hides no others. */
export async function entriesOf(opened: IDBPDatabase, store: string): Promise<[IDBValidKey, unknown][]> {
  const keys = await opened.getAllKeys(store);
  try {
    const { store: reading, done } = opened.transaction(store);
    const [same, values] = await Promise.all([reading.getAllKeys(), reading.getAll(), done]);
    return same.map((key, index) => [key, values[index]]);
  } catch {
    return Promise.all(
      keys.map(
        async (key): Promise<[IDBValidKey, unknown]> => [
          key,
          await opened.get(store, key).catch(() => undefined),
        ],
      ),
    );
  }
}
