import { useEffect, useState } from "react";
import type { z } from "zod";
import type { Source } from "../../layout/input/input-error.ts";
import { useSettings } from "../storage/settings.ts";
import { attemptSchema, BACKUP, type Backup, readBackup, traineeSchema } from "./backup-format.ts";
import {
  type Attempt,
  addToRecord,
  database,
  FIRST_TRAINEE,
  problemOf,
  type Trainee,
  useRecord,
} from "./database.ts";

export interface Contents {
  trainees: Trainee[];
  /** Oldest first. */
  attempts: Attempt[];
  problem: string | null;
}

function sound<T>(schema: z.ZodType<T>, rows: unknown[]): T[] {
  return rows.flatMap((row) => schema.safeParse(row).data ?? []);
}

/** A row that cannot be read is counted, and left where it is. */
async function readRecord(): Promise<Contents> {
  const { unsaved } = useRecord.getState();
  const contents: Contents = { trainees: [], attempts: [], problem: null };
  try {
    const stored = await database();
    const [people, tries] = await Promise.all([stored.getAll("trainees"), stored.getAll("attempts")]);
    Object.assign(contents, {
      trainees: sound(traineeSchema, people),
      attempts: sound(attemptSchema, tries),
    });
    const unread = people.length + tries.length - contents.trainees.length - contents.attempts.length;
    if (unread > 0)
      contents.problem = `${unread} of the record's entries cannot be read, and are left as they are`;
  } catch (error) {
    contents.problem = problemOf(error);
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
export function useContents(): (Contents & { trainee: Trainee; own: Attempt[] }) | null {
  const revision = useRecord((record) => record.revision);
  const chosen = useSettings((settings) => settings.trainee);
  const [read, setRead] = useState<{ revision: number; contents: Contents } | null>(null);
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

export async function shiftOf({ id }: Attempt): Promise<string> {
  const unsaved = useRecord.getState().unsaved.find((each) => each.id === id);
  return unsaved?.shift ?? (await (await database()).get("shifts", id)) ?? "";
}

export async function backupText(): Promise<string> {
  const { trainees, attempts } = await readRecord();
  const whole = await Promise.all(
    attempts.map(async (attempt) => ({ ...attempt, shift: await shiftOf(attempt) })),
  );
  return JSON.stringify({
    ...BACKUP,
    trainees,
    attempts: whole,
    rules: useSettings.getState().rules,
  } satisfies Backup);
}

/** Adds a backup to what is here, and takes nothing away. Gives the number of attempts that were new. */
export async function restore(source: Source): Promise<number> {
  const { trainees, attempts, rules } = readBackup(source);
  // Every browser's first trainee has one id, so on another browser that id is someone else.
  const here = await (await database()).get("trainees", FIRST_TRAINEE.id);
  const theirs = trainees.find(({ id }) => id === FIRST_TRAINEE.id);
  const idOf = (id: string): string =>
    id === theirs?.id && here && here.name !== theirs.name ? `${id}-${theirs.name}` : id;
  const added = await addToRecord(
    trainees.map((trainee) => ({ ...trainee, id: idOf(trainee.id) })),
    attempts.map((attempt) => ({ ...attempt, trainee: idOf(attempt.trainee) })),
  );
  useSettings.setState((settings) => ({ rules: { ...rules, ...settings.rules } }));
  return added;
}
