import { database } from "./database.ts";
import { ROWS, type Row, type Table } from "./rows.ts";
import { entriesOf } from "./transactions.ts";

/** A row that cannot be read is counted, and left where it is. */
export async function readTable<Name extends Table>(
  table: Name,
): Promise<{ rows: Row<Name>[]; unreadable: number }> {
  const entries = await entriesOf(await database(), table);
  const rows = entries.flatMap(
    ([, value]) => (ROWS[table].safeParse(value).data as Row<Name> | undefined) ?? [],
  );
  return { rows, unreadable: entries.length - rows.length };
}

export function unreadableText(count: number): string | null {
  if (count === 0) return null;
  return count === 1
    ? "One stored item cannot be read, and is left as it is"
    : `${count} stored items cannot be read, and are left as they are`;
}
