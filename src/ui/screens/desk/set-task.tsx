import { type FormEvent, type ReactElement, useState } from "react";
import { setClassPace, setTask } from "../../classroom/desk.ts";
import { attemptsAt, useDesk } from "../../classroom/desk-store.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { randomSeed } from "../../engine/seeds.ts";
import { useSettings } from "../../storage/settings.ts";
import { ScenarioChooser, sourcesOf } from "./scenario-chooser.tsx";

const SPEEDS = [1, 5, 15];

async function assign(id: string, seed: number, assessed: boolean): Promise<undefined> {
  const desk = useDesk.getState();
  const busy = attemptsAt(desk, desk.settings.task).filter(
    ({ standing, log }) => !standing?.finished && log.tick > 0,
  );
  if (
    busy.length > 0 &&
    !window.confirm(
      `${busy.length} of the class have not finished. Collect their work as it stands, and set the new task?`,
    )
  )
    return;
  await setTask({
    ...(await sourcesOf(id)),
    seed,
    assessed,
    supervised: true,
    rules: useSettings.getState().rules,
  });
}

export function ClassClock(): ReactElement {
  const { paused, speed } = useDesk(({ settings }) => settings.pace);
  return (
    <>
      <button
        type="button"
        className={paused ? "primary" : ""}
        onClick={() => setClassPace({ paused: !paused })}
      >
        {paused ? "Start everyone" : "Pause everyone"}
      </button>
      <fieldset className="speeds" aria-label="Everyone's speed">
        {SPEEDS.map((each) => (
          <button
            key={each}
            type="button"
            aria-pressed={each === speed}
            onClick={() => setClassPace({ speed: each })}
          >
            {each}×
          </button>
        ))}
      </fieldset>
    </>
  );
}

export function SetTask(): ReactElement {
  const [seed] = useState(randomSeed);
  const [note, run] = useActionStatus();
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    void run(() => assign(String(form.get("scenario")), Number(form.get("seed")), form.has("assessed")));
  };
  return (
    <section aria-label="Set a task">
      <h2>Set a task</h2>
      <form className="fields" onSubmit={submit}>
        <ScenarioChooser label="Shift or drill" />
        <label>
          Seed
          <input name="seed" type="number" required min={0} max={999_999_999} defaultValue={seed} />
        </label>
        <label className="tick">
          <input name="assessed" type="checkbox" /> Assessed: no hints or coaching
        </label>
        <button type="submit">Set it for everyone</button>
      </form>
      <p className="quiet">
        The seed decides lateness, and where and when faults strike, the same for everyone. The clock waits
        for you.
      </p>
      {note}
    </section>
  );
}
