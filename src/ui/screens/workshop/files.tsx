import type { ReactElement } from "react";
import { SCENARIO_FILE } from "../../../layout/bundle.ts";
import { changeDraft, type Draft } from "../../workshop/drafts.ts";

interface FilesProps {
  draft: Draft;
  boxId: string | undefined;
  open: string;
  onOpen(file: string): void;
}

export function Files({ draft: { id, box, scenarios }, boxId = "", open, onOpen }: FilesProps): ReactElement {
  const add = (): void => {
    const name = window.prompt("What is the new scenario called?", "Evening turn")?.trim();
    if (name === undefined) return;
    const file = `${
      name
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-") ?? ""
    }.yaml`;
    if (!SCENARIO_FILE.test(file) || scenarios.some((each) => each.file === file)) {
      window.alert("Give the scenario a name that no other file here has.");
      return;
    }
    const heading = `name: ${JSON.stringify(name)}`;
    // Starting from the last one carries over its rolling stock, and trains to change.
    const text =
      scenarios.at(-1)?.text.replace(/^name: .*/m, () => heading) ??
      `format: 1\nbox: ${boxId}\n${heading}\nstart: "08:00"\nend: "09:00"\ntrains: []\n`;
    changeDraft(id, (now) => ({ scenarios: [...now.scenarios, { file, text }] }));
    onOpen(file);
  };
  const remove = (): void => {
    if (!window.confirm(`Delete ${open}? It cannot be brought back.`)) return;
    changeDraft(id, (now) => ({ scenarios: now.scenarios.filter(({ file }) => file !== open) }));
    onOpen(box.file);
  };
  return (
    <div className="actions files">
      <select aria-label="File" value={open} onChange={({ target }) => onOpen(target.value)}>
        {[box, ...scenarios].map(({ file }) => (
          <option key={file}>{file}</option>
        ))}
      </select>
      <button type="button" onClick={add}>
        Add a scenario
      </button>
      {open !== box.file && (
        <button type="button" onClick={remove}>
          Delete this one
        </button>
      )}
    </div>
  );
}
