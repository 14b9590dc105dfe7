import type { ReactElement } from "react";
import { putRow } from "../../storage/database.ts";
import { newId } from "../../storage/ids.ts";
import { storageProblemOf } from "../../storage/problems.ts";
import type { Trainee } from "../../storage/rows.ts";
import { useSettings } from "../../storage/settings.ts";
import { removeTrainee, useUnsavedAttempts } from "../../training-record/attempts.ts";

const noteProblem = (error: unknown): void =>
  useUnsavedAttempts.setState({ problem: storageProblemOf(error) });

export function TraineePicker({
  trainees,
  trainee,
  problem,
}: {
  trainees: Trainee[];
  trainee: Trainee;
  problem: string | null;
}): ReactElement {
  const add = (form: FormData): void => {
    const name = String(form.get("name")).trim();
    const id =
      form.get("as") === "rename" ? trainee.id : (trainees.find((each) => each.name === name)?.id ?? newId());
    if (name) putRow("trainees", { id, name }).then(() => useSettings.setState({ trainee: id }), noteProblem);
  };
  const remove = (): void => {
    if (!window.confirm(`Remove ${trainee.name} and all their attempts from this browser?`)) return;
    const other = trainees.find((each) => each !== trainee);
    removeTrainee(trainee.id).then(() => useSettings.setState({ trainee: other?.id ?? null }), noteProblem);
  };
  return (
    <>
      <form className="actions on-screen" action={add}>
        <select
          aria-label="Trainee"
          value={trainee.id}
          onChange={({ target }) => useSettings.setState({ trainee: target.value })}
        >
          {trainees.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <input name="name" aria-label="Name" placeholder="Name" maxLength={60} required />
        <button type="submit">Add a trainee</button>
        <button type="submit" name="as" value="rename">
          Rename this one
        </button>
        <button type="button" onClick={remove}>
          Remove
        </button>
      </form>
      {problem && (
        <p className="problem" role="alert">
          {problem}.
        </p>
      )}
    </>
  );
}
