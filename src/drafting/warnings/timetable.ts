import { clockText } from "../../common/clock.ts";
import { at } from "../../common/lists.ts";
import { positionOf } from "../../common/numbering.ts";
import { secondsIn, YARD_M } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Leg } from "../../layout/box/track.ts";
import type { Destination } from "../../layout/scenario/destination.ts";
import { formedBy, partnersOf } from "../../layout/scenario/formations.ts";
import type { Scenario, Service } from "../../layout/scenario/scenario.ts";
import { leastTimes } from "./running-times.ts";
import type { Warner } from "./warner.ts";

/** Trains that cannot run as they are booked. */

/** Timetables are rounded, so a booked time may be this much too quick. */
const ROUNDING_S = 60;

export function timeText({ startS }: Scenario, tick: number): string {
  return clockText(startS + secondsIn(tick)).replace(/:00$/, "");
}

/** Where a train may be, the soonest that it can be there, and the last time that it was booked. */
interface Progress {
  legs: Leg[];
  soonestS: number;
  bookedTick: number;
}

export function warnOfTimetable(warner: Warner, scenario: Scenario): void {
  const known = new Map<string, Map<Leg, number>>();
  const timesFrom = (legs: Leg[], topSpeedMps: number): Map<Leg, number> => {
    const key = `${topSpeedMps} ${legs.map(({ index }) => index)}`;
    const times = known.get(key) ?? leastTimes(legs, topSpeedMps);
    known.set(key, times);
    return times;
  };
  const follow = (service: Service, progress: Progress): void => {
    warnOfTimes(warner, scenario, service, progress);
    warnOfJourney(warner, scenario, service, progress, timesFrom);
    // A train that is joined up is followed once, from its last part.
    if (partnersOf(service).every(({ index }) => index < service.index))
      for (const next of formedBy(service)) follow(next, { ...progress });
  };
  for (const first of scenario.services) {
    const { origin } = first;
    if (origin.kind !== "enters")
      warner.ignored(["trains", positionOf(first)], ["lateness"], "only a train that `enters` runs late");
    if (origin.kind === "formed") continue;
    warnOfClash(warner, scenario, first);
    const tick = origin.kind === "enters" ? origin.tick : 0;
    const legs = [origin.kind === "enters" ? origin.boundary.inward : origin.leg];
    const progress = { legs, soonestS: secondsIn(tick), bookedTick: tick };
    follow(first, progress);
  }
}

function warnOfClash({ warn }: Warner, { services }: Scenario, service: Service): void {
  const { id, key, origin } = service;
  const row = positionOf(service);
  if (origin.kind === "enters" && id === key) return;
  const other = services
    .slice(0, row)
    .find(({ id: headcode, origin: its }) =>
      origin.kind === "stands"
        ? its.kind === "stands" && its.leg === origin.leg
        : origin.kind === "enters" &&
          its.kind === "enters" &&
          headcode === id &&
          its.tick === origin.tick &&
          its.boundary === origin.boundary,
    );
  if (other)
    warn(
      ["trains", row],
      origin.kind === "stands"
        ? `${id} stands where ${other.id} already does`
        : `${id} is given twice at the same time`,
    );
}

function warnOfTimes({ warn }: Warner, scenario: Scenario, service: Service, progress: Progress): void {
  const { id, origin, calls, passTick } = service;
  const entry = origin.kind === "enters" ? origin.tick : null;
  const booked: [Path, number | null][] = [
    [["enters", "at"], entry],
    ...calls.flatMap(({ arriveTick, departTick }, row): [Path, number | null][] => [
      [["calls", row, "arrive"], arriveTick],
      [["calls", row, "depart"], departTick],
    ]),
  ];
  const tell = (path: Path, tick: number, fault: string): void =>
    warn(["trains", positionOf(service), ...path], `${id} is due at ${timeText(scenario, tick)}, ${fault}`);
  const outOfOrder = (before: number): string => `before its earlier time of ${timeText(scenario, before)}`;
  if (entry !== null && entry < 0)
    tell(["enters", "at"], entry, `before the shift starts at ${timeText(scenario, 0)}`);
  if (passTick !== null && passTick < progress.bookedTick)
    tell(["passes"], passTick, outOfOrder(progress.bookedTick));
  for (const [path, tick] of booked) {
    if (tick === null) continue;
    if (tick < progress.bookedTick && !(origin.kind === "stands" && path[1] === 0))
      tell(path, tick, outOfOrder(progress.bookedTick));
    progress.bookedTick = Math.max(tick, progress.bookedTick);
  }
  // A reenactment ends with its accident, whatever was booked to follow.
  const wanted =
    scenario.kind === "reenactment" ? booked.slice(0, 1) : [...booked, [["passes"], passTick] as const];
  const [path, tick] =
    wanted.find(([, each]) => (each ?? 0) > scenario.endTick) ??
    (entry === scenario.endTick ? at(booked, 0) : []);
  if (path && typeof tick === "number")
    tell(path, tick, `and the shift ends at ${timeText(scenario, scenario.endTick)}`);
}

function warnOfJourney(
  { warn }: Warner,
  scenario: Scenario,
  service: Service,
  progress: Progress,
  timesFrom: (legs: Leg[], topSpeedMps: number) => Map<Leg, number>,
): void {
  const { id, stock, calls, exit } = service;
  /** Says whether the signals lead there. Once they have not, nothing more can be said of the train. */
  const runTo = ({ legs }: Destination, path: Path, name: string): boolean => {
    if (progress.legs.length === 0) return false;
    const times = timesFrom(progress.legs, stock.topSpeedMps);
    progress.legs = [...legs].filter((leg) => times.has(leg));
    progress.soonestS += Math.min(...progress.legs.map((leg) => times.get(leg) ?? 0));
    if (progress.legs.length === 0)
      warn(["trains", positionOf(service), ...path], `no signalled route takes ${id} to ${name}`);
    return progress.legs.length > 0;
  };
  calls.forEach(({ place, booked, arriveTick, departTick, reverse }, row) => {
    const path = ["trains", positionOf(service), "calls", row];
    const [trainYd, placeYd] = [stock.lengthM, place.toM - place.fromM].map((metres) =>
      Math.round(metres / YARD_M),
    );
    if (stock.lengthM > place.toM - place.fromM + YARD_M)
      warn(
        [...path, "at"],
        `${id} is ${trainYd} yd long, too long for ${place.name}, which is ${placeYd} yd`,
      );
    const leftS = progress.soonestS;
    if (!runTo(booked, ["calls", row], place.name)) return;
    const dueS = secondsIn(arriveTick ?? departTick ?? Number.POSITIVE_INFINITY);
    if (dueS >= leftS && dueS + ROUNDING_S < progress.soonestS) {
      const soonest = clockText(scenario.startS + progress.soonestS);
      warn(path, `${id} cannot reach ${place.name} before ${soonest}, even at full speed`);
    }
    if (departTick !== null) progress.soonestS = secondsIn(departTick);
    if (reverse) progress.legs = progress.legs.map(({ opposite }) => opposite);
  });
  if (exit) runTo(exit.booked, ["leaves"], at(exit.boundaries, 0).neighbour.name);
}
