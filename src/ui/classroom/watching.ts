import { problemOf } from "../storage/problems.ts";
import { type ClassAttempt, enter } from "./class-book.ts";
import { post, useDesk } from "./desk-store.ts";
import { office } from "./office.ts";

/** Keeps each attempt's replay up with its log, and stores both. Reports that come meanwhile are taken together. */

const STORE_EVERY_MS = 3000;

const busy = new Set<string>();
const stored = new Map<string, { atMs: number; commands: number }>();

export async function viewTask(id: string): Promise<void> {
  const { tasks, views } = useDesk.getState();
  const task = tasks[id];
  if (task && !views[id]) post("views", id, await office.takeUp(id, task.setup));
}

async function storeIfDue(attempt: ClassAttempt): Promise<void> {
  const commands = attempt.log.commands.length;
  const before = stored.get(attempt.id);
  if (
    !attempt.standing?.finished &&
    before?.commands === commands &&
    Date.now() < before.atMs + STORE_EVERY_MS
  )
    return;
  stored.set(attempt.id, { atMs: Date.now(), commands });
  await enter("attempts", attempt);
}

export async function replayAttempt(id: string): Promise<void> {
  if (busy.has(id)) return;
  busy.add(id);
  const latest = (): ClassAttempt | undefined => useDesk.getState().attempts[id];
  try {
    for (
      let replayed: ClassAttempt | undefined, attempt = latest();
      attempt && attempt.log !== replayed?.log;
      attempt = latest()
    ) {
      replayed = attempt;
      await viewTask(attempt.task);
      const watch = await office.watch(attempt.trainee, attempt.task, attempt.log, attempt.orders);
      const current = latest();
      if (!current) return;
      const { standing } = watch;
      // A finished attempt keeps the log that earned its marks.
      const marked = { ...current, standing, log: standing.finished ? attempt.log : current.log };
      post("attempts", id, marked);
      post("watches", id, watch);
      await storeIfDue(marked);
    }
  } catch (error) {
    useDesk.setState({ problem: problemOf(error) });
  } finally {
    busy.delete(id);
  }
}
