import type { Source } from "../../input/input-error.ts";
import { instructorWorker } from "../instructor-worker.ts";
import { getRow, updateRow } from "../storage/database.ts";
import type { LaterMarks } from "../storage/rows.ts";
import { useSettings } from "../storage/settings.ts";

/** Marks an attempt by today's rules and this browser's settings, and stores that beside the marks that it has. */
export async function storeNewMarks(
  table: "attempts" | "classAttempts",
  id: string,
  shift: Source,
): Promise<LaterMarks> {
  const marked = {
    when: new Date().toISOString(),
    marks: await instructorWorker.markAgain(shift, useSettings.getState().rules),
  };
  await updateRow(table, id, (row) => ({ ...row, laterMarks: [...(row.laterMarks ?? []), marked] }));
  return (await getRow(table, id))?.laterMarks ?? [marked];
}
