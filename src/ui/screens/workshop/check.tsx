import type { ReactElement, ReactNode } from "react";
import type { CheckReport, Problem } from "../../../presenting/views/check-view.ts";
import { goToFile } from "../../address.ts";
import type { Draft } from "../../workshop/drafts.ts";
import { type CheckRun, cancelCheck, runCheck, useCheck } from "../../workshop/run-check.ts";

const MINUTES = [1, 5, 30];

const VERDICTS: Record<CheckReport["verdict"], string> = {
  safe: "Safe, within the bounds below",
  unsafe: "Unsafe",
  incomplete: "Incomplete: nothing was found, but not everything was searched",
  invalid: "Invalid",
};

function Counterexample({ problem: { summary, steps, shift } }: { problem: Problem }): ReactElement {
  return (
    <article className="counterexample">
      <h3>{summary}</h3>
      <ol>
        {steps.map((step, place) => (
          <li key={place}>{step}</li>
        ))}
      </ol>
      {shift && (
        <button
          type="button"
          onClick={() => goToFile({ file: "Your box", text: shift, atLastBookmark: true }, "desk")}
        >
          Open it in the debrief
        </button>
      )}
    </article>
  );
}

/** A remedy names the entries of a box file between backticks. */
function withCode(remedy: string): ReactNode[] {
  return remedy
    .split("`")
    .map((words, place) => (place % 2 === 1 ? <code key={place}>{words}</code> : words));
}

function Report({
  report: { states, bounds, problems, relianceDetails },
}: {
  report: CheckReport;
}): ReactElement {
  return (
    <>
      {problems.map((problem) => (
        <Counterexample key={problem.message} problem={problem} />
      ))}
      {relianceDetails.length > 0 && (
        <>
          <h3>Left to the signaller</h3>
          <p>The equipment does not guard against these. The search takes it that people do.</p>
          <ul className="reliances">
            {relianceDetails.map(({ kind, text, remedy }) => (
              <li key={kind}>
                {text}
                <small>To mend it: {withCode(remedy)}</small>
              </li>
            ))}
          </ul>
        </>
      )}
      <h3>Bounds</h3>
      <p>
        {states.toLocaleString("en-GB")} states. {bounds}
      </p>
    </>
  );
}

function verdictOf({ verdict, states, relianceDetails: { length } }: CheckReport): string {
  if (verdict === "incomplete" && states === 0)
    return "Incomplete: there is no track to judge the locking by";
  if (verdict !== "safe" || length === 0) return VERDICTS[verdict];
  return `${VERDICTS.safe}, but with ${length === 1 ? "one thing" : `${length} things`} left to the signaller`;
}

/** Green is kept for a box that leaves nothing to the signaller. */
function colourOf({ verdict, reliances }: CheckReport): string {
  return verdict === "safe" && reliances.length > 0 ? "" : verdict;
}

function headlineOf(check: CheckRun): string {
  if (check.stage === "done") return verdictOf(check.report);
  return check.stage === "stopped" ? check.why : "Searching…";
}

function textsOf({ box, scenarios }: Pick<Draft, "box" | "scenarios">): string {
  return JSON.stringify([box, ...scenarios].map(({ text }) => text));
}

export function CheckPage({ draft }: { draft: Draft }): ReactElement {
  const check = useCheck((state) => (state.check?.draft === draft.id ? state.check : null));
  const scenarioIn = (file: unknown) => draft.scenarios.find((each) => each.file === file);
  const outdated = check && textsOf(check) !== textsOf(draft);
  const progress = check?.stage === "running" && check.progress;
  return (
    <section className="pane" aria-label="Check">
      <p>
        The check searches each route, and each pair of routes that meet, with simplified trains. It judges
        each state from the track itself, and lists what it had to take on trust. It does not search the whole
        box at once, the block sections or level crossings.
      </p>
      <form
        className="fields"
        onSubmit={(event) => {
          event.preventDefault();
          const form = new FormData(event.currentTarget);
          runCheck(draft, scenarioIn(form.get("faults")), 60 * Number(form.get("minutes")));
        }}
      >
        <label>
          Equipment
          <select name="faults">
            <option value="">All sound</option>
            {draft.scenarios.map(({ file }) => (
              <option key={file} value={file}>
                With the faults in {file}
              </option>
            ))}
          </select>
        </label>
        <label>
          Give up after
          <select name="minutes">
            {MINUTES.map((minutes) => (
              <option key={minutes} value={minutes}>
                {minutes} min
              </option>
            ))}
          </select>
        </label>
        <button type="submit" className="primary">
          Run the check
        </button>
        {check?.stage === "running" && (
          <button type="button" onClick={cancelCheck}>
            Cancel
          </button>
        )}
      </form>
      <h2 role="status" className={`sentence ${check?.stage === "done" ? colourOf(check.report) : ""}`}>
        {check && headlineOf(check)}
      </h2>
      {outdated && <p className="problem">The box has changed since this check began. Run it again.</p>}
      {progress && (
        <label>
          <progress value={progress.done} max={progress.parts} /> {progress.done} of {progress.parts} parts,{" "}
          {progress.states.toLocaleString("en-GB")} states, {progress.problems} problems so far
        </label>
      )}
      {check?.stage === "done" && <Report report={check.report} />}
    </section>
  );
}
