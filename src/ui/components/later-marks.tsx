import type { ReactElement } from "react";
import { scoresText } from "../../presenting/views/marks-view.ts";
import type { LaterMarks } from "../storage/rows.ts";
import { useActionStatus } from "./action-status.tsx";

export function laterMarksText(laterMarks: LaterMarks = []): string[] {
  return laterMarks.map(({ when, marks }) => {
    const day = new Date(when).toLocaleDateString("en-GB", { dateStyle: "medium" });
    return `Marked again on ${day}: ${marks.passed ? "passed" : "not passed"} (${scoresText(marks.scores)}).`;
  });
}

interface MarkAgainProps {
  /** Tells this button from the others in a table. */
  of: string;
  laterMarks: LaterMarks | undefined;
  mark(): Promise<unknown>;
}

/** Any later marks, and the button that asks for more. */
export function MarkAgain({ of, laterMarks, mark }: MarkAgainProps): ReactElement {
  const [note, run, noted] = useActionStatus("Marking…");
  const lines = laterMarksText(laterMarks);
  return (
    <>
      {laterMarks?.map(({ when, marks }, index) => (
        <details key={when}>
          <summary>{lines[index]}</summary>
          {[...marks.shortfalls, ...marks.breaches.map(({ text }) => text)].join(" ") ||
            "No rule was broken."}
        </details>
      ))}
      <button
        type="button"
        className="on-screen"
        aria-label={`Mark again: ${of}`}
        title="Marks it by today's rule book. The first marks are kept."
        onClick={() => run(() => mark().then(() => undefined))}
      >
        Mark again
      </button>
      {noted && note}
    </>
  );
}
