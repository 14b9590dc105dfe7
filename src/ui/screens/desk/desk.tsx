import "../../styles/forms.css";
import "../../styles/desk.css";
import { type ReactElement, useEffect } from "react";
import { useHash } from "../../address.ts";
import { useClassStorage } from "../../classroom/class-storage.ts";
import { CONNECTION_WORDS } from "../../classroom/connection.ts";
import { openDesk } from "../../classroom/desk.ts";
import { attemptId, attemptsAt, useDesk } from "../../classroom/desk-store.ts";
import { BackupControls } from "../../components/backup.tsx";
import { Page } from "../../components/page.tsx";
import { unreadableText } from "../../storage/read-table.ts";
import { Drills } from "./drills.tsx";
import { JoinInstructions } from "./join-instructions.tsx";
import { ClassResults } from "./results.tsx";
import { SetTask } from "./set-task.tsx";
import { Tiles } from "./tiles.tsx";
import { TraineeDetail } from "./trainee-detail.tsx";

const TABS = [
  ["", "Class"],
  ["drills", "Build a drill"],
  ["results", "Results"],
];

/** `#/desk`, and under it `drills`, `results` and `watch/<trainee>`. */
export default function InstructorDesk(): ReactElement {
  const [, , tab = "", trainee = ""] = useHash().split("/");
  const stage = useDesk((desk) => desk.stage);
  const problem = useDesk((desk) => desk.problem);
  const storage = useClassStorage(({ failure, unreadable }) =>
    failure
      ? `${failure}. Do not reload until you have saved the results as CSV`
      : unreadableText(Object.values(unreadable).reduce((sum, count) => sum + count, 0)),
  );
  const watched = useDesk(({ settings: { task }, watches }) => {
    const id = attemptId(task ?? "", trainee);
    return tab === "watch" && id in watches ? id : null;
  });
  const busy = useDesk((desk) => attemptsAt(desk, desk.settings.task).length > 0);
  useEffect(() => void openDesk(), []);
  if (stage === "open" && watched) return <TraineeDetail key={watched} id={watched} />;
  return (
    <Page title="Instructor's desk">
      {stage === "replaced" && <p role="alert">{CONNECTION_WORDS.replaced} Reload to take it back.</p>}
      {stage === "open" && (
        <>
          <nav className="actions on-screen" aria-label="Desk">
            {TABS.map(([path, name]) => (
              <a
                key={path}
                className={path === tab ? "button primary" : "button"}
                href={`#/desk/${path}`}
                aria-current={path === tab && "page"}
              >
                {name}
              </a>
            ))}
          </nav>
          {(problem || storage) && (
            <p className="problem" role="alert">
              {problem ?? `${storage}.`}
            </p>
          )}
          {tab === "drills" ? (
            <Drills />
          ) : tab === "results" ? (
            <>
              <ClassResults />
              <BackupControls />
            </>
          ) : (
            <>
              {busy && <Tiles />}
              <div className="desk-top">
                <JoinInstructions />
                <SetTask />
              </div>
              {!busy && <Tiles />}
            </>
          )}
        </>
      )}
    </Page>
  );
}
