import type { Box } from "./box/box.ts";

/** The kinds of thing that a box has a list of, and that state refers to by `index`. */
const NUMBERED = [
  "segments",
  "legs",
  "tracks",
  "points",
  "treadles",
  "placers",
  "signals",
  "posts",
  "routes",
  "levers",
  "crossings",
  "sites",
  "neighbours",
  "boundaries",
] as const;

type Lists = Pick<Box, (typeof NUMBERED)[number]>;

/** Anything that belongs to one box. */
export type Owned = Lists[keyof Lists][number];

/** All the track and equipment of a railway. Each thing's `index` is its place in these lists, whichever box has it. */
export interface Layout extends Lists {
  boxes: Box[];
  boxOf(thing: Owned): Box;
}

/** Numbers the boxes' things in one sequence. The boxes are changed, so each can be in only one layout. */
export function layoutOf(boxes: Box[]): Layout {
  const owners = new Map<Owned, Box>();
  const lists = NUMBERED.map((kind) => {
    for (const box of boxes) for (const thing of box[kind]) owners.set(thing, box);
    const things = boxes.flatMap((box): Owned[] => box[kind]);
    for (const [index, thing] of things.entries()) thing.index = index;
    return [kind, things];
  });
  const boxOf = (thing: Owned): Box => {
    const box = owners.get(thing);
    if (!box) throw new RangeError("This belongs to no box of the railway");
    return box;
  };
  return { ...(Object.fromEntries(lists) as Lists), boxes, boxOf };
}
