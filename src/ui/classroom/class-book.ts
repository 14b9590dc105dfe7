import { type DBSchema, type IDBPDatabase, openDB, type StoreNames, type StoreValue } from "idb";
import { create } from "zustand";
import type { Work } from "../../classroom/collecting.ts";
import type { Assignment, ClassPace } from "../../classroom/protocol.ts";
import type { Source } from "../../layout/input/input-error.ts";
import type { DrillDraft } from "../../layout/scenario/drill-draft.ts";
import type { Setup } from "../../shift/saved-shift.ts";
import type { Standing } from "../../shift/view/desk-view.ts";

/** What a desk and a trainee keep in their browsers, so that either can be reloaded. */

const CLASS_BOOK_VERSION = 1;

export interface DeskSettings {
  id: "desk";
  /** The instructor key. */
  key: string;
  /** Whether to open a room on the server. */
  classroom: boolean;
  task: string | null;
  pace: ClassPace;
  /** The drill that is in the form. */
  editing: { id: string; draft: DrillDraft } | null;
}

/** A shift or drill that has been set. */
export interface Task {
  id: string;
  title: string;
  /** As ISO 8601. */
  when: string;
  setup: Setup;
  /** Nobody else can begin it. */
  collected: boolean;
}

export interface ClassAttempt extends Work {
  id: string;
  task: string;
  trainee: string;
  name: string;
  standing: Standing | null;
}

export interface BuiltDrill {
  id: string;
  draft: DrillDraft;
  scenario: Source;
}

/** A trainee's place in a class. The token is all that proves who they are. */
export interface Seat {
  id: string;
  code: string;
  token: string;
  room: string | null;
  assignment: Assignment | null;
}

interface Schema extends DBSchema {
  desk: { key: string; value: DeskSettings };
  tasks: { key: string; value: Task };
  attempts: { key: string; value: ClassAttempt };
  drills: { key: string; value: BuiltDrill };
  seats: { key: string; value: Seat };
}

type Shelf = StoreNames<Schema>;

const SHELVES: Shelf[] = ["desk", "tasks", "attempts", "drills", "seats"];

/** If storage fails the class goes on, and the page says that it must not be reloaded. */
export const useClassBook = create<{ failing: boolean }>(() => ({ failing: false }));

let opening: Promise<IDBPDatabase<Schema>> | null = null;

async function inBook<T>(action: (book: IDBPDatabase<Schema>) => Promise<T>): Promise<T | undefined> {
  try {
    opening ??= openDB<Schema>("line-clear-class", CLASS_BOOK_VERSION, {
      upgrade(created) {
        for (const shelf of SHELVES) created.createObjectStore(shelf, { keyPath: "id" });
      },
    });
    return await action(await opening);
  } catch {
    useClassBook.setState({ failing: true });
    return undefined;
  }
}

export async function entriesOn<Name extends Shelf>(shelf: Name): Promise<StoreValue<Schema, Name>[]> {
  return (await inBook((book) => book.getAll(shelf))) ?? [];
}

export async function enter<Name extends Shelf>(shelf: Name, entry: StoreValue<Schema, Name>): Promise<void> {
  await inBook(async (book) => {
    const transaction = book.transaction(shelf, "readwrite");
    const written = transaction.store.put(entry);
    // Committing at once lets the write finish even if the page is closing.
    transaction.commit();
    await Promise.all([written, transaction.done]);
  });
}

export async function strikeOut(shelf: Shelf, id: string): Promise<void> {
  await inBook((book) => book.delete(shelf, id));
}
