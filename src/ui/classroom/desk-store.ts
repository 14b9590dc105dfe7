import { create } from "zustand";
import type { Room } from "../../classroom/protocol.ts";
import type { TaskView, TraineeStatus } from "../../presenting/views/desk-view.ts";
import { newId } from "../storage/ids.ts";
import type { BuiltDrill, ClassAttempt, DeskSettings, Task } from "../storage/rows.ts";
import { storeClassRow } from "./class-storage.ts";
import type { Connection, ConnectionState } from "./connection.ts";

interface ConnectedTrainee {
  name: string;
  connection: Connection;
  paused: boolean;
}

interface DeskState {
  stage: "opening" | "open" | "replaced";
  settings: DeskSettings;
  tasks: Record<string, Task>;
  attempts: Record<string, ClassAttempt>;
  drills: Record<string, BuiltDrill>;
  /** By trainee. */
  present: Record<string, ConnectedTrainee>;
  /** By task, and by attempt. */
  views: Record<string, TaskView>;
  watches: Record<string, TraineeStatus>;
  relay: ConnectionState;
  room: Room | null;
  problem: string | null;
}

export function newSecret(): string {
  return `${newId()}-${newId()}`;
}

export const useDesk = create<DeskState>(() => ({
  stage: "opening",
  settings: {
    id: "desk",
    key: newSecret(),
    classroom: false,
    task: null,
    editing: null,
    pace: { serial: 0, paused: true, speed: 1 },
  },
  ...{ tasks: {}, attempts: {}, drills: {}, present: {}, views: {}, watches: {} },
  relay: "connecting",
  room: null,
  problem: null,
}));

type DeskTable = "tasks" | "attempts" | "drills" | "present" | "views" | "watches";

/** Sets one entry of a table in the desk's state, or with no value removes it. */
export function setDeskEntry<Name extends DeskTable>(
  table: Name,
  id: string,
  value?: DeskState[Name][string],
): void {
  const { [id]: _, ...others } = useDesk.getState()[table];
  useDesk.setState({ [table]: value ? { ...useDesk.getState()[table], [id]: value } : others });
}

export async function changeSettings(change: Partial<DeskSettings>): Promise<void> {
  const settings = { ...useDesk.getState().settings, ...change };
  useDesk.setState({ settings });
  await storeClassRow("desk", settings);
}

export function attemptId(task: string, trainee: string): string {
  return `${task} ${trainee}`;
}

export function attemptsAt({ attempts }: Pick<DeskState, "attempts">, task: string | null): ClassAttempt[] {
  return Object.values(attempts)
    .filter((attempt) => attempt.task === task)
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** A name with a number after it, if it is needed to tell it from others. */
export function uniqueName(name: string, others: readonly string[]): string {
  let told = name;
  for (let number = 2; others.some((other) => other.toLowerCase() === told.toLowerCase()); number++)
    told = `${name} (${number})`;
  return told;
}
