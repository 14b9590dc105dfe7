import { unique } from "../../common/lists.ts";
import type { Source } from "../../input/input-error.ts";
import { BACKUP, type Backup, readBackup } from "./backup-format.ts";
import { getRow, writeTables } from "./database.ts";
import { FIRST_TRAINEE } from "./ids.ts";
import { mergeRows, shiftColumns } from "./merge-rows.ts";
import { readTable } from "./read-table.ts";
import type { Row, Rows, Table } from "./rows.ts";
import { useSettings } from "./settings.ts";

/** One file with all the work in this browser. The instructor key and trainees' tokens are secrets, and stay out of it. */

/** `unsaved` are attempts that storage would not take, which are backed up even if it cannot be read either. */
export async function makeBackup(
  unsaved: Backup["attempts"],
): Promise<{ text: string; unreadable: number; whole: boolean }> {
  let [unreadable, whole] = [0, true];
  const read = async <Name extends Table>(table: Name): Promise<Row<Name>[]> => {
    const found = await readTable(table).catch((error: unknown) => {
      if (unsaved.length === 0) throw error;
      whole = false;
      return { rows: [], unreadable: 0 };
    });
    unreadable += found.unreadable;
    return found.rows;
  };
  const shifts = new Map((await read("markedShifts")).map(({ id, text }) => [id, text]));
  const stored = (await read("attempts")).map((attempt) => ({
    ...attempt,
    shift: shifts.get(attempt.id) ?? "",
  }));
  const attempts = [...stored, ...unsaved.filter(({ id }) => !stored.some((each) => each.id === id))];
  const named = await read("trainees");
  const unnamed = unique(attempts.map(({ trainee }) => trainee)).filter(
    (id) => !named.some((each) => each.id === id),
  );
  const backup: Backup = {
    ...BACKUP,
    trainees: [...named, ...unnamed.map((id) => ({ ...FIRST_TRAINEE, id }))],
    attempts,
    rules: useSettings.getState().rules,
    tasks: await read("tasks"),
    classAttempts: (await read("classAttempts")).map((attempt) => ({
      ...attempt,
      shift: shifts.get(attempt.id),
    })),
    drills: await read("drills"),
    drafts: await read("drafts"),
    keptShifts: await read("keptShifts"),
  };
  return { text: JSON.stringify(backup), unreadable, whole };
}

/** Adds a backup to what is here, all at once or not at all. Gives the number of rows that were new in each table. */
export async function restoreBackup(source: Source): Promise<Partial<Record<Table, number>>> {
  const { format, version, rules, trainees, attempts, classAttempts, ...others } = readBackup(source);
  // Every browser's first trainee has one id, so on another browser that id is someone else.
  const here = await getRow("trainees", FIRST_TRAINEE.id);
  const theirs = trainees.find(({ id }) => id === FIRST_TRAINEE.id);
  const idOf = (id: string): string =>
    id === theirs?.id && here && here.name !== theirs.name ? `${id}-${theirs.name}` : id;
  const rows: Rows = {
    ...others,
    trainees: trainees.map((trainee) => ({ ...trainee, id: idOf(trainee.id) })),
    attempts: attempts.map(({ shift, ...attempt }) => ({ ...attempt, trainee: idOf(attempt.trainee) })),
    classAttempts: classAttempts.map(({ shift, ...attempt }) => attempt),
    markedShifts: [...attempts, ...classAttempts].flatMap(({ id, shift }) =>
      shift ? { id, ...shiftColumns(shift) } : [],
    ),
  };
  const added = await writeTables(Object.keys(rows) as Table[], (transaction) =>
    mergeRows(transaction, rows),
  );
  useSettings.setState((settings) => ({ rules: { ...rules, ...settings.rules } }));
  return added;
}
