import type { Box } from "../../layout/box/box.ts";
import { isSamePlace } from "../../layout/box/site-words.ts";
import type { OccurrenceBook } from "./occurrence-book.ts";

/** A place that is described in the same words as some trouble's is taken to be that one. */
export function placeMeant(box: Box, { entries }: Pick<OccurrenceBook, "entries">, named: string): string {
  const troubles = entries.map(({ about }) => about);
  return troubles.includes(named) ? named : (troubles.find((each) => isSamePlace(box, each, named)) ?? named);
}
