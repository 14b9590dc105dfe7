import { create } from "zustand";
import { deleteRows, putRow } from "../storage/database.ts";
import { storageProblemOf } from "../storage/problems.ts";
import { readTable } from "../storage/read-table.ts";
import type { Row, Table } from "../storage/rows.ts";

/** If storage fails the class goes on, and the page says that it must not be reloaded. */
export const useClassStorage = create<{ failure: string | null; unreadable: Partial<Record<Table, number>> }>(
  () => ({
    failure: null,
    unreadable: {},
  }),
);

export function noteClassFailure(error: unknown): undefined {
  useClassStorage.setState({ failure: storageProblemOf(error) });
}

export async function loadClassRows<Name extends Table>(table: Name): Promise<Row<Name>[]> {
  const read = await readTable(table).catch(noteClassFailure);
  useClassStorage.setState(({ unreadable }) => ({
    unreadable: { ...unreadable, [table]: read?.unreadable ?? 0 },
  }));
  return read?.rows ?? [];
}

export function storeClassRow<Name extends Table>(table: Name, row: Row<Name>): Promise<void> {
  return putRow(table, row).catch(noteClassFailure);
}

export function discardClassRows(tables: Table[], ids: string[]): Promise<void> {
  return deleteRows(tables, ids).catch(noteClassFailure);
}
