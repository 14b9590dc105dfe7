import { create } from "zustand";
import type { Source } from "../../input/input-error.ts";
import type { CheckProgress, CheckReport } from "../../presenting/views/check-view.ts";
import { problemOf } from "../storage/problems.ts";
import type { Draft } from "./drafts.ts";
import { startCheck } from "./workshop-worker.ts";

/** The latest check. It outlives the page, so that a counterexample can be looked at and come back from. */

export type CheckRun = { draft: string; box: Source; scenarios: Source[] } & (
  | { stage: "running"; progress: CheckProgress | null }
  | { stage: "done"; report: CheckReport }
  | { stage: "stopped"; why: string }
);

export const useCheck = create<{ check: CheckRun | null }>(() => ({ check: null }));

let stop: ((why: string) => void) | null = null;

export function cancelCheck(): void {
  stop?.("Cancelled, so nothing is known.");
}

export function runCheck({ id, box, scenarios }: Draft, scenario: Source | undefined, budgetS: number): void {
  cancelCheck();
  const about = { draft: id, box, scenarios };
  const end = (check: CheckRun): void => {
    stop = null;
    cancel();
    useCheck.setState({ check });
  };
  const mine = (why: string): void => end({ ...about, stage: "stopped", why });
  const tell = (progress: CheckProgress | null): void => {
    if (stop === mine) useCheck.setState({ check: { ...about, stage: "running", progress } });
  };
  const { report, cancel } = startCheck(box, scenario, scenarios, budgetS, tell);
  stop = mine;
  tell(null);
  report.then(
    (made) => end({ ...about, stage: "done", report: made }),
    (error) => mine(problemOf(error)),
  );
}
