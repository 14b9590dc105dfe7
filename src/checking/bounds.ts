import { listed } from "../common/lists.ts";
import { ASSUMED_TRAIN, type TrainKind } from "./trains.ts";

/** What the search covers, in words. `files` are those whose stock it took. */
export function boundsFor(trains: readonly TrainKind[], files: readonly string[]): string {
  const { serviceBrake, emergencyBrake } = ASSUMED_TRAIN;
  const stock = [
    ...(files.length > 0 ? [`the stock in ${listed(files)}`] : []),
    ...(trains.includes(ASSUMED_TRAIN)
      ? [
          `an assumed train at the line's speed, which brakes at ${serviceBrake} m/s², or ${emergencyBrake} in an emergency`,
        ]
      : []),
  ];
  return [
    "Each route is searched alone, with one train of any length and its points moving one by one, and again from as far back as a train could be too close to stop.",
    "Each pair of routes that share track or points is searched together, with two short trains that each take a stretch of line in one step, and points that finish together; so is each run past two semaphores.",
    "Controls outside a part stay normal.",
    "Drivers obey signals and speed limits, on dry rails in clear weather. No train divides, is authorised past a signal, or reverses against its line's direction except at a signal.",
    "Emergency releases are not used, and nothing fails but what the chosen scenario fails.",
    `Distances and times are for ${stock.join(", and for ")}.`,
  ].join(" ");
}
