import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeFile } from "../importing/code-pages.ts";
import { checkSize } from "../input/decode.ts";
import { InputError, type Source, type Warning } from "../input/input-error.ts";
import { boxIdOf } from "../layout/scenario/read-scenario.ts";
import { type Library, libraryOf, lookUp } from "../shift/library.ts";

/** Two folders up from both `src/cli` and `dist/node`. */
export const PACKAGE_ROOT = join(dirname(fileURLToPath(import.meta.url)), "..", "..");

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "this is a folder, not a file",
  EEXIST: "this is a file, not a folder",
  EACCES: "permission was refused",
};

export function withFileErrors<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new InputError(FILE_PROBLEMS[String(error.code)] ?? error.message, file);
  }
}

export function readBytes(file: string): Uint8Array {
  return withFileErrors(file, () => {
    checkSize(statSync(file).size, file);
    return readFileSync(file);
  });
}

/** The code page for files that are not Unicode, and where to put a warning if one has to be assumed. */
export interface DecodeOptions {
  encoding?: string | undefined;
  warnings: Warning[];
}

export function readSource(file: string, reading?: DecodeOptions): Source {
  const { source, warnings } = decodeFile({ file, bytes: readBytes(file) }, reading?.encoding);
  reading?.warnings.push(...warnings);
  return source;
}

export function writeText(file: string, text: string): void {
  withFileErrors(file, () => writeFileSync(file, text));
}

export function bundledLibrary(kind: "box" | "railway" = "box"): Library {
  const files = readdirSync(join(PACKAGE_ROOT, "layouts"), { recursive: true, encoding: "utf8" });
  return libraryOf(
    files
      .filter((file) => file.endsWith(".yaml"))
      .map((file) => ({
        ...readSource(join(PACKAGE_ROOT, "layouts", file)),
        file: `layouts/${file.replaceAll("\\", "/")}`,
      })),
    kind,
  );
}

/** A box id, a scenario id, a box's folder or file, or a scenario file. */
export function findTarget(
  target: string,
  reading?: DecodeOptions,
): { box: Source; scenario: Source | null } {
  const boxFile = join(target, "box.yaml");
  if (existsSync(boxFile)) return { box: readSource(boxFile, reading), scenario: null };
  const isFile = /\.ya?ml$/i.test(target) || (existsSync(target) && statSync(target).isFile());
  if (!isFile) return lookUp(bundledLibrary(), target);
  const source = readSource(target, reading);
  if (/(^|[\\/])box\.yaml$/i.test(target)) return { box: source, scenario: null };
  const beside = join(dirname(target), "box.yaml");
  return { box: existsSync(beside) ? readSource(beside, reading) : bundledBoxFor(source), scenario: source };
}

function bundledBoxFor(scenario: Source): Source {
  const id = boxIdOf(scenario);
  const entry = bundledLibrary().find((box) => box.id === id.toLowerCase());
  if (!entry)
    throw new InputError(`there is no box.yaml beside this scenario, and no box called ${id}`, scenario.file);
  return entry.source;
}
