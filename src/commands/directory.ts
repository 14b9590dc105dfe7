import type { Subject } from "./messages.ts";

/** Everything that can be named on the telephone or a reminder, as plain data. */

export type ThingKind =
  | "train"
  | "track"
  | "points"
  | "signal"
  | "lever"
  | "treadle"
  | "crossing"
  | "line"
  | "neighbour"
  | "section"
  | "block"
  | "bell"
  | "area";

export interface Thing {
  kind: ThingKind;
  /** As a command gives it. Things of two kinds can share one. */
  id: string;
  name: string;
  /** For a track circuit: its line, and where it is in a caller's words. */
  line?: string;
  place?: string;
}

const PLACES = ["track", "crossing", "line"] as const;
const EQUIPMENT = ["track", "points", "signal", "lever", "treadle", "crossing", "block"] as const;
const ANYTHING = ["train", ...EQUIPMENT.slice(0, -1), "line", "neighbour", "block", "area"] as const;

export type Wanted = Subject | "limit" | "protection" | "place-or-train" | "anything";

/** The kinds of thing that can be given for each subject or fact. */
export const KINDS_OF: Record<Wanted, readonly ThingKind[]> = {
  signal: ["signal"],
  site: [...PLACES, "section"],
  line: ["line"],
  points: ["points"],
  crossing: ["crossing"],
  equipment: EQUIPMENT,
  trouble: ["train", ...PLACES, "neighbour"],
  train: ["train"],
  bell: ["bell"],
  limit: ["signal", "neighbour", "line"],
  protection: ["signal", "neighbour"],
  "place-or-train": [...PLACES, "section", "train"],
  anything: ANYTHING,
};

export function thingsFor(directory: readonly Thing[], wanted: Wanted): Thing[] {
  return KINDS_OF[wanted].flatMap((kind) => directory.filter((thing) => thing.kind === kind));
}

export function nameIn(directory: readonly Thing[], wanted: Wanted, id: string): string {
  const thing = thingsFor(directory, wanted).find((each) => each.id === id);
  if (!thing?.place || wanted === "equipment") return thing?.name ?? id;
  return `${thing.place} (${id})`;
}
