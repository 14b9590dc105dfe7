import type { ReactElement } from "react";
import type { Exercise } from "../../../presenting/views/catalogue-view.ts";
import { addressOf, drillAddress } from "../../address.ts";
import { Page } from "../../components/page.tsx";
import { EXERCISES } from "../../exercises.ts";
import type { Attempt } from "../../storage/rows.ts";
import { exerciseStatus, STATUS_WORDS } from "../../training-record/progress.ts";
import { useTrainingRecord } from "../../training-record/read-record.ts";
import { PractiseNext } from "../record/practise-next.tsx";
import { TraineePicker } from "../record/trainee-picker.tsx";

function Exercises({ kind, attempts }: { kind: Exercise["kind"]; attempts: Attempt[] }): ReactElement {
  return (
    <ol className="exercises">
      {EXERCISES.filter((exercise) => exercise.kind === kind).map(({ id, name, summary, box }, index) => (
        <li key={id} className={exerciseStatus(attempts, id)}>
          <h3>
            {kind === "lesson" && `${index + 1}. `}
            {name}
          </h3>
          <p>
            {summary} <span className="quiet">{box}.</span>
          </p>
          <div className="actions">
            <a
              className="button"
              href={addressOf(id)}
              aria-label={`${kind === "lesson" ? "Start" : "Guided"}: ${name}`}
            >
              {kind === "lesson" ? "Start" : "Guided"}
            </a>
            {kind === "drill" && (
              <a className="button" href={drillAddress(id, true)} aria-label={`Assessed: ${name}`}>
                Assessed
              </a>
            )}
            <span className="quiet">{STATUS_WORDS[exerciseStatus(attempts, id)]}</span>
          </div>
        </li>
      ))}
    </ol>
  );
}

export default function CourseScreen(): ReactElement {
  const contents = useTrainingRecord();
  const attempts = contents?.own ?? [];
  return (
    <Page title="The course">
      {contents && <TraineePicker {...contents} />}
      <PractiseNext attempts={attempts} />
      <h2>Lessons</h2>
      <Exercises kind="lesson" attempts={attempts} />
      <h2>Drills</h2>
      <p className="quiet">
        The fault moves from one attempt to the next. Guided has hints and coaching. Assessed is silent until
        the end.
      </p>
      <Exercises kind="drill" attempts={attempts} />
    </Page>
  );
}
