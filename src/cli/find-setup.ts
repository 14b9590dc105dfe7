import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { byId } from "../common/lists.ts";
import { InputError, type Source } from "../input/input-error.ts";
import { idOfBox } from "../layout/box/read-box.ts";
import { railwayIdOf, readRailwayFile } from "../layout/joining/railway-schema.ts";
import { boxIdsOf, lookUpRailway, railwaySetupOf } from "../shift/railway-setup.ts";
import type { Setup } from "../shift/setup.ts";
import { bundledLibrary, type DecodeOptions, findTarget, readSource } from "./files.ts";

type Found = Pick<Setup, "box" | "railway"> & { scenario: Source | null };

/** What `findTarget` finds, or a railway's scenario by its id or file. `boxId` says which of the railway's boxes is worked. */
export function findSetup(target: string, boxId?: string, reading?: DecodeOptions): Found {
  const onRailway = findRailway(target, reading);
  if (onRailway) {
    const { source, scenario } = onRailway;
    const boxes = boxIdsOf(source).map((id, row) => findBox(source, id, row, reading));
    return railwaySetupOf(source, boxes, scenario, boxId);
  }
  const found = findTarget(target, reading);
  const own = idOfBox(found.box);
  if (boxId !== undefined && own !== null && !byId([{ id: own }], boxId))
    throw new InputError(`${target} is not a railway: its only box is ${own}, and not ${boxId}`);
  return found;
}

function findRailway(target: string, reading?: DecodeOptions): { source: Source; scenario: Source } | null {
  if (!existsSync(target)) return lookUpRailway(bundledLibrary("railway"), target);
  if (existsSync(join(target, "railway.yaml")) || /(^|[\\/])railway\.yaml$/i.test(target))
    throw new InputError("this is a railway; name one of its scenario files", target);
  if (!statSync(target).isFile() || /(^|[\\/])box\.yaml$/i.test(target)) return null;
  // It is read again if it is for one box, so any warning about its code page is left until then.
  const id = railwayIdOf(readSource(target, reading && { ...reading, warnings: [] }));
  const beside = join(dirname(target), "railway.yaml");
  if (id === null && existsSync(beside) && !existsSync(join(dirname(target), "box.yaml")))
    throw new InputError(
      "this scenario is beside a railway.yaml, so it needs `railway:` in place of `box:`",
      target,
    );
  if (id === null) return null;
  const source = existsSync(beside)
    ? readSource(beside, reading)
    : byId(bundledLibrary("railway"), id)?.source;
  if (!source)
    throw new InputError(
      `there is no railway.yaml beside this scenario, and no railway called ${id}`,
      target,
    );
  return { source, scenario: readSource(target, reading) };
}

/** A box's folder is inside the railway's or beside it. Failing that, it is one that comes with Line Clear. */
function findBox(railway: Source, id: string, row: number, reading?: DecodeOptions): Source {
  const isBundled = bundledLibrary("railway").some(
    ({ source }) => source.file === railway.file && source.text === railway.text,
  );
  const nearby = isBundled ? [] : [".", ".."].map((up) => join(dirname(railway.file), up, id, "box.yaml"));
  const file = nearby.find((each) => existsSync(each));
  if (file) return readSource(file, reading);
  return (
    byId(bundledLibrary(), id)?.source ??
    readRailwayFile(railway).fail(
      ["boxes", row],
      `there is no folder ${id} with a box.yaml, here or beside this one`,
    )
  );
}
