import type { Source } from "../../input/input-error.ts";
import { instructorWorker } from "../instructor-worker.ts";
import { getRow, writeTables } from "../storage/database.ts";
import { problemOf } from "../storage/problems.ts";
import type { ClassAttempt, Task } from "../storage/rows.ts";
import { noteClassFailure, storeClassRow } from "./class-storage.ts";
import { setDeskEntry, useDesk } from "./desk-store.ts";

/**
 * Keeps each attempt's replay up with its log, and stores both. Reports that come meanwhile are taken together.
 * Once an attempt has finished it is never replayed for its marks again.
 */

const STORE_EVERY_MS = 3000;

const busy = new Set<string>();
const stored = new Map<string, { atMs: number; commands: number }>();
/** The shifts of finished attempts that storage would not take. */
const unsaved = new Map<string, string>();

export async function viewTask(id: string): Promise<void> {
  const { tasks, views } = useDesk.getState();
  const task = tasks[id];
  if (task && !views[id]) setDeskEntry("views", id, await instructorWorker.openTask(id, task.setup));
}

async function storeIfDue(attempt: ClassAttempt): Promise<void> {
  const commands = attempt.log.commands.length;
  const before = stored.get(attempt.id);
  if (before?.commands === commands && Date.now() < before.atMs + STORE_EVERY_MS) return;
  stored.set(attempt.id, { atMs: Date.now(), commands });
  await storeClassRow("classAttempts", attempt);
}

/** The marks and the shift that earned them are stored together, or not at all. */
async function storeFinished(attempt: ClassAttempt, text: string): Promise<void> {
  unsaved.set(attempt.id, text);
  await writeTables(["classAttempts", "markedShifts"], async (transaction) => {
    await transaction.objectStore("classAttempts").put(attempt);
    await transaction.objectStore("markedShifts").put({ id: attempt.id, text });
  }).then(() => unsaved.delete(attempt.id), noteClassFailure);
}

export async function replayAttempt(id: string): Promise<void> {
  if (busy.has(id)) return;
  busy.add(id);
  const latest = (): ClassAttempt | undefined => useDesk.getState().attempts[id];
  try {
    for (
      let replayed: ClassAttempt | undefined, attempt = latest();
      attempt && !attempt.standing?.finished && attempt.log !== replayed?.log;
      attempt = latest()
    ) {
      replayed = attempt;
      await viewTask(attempt.task);
      const watch = await instructorWorker.watch(attempt.trainee, attempt.task, attempt.log, attempt.orders);
      const { standing } = watch;
      const shift =
        standing.finished && (await instructorWorker.markedShift(attempt.task, attempt.log, standing.marks));
      const current = latest();
      if (!current) return;
      // A finished attempt keeps the log that earned its marks.
      const marked = { ...current, standing, log: shift ? attempt.log : current.log };
      await (shift ? storeFinished(marked, shift) : undefined);
      setDeskEntry("attempts", id, marked);
      setDeskEntry("watches", id, watch);
      if (!shift) await storeIfDue(marked);
    }
  } catch (error) {
    useDesk.setState({ problem: problemOf(error) });
  } finally {
    busy.delete(id);
  }
}

export async function shiftOfAttempt(
  { id, name, log, standing }: ClassAttempt,
  { setup }: Task,
): Promise<Source> {
  const file = `${name}'s shift`;
  if (!standing?.finished) return { file, text: await instructorWorker.savedShift(setup, log) };
  const kept = unsaved.get(id) ?? (await getRow("markedShifts", id))?.text;
  return { file, text: kept ?? (await instructorWorker.rebuiltShift(setup, log, standing.marks)) };
}
