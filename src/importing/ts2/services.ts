import type { Notes } from "../imported.ts";
import type { Simulation, TimetabledService } from "./simulation.ts";

/** What TS2 does with a train as each of its services ends. */

export type ServiceLine = TimetabledService["lines"][number];

/** From one stop where the train takes up a service to the next. */
export interface Working {
  code: string;
  description: string;
  lines: ServiceLine[];
  /** At its last stop. */
  reverses: boolean;
  /** Its last stop is where it forms the next working, or stays. */
  terminates: boolean;
}

const NO_SERVICE: TimetabledService = { description: "", lines: [], postActions: [], plannedTrainType: "" };

/** TS2 takes the actions in order as the last line is done with, and cannot reverse a train that is moving. */
function endingOf(code: string, { lines, postActions }: TimetabledService, notes: Notes) {
  const stopped = Boolean(lines.at(-1)?.mustStop);
  let [reverses, next]: [boolean, string | null] = [false, null];
  for (const { actionCode, actionParam } of postActions) {
    if (lines.length === 0) notes.add("As in TS2, a service with no places never comes to its actions", code);
    else if (actionCode === "SET_SERVICE") next = actionParam;
    else if (actionCode !== "REVERSE")
      notes.add(`As in TS2, the action ${actionCode || "(none)"} does nothing, in services`, code);
    else if (stopped) reverses = !reverses;
    else notes.add("As in TS2, a train that passes its last place is not reversed, in services", code);
  }
  return { stopped, reverses, next };
}

/** A train's first service, and each that it goes on to. */
export function workingsFrom({ services }: Simulation, first: string, notes: Notes): Working[] {
  const workings: Working[] = [];
  const done = new Set<string>();
  let underWay: Working | undefined;
  for (let code: string | null = first; code !== null; ) {
    const service = services.get(code) ?? NO_SERVICE;
    if (service === NO_SERVICE)
      notes.add("Trains with no service stand still in TS2, and here run through", code);
    const { stopped, reverses, next } = endingOf(code, service, notes);
    done.add(code);
    const fault =
      next !== null &&
      (done.has(next) ? "one that they have already run" : !services.has(next) && "one that is not there");
    if (fault) notes.add(`Services that go on to ${fault} end instead`, code);
    const goesOn = next !== null && !fault;
    const unending = service.lines.filter((line) => line.mustStop && line.scheduledDepartureTime === null);
    if (unending.some((line) => goesOn || reverses || line !== service.lines.at(-1)))
      notes.add("A stop with no departure time never ends in TS2, and here does, in services", code);
    if (underWay)
      notes.add(
        "A train that changes service without stopping keeps its first headcode, and runs on as",
        code,
      );

    const working = underWay ?? {
      code,
      description: service.description,
      lines: [],
      reverses,
      terminates: false,
    };
    working.lines.push(...service.lines);
    working.reverses = reverses;
    working.terminates =
      stopped && (service.postActions.length > 0 || service.lines.at(-1)?.scheduledDepartureTime === null);
    if (!underWay) workings.push(working);
    underWay = stopped ? undefined : working;
    code = goesOn ? next : null;
  }
  return workings;
}
