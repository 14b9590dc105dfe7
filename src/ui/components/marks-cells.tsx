import { type ReactElement, useState } from "react";
import { dutiesInAll, metText } from "../../presenting/views/marks-view.ts";
import { CATEGORIES, type Marks } from "../../presenting/views/training-view.ts";
import { Dialog } from "./dialog.tsx";
import { Duties } from "./marks.tsx";

export const MARKS_HEADINGS = [...CATEGORIES, "duties"];

/** An attempt's cells under those headings. They are empty if it has no marks to show. `of` names the attempt. */
export function MarksCells({ of, marks }: { of: string; marks: Marks | null }): ReactElement {
  const [open, setOpen] = useState(false);
  const all = marks && dutiesInAll(marks);
  const untested = marks?.untested?.length ?? 0;
  const summary = all && all.met + all.missed > 0 ? metText(all) : "None";
  return (
    <>
      {CATEGORIES.map((category) => (
        <td key={category}>
          {marks && (marks.scores[category] ?? <span className="quiet">Not tested</span>)}
        </td>
      ))}
      <td>
        {all &&
          (all.met + all.missed + untested === 0 ? (
            summary
          ) : (
            <button
              type="button"
              className="term brief"
              aria-label={`${summary}: ${of}`}
              onClick={() => setOpen(true)}
            >
              {summary}
            </button>
          ))}
        {untested > 0 && (
          <p className="quiet">
            {untested} {untested === 1 ? "skill" : "skills"} not tested
          </p>
        )}
        {open && marks && (
          <Dialog title={`Duties: ${of}`} onClose={() => setOpen(false)}>
            <Duties marks={marks} />
          </Dialog>
        )}
      </td>
    </>
  );
}
