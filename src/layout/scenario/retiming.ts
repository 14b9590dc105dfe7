import { clockText } from "../../common/clock.ts";
import { clock } from "../../input/fields.ts";

/** A train as a scenario file has it, before it is checked. */
export interface WrittenTrain {
  id: string;
  enters?: object;
  calls?: object[];
  forms?: string | string[];
  stands?: unknown;
  leaves?: unknown;
}

/** The same train with every one of its times moved on. */
export function laterBy(train: WrittenTrain, seconds: number): WrittenTrain {
  const moved = <T extends object>(entry: T, ...times: string[]): T => {
    const later = times.flatMap((time) => {
      const { data: clockS } = clock.safeParse(Reflect.get(entry, time));
      return clockS === undefined ? [] : [[time, clockText(clockS + seconds)]];
    });
    return { ...entry, ...Object.fromEntries(later) };
  };
  if (seconds === 0) return train;
  return {
    ...moved(train, "passes"),
    ...(train.enters && { enters: moved(train.enters, "at") }),
    ...(train.calls && { calls: train.calls.map((call) => moved(call, "arrive", "depart")) }),
  };
}
