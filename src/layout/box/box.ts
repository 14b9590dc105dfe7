import type { BellCode } from "../bells/bell-codes.ts";
import type { RuleBookId } from "../scenario/rule-settings.ts";
import type { Stock } from "../scenario/scenario.ts";
import type { RelievingInstrument } from "./block.ts";
import type { BoxData } from "./box-schema.ts";
import type { Crossing } from "./crossing.ts";
import type { Lever, Post, Route, Signal } from "./signalling.ts";
import type { SingleLine } from "./single-lines.ts";
import type {
  Boundary,
  Leg,
  Line,
  Neighbour,
  Place,
  Placer,
  Points,
  Segment,
  Site,
  TrackCircuit,
  Treadle,
} from "./track.ts";

export interface TrackPlan {
  lines: Line[];
  segments: Segment[];
  legs: Leg[];
  tracks: TrackCircuit[];
  points: Points[];
  neighbours: Neighbour[];
  boundaries: Boundary[];
  places: Place[];
  treadles: Treadle[];
  placers: Placer[];
}

/** A signal box and its railway, validated and cross-referenced. */
export interface Box extends TrackPlan {
  id: string;
  name: string;
  summary: string;
  source: string | null;
  assumed: string[];
  instructions: string[];
  signals: Signal[];
  posts: Post[];
  routes: Route[];
  /** All but those of automatic signals. */
  workedRoutes: Route[];
  singleLines: SingleLine[];
  levers: Lever[];
  controls: Control[];
  crossings: Crossing[];
  sites: Site[];
  bells: BellCode[];
  ruleBook: RuleBookId;
  relievingInstrument: RelievingInstrument | null;
  stocks: { id: string; stock: Stock }[];
  /** The name of the room that holds the levers a machine works. */
  machineRoom: string | null;
  /** It can be switched out, leaving its two neighbours to work to each other. */
  blockSwitch: boolean;
  diagram: BoxData["diagram"];
  look: BoxData["look"];
  window: NonNullable<BoxData["window"]> | null;
}

/** Anything that takes an order from the box or reports to it. */
export type Equipment = TrackCircuit | Points | Signal | Treadle | Placer | Crossing;

/** A lever, a signal's button, or the switch for a set of points. */
export type Control = Lever | Signal | Points;

/** A box has a panel or a lever frame. Any levers at a panel are those of its ground frames. */
export function hasPanel({ levers }: Box): boolean {
  return levers.length === 0 || levers.some(({ works }) => works.kind === "release");
}
