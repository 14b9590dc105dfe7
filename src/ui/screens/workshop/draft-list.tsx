import catalogue from "virtual:catalogue";
import { type ReactElement, useState } from "react";
import { checkSize } from "../../../input/decode.ts";
import { type Bundle, bundleText } from "../../../layout/bundle.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { FileButton } from "../../components/file-button.tsx";
import { Page } from "../../components/page.tsx";
import { download } from "../../storage/files.ts";
import { newId } from "../../storage/ids.ts";
import { type Draft, discardDraft, saveDraft, useDrafts } from "../../workshop/drafts.ts";
import { workshopWorker } from "../../workshop/workshop-worker.ts";

const EMPTY: Bundle = {
  box: { file: "box.yaml", text: "format: 1\nid: my-box\nname: My box\n" },
  scenarios: [],
};

const ENCODINGS = {
  ...{ "windows-1252": "Western", "windows-1250": "Central European", "windows-1251": "Cyrillic" },
  ...{
    "windows-1253": "Greek",
    "windows-1254": "Turkish",
    "windows-1257": "Baltic",
    "iso-8859-14": "Celtic",
  },
  ...{ macintosh: "Mac", cp437: "DOS", cp850: "DOS Western", cp852: "DOS Central European" },
  ...{ shift_jis: "Japanese", gb18030: "Chinese", big5: "Traditional Chinese", "euc-kr": "Korean" },
};

export function exportDraft(draft: Draft): void {
  download(`${draft.name.replaceAll(/[^\p{L}\p{N}]+/gu, "-").toLowerCase()}.box.json`, bundleText(draft));
}

function begin(made: Bundle & Partial<Draft>): undefined {
  const draft = {
    id: newId(),
    name: "New box",
    changed: new Date().toISOString(),
    notes: [],
    problems: [],
    ...made,
  };
  saveDraft(draft);
  window.location.hash = `#/workshop/${draft.id}${draft.notes.length + draft.problems.length > 0 ? "/import" : ""}`;
}

async function importFiles(files: File[], encoding: string): Promise<undefined> {
  for (const { size, name } of files) checkSize(size, name);
  const read = files.map(async (file) => ({
    file: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  }));
  begin(await workshopWorker.importFiles(await Promise.all(read), encoding || undefined));
}

function DraftRow({ draft }: { draft: Draft }): ReactElement {
  const discard = (): void => {
    if (window.confirm(`Delete ${draft.name}? It cannot be brought back.`)) discardDraft(draft.id);
  };
  return (
    <div className="listed">
      <span>
        <strong>{draft.name}</strong>{" "}
        <span className="quiet">
          changed{" "}
          {new Date(draft.changed).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
        </span>
      </span>
      <a className="button" href={`#/workshop/${draft.id}`} aria-label={`Open: ${draft.name}`}>
        Open
      </a>
      <button type="button" aria-label={`Export: ${draft.name}`} onClick={() => exportDraft(draft)}>
        Export
      </button>
      <button type="button" aria-label={`Delete: ${draft.name}`} onClick={discard}>
        Delete
      </button>
    </div>
  );
}

export function DraftList({ drafts, lost }: { drafts: Draft[]; lost: boolean }): ReactElement {
  const trouble = useDrafts((state) => state.trouble);
  const [note, run] = useActionStatus("Working on it…");
  const [encoding, setEncoding] = useState("");
  return (
    <Page title="Workshop">
      <p className="lead">Build your own box, and check its locking before anyone learns from it.</p>
      {(trouble || lost) && (
        <p className="problem" role="alert">
          {trouble ?? "That draft is not kept in this browser."}
        </p>
      )}
      <div className="columns">
        <section>
          <h2>Start from a template</h2>
          <p>A small junction that already works, to change a line at a time.</p>
          <div className="actions">
            <button
              type="button"
              className="primary"
              onClick={() => run(() => workshopWorker.template("frame").then(begin))}
            >
              New lever frame
            </button>
            <button type="button" onClick={() => run(() => workshopWorker.template("panel").then(begin))}>
              New panel
            </button>
            <button type="button" onClick={() => begin(EMPTY)}>
              Empty box
            </button>
          </div>
        </section>
        <section>
          <h2>Copy a box</h2>
          <p>Any of ours, with its shifts and drills.</p>
          <form
            className="chooser"
            action={(form) => run(() => workshopWorker.copyOf(String(form.get("box"))).then(begin))}
          >
            <select name="box" aria-label="Box to copy">
              {catalogue.map(
                (box) =>
                  "name" in box && (
                    <option key={box.id} value={box.id}>
                      {box.name}
                    </option>
                  ),
              )}
            </select>
            <button type="submit">Copy</button>
          </form>
        </section>
        <section>
          <h2>Import</h2>
          <p>
            A locking table saved as CSV, with its list of levers if it has one; a TS2 simulation; an exported
            box; or a box's YAML files.
          </p>
          <div className="chooser">
            <select
              aria-label="Encoding, if not Unicode"
              value={encoding}
              onChange={({ target }) => setEncoding(target.value)}
            >
              <option value="">Detect the encoding</option>
              {Object.entries(ENCODINGS).map(([label, name]) => (
                <option key={label} value={label}>
                  {name} ({label})
                </option>
              ))}
            </select>
            <FileButton several onFile={(...files) => run(() => importFiles(files, encoding))}>
              Choose files
            </FileButton>
          </div>
        </section>
      </div>
      {note}
      <section aria-label="Your boxes">
        <h2>Your boxes</h2>
        <p className="quiet">
          {drafts.length === 0 ? "None yet. " : ""}They are kept in this browser, and their scenarios can be
          set from the instructor's desk.
        </p>
        {drafts.map((draft) => (
          <DraftRow key={draft.id} draft={draft} />
        ))}
      </section>
    </Page>
  );
}
