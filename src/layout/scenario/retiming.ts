import { clockText, parseClock } from "../clock.ts";

/** A train as a scenario file has it, before it is checked. */
export interface WrittenTrain {
  id: string;
  forms?: string;
  leaves?: unknown;
}

/** The same train with every one of its times moved on. */
export function laterBy(train: WrittenTrain, seconds: number): WrittenTrain {
  const moved = (key: string, value: unknown): unknown => {
    const clockS = typeof value === "string" && key !== "name" ? parseClock(value) : null;
    return clockS === null ? value : clockText(clockS + seconds);
  };
  return seconds === 0 ? train : JSON.parse(JSON.stringify(train, moved));
}
