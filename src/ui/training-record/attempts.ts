import { create } from "zustand";
import { getRow, writeTables } from "../storage/database.ts";
import { FIRST_TRAINEE } from "../storage/ids.ts";
import { storageProblemOf } from "../storage/problems.ts";
import type { Attempt } from "../storage/rows.ts";
import { useSettings } from "../storage/settings.ts";

/** The training record. Attempts are added under ids of their own, so two tabs cannot undo each other's work. */

export type AttemptWithShift = Attempt & { shift: string };

interface UnsavedAttempts {
  problem: string | null;
  /** Attempts that could not be stored, kept until they are or the page closes. */
  unsaved: AttemptWithShift[];
}

export const useUnsavedAttempts = create<UnsavedAttempts>(() => ({ problem: null, unsaved: [] }));

export function currentTrainee(): string {
  return useSettings.getState().trainee ?? FIRST_TRAINEE.id;
}

/** Stores an attempt, with any earlier ones that could not be. */
export async function recordAttempts(...attempts: AttemptWithShift[]): Promise<void> {
  useUnsavedAttempts.setState(({ unsaved }) => ({ unsaved: [...unsaved, ...attempts] }));
  const waiting = useUnsavedAttempts.getState().unsaved;
  try {
    await writeTables(["trainees", "attempts", "markedShifts"], async (transaction) => {
      const trainees = transaction.objectStore("trainees");
      for (const { shift, ...attempt } of waiting) {
        if (!(await trainees.getKey(attempt.trainee)))
          await trainees.put({ ...FIRST_TRAINEE, id: attempt.trainee });
        await transaction.objectStore("attempts").put(attempt);
        await transaction.objectStore("markedShifts").put({ id: attempt.id, text: shift });
      }
    });
    useUnsavedAttempts.setState(({ unsaved }) => ({
      problem: null,
      unsaved: unsaved.filter((each) => !waiting.includes(each)),
    }));
  } catch (error) {
    useUnsavedAttempts.setState({ problem: storageProblemOf(error) });
  }
}

export async function shiftOf({ id }: Attempt): Promise<string> {
  const unsaved = useUnsavedAttempts.getState().unsaved.find((each) => each.id === id);
  return unsaved?.shift ?? (await getRow("markedShifts", id))?.text ?? "";
}

export function removeTrainee(id: string): Promise<void> {
  return writeTables(["trainees", "attempts", "markedShifts"], async (transaction) => {
    const attempts: Attempt[] = await transaction.objectStore("attempts").getAll();
    for (const attempt of attempts.filter(({ trainee }) => trainee === id)) {
      await transaction.objectStore("attempts").delete(attempt.id);
      await transaction.objectStore("markedShifts").delete(attempt.id);
    }
    await transaction.objectStore("trainees").delete(id);
  });
}
