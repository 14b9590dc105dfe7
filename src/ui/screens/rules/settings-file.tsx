import type { ReactElement } from "react";
import { warningText } from "../../../input/input-error.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { FileButton } from "../../components/file-button.tsx";
import { download, readFile } from "../../storage/files.ts";
import { problemOf } from "../../storage/problems.ts";
import { useSettings } from "../../storage/settings.ts";
import { workshopBoxes } from "./edit-rules.ts";

function changesText(count: number): string {
  return `${count} ${count === 1 ? "change" : "changes"}`;
}

async function exportRules(): Promise<string> {
  const { instructorWorker } = await import("../../instructor-worker.ts");
  download("line-clear-rules.json", await instructorWorker.rulesFileText(useSettings.getState().rules));
  return "Exported.";
}

async function importRules(file: File): Promise<string> {
  const { instructorWorker } = await import("../../instructor-worker.ts");
  const { rules, unchecked } = await readFile(file)
    .then(async (source) => instructorWorker.readRules(source, await workshopBoxes()))
    .catch((error: unknown) => {
      throw new Error(`Nothing has been changed. ${problemOf(error).slice(0, -1)}`);
    });
  const here = Object.keys(useSettings.getState().rules).length;
  const theirs = changesText(Object.keys(rules).length);
  if (here > 0 && !window.confirm(`Replace this browser's ${changesText(here)} with the file's ${theirs}?`))
    return "Nothing has been changed.";
  useSettings.setState({ rules });
  return [
    `Imported ${theirs}.`,
    ...unchecked.map((note) => `Kept, but not checked: ${warningText(note)}.`),
  ].join(" ");
}

async function undoAll(): Promise<undefined> {
  if (window.confirm("Put every rule back as the book has it, and remove the local instructions?"))
    useSettings.setState({ rules: {} });
}

/** What can be done with the settings as a whole. */
export function SettingsFile(): ReactElement {
  const changes = useSettings(({ rules }) => Object.keys(rules).length);
  const [note, run] = useActionStatus("Working…");
  return (
    <section className="on-screen" aria-label="Your railway's changes">
      <p className="quiet">
        You can turn a rule off, change its time, severity or words, and add local instructions. Changes apply
        to attempts begun afterwards in this browser, and go with any work that you set a class.
      </p>
      <div className="actions">
        <button type="button" onClick={() => window.print()}>
          Print
        </button>
        <button type="button" disabled={changes === 0} onClick={() => run(exportRules)}>
          Export changes
        </button>
        <FileButton onFile={(file) => run(() => importRules(file))}>Import changes</FileButton>
        <button type="button" disabled={changes === 0} onClick={() => run(undoAll)}>
          Undo all changes ({changes})
        </button>
      </div>
      {note}
    </section>
  );
}
