import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { create } from "zustand";
import { type Bundle, bundleText, readBundle } from "../../layout/bundle.ts";
import { newId } from "../record/database.ts";

/** The boxes being built in this browser. Every change is stored as it is made. */

export interface Draft extends Bundle {
  id: string;
  name: string;
  /** As ISO 8601. */
  changed: string;
  /** What an import approximated, and what it found wrong. */
  notes: string[];
  problems: string[];
}

/** `text` is a box file, which carries its own version. */
type Stored = Omit<Draft, keyof Bundle> & { text: string };

interface Schema extends DBSchema {
  drafts: { key: string; value: Stored };
}

export const useDrafts = create<{ drafts: Draft[] | null; trouble: string | null }>(() => ({
  drafts: null,
  trouble: null,
}));

const NOT_STORED = "This browser cannot store drafts. Export the box before you leave.";

let opening: Promise<IDBPDatabase<Schema>> | null = null;
let storing: Promise<void> = Promise.resolve();
/** Each draft as this tab last read or wrote it, to tell when another tab has changed it. */
const seen = new Map<string, string>();

function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>("line-clear-workshop", 1, {
    upgrade: (created) => created.createObjectStore("drafts", { keyPath: "id" }),
  });
  return opening;
}

function draftsNow(): Draft[] {
  return useDrafts.getState().drafts ?? [];
}

export async function loadDrafts(): Promise<void> {
  await storing;
  // What could not be stored is only here, and must not be read over.
  if (useDrafts.getState().trouble === NOT_STORED) return;
  try {
    const drafts = (await (await database()).getAll("drafts")).flatMap(({ text, ...rest }) => {
      seen.set(rest.id, text);
      const bundle = readBundle(JSON.parse(text), rest.name);
      return bundle ? { ...rest, ...bundle } : [];
    });
    useDrafts.setState({ trouble: null, drafts: drafts.sort((a, b) => b.changed.localeCompare(a.changed)) });
  } catch {
    useDrafts.setState({ drafts: draftsNow(), trouble: NOT_STORED });
  }
}

async function store({ box, scenarios, ...rest }: Draft): Promise<void> {
  const text = bundleText({ box, scenarios });
  const shelf = (await database()).transaction("drafts", "readwrite");
  const theirs = await shelf.store.get(rest.id);
  const clash = theirs && theirs.text !== seen.get(rest.id);
  const kept =
    clash && shelf.store.put({ ...theirs, id: newId(), name: `${theirs.name} (from another tab)` });
  await Promise.all([kept, shelf.store.put({ ...rest, text }), shelf.done]);
  seen.set(rest.id, text);
  if (clash)
    useDrafts.setState({
      trouble: "This box was changed in another tab. That version is kept as a separate draft.",
    });
  else if (useDrafts.getState().trouble === NOT_STORED) useDrafts.setState({ trouble: null });
}

export function keepDraft(draft: Draft): void {
  const drafts = draftsNow();
  const place = drafts.findIndex(({ id }) => id === draft.id);
  useDrafts.setState({ drafts: place < 0 ? [draft, ...drafts] : drafts.with(place, draft) });
  storing = storing
    .then(() => (draftsNow().includes(draft) ? store(draft) : undefined))
    .catch(() => useDrafts.setState({ trouble: NOT_STORED }));
}

export function changeDraft(id: string, change: (draft: Draft) => Partial<Draft>): void {
  const draft = draftsNow().find((each) => each.id === id);
  if (draft) keepDraft({ ...draft, ...change(draft), changed: new Date().toISOString() });
}

export function renameDraft(id: string, name: string): void {
  if (draftsNow().some((draft) => draft.id === id && draft.name !== name)) changeDraft(id, () => ({ name }));
}

export function discardDraft(id: string): void {
  useDrafts.setState({ drafts: draftsNow().filter((draft) => draft.id !== id) });
  storing = storing.then(async () => (await database()).delete("drafts", id)).catch(() => undefined);
}
