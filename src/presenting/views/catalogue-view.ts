import type { BoxView, ScenarioView } from "./box-view.ts";

/** What the home page says of the boxes, easiest first. */
export type CatalogueEntry = BoxListing | { id: string; problem: string };

export interface BoxListing extends Pick<BoxView, "id" | "name" | "summary" | "kind"> {
  levers: number;
  plan: Pick<BoxView["diagram"], "size" | "platforms"> & {
    /** SVG path data. */
    track: string;
    signals: Pick<BoxView["signals"][number], "id" | "role" | "at" | "heading">[];
  };
  scenarios: { id: string; name: string; summary: string; minutes: number; trains: number }[];
  exercises: Exercise[];
}

export interface RailwayListing extends Pick<BoxListing, "id" | "name" | "summary"> {
  /** Ids, in order along the line. */
  boxes: string[];
  scenarios: BoxListing["scenarios"];
}

export interface Exercise {
  id: string;
  kind: Exclude<ScenarioView["kind"], "shift">;
  /** The name of its box. */
  box: string;
  name: string;
  summary: string;
  order: number;
}
