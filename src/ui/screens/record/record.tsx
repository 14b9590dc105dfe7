import type { ReactElement } from "react";
import type { Source } from "../../../input/input-error.ts";
import { goToFile } from "../../address.ts";
import { BackupControls } from "../../components/backup.tsx";
import { laterMarksText, MarkAgain } from "../../components/later-marks.tsx";
import { MARKS_HEADINGS, MarksCells } from "../../components/marks-cells.tsx";
import { Page } from "../../components/page.tsx";
import { EXERCISES } from "../../exercises.ts";
import { download } from "../../storage/files.ts";
import type { Attempt } from "../../storage/rows.ts";
import { shiftOf } from "../../training-record/attempts.ts";
import { csvOf, dutiesColumns, marksColumns } from "../../training-record/csv.ts";
import { storeNewMarks } from "../../training-record/mark-again.ts";
import { exerciseStatus } from "../../training-record/progress.ts";
import { type RecordContents, useTrainingRecord } from "../../training-record/read-record.ts";
import { DutiesSoFar } from "./duties-so-far.tsx";
import { PractiseNext } from "./practise-next.tsx";
import { TraineePicker } from "./trainee-picker.tsx";
import { Trends } from "./trends.tsx";

function modeOf({ kind, assessed, helped }: Attempt): string {
  return assessed
    ? "assessed"
    : `${kind === "lesson" ? "lesson" : "guided"}${helped > 0 ? ", with help" : ""}`;
}

function recordCsv({ trainees, attempts }: RecordContents): string {
  return csvOf(
    attempts.map((attempt) => ({
      trainee: trainees.find(({ id }) => id === attempt.trainee)?.name ?? "",
      when: new Date(attempt.when),
      exercise: attempt.title,
      scenario: attempt.scenario,
      mode: modeOf(attempt),
      seed: attempt.seed,
      ...marksColumns(attempt.marks),
      "later marks": laterMarksText(attempt.laterMarks).join(" "),
      ...dutiesColumns(attempt.marks),
    })),
  );
}

async function sourceOf(attempt: Attempt): Promise<Source> {
  return { file: attempt.title, text: await shiftOf(attempt) };
}

function Attempts({ attempts }: { attempts: Attempt[] }): ReactElement {
  return (
    <table className="marks-table" aria-label="Attempts">
      <thead>
        <tr>
          {["exercise", "mode", "result", ...MARKS_HEADINGS, "later marks"].map((heading) => (
            <th key={heading} scope="col" className="sentence">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {attempts.toReversed().map((attempt) => (
          <tr key={attempt.id}>
            <td>
              <button type="button" className="term" onClick={async () => goToFile(await sourceOf(attempt))}>
                {attempt.title}
              </button>
              <p className="quiet brief">
                {new Date(attempt.when).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
              </p>
            </td>
            <td className="sentence">{modeOf(attempt)}</td>
            <td>{attempt.marks.passed ? "Passed" : "Not passed"}</td>
            <MarksCells of={attempt.title} marks={attempt.kind === "drill" ? attempt.marks : null} />
            <td className="remarks">
              {attempt.kind === "drill" && (
                <MarkAgain
                  of={attempt.title}
                  laterMarks={attempt.laterMarks}
                  mark={async () => storeNewMarks("attempts", attempt.id, await sourceOf(attempt))}
                />
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Files({ contents }: { contents: RecordContents }): ReactElement {
  return (
    <div className="actions on-screen">
      <button type="button" onClick={() => window.print()}>
        Print this report
      </button>
      <button
        type="button"
        disabled={contents.attempts.length === 0}
        onClick={() => download("training-record.csv", recordCsv(contents))}
      >
        Export everyone as CSV
      </button>
    </div>
  );
}

export default function TrainingRecord(): ReactElement {
  const contents = useTrainingRecord();
  if (!contents) return <Page title="Training record">{null}</Page>;
  const { trainee, own } = contents;
  const tally = (kind: string, standings: string[]): string => {
    const all = EXERCISES.filter((exercise) => exercise.kind === kind);
    return `${all.filter(({ id }) => standings.includes(exerciseStatus(own, id))).length} of ${all.length}`;
  };
  return (
    <Page title={`Training record: ${trainee.name}`}>
      <TraineePicker {...contents} />
      <Files contents={contents} />
      <p className="lead">
        Lessons done: {tally("lesson", ["helped", "passed"])}. Drills passed by your own moves:{" "}
        {tally("drill", ["passed", "assessed"])}. Passed assessed: {tally("drill", ["assessed"])}.
      </p>
      <PractiseNext attempts={own} />
      <h2>Trends</h2>
      <Trends attempts={own} />
      <section>
        <h2>Attempts</h2>
        {own.length > 0 ? <Attempts attempts={own} /> : <p className="quiet">There are none yet.</p>}
      </section>
      <DutiesSoFar attempts={own} />
      <BackupControls />
      <p className="quiet">
        This is a record of practice on a simulator, kept in this browser only. It does not certify
        competence.
      </p>
    </Page>
  );
}
