import { changesBetween } from "./changes.ts";
import { pack } from "./packing.ts";
import type { Change, Trace, TraceFrame } from "./trace.ts";

/** Writes frames into a trace, as what has changed since the last. Nothing that it is given may be altered later. */
export interface TraceWriter {
  trace: Trace;
  frame: TraceFrame;
  /** Since the last step. */
  changes: Change[];
}

/** A seek unpacks one page, so a page is closed when it is this long. */
const PAGE_STEPS = 1500;

/** Carries on from the end of `trace`, on a new page. */
export function openWriter(trace: Trace, tick: number, frame: TraceFrame): TraceWriter {
  const writer = { trace: { ...trace, pages: [...trace.pages] }, frame, changes: [] };
  turnPage(writer, tick);
  return writer;
}

function turnPage({ trace, frame }: TraceWriter, tick: number): void {
  const fromTick = trace.steps[0]?.[0];
  if (fromTick !== undefined) trace.pages.push({ fromTick, packed: pack(trace.steps) });
  trace.steps = [[tick, ...Object.entries(structuredClone(frame))]];
}

export function write<Key extends keyof TraceFrame>(
  writer: TraceWriter,
  key: Key,
  value: TraceFrame[Key],
): void {
  changesBetween(writer.frame[key], value, key, writer.changes);
  writer.frame[key] = value;
}

/** Sets one entry of a table, or with no value removes it. */
export function writeEntry<Table extends "trains" | "odometers" | "accounts">(
  writer: TraceWriter,
  table: Table,
  key: string | number,
  value?: TraceFrame[Table][string],
): void {
  const entries: Record<string, unknown> = writer.frame[table];
  if (entries[key] === value) return;
  changesBetween(entries[key], value, `${table}/${key}`, writer.changes);
  if (value) entries[key] = value;
  else delete entries[key];
}

export function endStep(writer: TraceWriter, tick: number): void {
  if (writer.changes.length === 0) return;
  if (writer.trace.steps.length >= PAGE_STEPS) turnPage(writer, tick);
  else writer.trace.steps.push([tick, ...writer.changes]);
  writer.changes = [];
}
