import type { Box } from "../../layout/box/box.ts";
import type { Aspect } from "../../layout/box/signalling.ts";
import type { VehicleKind } from "../../layout/scenario/scenario.ts";

/**
 * The line as seen from the box. Distances are in metres along it, negative to the left. `depth` runs from
 * 0 for the nearest track to 1 for the furthest.
 */
export interface WindowScene {
  reachM: number;
  rails: { from: Seen; to: Seen }[];
  platforms: { fromM: number; toM: number; depth: number }[];
  covers: { by: NonNullable<Box["window"]>["hidden"][number]["by"]; fromM: number; toM: number }[];
  posts: (Seen & { signals: number[] })[];
}

/** Where the box stands on the ground, and the rows of the diagram that are nearest to it and furthest from it. */
export interface Viewpoint extends Pick<WindowScene, "reachM" | "covers"> {
  side: 1 | -1;
  atM: number;
  row: number;
  nearest: number;
  furthest: number;
}

export interface Seen {
  alongM: number;
  depth: number;
}

/** Only what can be seen now. */
export interface WindowView {
  vehicles: VehicleInSight[];
  /** For each signal. Null if it is out of sight. */
  aspects: (Aspect | null)[];
  visibilityM: number | null;
}

export interface VehicleInSight {
  key: string;
  kind: VehicleKind;
  frontM: number;
  backM: number;
  depth: number;
  leading: boolean;
  tailLamp: boolean;
  tailLampOut: boolean;
  doorOpen: boolean;
  moving: boolean;
}
