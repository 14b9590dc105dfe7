import { create } from "zustand";
import { type Bundle, bundleText, readBundle } from "../../layout/bundle.ts";
import { deleteRows, writeTables } from "../storage/database.ts";
import { newId } from "../storage/ids.ts";
import { readTable, unreadableText } from "../storage/read-table.ts";
import type { Row } from "../storage/rows.ts";

/** The boxes being built in this browser. Every change is stored as it is made. */

export type Draft = Omit<Row<"drafts">, "text"> & Bundle;

export const useDrafts = create<{ drafts: Draft[] | null; trouble: string | null }>(() => ({
  drafts: null,
  trouble: null,
}));

const NOT_STORED = "This browser cannot store drafts. Export the box before you leave.";

let storing: Promise<void> = Promise.resolve();
/** Each draft as this tab last read or wrote it, to tell when another tab has changed it. */
const seen = new Map<string, string>();

function draftOf({ text, ...rest }: Row<"drafts">): Draft | null {
  seen.set(rest.id, text);
  try {
    const bundle = readBundle(JSON.parse(text), rest.name);
    return bundle && { ...rest, ...bundle };
  } catch {
    return null;
  }
}

function draftsNow(): Draft[] {
  return useDrafts.getState().drafts ?? [];
}

export async function loadDrafts(): Promise<void> {
  await storing;
  // What could not be stored is only here, and must not be read over.
  if (useDrafts.getState().trouble === NOT_STORED && draftsNow().length > 0) return;
  try {
    const { rows, unreadable } = await readTable("drafts");
    const drafts = rows
      .flatMap((row) => draftOf(row) ?? [])
      .sort((a, b) => b.changed.localeCompare(a.changed));
    const left = unreadableText(unreadable + rows.length - drafts.length);
    useDrafts.setState({ trouble: left && `${left}.`, drafts });
  } catch {
    useDrafts.setState({ drafts: draftsNow(), trouble: NOT_STORED });
  }
}

async function store({ box, scenarios, ...rest }: Draft): Promise<void> {
  const text = bundleText({ box, scenarios });
  const clash = await writeTables(["drafts"], async (transaction) => {
    const drafts = transaction.objectStore("drafts");
    const theirs: Row<"drafts"> | undefined = await drafts.get(rest.id);
    const changed = theirs && theirs.text !== seen.get(rest.id);
    if (changed) await drafts.put({ ...theirs, id: newId(), name: `${theirs.name} (from another tab)` });
    await drafts.put({ ...rest, text });
    return changed;
  });
  seen.set(rest.id, text);
  if (clash)
    useDrafts.setState({
      trouble: "This box was changed in another tab. That version is kept as a separate draft.",
    });
  else if (useDrafts.getState().trouble === NOT_STORED) useDrafts.setState({ trouble: null });
}

export function saveDraft(draft: Draft): void {
  const drafts = draftsNow();
  const place = drafts.findIndex(({ id }) => id === draft.id);
  useDrafts.setState({ drafts: place < 0 ? [draft, ...drafts] : drafts.with(place, draft) });
  storing = storing
    .then(() => (draftsNow().includes(draft) ? store(draft) : undefined))
    .catch(() => useDrafts.setState({ trouble: NOT_STORED }));
}

export function changeDraft(id: string, edit: (draft: Draft) => Partial<Draft>): void {
  const draft = draftsNow().find((each) => each.id === id);
  if (draft) saveDraft({ ...draft, ...edit(draft), changed: new Date().toISOString() });
}

export function renameDraft(id: string, name: string): void {
  if (draftsNow().some((draft) => draft.id === id && draft.name !== name)) changeDraft(id, () => ({ name }));
}

export function discardDraft(id: string): void {
  useDrafts.setState({ drafts: draftsNow().filter((draft) => draft.id !== id) });
  storing = storing.then(() => deleteRows(["drafts"], [id])).catch(() => undefined);
}
