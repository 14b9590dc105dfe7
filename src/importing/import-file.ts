import { readBox } from "../layout/box/read-box.ts";
import { readBundle } from "../layout/bundle.ts";
import { decodeText } from "../layout/input/decode.ts";
import { InputError } from "../layout/input/input-error.ts";
import { readSetup } from "../layout/read-setup.ts";
import type { Imported } from "./imported.ts";
import { importLockingTable } from "./locking/import-locking.ts";
import { importSimulation } from "./ts2/import-simulation.ts";
import { isZip, unzipSimulation } from "./unzip.ts";

export interface RawFile {
  file: string;
  bytes: Uint8Array;
}

/** Tells what a file is from what is in it, whatever it is called. `levers` is a list of levers to go with a locking table. */
export function importFile({ file, bytes }: RawFile, levers?: RawFile): Imported {
  const text = decodeText(isZip(bytes) ? unzipSimulation(bytes, file) : bytes, file);
  if (!/^\s*[{[]/.test(text))
    return importLockingTable(
      { file, text },
      levers && { file: levers.file, text: decodeText(levers.bytes, levers.file) },
    );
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
  if (!bundle) return importSimulation(json, file);
  readBox(bundle.box);
  for (const scenario of bundle.scenarios) readSetup({ box: bundle.box, scenario });
  return { ...bundle, notes: [], problems: [] };
}
