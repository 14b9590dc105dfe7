import { byId, listed } from "../common/lists.ts";
import { InputError, type Source } from "../input/input-error.ts";
import type { Box } from "../layout/box/box.ts";
import { readBox } from "../layout/box/read-box.ts";
import { readSetup } from "../layout/read-setup.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";

/** The boxes that come with Line Clear: a folder each, holding `box.yaml` and its scenarios. */
export type Library = LibraryBox[];

export interface LibraryBox {
  id: string;
  source: Source;
  scenarios: { id: string; source: Source }[];
}

/** Sorts files named `layouts/<folder>/<name>.yaml` into boxes, or else into railways, which have a `railway.yaml`. */
export function libraryOf(files: readonly Source[], kind: "box" | "railway" = "box"): Library {
  const named = files
    .map((source) => ({
      id: source.file
        .replace(/\.yaml$/, "")
        .split("/")
        .slice(-2)
        .join("/"),
      source,
    }))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  return named
    .filter(({ id }) => id.endsWith(`/${kind}`))
    .map(({ id: file, source }) => {
      const id = file.slice(0, -`/${kind}`.length);
      return {
        id,
        source,
        scenarios: named.filter((other) => other.id.startsWith(`${id}/`) && other.id !== file),
      };
    });
}

/** The sources for a box id or a scenario id. */
export function lookUp(library: Library, id: string): { box: Source; scenario: Source | null } {
  const box = byId(library, id.split("/")[0] ?? "");
  const scenario = box && byId(box.scenarios, id);
  if (box && (scenario || !id.includes("/"))) return { box: box.source, scenario: scenario?.source ?? null };
  const known = (box?.scenarios ?? library).map((entry) => entry.id);
  throw new InputError(
    `there is no ${box ? "scenario" : "box or scenario"} called ${id}; try ${listed(known, "or")}`,
  );
}

export function readEntry({ source, scenarios }: LibraryBox): {
  box: Box;
  scenarios: (Scenario & { id: string })[];
} {
  const box = readBox(source);
  const read = scenarios.map(({ id, source: scenario }) => ({
    id,
    ...readSetup({ box: source, scenario }).scenario,
  }));
  return { box, scenarios: read.sort((a, b) => a.order - b.order) };
}
