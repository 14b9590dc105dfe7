import type { Facts } from "../../commands/facts.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import type { Post, Route } from "../../layout/box/signalling.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";
import type { OccurrenceKind } from "../../staff/occurrences/occurrence-book.ts";
import type { Topic, Unclear } from "../../staff/telephone/speech.ts";

/** The examiner's own notes: what the box has been told and has said, and when it could first have known of each trouble. */

export interface Trouble {
  kind: OccurrenceKind;
  about: string;
  sinceS: number;
  /** What was done from this time on is taken to be about it. An alert signaller can be ahead of the occurrence book. */
  deedsFromS: number;
  endedS: number | null;
}

/** A message of the box's, as the other end confirmed having it. */
export interface Told {
  at: number;
  party: string;
  message: PhoneMessage;
  about: string;
  facts: Facts;
}

export interface HeardReport {
  at: number;
  party: string;
  topic: Topic;
  about: string;
  facts: Facts;
  unclear: Unclear | undefined;
}

/** Of a train that is on the railway. */
export interface TrainProgress {
  enteredS: number;
  /** The stop signal that it is coming to, the routes that lead its way from there, and whether it has nearly stopped for it. */
  next: Post | null;
  onItsWay: Route[];
  /** Those of them that keep it to its booked line, if any do. */
  asBooked: Route[];
  checked: boolean;
}

export interface Notebook {
  troubles: Trouble[];
  told: Told[];
  heard: HeardReport[];
  /** The last message as this box gave it, and as it was last repeated. */
  said: Told | null;
  repeated: Told | null;
  /** The last message that this box had to repeat, and what has come of it. */
  toRepeat: { at: number; place: string; topic: Topic; stage: "due" | "repeated" | "dropped" } | null;
  /** Whether the last message or repeat was given with its particulars, and not in its short form. */
  inFull: boolean;
  /** Bell codes that have been rung, or sent by telephone. */
  rung: { at: number; neighbour: string; code: string }[];
  /** By train key: when it came to a stand beyond a signal at danger, until it has been moved. */
  overran: Map<string, number>;
  /** By track circuit: when a train last left it. */
  clearedS: Map<string, number>;
  /** When each route that is set was first seen so, while there has been any trouble. */
  setSinceS: Map<Route, number>;
  trains: Map<number, TrainProgress>;
  /** The neighbours that have been sent 5-5-5 since the box was switched in. Null if it has not been. */
  toldOfOpening: string[] | null;
  /** The keys of trains that have asked for authority for want of a signal, until they have moved. */
  unsignalled: Set<string>;
  registerByHand: boolean;
  /** Controls whose collar was put on with its reason left for later. */
  unexplained: Set<string>;
  /** Controls that have had a reminder taken off while some trouble has stood. */
  lifted: Set<string>;
}

export function openNotebook(): Notebook {
  return {
    ...{ troubles: [], told: [], heard: [], rung: [], said: null, repeated: null, inFull: false },
    ...{ overran: new Map(), clearedS: new Map(), setSinceS: new Map(), trains: new Map() },
    toRepeat: null,
    toldOfOpening: null,
    unsignalled: new Set(),
    registerByHand: false,
    unexplained: new Set(),
    lifted: new Set(),
  };
}

/** The key of the train, where an event's `id` or `about` is a repeated headcode. */
export function keyIn(event: ShiftEvent, name: string): string {
  return event.trainKey?.startsWith(`${name}(`) ? event.trainKey : name;
}

export function noteEvent(notes: Notebook, event: ShiftEvent): void {
  const { at } = event;
  if (event.kind === "said" || event.kind === "repeated" || event.kind === "heard") {
    const common = {
      at,
      party: keyIn(event, event.id),
      about: keyIn(event, event.about),
      facts: event.facts ?? {},
    };
    if (event.kind === "heard") notes.heard.push({ ...common, topic: event.state, unclear: event.unclear });
    else if (event.kind === "repeated") notes.repeated = { ...common, message: event.state };
    else if (event.state === "confirm") noteConfirmed(notes, at);
    else if (event.state !== "correct" && event.state !== "repeat-back")
      notes.said = { ...common, message: event.state };
  } else if (event.kind === "bell-sent") {
    if (event.meaning !== "Wrongly repeated") notes.rung.push({ at, neighbour: event.id, code: event.state });
  } else if (event.kind === "track" && event.state === "clear") notes.clearedS.set(event.id, at);
  else if (event.kind === "reminder" && event.state === "off") notes.lifted.add(event.id);
  else if (event.kind === "block-switch") notes.toldOfOpening = event.state === "in" ? [] : null;
  else if (event.kind === "block" && event.section === "rear" && event.state === "opening")
    notes.toldOfOpening?.push(event.id);
  else if (event.kind === "register") notes.registerByHand = event.state === "by-hand";
  else if (event.kind === "train" && event.state === "no-signal")
    notes.unsignalled.add(keyIn(event, event.id));
  else if (event.kind === "train" && (event.state === "waiting" || event.state === "reversed"))
    notes.unsignalled.delete(keyIn(event, event.id));
  else if (event.kind === "train" && event.state === "overran") notes.overran.set(keyIn(event, event.id), at);
}

export function noteRepeat(notes: Notebook, event: ShiftEvent, { staff }: Shift): void {
  const { call } = staff.state.telephone;
  const due = notes.toRepeat?.stage === "due" && notes.toRepeat;
  if (due && event.kind === "not-repeated") due.stage = "dropped";
  else if (due && event.kind === "said" && event.state === "repeat-back" && !call) due.stage = "repeated";
  else if (!due && event.kind === "heard" && call?.awaiting === "repeat-back")
    notes.toRepeat = { at: event.at, place: event.place, topic: event.state, stage: "due" };
}

function noteConfirmed(notes: Notebook, at: number): void {
  if (!notes.repeated) return;
  const { party, message, about } = notes.repeated;
  notes.told.push({ ...notes.repeated, at });
  if (message === "signal") notes.rung.push({ at, neighbour: party, code: about });
}

/** Assumed: how far ahead of the book a report can be, and how long the end of a trouble can take to be heard of. */
const AHEAD_S = 300;
const REMEMBERED_S = 120;

export function noteTroubles(notes: Notebook, { staff }: Shift, nowS: number): void {
  const { entries } = staff.state.book;
  if (entries.length === 0) notes.lifted.clear();
  if (entries.length + notes.troubles.length === 0) return;
  const isSame = (one: Pick<Trouble, "kind" | "about">, other: Pick<Trouble, "kind" | "about">): boolean =>
    one.kind === other.kind && one.about === other.about;
  for (const trouble of notes.troubles)
    if (!entries.some((entry) => isSame(entry, trouble))) trouble.endedS ??= nowS;
  for (const { kind, about } of entries) {
    const earlier = notes.troubles.findLast((trouble) => isSame(trouble, { kind, about }));
    // Until a train stops beyond a signal, the box may see nothing amiss.
    if (earlier?.endedS === null || (kind === "overrun" && !notes.overran.has(about))) continue;
    notes.troubles.push({
      kind,
      about,
      sinceS: nowS,
      deedsFromS: earlier?.endedS ?? nowS - AHEAD_S,
      endedS: null,
    });
  }
  notes.troubles = notes.troubles.filter(({ endedS }) => endedS === null || nowS - endedS < REMEMBERED_S);
}

export function standing({ troubles }: Notebook, ...kinds: OccurrenceKind[]): Trouble[] {
  return troubles.filter(
    ({ kind, endedS }) => endedS === null && (kinds.length === 0 || kinds.includes(kind)),
  );
}

export function isTroubled(notes: Notebook, about: string, ...kinds: OccurrenceKind[]): boolean {
  return standing(notes, ...kinds).some((trouble) => trouble.about === about);
}

/** The last note that passes a test, looking no further back than a time. */
export function lastSince<Note extends { at: number }>(
  list: Note[],
  fromS: number,
  test: (note: Note) => boolean,
): Note | undefined {
  for (let index = list.length - 1, note = list[index]; note && note.at >= fromS; note = list[--index])
    if (test(note)) return note;
  return undefined;
}

/** Whether a post is the one after a train's next signal, on its way. */
export function isNextButOne({ trains }: Notebook, { serial }: { serial: number }, post: Post): boolean {
  return trains.get(serial)?.onItsWay.some(({ exit }) => exit.kind === "post" && exit.post === post) === true;
}
