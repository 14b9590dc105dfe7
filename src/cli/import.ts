import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { boxWarnings, setupWarnings } from "../drafting/warnings/warnings.ts";
import { importFile } from "../importing/import-file.ts";
import { InputError } from "../input/input-error.ts";
import { readBox } from "../layout/box/read-box.ts";
import { readBytes, withFileErrors, writeText } from "./files.ts";
import type { CommandOutput } from "./report.ts";

export interface ImportFlags {
  out: string;
  levers?: string;
  force?: boolean;
  encoding?: string;
}

/** Nothing is written until the whole box has been made, and no file takes its place until all are written. */
export function importBox(file: string, { out, levers, force, encoding }: ImportFlags): CommandOutput {
  const raw = (name: string) => ({ file: name, bytes: readBytes(name) });
  const { box, scenarios, notes, problems } = importFile(
    raw(file),
    levers === undefined ? undefined : raw(levers),
    encoding,
  );
  const { id, name, levers: frame, signals, routes } = readBox(box);
  const warnings = [
    ...boxWarnings(box),
    ...scenarios.flatMap((scenario) =>
      setupWarnings({ box, scenario }).filter(({ file: name }) => name !== box.file),
    ),
  ].map((warning) => ({ ...warning, file: join(out, warning.file) }));
  const files = [box, ...scenarios].map(({ file: name, text }) => ({ path: join(out, name), text }));
  for (const { path, text } of files.filter((each) => existsSync(each.path))) {
    if (!statSync(path).isFile()) throw new InputError("this is a folder, not a file", path);
    if (!force && readFileSync(path, "utf8") !== text)
      throw new InputError(
        "this file is already there; choose another folder, or replace it with --force",
        path,
      );
  }
  withFileErrors(out, () => mkdirSync(out, { recursive: true }));
  try {
    for (const { path, text } of files) writeText(`${path}.new`, text);
    for (const { path } of files) withFileErrors(path, () => renameSync(`${path}.new`, path));
  } finally {
    for (const { path } of files) rmSync(`${path}.new`, { force: true });
  }
  const counts = { levers: frame.length, signals: signals.length, routes: routes.length };
  const paths = files.map(({ path }) => path);
  const made =
    frame.length > 0 ? `${counts.levers} levers` : `${counts.signals} signals and ${counts.routes} routes`;
  const text = [
    `Made ${name}, with ${made}: ${paths.join(", ")}`,
    ...notes.map((note) => `Note: ${note}`),
    ...problems.map((problem) => `Problem: ${problem}`),
  ];
  return {
    json: { id, files: paths, ...counts, notes, problems: problems.map((message) => ({ message })) },
    text: text.join("\n"),
    status: 0,
    warnings,
  };
}
