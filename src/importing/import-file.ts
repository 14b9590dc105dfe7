import { at } from "../common/lists.ts";
import { InputError, type Source, warningText } from "../input/input-error.ts";
import { readBundle } from "../layout/bundle.ts";
import { decodeFile, type RawFile } from "./code-pages.ts";
import { type Imported, idFrom, idMaker, nameFromFile } from "./imported.ts";
import { importLockingTable } from "./locking/import-locking.ts";
import { isLockingTable } from "./locking/read-table.ts";
import { importSimulation } from "./ts2/import-simulation.ts";
import { isZip, unzipSimulation } from "./unzip.ts";

/** Tells what a file is from what is in it, whatever it is called. `levers` is a list of levers to go with a locking table. */
export function importFile(raw: RawFile, levers?: RawFile, encoding?: string): Imported {
  return withText(levers ? [raw, levers] : [raw], encoding, (sources) =>
    importSource(at(sources, 0), sources[1]),
  );
}

/** Adds to the notes any code page that had to be assumed. */
function withText(
  files: readonly RawFile[],
  encoding: string | undefined,
  make: (sources: Source[]) => Imported,
): Imported {
  const decoded = files.map(({ file, bytes }) =>
    decodeFile({ file, bytes: isZip(bytes) ? unzipSimulation(bytes, file) : bytes }, encoding),
  );
  const assumed = decoded.flatMap(({ warnings }) => warnings.map(warningText));
  try {
    const made = make(decoded.map(({ source }) => source));
    return { ...made, notes: [...assumed, ...made.notes] };
  } catch (error) {
    if (!(error instanceof InputError) || assumed.length === 0) throw error;
    throw new InputError([error.problem, ...assumed].join(". Also, "), error.file, error.line);
  }
}

function importSource({ file, text }: Source, levers?: Source): Imported {
  if (!/^\s*[{[]/.test(text)) return importLockingTable({ file, text }, levers);
  if (levers) throw new InputError("a list of levers goes only with a locking table", levers.file);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const place = /position (\d+)/.exec(String(error))?.[1];
    throw new InputError(
      "this is not valid JSON, or it has been cut short",
      file,
      place ? text.slice(0, Number(place)).split("\n").length : undefined,
    );
  }
  const bundle = readBundle(json, file);
  return bundle ? { ...bundle, notes: [], problems: [] } : importSimulation(json, file);
}

/** Files chosen together: a box's own YAML, a locking table with its list of levers, or any one file. */
export function importFiles(files: readonly RawFile[], encoding?: string): Imported {
  return withText(files, encoding, importSources);
}

function importSources(sources: Source[]): Imported {
  if (sources.every(({ file }) => /\.ya?ml$/i.test(file))) return fromYaml(sources);
  const [first, second, third] = sources;
  if (!first || third)
    throw new InputError("choose one file, or a locking table and its list of levers, or a box's YAML files");
  return second && !isLockingTable(first) ? importSource(second, first) : importSource(first, second);
}

function fromYaml(sources: Source[]): Imported {
  const isScenario = ({ text }: Source): boolean => /^["']?box["']? *:/m.test(text);
  const [box, another] = sources.filter((source) => !isScenario(source));
  if (!box) throw new InputError("choose box.yaml along with its scenarios");
  if (another) throw new InputError(`${box.file} and ${another.file} are both boxes; choose one`);
  const distinct = idMaker();
  distinct("box");
  const scenarios = sources.filter(isScenario).map(({ file, text }) => ({
    file: `${distinct(idFrom(nameFromFile(file)).slice(0, 60) || "scenario")}.yaml`,
    text,
  }));
  return { box: { ...box, file: "box.yaml" }, scenarios, notes: [], problems: [] };
}
