import { catalogue } from "virtual:catalogue";
import type { ReactElement } from "react";
import { create } from "zustand";
import type { DrillDraft } from "../../../layout/scenario/drill-draft.ts";
import { useDesk } from "../../classroom/desk-store.ts";
import { office } from "../../classroom/office.ts";

const BOXES = catalogue.filter((box) => "scenarios" in box);

export const useChosen = create<{ id: string }>(() => ({ id: "" }));

/** The files behind a choice. */
export async function sourcesOf(id: string): Promise<DrillDraft["base"]> {
  const built = useDesk.getState().drills[id];
  if (built) return { box: built.draft.base.box, scenario: built.scenario };
  const { box, scenario } = await office.setupFor(id, 1);
  return { box, scenario };
}

/** Every shift and drill, by box, after the instructor's own. */
export function ScenarioChooser({ label }: { label: string }): ReactElement {
  const drills = Object.values(useDesk((desk) => desk.drills));
  const chosen = useChosen(({ id }) => id);
  return (
    <label>
      {label}
      <select
        name="scenario"
        value={chosen}
        onChange={({ target }) => useChosen.setState({ id: target.value })}
      >
        {drills.length > 0 && (
          <optgroup label="Your drills">
            {drills.map(({ id, draft }) => (
              <option key={id} value={id}>
                {draft.name}
              </option>
            ))}
          </optgroup>
        )}
        {BOXES.map((box) => (
          <optgroup key={box.id} label={box.name}>
            {[...box.exercises.filter(({ kind }) => kind === "drill"), ...box.scenarios].map(
              ({ id, name }) => (
                <option key={id} value={id}>
                  {box.name}: {name}
                </option>
              ),
            )}
          </optgroup>
        ))}
      </select>
    </label>
  );
}
