import type { RegisterColumn } from "../commands/command.ts";
import { minuteText } from "../common/clock.ts";
import type { Box } from "../layout/box/box.ts";
import { byKey } from "../layout/scenario/headcodes.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { Shift, ShiftEvent } from "../shift/shift.ts";
import type { RegisterRow, RegisterView } from "./views/shift-view.ts";
import { remarkOn } from "./words/event-words.ts";

/** The train register, read from the event log: what filled itself in, and what the signaller wrote. */
interface Book {
  byHand: boolean;
  rows: Map<string, RegisterRow>;
  notes: RegisterView["notes"];
  /** How much of the log has been read, and the last event of it. */
  read: number;
  latest: ShiftEvent | undefined;
}

/** Every view has the register in it, and a long day's log is too long to read each time. */
const BOOKS = new WeakMap<Shift, Book>();

export function registerOf(shift: Shift): RegisterView {
  const { events } = shift;
  const kept = BOOKS.get(shift);
  // A shift that has been wound back starts a new book.
  const book = kept && events[kept.read - 1] === kept.latest ? kept : emptyBook();
  for (const event of events.slice(book.read)) write(shift, book, event);
  BOOKS.set(shift, Object.assign(book, { read: events.length, latest: events.at(-1) }));
  return viewOf(book);
}

/** What the register would say if it had filled itself in throughout. */
export function trueRegisterOf(shift: Shift): RegisterView {
  const book = emptyBook();
  for (const event of shift.events)
    if (event.kind !== "register" && event.kind !== "entry") write(shift, book, event);
  return viewOf(book);
}

function emptyBook(): Book {
  return { byHand: false, rows: new Map(), notes: [], read: 0, latest: undefined };
}

function viewOf({ byHand, rows, notes }: Book): RegisterView {
  return { byHand, rows: [...rows.values()], notes: [...notes] };
}

function write({ box, scenario }: Shift, book: Book, event: ShiftEvent): void {
  // Thirty seconds or more counts as the next minute.
  const time = (): string => minuteText(scenario.startS + event.at + 30);
  const rowFor = (train: string): RegisterRow | undefined => {
    const service = book.rows.has(train) ? undefined : byKey(scenario.services, train);
    if (service) book.rows.set(train, blankRow(service));
    return book.rows.get(train);
  };
  // The row is replaced, so that a view already made stays as it was.
  const enter = (row: RegisterRow, column: RegisterColumn, times: string[]): void =>
    void book.rows.set(row.train, { ...row, times: { ...row.times, [column]: times } });

  if (event.kind === "register") book.byHand = event.state === "by-hand";
  else if (event.kind === "note") book.notes.push({ time: time(), text: event.text });
  else if (event.kind === "entry") {
    const row = rowFor(event.trainKey ?? event.id);
    if (row) enter(row, event.state, [...(row.times[event.state] ?? []), event.text]);
  } else {
    const train = event.kind === "block" ? event.train : event.kind === "train" ? event.id : null;
    const row = train === null ? undefined : rowFor(event.trainKey ?? train);
    const column = row && !book.byHand && columnOf(box, event);
    if (row && column && !(column.endsWith("offered") && row.times[column])) enter(row, column, [time()]);
    const remark = !book.byHand && remarkOn(event);
    if (remark) book.notes.push({ time: time(), text: remark });
  }
}

function blankRow({ key, bell, origin, exit, calls }: Service): RegisterRow {
  const boundary = origin.kind === "enters" ? origin.boundary : exit?.boundaries[0];
  const direction = origin.kind === "enters" ? origin.boundary.inward.direction : boundary?.outward.direction;
  return {
    train: key,
    bell: bell.code,
    line: (boundary ?? calls[0]?.place)?.line.name ?? "",
    direction: direction ?? "down",
    times: {},
  };
}

function columnOf(box: Box, event: ShiftEvent): RegisterColumn | null {
  if (event.kind === "block") {
    const { state, section } = event;
    return state === "offered" || state === "accepted" || state === "entering" || state === "out"
      ? `${section}-${state}`
      : null;
  }
  if (event.kind !== "train") return null;
  if (event.state === "arrived" || event.state === "departed") {
    return box.places.some(({ name, kind }) => name === event.place && kind === "platform")
      ? event.state
      : null;
  }
  // Under track circuit block there are no bells to time, so the describer's times stand for them.
  if (box.neighbours.some(({ name, block }) => name === event.place && block)) return null;
  const columns: Partial<Record<string, RegisterColumn>> = {
    described: "rear-offered",
    entered: "rear-entering",
    left: "ahead-out",
  };
  return columns[event.state] ?? null;
}
