import type { ReactElement } from "react";
import { dutiesByRule } from "../../../presenting/views/marks-view.ts";
import { DutyTable } from "../../components/marks.tsx";
import type { Attempt } from "../../storage/rows.ts";
import { allDuties } from "../../training-record/progress.ts";

export function DutiesSoFar({ attempts }: { attempts: Attempt[] }): ReactElement | null {
  const counts = dutiesByRule(allDuties(attempts));
  if (counts.length === 0) return null;
  return (
    <section>
      <h2>Duties in drills worked without help</h2>
      <DutyTable counts={counts} />
    </section>
  );
}
