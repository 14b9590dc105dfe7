import { warningText } from "../../../input/input-error.ts";
import "../../styles/pages.css";
import "../../styles/play.css";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { goToFile } from "../../address.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { randomSeed } from "../../engine/seeds.ts";
import { changeDraft, type Draft, useDrafts } from "../../workshop/drafts.ts";
import { useDraftPreview } from "../../workshop/preview.ts";
import { workshopWorker } from "../../workshop/workshop-worker.ts";
import { CheckPage } from "./check.tsx";
import { Diagram } from "./diagram.tsx";
import { exportDraft } from "./draft-list.tsx";
import { Editor, type EditorPosition } from "./editor.tsx";
import { Files } from "./files.tsx";
import { PrintedTable } from "./printed-table.tsx";

const VIEWS = {
  "": "Diagram",
  locking: "Locking table",
  control: "Control table",
  check: "Check",
  import: "Import notes",
};

const MOST_LISTED = 20;

function ImportNotes({ draft: { problems, notes } }: { draft: Draft }): ReactElement {
  return (
    <section className="pane" aria-label="Import notes">
      {Object.entries({ "Wrong in the original": problems, "Approximated or left out": notes }).map(
        ([heading, items]) => (
          <div key={heading}>
            <h2>{heading}</h2>
            <ul>
              {(items.length > 0 ? items : ["Nothing was found."]).map((item) => (
                <li key={item}>{item}</li>
              ))}
            </ul>
          </div>
        ),
      )}
    </section>
  );
}

export default function DraftEditor({ draft, view }: { draft: Draft; view: string }): ReactElement {
  const { id, name, box, scenarios } = draft;
  const preview = useDraftPreview(draft);
  const trouble = useDrafts((state) => state.trouble);
  const [cursor, setCursor] = useState<EditorPosition>({ file: box.file, line: null });
  const [note, run] = useActionStatus();
  const scenario = scenarios.find(({ file }) => file === cursor.file);
  const source = scenario ?? box;
  const mistakes = preview?.mistakes ?? [];
  const warnings = preview?.warnings ?? [];
  const snapshot = preview?.snapshot;
  const stale =
    snapshot && view !== "check" && view !== "import" && mistakes.some(({ file }) => file === box.file);
  const goToLine = useCallback((line: number) => setCursor({ file: "box.yaml", line }), []);
  useEffect(() => {
    document.title = `${name} · Workshop · Line Clear`;
  }, [name]);

  const write = (text: string): void =>
    changeDraft(id, (now) =>
      scenario
        ? { scenarios: now.scenarios.map((each) => (each.file === scenario.file ? { ...each, text } : each)) }
        : { box: { ...now.box, text } },
    );
  const toPlay = scenario ?? scenarios[0];
  const play = async (): Promise<undefined> =>
    void goToFile({ file: name, text: await workshopWorker.shiftToPlay(box, toPlay, randomSeed()) }, "desk");

  return (
    <div
      className={`play draft-editor ${stale ? "stale" : ""} ${view || snapshot?.box.kind === "frame" ? "beside" : "above"}`}
    >
      <header className="top-bar on-screen">
        <a className="button" href="#/workshop">
          Your boxes
        </a>
        <h1>{name}</h1>
        <nav className="actions" aria-label="Views">
          {Object.entries(VIEWS)
            .filter(([path]) => path !== "import" || draft.notes.length + draft.problems.length > 0)
            .map(([path, title]) => (
              <a
                key={path}
                className="tab"
                href={`#/workshop/${id}/${path}`}
                aria-current={path === view && "page"}
              >
                {title}
              </a>
            ))}
        </nav>
        <button type="button" onClick={() => exportDraft(draft)}>
          Export
        </button>
        <button
          type="button"
          className="primary"
          title={toPlay?.file ?? "With no trains"}
          disabled={!preview || mistakes.some(({ file }) => file === box.file || file === toPlay?.file)}
          onClick={() => run(play)}
        >
          Play
        </button>
      </header>
      {stale && (
        <p className="out-of-date problem">Out of date: this is the box as it last was without a mistake.</p>
      )}
      <main>
        {view === "import" ? (
          <ImportNotes draft={draft} />
        ) : view === "check" ? (
          <CheckPage draft={draft} />
        ) : !snapshot ? (
          <p className="pane quiet">
            {preview ? "The box is drawn once it has no mistakes." : "Reading the box…"}
          </p>
        ) : view === "locking" || view === "control" ? (
          <PrintedTable kind={view} box={snapshot.setup.box} />
        ) : (
          <Diagram snapshot={snapshot} lines={preview.lines} onLine={goToLine} />
        )}
        <section className="writing on-screen" aria-label="Source">
          <Files
            draft={draft}
            boxId={snapshot?.box.id}
            open={source.file}
            onOpen={(file) => setCursor({ file, line: null })}
          />
          <Editor source={source} cursor={cursor} preview={preview} onChange={write} />
          <div className="mistakes" role="status">
            {trouble && <p className="problem">{trouble}</p>}
            {mistakes.map((mistake) => (
              <button
                key={mistake.file}
                type="button"
                className="term problem"
                onClick={() => setCursor({ ...mistake })}
              >
                {mistake.file}, line {mistake.line}: {mistake.problem}
              </button>
            ))}
            {warnings.slice(0, MOST_LISTED).map((warning) => (
              <button
                key={warningText(warning)}
                type="button"
                className="term warning"
                onClick={() => setCursor({ ...warning })}
              >
                Warning. {warning.file}, line {warning.line}: {warning.message}
              </button>
            ))}
            {warnings.length > MOST_LISTED && (
              <p className="quiet">
                {warnings.length - MOST_LISTED} more warnings are marked at their lines.
              </p>
            )}
            {preview && mistakes.length + warnings.length === 0 && (
              <p className="quiet">No mistakes. Press Ctrl+Space to see what can go at the cursor.</p>
            )}
          </div>
          {note}
        </section>
      </main>
    </div>
  );
}
