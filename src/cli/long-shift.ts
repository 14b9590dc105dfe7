import { z } from "zod";
import { clockText, parseClock, secondsBetween } from "../layout/clock.ts";
import type { Source } from "../layout/input/input-error.ts";
import { readPaper } from "../layout/input/paper.ts";
import { SCENARIO_FORMAT } from "../layout/scenario/scenario-schema.ts";

interface Written {
  start: string;
  end: string;
  trains: { id: string; forms?: string; calls?: unknown[]; leaves?: unknown }[];
}

/** A scenario's timetable over and over, for benchmarks. Trains that would stay for good run only once. */
export function lengthened({ file, text }: Source, hours: number): Source {
  const scenario = readPaper({ file, text }, z.custom<Written>(), SCENARIO_FORMAT).data;
  const startS = parseClock(scenario.start) ?? 0;
  const periodS = secondsBetween(startS, parseClock(scenario.end) ?? 0);
  const rounds = Array.from({ length: Math.ceil((hours * 3600) / periodS) }, (_, round) => {
    const trains = scenario.trains.filter(({ leaves, forms }) => round === 0 || leaves || forms);
    const later = (key: string, value: unknown): unknown => {
      if (typeof value !== "string") return value;
      const clockS = parseClock(value);
      return key === "id" || key === "forms"
        ? `${value}-${round}`
        : clockS === null
          ? value
          : clockText(clockS + round * periodS);
    };
    return JSON.parse(JSON.stringify(trains, later));
  });
  return {
    file,
    text: JSON.stringify({ ...scenario, end: clockText(startS + hours * 3600), trains: rounds.flat() }),
  };
}
