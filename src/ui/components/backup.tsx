import { type ReactElement, useEffect, useState } from "react";
import { listed } from "../../common/lists.ts";
import { makeBackup, restoreBackup } from "../storage/backup.ts";
import { askToPersist } from "../storage/database.ts";
import { download, readFile } from "../storage/files.ts";
import { problemOf } from "../storage/problems.ts";
import { unreadableText } from "../storage/read-table.ts";
import type { Table } from "../storage/rows.ts";
import { addTraces } from "../training-record/add-traces.ts";
import { useUnsavedAttempts } from "../training-record/attempts.ts";
import { FileButton } from "./file-button.tsx";

const NOUNS: [Table, one: string, many: string][] = [
  ["attempts", "attempt", "attempts"],
  ["classAttempts", "class result", "class results"],
  ["drills", "drill", "drills"],
  ["drafts", "box", "boxes"],
  ["keptShifts", "shift to carry on", "shifts to carry on"],
];

async function backUp(): Promise<string> {
  const { text, unreadable, whole } = await makeBackup(useUnsavedAttempts.getState().unsaved);
  download("line-clear-backup.json", text);
  if (!whole)
    return "Storage cannot be read, so this backup has only the attempts that this page is holding.";
  return unreadable > 0 ? `Backed up. ${unreadableText(unreadable)}.` : "Backed up.";
}

async function restore(file: File): Promise<string> {
  const added = await restoreBackup(await readFile(file));
  addTraces().catch(() => undefined);
  const news = NOUNS.flatMap(([table, one, many]) =>
    added[table] ? `${added[table]} ${added[table] === 1 ? one : many}` : [],
  );
  return news.length > 0
    ? `Restored ${listed(news)}.`
    : "Restored. It had no work that was not here already.";
}

/** Backs up and restores everything: records, classes, drills and boxes. */
export function BackupControls(): ReactElement {
  const [news, setNews] = useState({ text: "", bad: false });
  const [persistent, setPersistent] = useState(true);
  useEffect(() => void askToPersist().then(setPersistent), []);
  const report = (work: Promise<string>): void =>
    void work.then(
      (text) => setNews({ text, bad: false }),
      (error) => setNews({ text: `${problemOf(error)} Nothing has been changed.`, bad: true }),
    );
  return (
    <section className="on-screen" aria-label="Backup">
      <h2>Backup</h2>
      <p className="quiet">
        One file holds every record, class, drill and box in this browser. Restoring adds to them, and removes
        nothing.
        {!persistent &&
          " This browser has not promised to keep them if it runs short of room, so back up often."}
      </p>
      <div className="actions">
        <button type="button" onClick={() => report(backUp())}>
          Back up
        </button>
        <FileButton onFile={(file) => report(restore(file))}>Restore a backup</FileButton>
        <p role="status" className={news.bad ? "problem" : ""}>
          {news.text}
        </p>
      </div>
    </section>
  );
}
