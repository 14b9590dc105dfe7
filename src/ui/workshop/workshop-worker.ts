import { proxy, type Remote, wrap } from "comlink";
import type { Source } from "../../input/input-error.ts";
import type { CheckProgress, CheckReport } from "../../presenting/views/check-view.ts";
import type { WorkshopApi } from "../../worker/protocol.ts";

function startWorker(): Worker {
  return new Worker(new URL("../../worker/workshop.ts", import.meta.url), { type: "module" });
}

export const workshopWorker: Remote<WorkshopApi> = wrap(startWorker());

/** A cancelled check never settles. */
export function startCheck(
  box: Source,
  scenario: Source | undefined,
  others: Source[],
  budgetS: number,
  onProgress: (progress: CheckProgress) => void,
): { report: Promise<CheckReport>; cancel(): void } {
  const worker = startWorker();
  const cancel = (): void => worker.terminate();
  const report = new Promise<CheckReport>((resolve, reject) => {
    worker.addEventListener("error", () => reject(new Error("the check could not be run")));
    wrap<WorkshopApi>(worker).check(box, scenario, others, budgetS, proxy(onProgress)).then(resolve, reject);
  });
  return { report: report.finally(cancel), cancel };
}
