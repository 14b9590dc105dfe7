import { useEffect, useState } from "react";
import { useStorage } from "../storage/database.ts";
import { FIRST_TRAINEE } from "../storage/ids.ts";
import { storageProblemOf } from "../storage/problems.ts";
import { readTable, unreadableText } from "../storage/read-table.ts";
import type { Attempt, Trainee } from "../storage/rows.ts";
import { useSettings } from "../storage/settings.ts";
import { useUnsavedAttempts } from "./attempts.ts";

export interface RecordContents {
  trainees: Trainee[];
  /** Oldest first. */
  attempts: Attempt[];
  problem: string | null;
}

async function readRecord(): Promise<RecordContents> {
  const { unsaved } = useUnsavedAttempts.getState();
  const contents: RecordContents = { trainees: [], attempts: [], problem: null };
  try {
    const [trainees, attempts] = await Promise.all([readTable("trainees"), readTable("attempts")]);
    const problem = unreadableText(trainees.unreadable + attempts.unreadable);
    Object.assign(contents, { trainees: trainees.rows, attempts: attempts.rows, problem });
  } catch (error) {
    contents.problem = storageProblemOf(error);
  }
  contents.attempts.push(...unsaved.filter(({ id }) => !contents.attempts.some((each) => each.id === id)));
  contents.attempts.sort((a, b) => a.when.localeCompare(b.when));
  const wanted =
    contents.trainees.length === 0 && contents.attempts.length === 0
      ? [FIRST_TRAINEE.id]
      : contents.attempts.map(({ trainee }) => trainee);
  for (const id of wanted)
    if (!contents.trainees.some((each) => each.id === id)) contents.trainees.push({ ...FIRST_TRAINEE, id });
  return contents;
}

/** The whole record, with the trainee now at this browser and their attempts. Null until it has been read. */
export function useTrainingRecord(): (RecordContents & { trainee: Trainee; own: Attempt[] }) | null {
  const revision = useStorage(({ revisions }) => (revisions.trainees ?? 0) + (revisions.attempts ?? 0));
  const chosen = useSettings((settings) => settings.trainee);
  const [read, setRead] = useState<{ revision: number; contents: RecordContents } | null>(null);
  useEffect(() => {
    void readRecord().then((contents) =>
      setRead((before) => (before && before.revision > revision ? before : { revision, contents })),
    );
  }, [revision]);
  if (!read) return null;
  const { trainees, attempts } = read.contents;
  const wanted = chosen ?? FIRST_TRAINEE.id;
  const trainee = trainees.find(({ id }) => id === wanted) ?? { ...FIRST_TRAINEE, id: wanted };
  return {
    ...read.contents,
    trainees: trainees.includes(trainee) ? trainees : [...trainees, trainee],
    trainee,
    own: attempts.filter((attempt) => attempt.trainee === trainee.id),
  };
}
