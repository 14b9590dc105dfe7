import "../../styles/play.css";
import "../../styles/cards.css";
import "../../styles/debrief.css";
import "../../styles/training.css";
import { type ReactElement, useCallback, useState } from "react";
import { outstandingOrders } from "../../../classroom/log-sync.ts";
import type { Command } from "../../../commands/command.ts";
import { clockText } from "../../../common/clock.ts";
import { secondsIn } from "../../../common/units.ts";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { TaskView, TraineeStatus } from "../../../presenting/views/desk-view.ts";
import { giveOrder } from "../../classroom/desk.ts";
import { attemptsAt, useDesk } from "../../classroom/desk-store.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { Card } from "../../components/card.tsx";
import { useSnapshotAsShift } from "../../engine/snapshot.ts";
import { instructorWorker } from "../../instructor-worker.ts";
import { BoxStage } from "../../stage/box-stage.tsx";
import type { Scene } from "../../stage/scene.ts";
import { selectionHotspots } from "../../stage/selection.ts";
import type { ClassAttempt, Task } from "../../storage/rows.ts";
import { Ground } from "../debrief/ground.tsx";
import { MessageList } from "../play/cards/messages.tsx";
import { editDrill } from "./drills.tsx";
import { faultTargetFor, faultTargetsAt } from "./fault-targets.ts";
import { FaultsPage, MessagesPage, TrainsPage } from "./interventions.tsx";
import { openAttempt } from "./results.tsx";
import { RolePlayPage } from "./role-play.tsx";
import { ClassClock } from "./set-task.tsx";
import { useStanding } from "./tiles.tsx";

const PAGES = ["Faults", "Trains", "Parts", "Notes"] as const;

interface TraineeViewProps {
  attempt: ClassAttempt;
  task: Task;
  view: TaskView;
  watch: TraineeStatus;
}

function TraineeView({ attempt, task, view, watch }: TraineeViewProps): ReactElement | null {
  const [page, setPage] = useState<(typeof PAGES)[number]>("Faults");
  const [where, setWhere] = useState("");
  const [everyone, setEveryone] = useState(false);
  const [note, run] = useActionStatus();
  const standing = useStanding(attempt.id);
  const ready = useSnapshotAsShift({ ...view, setup: task.setup, view: watch.view });
  const choose = useCallback((value: string): void => {
    setWhere(value);
    setPage("Faults");
  }, []);
  const controlsOf = useCallback(
    (scene: Scene, box: BoxView) => {
      const targets = faultTargetsAt(view, []);
      return selectionHotspots(scene, box, "Choose", (part) => {
        const target = faultTargetFor(view, targets, part);
        return target && (() => choose(target.value));
      });
    },
    [view, choose],
  );
  const toAll = everyone && page !== "Parts";
  const order = (command: Command): void =>
    void run(async () => {
      await giveOrder(command, toAll ? attemptsAt(useDesk.getState(), task.id) : [attempt]);
      return `Sent to ${toAll ? "everyone" : attempt.name}.`;
    });
  const saveAsDrill = async (): Promise<void> => {
    const { box, scenario } = task.setup;
    editDrill(await instructorWorker.improvisedDraft({ box, scenario }, attempt.log));
  };
  const outstanding = outstandingOrders(attempt).length;
  const pageProps = { view, watch, order };
  const { breaches } = watch.standing.marks;
  if (!ready) return null;
  return (
    <div className={`play watching ${view.box.kind}`}>
      <header className="top-bar">
        <a className="button" href="#/desk">
          Back to the class
        </a>
        <h1>
          {attempt.name} <small className="quiet">{standing}</small>
        </h1>
        <time className="clock" role="timer" aria-label="Clock">
          {clockText(view.scenario.startS + secondsIn(watch.view.tick))}
        </time>
        <ClassClock />
        <button type="button" onClick={() => openAttempt(attempt)}>
          Open their shift
        </button>
        <button type="button" onClick={saveAsDrill}>
          Save as a drill
        </button>
      </header>
      <main>
        <BoxStage box={view.box} title="What their box shows" controlsOf={controlsOf}>
          <p className="status">
            What their box shows. Choose any equipment here, or a train below, to give it a fault.
          </p>
        </BoxStage>
        <Ground plan={view.plan} ground={watch.ground} onTrain={(id) => choose(`service ${id}`)} />
        <div className="explaining scrolls">
          {watch.attention.length > 0 && <strong className="problem">{watch.attention.join(". ")}</strong>}
          <section className="card" aria-label="Intervene">
            <header className="pages">
              {PAGES.map((each) => (
                <button key={each} type="button" aria-pressed={each === page} onClick={() => setPage(each)}>
                  {each}
                </button>
              ))}
            </header>
            {watch.standing.finished ? (
              <p>{attempt.name} has finished, so nothing more can be done here.</p>
            ) : (
              <>
                {page !== "Parts" && (
                  <label className="tick">
                    <input type="checkbox" checked={everyone} onChange={() => setEveryone(!everyone)} /> For
                    everyone in the class
                  </label>
                )}
                {page === "Faults" && <FaultsPage {...pageProps} where={where} onWhere={setWhere} />}
                {page === "Trains" && <TrainsPage {...pageProps} />}
                {page === "Parts" && <RolePlayPage {...pageProps} />}
                {page === "Notes" && <MessagesPage {...pageProps} />}
              </>
            )}
            {outstanding > 0 ? <p className="quiet">Commands still to reach them: {outstanding}.</p> : note}
          </section>
          {breaches.length > 0 && (
            <Card title="Breaches">
              <MessageList
                messages={breaches.map(({ at, text, severity }) => ({
                  at,
                  text,
                  tone: severity === "safety" ? "alarm" : "news",
                }))}
              />
            </Card>
          )}
          <Card title="What has happened">
            <MessageList messages={watch.story} />
          </Card>
        </div>
      </main>
    </div>
  );
}

/** One trainee: their indications beside the truth, and the instructor's interventions. */
export function TraineeDetail({ id }: { id: string }): ReactElement | null {
  const attempt = useDesk(({ attempts }) => attempts[id]);
  const watch = useDesk(({ watches }) => watches[id]);
  const task = useDesk(({ tasks }) => tasks[attempt?.task ?? ""]);
  const view = useDesk(({ views }) => views[attempt?.task ?? ""]);
  return attempt && watch && task && view ? <TraineeView {...{ attempt, watch, task, view }} /> : null;
}
