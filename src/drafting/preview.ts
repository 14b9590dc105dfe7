import { InputError, type Source, warningText } from "../input/input-error.ts";
import { type Path, readYamlFile } from "../input/yaml-file.ts";
import { BOX_FORMAT, boxSchema } from "../layout/box/box-schema.ts";
import type { Bundle } from "../layout/bundle.ts";
import { describeBox } from "../presenting/views/describe-box.ts";
import { describeScenario } from "../presenting/views/describe-scenario.ts";
import { describeShift } from "../presenting/views/describe-shift.ts";
import type { Part } from "../presenting/views/shift-view.ts";
import type { DraftPreview, Mistake, ShiftSnapshot } from "../presenting/views/workshop-view.ts";
import type { Setup } from "../shift/setup.ts";
import { setupOf } from "../shift/setup.ts";
import { openShift } from "../shift/shift.ts";
import { boxWarnings, setupWarnings } from "./warnings/warnings.ts";

export function previewOf({ box, scenarios }: Bundle): DraftPreview {
  const mistakes: Mistake[] = [];
  const attempt = <T>({ file }: Source, read: () => T): T | null => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A scenario can change its box, and so be the cause of a mistake that shows there.
      const own = (error.file ?? file) === file;
      mistakes.push({ file, line: (own && error.line) || 1, problem: own ? error.problem : error.message });
      return null;
    }
  };
  const snapshot = attempt(box, () => snapshotOf(setupOf(box, null)));
  if (!snapshot) return { mistakes, warnings: [], snapshot, lines: {} };
  const warnings = boxWarnings(box);
  const standing = new Set(warnings.map(warningText));
  for (const scenario of scenarios) {
    for (const warning of attempt(scenario, () => setupWarnings({ box, scenario })) ?? []) {
      if (warning.file === scenario.file) warnings.push(warning);
      else if (!standing.has(warningText(warning)))
        warnings.push({ file: scenario.file, line: 1, message: `with its changes, ${warningText(warning)}` });
    }
  }
  return { mistakes, warnings, snapshot, lines: linesIn(box) };
}

function snapshotOf(setup: Setup): ShiftSnapshot {
  const shift = openShift(setup);
  return {
    setup,
    box: describeBox(shift.box),
    scenario: describeScenario(shift),
    view: describeShift(shift),
  };
}

const SECTIONS = {
  line: "lines",
  signal: "signals",
  points: "points",
  lever: "levers",
  treadle: "treadles",
  placer: "detonators",
  crossing: "crossings",
  bell: "neighbours",
  instrument: "neighbours",
  release: "neighbours",
} as const satisfies Partial<Record<Part["kind"], string>>;

function linesIn(box: Source): DraftPreview["lines"] {
  const { data, lineOf } = readYamlFile(box, boxSchema, BOX_FORMAT);
  const lines: DraftPreview["lines"] = {};
  const note = (kind: string, id: string, path: Path): void => {
    lines[`${kind} ${id.toLowerCase()}`] ??= lineOf(path);
  };
  for (const [kind, section] of Object.entries(SECTIONS))
    for (const id of Object.keys(data[section])) note(kind, id, [section, id]);
  for (const [id, { tracks }] of Object.entries(data.lines))
    for (const [yards, track] of Object.entries(tracks)) note("track", track, ["lines", id, "tracks", yards]);
  return lines;
}
