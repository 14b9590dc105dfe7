import type { ReactElement } from "react";
import { checkSize } from "../../../input/decode.ts";
import { warningText } from "../../../input/input-error.ts";
import type { DrillDraft } from "../../../layout/scenario/drill-draft.ts";
import { goToFile } from "../../address.ts";
import { discardClassRows, storeClassRow } from "../../classroom/class-storage.ts";
import { changeSettings, setDeskEntry, uniqueName, useDesk } from "../../classroom/desk-store.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { FileButton } from "../../components/file-button.tsx";
import { randomSeed } from "../../engine/seeds.ts";
import { instructorWorker } from "../../instructor-worker.ts";
import { download } from "../../storage/files.ts";
import { newId } from "../../storage/ids.ts";
import type { BuiltDrill } from "../../storage/rows.ts";
import { useDrafts } from "../../workshop/drafts.ts";
import { DrillForm } from "./drill-form.tsx";
import { DrillWarnings } from "./drill-warnings.tsx";
import { ScenarioChooser, sourcesOf, useChosen } from "./scenario-chooser.tsx";

export function editDrill(draft: DrillDraft, id = newId()): void {
  const unsaved = useDesk.getState().settings.editing?.draft.name;
  if (unsaved !== undefined && !window.confirm(`Give up the drill that you were building, ${unsaved}?`))
    return;
  void changeSettings({ editing: { id, draft } });
  window.location.hash = "#/desk/drills";
}

async function tryDrill(draft: DrillDraft): Promise<undefined> {
  const setup = {
    box: draft.base.box,
    scenario: await instructorWorker.writeDrill(draft),
    seed: randomSeed(),
  };
  goToFile(
    { file: draft.name, text: await instructorWorker.savedShift(setup, { tick: 0, commands: [] }) },
    "desk",
  );
}

async function saveDrill(id: string, written: DrillDraft): Promise<string> {
  const others = Object.values(useDesk.getState().drills).filter((other) => other.id !== id);
  const draft = {
    ...written,
    name: uniqueName(
      written.name.trim(),
      others.map((other) => other.draft.name),
    ),
  };
  const built = { id, draft, scenario: await instructorWorker.writeDrill(draft) };
  await storeClassRow("drills", built);
  setDeskEntry("drills", id, built);
  await changeSettings({ editing: null });
  const { passed, shortfalls } = await instructorWorker.autoMarks({
    box: draft.base.box,
    scenario: built.scenario,
    seed: 1,
  });
  return passed
    ? `Saved ${draft.name}. The automatic signaller passes it.`
    : `Saved ${draft.name}, but the automatic signaller does not pass it, so it may need more time, fewer faults or fewer conditions. ${shortfalls.join(" ")}`;
}

function Saved({
  drill: { id, draft, scenario },
  run,
}: {
  drill: BuiltDrill;
  run: ReturnType<typeof useActionStatus>[1];
}): ReactElement {
  const actions = {
    Edit: () => editDrill(draft, id),
    Try: () => run(() => tryDrill(draft)),
    Export: () => download(scenario.file, scenario.text),
    Assign() {
      useChosen.setState({ id });
      window.location.hash = "#/desk";
    },
    Delete() {
      if (!window.confirm(`Delete ${draft.name}?`)) return;
      setDeskEntry("drills", id);
      void discardClassRows(["drills"], [id]);
    },
  };
  return (
    <div className="listed">
      <strong>{draft.name}</strong>
      {Object.entries(actions).map(([name, action]) => (
        <button key={name} type="button" aria-label={`${name}: ${draft.name}`} onClick={action}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function Drills(): ReactElement {
  const { id = "", draft } = useDesk(({ settings }) => settings.editing) ?? {};
  const drills = Object.values(useDesk((desk) => desk.drills));
  const [note, run] = useActionStatus("Working…");
  const begin = (sources: () => Promise<DrillDraft["base"]>): Promise<void> =>
    run(async () => void editDrill(await instructorWorker.draftOf(await sources())));
  const fromFile = (file: File): Promise<void> =>
    run(async () => {
      checkSize(file.size, file.name);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const { source: scenario, warnings } = await instructorWorker.decodeFile({ file: file.name, bytes });
      const own = (useDrafts.getState().drafts ?? []).map(({ box }) => box);
      editDrill(
        await instructorWorker.draftOf({ box: await instructorWorker.boxFor(scenario, own), scenario }),
      );
      return warnings.map(warningText).join(" ");
    });
  if (draft)
    return (
      <>
        <DrillForm
          key={id}
          draft={draft}
          onChange={(change) => changeSettings({ editing: { id, draft: { ...draft, ...change } } })}
        />
        <DrillWarnings draft={draft} />
        {note}
        <div className="actions">
          <button type="button" className="primary" onClick={() => run(() => saveDrill(id, draft))}>
            Save the drill
          </button>
          <button type="button" onClick={() => run(() => tryDrill(draft))}>
            Try it
          </button>
          <button
            type="button"
            onClick={() =>
              window.confirm(`Give up your changes to ${draft.name}?`) && changeSettings({ editing: null })
            }
          >
            Cancel
          </button>
        </div>
      </>
    );
  return (
    <>
      <form className="fields" action={(form) => begin(() => sourcesOf(String(form.get("scenario"))))}>
        <ScenarioChooser label="Take the box and traffic from" />
        <button type="submit" className="primary">
          Start a new drill
        </button>
        <FileButton onFile={fromFile}>Open an exported drill</FileButton>
      </form>
      {note}
      <section aria-label="Your drills">
        <h2>Your drills</h2>
        {drills.length === 0 && <p className="quiet">None yet. They are kept in this browser.</p>}
        {drills.map((drill) => (
          <Saved key={drill.id} drill={drill} run={run} />
        ))}
      </section>
    </>
  );
}
