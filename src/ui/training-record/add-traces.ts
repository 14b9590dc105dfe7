import { database, getRow, updateRow } from "../storage/database.ts";

/**
 * Gives a trace to each stored shift that has none, while today's engine still replays it truly. Each is tried once.
 * One that does not replay is left exactly as it is.
 */
export async function addTraces(): Promise<void> {
  for (const table of ["markedShifts", "keptShifts"] as const) {
    for (const id of await (await database()).getAllKeysFromIndex(table, "untraced")) {
      const { instructorWorker } = await import("../instructor-worker.ts");
      const { text = "" } = (await getRow(table, String(id))) ?? {};
      const traced = await instructorWorker.withTrace({ file: "A stored shift", text }).catch(() => null);
      await updateRow(table, String(id), ({ untraced, ...row }) =>
        row.text === text ? { ...row, text: traced ?? text } : row,
      );
    }
  }
}
