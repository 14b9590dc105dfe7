import { hash32 } from "../../common/hashing.ts";
import { type LaterMarks, ROWS, type Row, type Rows, type Table } from "./rows.ts";
import type { Transaction } from "./transactions.ts";

/** Adds rows from elsewhere. Nothing is lost, no mark is changed, and adding the same rows again changes nothing. */

type Merge<Name extends Table> = (here: Row<Name>, theirs: Row<Name>) => Row<Name> | null;

function withLaterMarks<Marked extends { laterMarks?: LaterMarks | undefined }>(
  here: Marked,
  theirs: Marked,
): Marked | null {
  const own = here.laterMarks ?? [];
  const more = (theirs.laterMarks ?? []).filter(({ when }) => !own.some((each) => each.when === when));
  return more.length > 0
    ? { ...here, laterMarks: [...own, ...more].sort((a, b) => a.when.localeCompare(b.when)) }
    : null;
}

/** Two versions of one piece of work are both kept. The second's id comes from its content. */
function copyId(id: string, here: string, theirs: string): string | null {
  return here === theirs ? null : `${id}-${hash32(theirs).toString(36)}`;
}

/** The row to write when one with the same id is already here, if any. */
const MERGES: { [Name in Table]: Merge<Name> } = {
  trainees: () => null,
  markedShifts: () => null,
  attempts: withLaterMarks,
  desk: (_, theirs) => theirs,
  tasks: (here, theirs) => (theirs.collected && !here.collected ? theirs : null),
  classAttempts(here, theirs) {
    if (here.standing?.finished) return withLaterMarks(here, theirs);
    return theirs.standing?.finished || theirs.log.tick > here.log.tick ? theirs : null;
  },
  seats(here, theirs) {
    const [ours, other] = [here.assignment, theirs.assignment];
    return other && (other.task !== ours?.task || other.log.tick > ours.log.tick) ? theirs : null;
  },
  keptShifts(here, theirs) {
    if (here.clock === theirs.clock && here.title === theirs.title && commandsOf(here) === commandsOf(theirs))
      return null;
    return {
      ...theirs,
      id: `kept/copy-${hash32(theirs.text).toString(36)}`,
      title: `${theirs.title}, another copy`,
    };
  },
  drills(here, theirs) {
    const id = copyId(theirs.id, here.scenario.text, theirs.scenario.text);
    return id
      ? { ...theirs, id, draft: { ...theirs.draft, name: `${theirs.draft.name} (another copy)` } }
      : null;
  },
  drafts(here, theirs) {
    const id = copyId(theirs.id, here.text, theirs.text);
    return id ? { ...theirs, id, name: `${theirs.name} (another copy)` } : null;
  },
};

/** A shift that has since gained a trace is still the same shift. */
function commandsOf({ text }: Row<"keptShifts">): string {
  try {
    const { seed, commands } = JSON.parse(text);
    return JSON.stringify([seed, commands]);
  } catch {
    return text;
  }
}

/** A saved shift as a row has it. */
export function shiftColumns(text: string): { text: string; untraced?: 1 } {
  return text.includes('"trace":{') ? { text } : { text, untraced: 1 };
}

/** Whether the row was new here. One that is here but cannot be read gives way. */
async function mergeRow<Name extends Table>(
  transaction: Transaction,
  table: Name,
  theirs: Row<Name>,
): Promise<boolean> {
  const store = transaction.objectStore(table);
  const here = ROWS[table].safeParse(await store.get(theirs.id)).data as Row<Name> | undefined;
  const row = here ? (ROWS[table].safeParse(theirs).success ? MERGES[table](here, theirs) : null) : theirs;
  if (!row || (row.id !== theirs.id && (await store.getKey(row.id)))) return false;
  await store.put(row);
  return row.id !== here?.id;
}

/** Gives the number of rows that were new in each table. */
export async function mergeRows(
  transaction: Transaction,
  rows: Rows,
): Promise<Partial<Record<Table, number>>> {
  const added: Partial<Record<Table, number>> = {};
  for (const table of Object.keys(rows) as Table[])
    for (const row of rows[table] ?? [])
      added[table] = (added[table] ?? 0) + Number(await mergeRow(transaction, table, row));
  return added;
}
