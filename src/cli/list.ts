import { readEntry } from "../shift/library.ts";
import { bundledLibrary } from "./files.ts";
import type { CommandOutput } from "./report.ts";

export function list(): CommandOutput {
  const entries = bundledLibrary().map(readEntry);
  const json = {
    boxes: entries.map(({ box }) => ({ id: box.id, name: box.name })),
    scenarios: entries.flatMap(({ scenarios }) =>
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
  const rows = entries.flatMap(({ box, scenarios }) => [
    [box.id, box.name],
    ...scenarios.map(({ id, name }) => [`  ${id}`, name]),
  ]);
  const width = Math.max(...rows.map(([id = ""]) => id.length)) + 2;
  return { json, text: rows.map(([id = "", name]) => id.padEnd(width) + name).join("\n"), status: 0 };
}
