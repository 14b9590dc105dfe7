import { expose } from "comlink";
import { checkBox } from "../checking/check.ts";
import { controlTable } from "../drafting/control-table.ts";
import { lockingTable } from "../drafting/locking-table.ts";
import { previewOf } from "../drafting/preview.ts";
import { suggestionsAt } from "../drafting/suggestions.ts";
import { importFiles } from "../importing/import-file.ts";
import type { Source } from "../input/input-error.ts";
import { readBox } from "../layout/box/read-box.ts";
import type { Bundle } from "../layout/bundle.ts";
import type { CheckProgress, CheckReport } from "../presenting/views/check-view.ts";
import type { TableView } from "../presenting/views/workshop-view.ts";
import { saveShift } from "../records/saving.ts";
import { setupOf } from "../shift/setup.ts";
import { openShift } from "../shift/shift.ts";
import { copyOfBundledBox } from "./bundled-boxes.ts";

/** The worker that previews, imports and checks boxes. A check has a second copy of this to itself, so that it can be ended at once. */

const PROGRESS_EVERY_MS = 200;

const templates = import.meta.glob<string>("/templates/*/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

const workshopApi = {
  copyOf: copyOfBundledBox,
  importFiles,
  previewOf,
  suggestionsAt,

  template(kind: "frame" | "panel"): Bundle {
    const source = (file: string): Source => ({ file, text: templates[`/templates/${kind}/${file}`] ?? "" });
    return { box: source("box.yaml"), scenarios: [source("morning.yaml")] };
  },

  tableOf: (kind: "locking" | "control", box: Source): TableView =>
    (kind === "locking" ? lockingTable : controlTable)(readBox(box)),

  shiftToPlay: (box: Source, scenario: Source | undefined, seed: number): string =>
    saveShift(openShift(setupOf(box, scenario, seed))),

  check(
    box: Source,
    scenario: Source | undefined,
    others: Source[],
    budgetS: number,
    tell: (progress: CheckProgress) => void,
  ): CheckReport {
    const endMs = performance.now() + budgetS * 1000;
    let toldMs = 0;
    return checkBox(setupOf(box, scenario), {
      others,
      goOn(progress) {
        const nowMs = performance.now();
        if (nowMs > toldMs + PROGRESS_EVERY_MS) {
          toldMs = nowMs;
          tell(progress);
        }
        return nowMs < endMs;
      },
    });
  },
};

export type WorkshopApi = typeof workshopApi;

expose(workshopApi);
