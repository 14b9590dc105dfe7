import { KINDS_OF, type ThingKind, thingsFor, type Wanted } from "../../../../commands/directory.ts";
import type { Part } from "../../../../presenting/views/shift-view.ts";
import type { OpenShift } from "../../../engine/shift-store.ts";

/** What a field can be given, in groups and in plain words. */

export interface Choice {
  id: string;
  name: string;
  group?: string;
  /** What can be pointed at to choose it. */
  parts?: Part[];
}

const GROUPS: Record<ThingKind, string> = {
  train: "Other trains",
  track: "Track circuits",
  points: "Points",
  signal: "Signals",
  lever: "Other levers",
  treadle: "Treadles",
  crossing: "Level crossings",
  line: "Whole lines",
  neighbour: "Boxes",
  section: "Block sections",
  block: "Bells and block instruments",
  bell: "Block messages",
  area: "Everywhere",
};

export function partsFor(kind: ThingKind, id: string): Part[] {
  switch (kind) {
    case "neighbour":
    case "section":
    case "block":
      return (["bell", "instrument"] as const).map((each) => ({ kind: each, id }));
    case "line":
      // The exit button at the end of a line goes by its id.
      return (["line", "signal"] as const).map((each) => ({ kind: each, id }));
    case "bell":
    case "area":
      return [];
    default:
      return [{ kind, id }];
  }
}

function asLabel(text: string): string {
  const bare = text.replace(/^the /, "");
  return bare.charAt(0).toUpperCase() + bare.slice(1);
}

/** The headcodes of the trains that are here or described. It is one string, so that a change can be seen at once. */
export function trainsAbout({ scenario, view }: OpenShift): string {
  return scenario.services
    .filter((_, index) => ["running", "described"].includes(view.services[index]?.stage ?? ""))
    .map(({ id }) => id)
    .join(" ");
}

export function choicesFor(scenario: OpenShift["scenario"], about: string, wanted: Wanted): Choice[] {
  const here = about.split(" ");
  const things = thingsFor(scenario.directory, wanted);
  const choices = things
    // A lever that shares its number with what it works is named by that.
    .filter((thing) => thing.kind === "bell" || things.find(({ id }) => id === thing.id) === thing)
    .map(({ kind, id, name, line, place }) => ({
      id,
      name: place ? `${id}: ${asLabel(place)}` : asLabel(name),
      group:
        kind === "train" && here.includes(id)
          ? "Trains about"
          : [GROUPS[kind], line].filter(Boolean).join(" on "),
      parts: partsFor(kind, id),
    }));
  // A whole day's trains would bury the rest.
  const isLater = ({ group }: Choice): number => Number(group === GROUPS.train);
  return KINDS_OF[wanted].includes("train") ? choices.toSorted((a, b) => isLater(a) - isLater(b)) : choices;
}
