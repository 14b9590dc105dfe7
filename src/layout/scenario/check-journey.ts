import { at } from "../../common/lists.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Box } from "../box/box.ts";
import { stepsFrom } from "../box/roads.ts";
import type { Direction, Leg } from "../box/track.ts";
import type { Destination } from "./destination.ts";
import { isEngine } from "./marshalling.ts";
import { runRoundFrom } from "./run-round.ts";
import type { BookedCall, Service } from "./scenario.ts";
import type { ScenarioYaml } from "./scenario-schema.ts";

/** Proves the track leads through each call to the exit, and gives the way the train ends up facing. */
export function checkJourney(
  yaml: ScenarioYaml,
  box: Box,
  service: Service,
  formedOn: Leg | undefined,
): Direction {
  const { id, origin, stock, calls, exit } = service;
  const fail = (path: Path, problem: string): never => yaml.fail(["trains", service.index, ...path], problem);
  const start =
    origin.kind === "enters" ? origin.boundary.inward : origin.kind === "stands" ? origin.leg : formedOn;
  let from = start ?? fail([], `nothing forms ${id}`);
  const moves = exit !== null || calls.length > 1 || !calls[0]?.allowed.legs.has(from);
  if (moves && stock.acceleration === 0) fail([], `${id} has no engine, so it can only stand where it is`);
  const reach = (destination: Destination, path: Path, name: string): Leg => {
    const reached = new Set([from]);
    for (const leg of reached) {
      if (destination.legs.has(leg)) return leg;
      for (const step of stepsFrom(leg)) reached.add(step.leg);
    }
    return fail(path, `${id} cannot get to ${name} without reversing`);
  };
  calls.forEach((call, row) => {
    const leg = reach(call.booked, ["calls", row], call.place.name);
    const problem = call.runRound && whyNoRunRound(box, service, call, leg.direction);
    if (problem) fail(["calls", row, "runRound"], problem);
    from = call.reverse ? leg.opposite : leg;
  });
  if (exit) reach(exit.booked, ["leaves"], at(exit.boundaries, 0).neighbour.name);
  return from.direction;
}

function whyNoRunRound(box: Box, { id, stock }: Service, call: BookedCall, way: Direction): string | null {
  const engines = stock.vehicles.filter(isEngine);
  if (engines.length === 0 || engines.length === stock.vehicles.length)
    return `${id} needs an engine, and vehicles for it to run round`;
  const legs = [...call.booked.legs].filter(({ direction }) => direction === way);
  const engineM = engines.reduce((sum, { lengthM }) => sum + lengthM, 0);
  return runRoundFrom(box, way === "down" ? legs : legs.toReversed(), engineM)
    ? null
    : `no signals take an engine round its train at ${call.place.name}; it needs one to reverse behind at each end, and the second must be a shunt signal with a row in \`routes\` whose \`tracks\` leave out the one under the train`;
}
