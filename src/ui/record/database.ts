import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { create } from "zustand";
import type { Marks } from "../../shift/view/training-view.ts";
import { useSettings } from "../storage/settings.ts";

/**
 * The training record. Rows are only ever added under ids of their own, so two tabs cannot undo each other's work.
 */

const RECORD_VERSION = 1;

export interface Trainee {
  id: string;
  name: string;
}

export interface Attempt {
  id: string;
  trainee: string;
  scenario: string;
  title: string;
  kind: "lesson" | "drill";
  /** As ISO 8601. */
  when: string;
  seed: number;
  assessed: boolean;
  /** How many moves were demonstrated, or made by the automatic signaller. */
  helped: number;
  marks: Marks;
}

/** An attempt with its saved shift, which is stored apart so that listing attempts stays light. */
export type WholeAttempt = Attempt & { shift: string };

interface Schema extends DBSchema {
  trainees: { key: string; value: Trainee };
  attempts: { key: string; value: Attempt };
  shifts: { key: string; value: string };
}

interface RecordState {
  /** Goes up whenever this tab or another changes the record. */
  revision: number;
  problem: string | null;
  /** Attempts that could not be stored, kept until they are or the page closes. */
  unsaved: WholeAttempt[];
}

export const useRecord = create<RecordState>(() => ({ revision: 0, problem: null, unsaved: [] }));

const otherTabs = new BroadcastChannel("line-clear-record");
const touch = (): void => useRecord.setState(({ revision }) => ({ revision: revision + 1 }));
otherTabs.addEventListener("message", touch);

let opening: Promise<IDBPDatabase<Schema>> | null = null;

export async function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>("line-clear-record", RECORD_VERSION, {
    upgrade(created) {
      created.createObjectStore("trainees", { keyPath: "id" });
      created.createObjectStore("attempts", { keyPath: "id" });
      created.createObjectStore("shifts");
    },
  });
  return opening;
}

const PROBLEMS: Record<string, string> = {
  QuotaExceededError: "This browser's storage is full",
  VersionError: "The training record was written by a newer Line Clear, and has been left as it is",
};

export function problemOf(error: unknown): string {
  return PROBLEMS[error instanceof Error ? error.name : ""] ?? "This browser's storage cannot be used";
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
}

function changed(): void {
  touch();
  otherTabs.postMessage(null);
}

/** Adds whatever is not there already, all at once or not at all. Gives the number of attempts added. */
export async function addToRecord(trainees: Trainee[], attempts: WholeAttempt[]): Promise<number> {
  const transaction = (await database()).transaction(["trainees", "attempts", "shifts"], "readwrite");
  const [people, tries, shifts] = [
    transaction.objectStore("trainees"),
    transaction.objectStore("attempts"),
    transaction.objectStore("shifts"),
  ];
  const write = async (): Promise<number> => {
    const [known, made] = [new Set(await people.getAllKeys()), new Set(await tries.getAllKeys())];
    const fresh = attempts.filter(({ id }) => !made.has(id));
    for (const trainee of trainees.filter(({ id }) => !known.has(id))) await people.put(trainee);
    for (const { shift, ...attempt } of fresh) {
      await tries.put(attempt);
      await shifts.put(shift, attempt.id);
    }
    return fresh.length;
  };
  const written = write().catch((error: unknown) => {
    if (!transaction.error) transaction.abort();
    throw error;
  });
  const [added] = await Promise.all([written, transaction.done]);
  changed();
  return added;
}

/** Until someone gives a name, attempts are theirs. */
export const FIRST_TRAINEE: Trainee = { id: "first", name: "Trainee" };

export function currentTrainee(): string {
  return useSettings.getState().trainee ?? FIRST_TRAINEE.id;
}

/** Stores an attempt, with any earlier ones that could not be. */
export async function recordAttempts(...attempts: WholeAttempt[]): Promise<void> {
  useRecord.setState(({ unsaved }) => ({ unsaved: [...unsaved, ...attempts] }));
  const waiting = useRecord.getState().unsaved;
  try {
    await addToRecord(
      waiting.map(({ trainee }) => ({ ...FIRST_TRAINEE, id: trainee })),
      waiting,
    );
    useRecord.setState(({ unsaved }) => ({
      problem: null,
      unsaved: unsaved.filter((each) => !waiting.includes(each)),
    }));
  } catch (error) {
    useRecord.setState({ problem: problemOf(error) });
  }
}

export async function nameTrainee(trainee: Trainee): Promise<void> {
  await (await database()).put("trainees", trainee);
  changed();
}

export async function removeTrainee(id: string): Promise<void> {
  const transaction = (await database()).transaction(["trainees", "attempts", "shifts"], "readwrite");
  for (const attempt of await transaction.objectStore("attempts").getAll()) {
    if (attempt.trainee !== id) continue;
    await transaction.objectStore("attempts").delete(attempt.id);
    await transaction.objectStore("shifts").delete(attempt.id);
  }
  await Promise.all([transaction.objectStore("trainees").delete(id), transaction.done]);
  changed();
}
