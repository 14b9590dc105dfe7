import { secondsIn } from "../common/units.ts";
import { isHandedOn } from "../layout/joining/journeys.ts";
import { headcodeOf } from "../layout/scenario/headcodes.ts";
import { type Accident, type Spad, trainsToDealWith } from "../railway/railway.ts";
import { hashOf, now, type Shift, type ShiftEvent } from "../shift/shift.ts";
import type { CommandResult } from "./play-commands.ts";

type Timed<T> = { at: number } & Omit<T, "tick">;

/** What `run` and `replay` print. People build on this shape: add to it, never change it. */
export interface Results {
  hash: string;
  seconds: number;
  commands: CommandResult[];
  events: ShiftEvent[];
  trains: { due: number; entered: number; finished: number };
  spads: Timed<Spad>[];
  accidents: Timed<Accident>[];
}

function timed<T extends { tick: number }>({ tick, ...rest }: T): Timed<T> {
  return { at: secondsIn(tick), ...rest };
}

export function resultsOf(shift: Shift, commands: CommandResult[] = []): Results {
  const { entered, finished, spads, accidents } = shift.railway.state;
  const due = trainsToDealWith(shift.railway, shift.railway.scenario)
    .filter((service) => !isHandedOn(service))
    .filter(({ origin, special }) => special || origin.kind !== "enters" || origin.tick <= now(shift));
  return {
    hash: hashOf(shift),
    seconds: secondsIn(now(shift)),
    commands,
    events: shift.run.events.map((event) => ({ ...event, box: event.box ?? shift.box.id })),
    trains: { due: due.length, entered, finished },
    spads: spads.map((spad) => timed({ ...spad, train: headcodeOf(spad.train) })),
    accidents: accidents.map(timed),
  };
}
