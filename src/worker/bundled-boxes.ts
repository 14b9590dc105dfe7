import { InputError, type Source } from "../input/input-error.ts";
import { rememberParsed } from "../input/yaml-file.ts";
import type { Bundle } from "../layout/bundle.ts";
import { readSetup } from "../layout/read-setup.ts";
import { libraryOf, lookUp } from "../shift/library.ts";
import { boxIdsOf, lookUpRailway, railwaySetupOf } from "../shift/railway-setup.ts";
import type { Setup } from "../shift/setup.ts";
import { setupOf } from "../shift/setup.ts";

/** The boxes that come with the app. Only their names are here: each file is fetched when it is wanted. */

const loaders = import.meta.glob<{ text: string; data?: unknown }>("/layouts/*/*.yaml", {
  query: "?parsed",
  import: "default",
});
const files = Object.keys(loaders).map((file) => ({ file: file.slice(1), text: "" }));
const [library, railways] = [libraryOf(files), libraryOf(files, "railway")];

async function fetchSource({ file }: Source): Promise<Source> {
  const loaded = await loaders[`/${file}`]?.().catch(() => undefined);
  if (!loaded) throw new InputError("this could not be fetched; check the connection, and reload", file);
  const source = { file, text: loaded.text };
  if (loaded.data !== undefined) rememberParsed(source, loaded.data);
  return source;
}

/** `worked` says which box of a railway to start at. */
export async function setupFor(id: string, seed: number, worked?: string): Promise<Setup> {
  const onRailway = lookUpRailway(railways, id);
  if (onRailway) {
    const [source, timetable] = await Promise.all([
      fetchSource(onRailway.source),
      fetchSource(onRailway.scenario),
    ]);
    const boxes = await Promise.all(boxIdsOf(source).map((each) => fetchSource(lookUp(library, each).box)));
    return { ...railwaySetupOf(source, boxes, timetable, worked), seed };
  }
  const { box, scenario } = lookUp(library, id);
  const [boxSource, scenarioSource] = await Promise.all([
    fetchSource(box),
    scenario && fetchSource(scenario),
  ]);
  return setupOf(boxSource, scenarioSource, seed);
}

export function bundledBoxes(): Promise<Source[]> {
  return Promise.all(library.map(({ source }) => fetchSource(source)));
}

/** A box with its shifts and drills, under an id of its own. */
export async function copyOfBundledBox(id: string): Promise<Bundle> {
  const box = await fetchSource(lookUp(library, id).box);
  const listed = library.find((entry) => entry.id === id)?.scenarios ?? [];
  const sources = await Promise.all(listed.map(({ source }) => fetchSource(source)));
  const renamed = ({ file, text }: Source): Source => ({
    file: file.slice(file.lastIndexOf("/") + 1),
    text: text.replace(/^(id|box): .*/m, `$1: my-${id}`),
  });
  const ofKind = (kind: string): Source[] =>
    sources.filter((scenario) => readSetup({ box, scenario }).scenario.kind === kind).map(renamed);
  return {
    box: renamed({ ...box, text: box.text.replace(/^name: (.*)/m, "name: My $1") }),
    scenarios: [...ofKind("shift"), ...ofKind("drill")],
  };
}
