import type { ReactElement } from "react";
import { outstandingOrders } from "../../../classroom/log-sync.ts";
import { goToFile } from "../../address.ts";
import { discardTask } from "../../classroom/desk.ts";
import { attemptsAt, setDeskEntry, useDesk } from "../../classroom/desk-store.ts";
import { shiftOfAttempt } from "../../classroom/replay-attempts.ts";
import { laterMarksText, MarkAgain } from "../../components/later-marks.tsx";
import { MARKS_HEADINGS, MarksCells } from "../../components/marks-cells.tsx";
import { download } from "../../storage/files.ts";
import { problemOf } from "../../storage/problems.ts";
import type { ClassAttempt, Task } from "../../storage/rows.ts";
import { csvOf, dutiesColumns, marksColumns } from "../../training-record/csv.ts";
import { storeNewMarks } from "../../training-record/mark-again.ts";

export async function openAttempt(attempt: ClassAttempt): Promise<void> {
  const task = useDesk.getState().tasks[attempt.task];
  try {
    if (task) goToFile(await shiftOfAttempt(attempt, task), "desk");
  } catch (error) {
    useDesk.setState({ problem: problemOf(error) });
  }
}

async function markAttemptAgain(attempt: ClassAttempt, task: Task): Promise<void> {
  const laterMarks = await storeNewMarks("classAttempts", attempt.id, await shiftOfAttempt(attempt, task));
  setDeskEntry("attempts", attempt.id, { ...attempt, laterMarks });
}

function resultOf({ standing }: ClassAttempt): string {
  if (!standing?.finished) return "not finished";
  return !standing.marks.passed ? "not passed" : standing.helped > 0 ? "passed with help" : "passed";
}

/** What the instructor should know beside the marks. */
function remarksOn(attempt: ClassAttempt): string[] {
  const { standing, rewound } = attempt;
  const missed = outstandingOrders(attempt).filter(({ text }) => text !== "hand-in").length;
  return [
    ...(!standing?.finished && attempt.orders.includes("hand-in")
      ? ["Out of touch: marked when they are back."]
      : []),
    ...(standing?.helped ? [`Moves made for them: ${standing.helped}.`] : []),
    ...(standing?.finished &&
    !standing.marks.passed &&
    attempt.orders.some((order) => /^(play|delay) /.test(order))
      ? ["You took a part or delayed a train, which may have cost them time."]
      : []),
    ...(rewound ? [`Times their log went back: ${rewound}.`] : []),
    ...(missed ? [`Your commands not carried out: ${missed}.`] : []),
  ];
}

function saveCsv(tasks: Task[]): void {
  const rows = tasks.flatMap(({ id, title, when, setup }) =>
    attemptsAt(useDesk.getState(), id).flatMap((attempt) =>
      attempt.standing
        ? {
            ...{
              name: attempt.name,
              task: title,
              set: new Date(when),
              seed: setup.seed,
              mode: setup.assessed ? "assessed" : "guided",
            },
            ...marksColumns(attempt.standing.marks),
            result: resultOf(attempt),
            remarks: remarksOn(attempt).join(" "),
            "later marks": laterMarksText(attempt.laterMarks).join(" "),
            ...dutiesColumns(attempt.standing.marks),
          }
        : [],
    ),
  );
  download("class-results.csv", csvOf(rows));
}

function TaskResults({ task }: { task: Task }): ReactElement {
  const { id, title, when, setup } = task;
  const attempts = attemptsAt({ attempts: useDesk((desk) => desk.attempts) }, id);
  const current = useDesk(({ settings }) => settings.task === id);
  return (
    <section aria-label={title}>
      <div className="actions">
        <h2 className="task-title">
          {title}. {new Date(when).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}, seed{" "}
          {setup.seed}, {setup.assessed ? "assessed" : "guided"}
        </h2>
        {!current && (
          <button
            type="button"
            className="on-screen"
            onClick={() => window.confirm(`Delete these results for ${title}?`) && discardTask(id)}
          >
            Delete
          </button>
        )}
      </div>
      <table className="class-results marks-table">
        <thead>
          <tr>
            {["trainee", "result", ...MARKS_HEADINGS, "remarks"].map((heading) => (
              <th key={heading} className="sentence">
                {heading}
              </th>
            ))}
            <th className="on-screen">Shift</th>
          </tr>
        </thead>
        <tbody>
          {attempts.map((attempt) => {
            const { marks, finished } = attempt.standing ?? {};
            return (
              <tr key={attempt.id}>
                <th scope="row">{attempt.name}</th>
                <td className="sentence">{resultOf(attempt)}</td>
                <MarksCells of={attempt.name} marks={(finished && marks) || null} />
                <td className="remarks">
                  <p>
                    {[
                      ...((finished && marks?.shortfalls) || []),
                      ...new Set(marks?.breaches.map(({ text }) => text)),
                      ...remarksOn(attempt),
                    ].join(" ")}
                  </p>
                  {finished && (
                    <MarkAgain
                      of={attempt.name}
                      laterMarks={attempt.laterMarks}
                      mark={() => markAttemptAgain(attempt, task)}
                    />
                  )}
                </td>
                <td className="on-screen">
                  <button
                    type="button"
                    aria-label={`Open ${attempt.name}'s shift`}
                    onClick={() => openAttempt(attempt)}
                  >
                    Open
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

export function ClassResults(): ReactElement {
  const { tasks, attempts } = useDesk();
  const worked = Object.values(tasks)
    .filter(({ id }) => attemptsAt({ attempts }, id).length > 0)
    .sort((a, b) => b.when.localeCompare(a.when));
  if (worked.length === 0)
    return <p className="quiet">There are no results yet. Set the class a task first.</p>;
  return (
    <>
      <div className="actions on-screen">
        <button type="button" onClick={() => saveCsv(worked)}>
          Save as CSV
        </button>
        <button type="button" onClick={() => window.print()}>
          Print
        </button>
      </div>
      {worked.map((task) => (
        <TaskResults key={task.id} task={task} />
      ))}
      <p className="quiet">
        Marked by replaying each trainee's commands as they finished. Marks never change unless you ask, and
        then both are kept. A training aid: it does not certify competence.
      </p>
    </>
  );
}
