import { readRailwayFile } from "../layout/joining/railway-schema.ts";
import { readSetup } from "../layout/read-setup.ts";
import { readEntry } from "../shift/library.ts";
import { bundledLibrary } from "./files.ts";
import { findSetup } from "./find-setup.ts";
import type { CommandOutput } from "./report.ts";

export function list(): CommandOutput {
  const entries = bundledLibrary().map(readEntry);
  const railways = bundledLibrary("railway").map(({ source, scenarios }) => {
    const { id, name, boxes } = readRailwayFile(source).data;
    const read = scenarios.map((each) => ({
      id: each.id,
      ...readSetup({ ...findSetup(each.id), scenario: each.source }).scenario,
    }));
    return { id, name, boxes, scenarios: read.sort((a, b) => a.order - b.order) };
  });
  const json = {
    boxes: entries.map(({ box }) => ({ id: box.id, name: box.name })),
    railways: railways.map(({ id, name, boxes }) => ({ id, name, boxes })),
    scenarios: [...entries, ...railways].flatMap(({ scenarios }) =>
      scenarios.map(({ id, name, kind, whatIfs, parameters, skills }) => ({
        ...{ id, name, kind },
        ...(kind === "drill" && { skills }),
        whatIfs: whatIfs.map((whatIf) => whatIf.id),
        parameters: parameters.map(({ id: parameter, value, min, max }) => ({
          name: parameter,
          value,
          min,
          max,
        })),
      })),
    ),
  };
  const rows = [...entries.map(({ box, scenarios }) => ({ ...box, scenarios })), ...railways].flatMap(
    ({ id: heading, name: title, scenarios }) => [
      [heading, title],
      ...scenarios.map(({ id, name }) => [`  ${id}`, name]),
    ],
  );
  const width = Math.max(...rows.map(([id = ""]) => id.length)) + 2;
  return { json, text: rows.map(([id = "", name]) => id.padEnd(width) + name).join("\n"), status: 0 };
}
