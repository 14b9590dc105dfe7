import { create } from "zustand";
import type { Room } from "../../classroom/protocol.ts";
import type { TaskView, Watch } from "../../presenting/views/desk-view.ts";
import { newId } from "../storage/ids.ts";
import type { BuiltDrill, ClassAttempt, DeskSettings, Task } from "../storage/rows.ts";
import { store } from "./class-storage.ts";
import type { Connection, ConnectionState } from "./line.ts";

export interface Present {
  name: string;
  line: Connection;
  paused: boolean;
}

interface DeskState {
  stage: "opening" | "open" | "replaced";
  settings: DeskSettings;
  tasks: Record<string, Task>;
  attempts: Record<string, ClassAttempt>;
  drills: Record<string, BuiltDrill>;
  /** By trainee. */
  present: Record<string, Present>;
  /** By task, and by attempt. */
  views: Record<string, TaskView>;
  watches: Record<string, Watch>;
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

type Listing = "tasks" | "attempts" | "drills" | "present" | "views" | "watches";

/** Sets one entry of a listing, or with no value removes it. */
export function post<Name extends Listing>(listing: Name, id: string, value?: DeskState[Name][string]): void {
  const { [id]: _, ...others } = useDesk.getState()[listing];
  useDesk.setState({ [listing]: value ? { ...useDesk.getState()[listing], [id]: value } : others });
}

export async function changeSettings(change: Partial<DeskSettings>): Promise<void> {
  const settings = { ...useDesk.getState().settings, ...change };
  useDesk.setState({ settings });
  await store("desk", settings);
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
export function distinct(name: string, others: readonly string[]): string {
  let told = name;
  for (let number = 2; others.some((other) => other.toLowerCase() === told.toLowerCase()); number++)
    told = `${name} (${number})`;
  return told;
}
