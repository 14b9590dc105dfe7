import { memo, type ReactElement } from "react";
import { useShallow } from "zustand/shallow";
import { clockText } from "../../../common/clock.ts";
import { secondsIn } from "../../../common/units.ts";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { TraineeStatus } from "../../../presenting/views/desk-view.ts";
import { collectTask } from "../../classroom/desk.ts";
import { attemptId, attemptsAt, useDesk } from "../../classroom/desk-store.ts";
import { ClassClock } from "./set-task.tsx";

/** The trainee's diagram, with the trains where they really are. */
function Diagram({ box, watch: { view, wheels } }: { box: BoxView; watch: TraineeStatus }): ReactElement {
  const [width, height] = box.diagram.size;
  const pathOf = (wanted: (index: number, track: number | null) => boolean): string =>
    box.segments.map(({ from, to, track }, index) => (wanted(index, track) ? `M${from}L${to}` : "")).join("");
  const stroke = width / 110;
  return (
    <svg className="tile-diagram" viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <path d={pathOf(() => true)} strokeWidth={stroke} />
      <path className="route" d={pathOf((index) => view.lights[index] === "route")} strokeWidth={stroke} />
      <path
        className="occupied"
        d={pathOf((_, track) => track !== null && view.occupied[track] === true)}
        strokeWidth={2.4 * stroke}
      />
      <path className="wheels" d={pathOf((index) => wheels.includes(index))} strokeWidth={1.3 * stroke} />
      {box.signals.map(({ id, heading, at: [x, y] }, index) =>
        view.signals[index]?.shows === "off" ? (
          <circle key={id} cx={x} cy={y - 2 * heading * stroke} r={1.1 * stroke} />
        ) : null,
      )}
    </svg>
  );
}

export function useStanding(id: string): string {
  return useDesk(({ attempts, present, settings }) => {
    const { standing, trainee = "" } = attempts[id] ?? {};
    if (standing?.finished)
      return !standing.marks.passed ? "Not passed" : standing.helped > 0 ? "Passed with help" : "Passed";
    if (!present[trainee]) return "Out of touch";
    return settings.pace.paused ? "Paused by you" : present[trainee].paused ? "Has paused" : "Working";
  });
}

const Tile = memo(({ id }: { id: string }): ReactElement | null => {
  const attempt = useDesk(({ attempts }) => attempts[id]);
  const watch = useDesk(({ watches }) => watches[id]);
  const task = useDesk(({ views }) => views[attempt?.task ?? ""]);
  const standing = useStanding(id);
  if (attempt?.standing?.finished && !watch)
    return (
      <li aria-label={attempt.name} className="tile">
        <header>
          <h3>
            <a href="#/desk/results">{attempt.name}</a>
          </h3>
          <span>{standing}</span>
        </header>
        <p className="quiet">Finished. Their marks and their shift are under Results.</p>
      </li>
    );
  if (!attempt || !watch || !task) return null;
  const { view, waiting, faults, attention } = watch;
  const facts = [
    ["Trains through", `${view.tally.finished} of ${view.tally.trains}`],
    ["Waiting", waiting.join(", ")],
    [
      "Faults",
      faults
        .filter(({ inForce }) => inForce)
        .map(({ text }) => text)
        .join("; "),
    ],
    ["Breaches", watch.standing.marks.breaches.length],
  ];
  return (
    <li aria-label={attempt.name} className={attention.length > 0 ? "tile needs-you" : "tile"}>
      <header>
        <h3>
          <a href={`#/desk/watch/${attempt.trainee}`}>{attempt.name}</a>
        </h3>
        <span>{standing}</span>
        <time>{clockText(task.scenario.startS + secondsIn(view.tick))}</time>
      </header>
      <Diagram box={task.box} watch={watch} />
      {attention.length > 0 && <strong className="problem">Needs you: {attention.join(". ")}</strong>}
      <dl>
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt className="quiet">{name}</dt>
            <dd>{value || "None"}</dd>
          </div>
        ))}
      </dl>
    </li>
  );
});

export function Tiles(): ReactElement {
  const task = useDesk(({ tasks, settings }) => tasks[settings.task ?? ""]);
  const ids = useDesk(useShallow((desk) => attemptsAt(desk, desk.settings.task).map(({ id }) => id)));
  const waiting = useDesk(({ present, attempts, settings }) =>
    Object.entries(present)
      .flatMap(([trainee, { name }]) => (attempts[attemptId(settings.task ?? "", trainee)] ? [] : name))
      .join(", "),
  );
  return (
    <section aria-label="The class">
      <h2>The class</h2>
      {task && (
        <div className="actions">
          <p className="task-title">
            {task.title}{" "}
            <span className="quiet">
              Seed {task.setup.seed}
              {task.setup.assessed && ", assessed"}
            </span>
          </p>
          {task.collected ? (
            <p>Collected. Anyone out of touch hands in when they are back.</p>
          ) : (
            <>
              <ClassClock />
              <button
                type="button"
                disabled={ids.length === 0}
                onClick={() =>
                  window.confirm("End this task for everyone, and mark it as it stands?") && collectTask()
                }
              >
                End and collect
              </button>
            </>
          )}
        </div>
      )}
      {waiting ? (
        <p>Here, and waiting for a task: {waiting}</p>
      ) : (
        ids.length === 0 && <p className="quiet">Nobody has joined yet.</p>
      )}
      {ids.length > 0 && (
        <p className="quiet">Open a trainee to see more, and to put faults on for them or for everyone.</p>
      )}
      <ul className="class-tiles">
        {ids.map((id) => (
          <Tile key={id} id={id} />
        ))}
      </ul>
    </section>
  );
}
