import { numberInTurn } from "../../common/numbering.ts";
import type { Box } from "../box/box.ts";
import type { Boundary, Neighbour } from "../box/track.ts";

/** The kinds of thing on the ground. Levers, neighbours and boundaries are numbered box by box. */
const ON_THE_GROUND = [
  "segments",
  "legs",
  "tracks",
  "points",
  "treadles",
  "placers",
  "signals",
  "posts",
  "routes",
  "crossings",
  "sites",
] as const;

type Lists = Pick<Box, (typeof ON_THE_GROUND)[number]>;

/** Anything that belongs to one box. */
export type Owned = Lists[keyof Lists][number] | Boundary | Neighbour;

/** All the track and equipment of a railway. Each thing's `index` is its place in these lists, whichever box has it. */
export interface Layout extends Lists {
  name: string;
  boxes: Box[];
  boxOf(thing: Owned): Box;
  /** Where a neighbour is another box of the railway, the entry that it has for this one. Both ways round are here. */
  joined: ReadonlyMap<Neighbour, Neighbour>;
}

/** The boxes' things are renumbered, so a box can be in only one layout. */
export function layoutOf(boxes: Box[], joined: Layout["joined"] = new Map(), name = ""): Layout {
  const owners = new Map<Owned, Box>();
  for (const kind of [...ON_THE_GROUND, "boundaries", "neighbours"] as const)
    for (const box of boxes) for (const thing of box[kind]) owners.set(thing, box);
  const all = <Kind extends keyof Lists>(kind: Kind): Lists[Kind] =>
    numberInTurn<Owned>(boxes.map((box) => box[kind])) as Lists[Kind];
  const boxOf = (thing: Owned): Box => {
    const box = owners.get(thing);
    if (!box) throw new RangeError("This belongs to no box of the railway");
    return box;
  };
  // Written out whole. Made by spreading, it is slower to read on every tick.
  return {
    name,
    boxes,
    boxOf,
    joined,
    segments: all("segments"),
    legs: all("legs"),
    tracks: all("tracks"),
    points: all("points"),
    treadles: all("treadles"),
    placers: all("placers"),
    signals: all("signals"),
    posts: all("posts"),
    routes: all("routes"),
    crossings: all("crossings"),
    sites: all("sites"),
  };
}
