import type { Lie } from "../../layout/box/track.ts";

/** What the signaller has noticed or been told is wrong. It holds symptoms, never the faults behind them. */

export type OccurrenceKind =
  | "track-failed"
  | "track-blind"
  | "points-failed"
  | "signal-failed"
  | "signal-stays-off"
  | "lever-sticking"
  | "lock-failed"
  | "treadle-failed"
  | "block-failed"
  | "crossing-failed"
  | "no-answer"
  | "obstruction"
  | "blockage-wanted"
  | "blockage-granted"
  | "train-failed"
  | "train-divided"
  | "no-tail-lamp"
  | "tail-lamp-out"
  | "door-open"
  | "train-to-examine"
  | "section-obstructed"
  | "section-to-caution"
  | "overrun"
  | "running-away"
  | "current-off"
  | "weather"
  | "accident";

export interface Occurrence {
  kind: OccurrenceKind;
  /** The id of the thing, place, train or neighbour. */
  about: string;
  /** What has been done about it: messages given, and the neighbours or drivers told. */
  done: string[];
}

export interface OccurrenceBook {
  entries: Occurrence[];
  /** When each thing that looks wrong was first seen to. Most come right before they are entered. */
  doubts: Record<string, number>;
  /** Points that have been wound and clipped, by id. */
  clipped: Record<string, Lie>;
  /** Faults that someone has already rung the box about. */
  told: string[];
  /** Trains that have been proved complete. */
  complete: string[];
}

export function entryFor(
  { entries }: Pick<OccurrenceBook, "entries">,
  kind: OccurrenceKind,
  about: string,
): Occurrence | undefined {
  return entries.find((entry) => entry.kind === kind && entry.about === about);
}

export function enter(book: OccurrenceBook, kind: OccurrenceKind, about: string): void {
  if (!entryFor(book, kind, about)) book.entries.push({ kind, about, done: [] });
}

export function strikeOut(book: OccurrenceBook, about: string, kinds: readonly OccurrenceKind[]): void {
  book.entries = book.entries.filter((entry) => entry.about !== about || !kinds.includes(entry.kind));
  // What has just been put right may take a moment to show it.
  for (const kind of kinds) delete book.doubts[`${kind} ${about}`];
}

/** Notes something done against every entry about a thing. */
export function noteDone(book: OccurrenceBook, about: string | null, deed: string): void {
  for (const entry of book.entries)
    if ((about ?? entry.about) === entry.about && !entry.done.includes(deed)) entry.done.push(deed);
}

/** The entries that stand until the technician has been. */
export const FOR_TECHNICIAN: readonly OccurrenceKind[] = [
  "track-failed",
  "track-blind",
  "points-failed",
  "signal-failed",
  "signal-stays-off",
  "lever-sticking",
  "lock-failed",
  "treadle-failed",
  "block-failed",
  "crossing-failed",
];
