import { at } from "./lists.ts";

/** Track, signals and services are numbered in one sequence for the whole railway, and each box has a run of those numbers. */
export interface Numbered {
  index: number;
  /** The number that its box's run starts from, if that is not 0. */
  offset?: number;
}

/** Its place in its own box's list. */
export function positionOf({ index, offset = 0 }: Numbered): number {
  return index - offset;
}

/** The item of a box's list that has a number, unless it is another box's. */
export function findNumbered<T extends Numbered>(list: readonly T[], index: number): T | undefined {
  const position = index - (list[0]?.index ?? 0);
  // Reading before the start of an array is very slow.
  return position < 0 ? undefined : list[position];
}

export function numbered<T extends Numbered>(list: readonly T[], index: number): T {
  return at(list, index - (list[0]?.index ?? 0));
}

/** Of a list that has an entry for everything on the railway, the entries for one box's things. */
export function entriesFor<T>(entries: readonly T[], things: readonly Numbered[]): T[] {
  const first = things[0]?.index ?? 0;
  return entries.slice(first, first + things.length);
}

/** Numbers the things of several boxes in one sequence, and gives them all. */
export function numberInTurn<T extends Numbered>(lists: readonly (readonly T[])[]): T[] {
  let offset = 0;
  for (const list of lists) {
    for (const [position, thing] of offset > 0 ? list.entries() : [])
      Object.assign(thing, { index: offset + position, offset });
    offset += list.length;
  }
  return lists.flat();
}
