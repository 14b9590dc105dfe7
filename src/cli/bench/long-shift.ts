import { z } from "zod";
import { clockText, parseClock, secondsBetween } from "../../common/clock.ts";
import type { Source } from "../../input/input-error.ts";
import { readYamlFile } from "../../input/yaml-file.ts";
import { laterBy, type WrittenTrain } from "../../layout/scenario/retiming.ts";
import { SCENARIO_FORMAT } from "../../layout/scenario/scenario-schema.ts";

interface Written {
  start: string;
  end: string;
  trains: WrittenTrain[];
}

/** A scenario's timetable over and over, for benchmarks. Trains that would stay for good are left out, as they would fill the sidings. */
export function repeatTimetable({ file, text }: Source, hours: number): Source {
  const scenario = readYamlFile({ file, text }, z.custom<Written>(), SCENARIO_FORMAT).data;
  const startS = parseClock(scenario.start) ?? 0;
  const periodS = secondsBetween(startS, parseClock(scenario.end) ?? 0);
  const rounds = Array.from({ length: Math.ceil((hours * 3600) / periodS) }, (_, round) => {
    const trains = scenario.trains.filter(({ leaves, forms }) => leaves || forms);
    return trains.map((train) => ({
      ...laterBy(train, round * periodS),
      id: `${train.id}-${round}`,
      forms: [train.forms ?? []].flat().map((id) => `${id}-${round}`),
    }));
  });
  return {
    file,
    text: JSON.stringify({ ...scenario, end: clockText(startS + hours * 3600), trains: rounds.flat() }),
  };
}
