import catalogue from "virtual:catalogue";
import { type ReactElement, useEffect } from "react";
import { create } from "zustand";
import type { DrillDraft } from "../../../layout/scenario/drill-draft.ts";
import { useDesk } from "../../classroom/desk-store.ts";
import { instructorWorker } from "../../instructor-worker.ts";
import { type Draft, loadDrafts, useDrafts } from "../../workshop/drafts.ts";

const BOXES = catalogue.filter((box) => "scenarios" in box);

export const useChosen = create<{ id: string }>(() => ({ id: "" }));

/** Those of the boxes in the workshop. */
function ownScenarios(drafts: Draft[] | null): { id: string; name: string; sources: DrillDraft["base"] }[] {
  return (drafts ?? []).flatMap(({ id, name, box, scenarios }) =>
    scenarios.map((scenario) => ({
      id: `${id}/${scenario.file}`,
      name: `${name}: ${/^name: "?(.*?)"?$/m.exec(scenario.text)?.[1] ?? scenario.file}`,
      sources: { box, scenario },
    })),
  );
}

/** The files behind a choice. */
export async function sourcesOf(id: string): Promise<DrillDraft["base"]> {
  const built = useDesk.getState().drills[id];
  if (built) return { box: built.draft.base.box, scenario: built.scenario };
  const own = ownScenarios(useDrafts.getState().drafts).find((each) => each.id === id);
  if (own) return own.sources;
  const { box, scenario } = await instructorWorker.setupFor(id, 1);
  return { box, scenario };
}

/** Every shift and drill, by box, after the instructor's own. */
export function ScenarioChooser({ label }: { label: string }): ReactElement {
  const drills = Object.values(useDesk((desk) => desk.drills));
  const own = ownScenarios(useDrafts(({ drafts }) => drafts));
  useEffect(() => void loadDrafts(), []);
  const chosen = useChosen(({ id }) => id);
  const groups = [
    { title: "Your drills", choices: drills.map(({ id, draft }) => ({ id, name: draft.name })) },
    { title: "Your boxes", choices: own },
    ...BOXES.map((box) => ({
      title: box.name,
      choices: [...box.exercises.filter(({ kind }) => kind === "drill"), ...box.scenarios].map(
        ({ id, name }) => ({
          id,
          name: `${box.name}: ${name}`,
        }),
      ),
    })),
  ];
  return (
    <label>
      {label}
      <select
        name="scenario"
        value={chosen}
        onChange={({ target }) => useChosen.setState({ id: target.value })}
      >
        {groups.map(
          ({ title, choices }) =>
            choices.length > 0 && (
              <optgroup key={title} label={title}>
                {choices.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </label>
  );
}
