import { stepsFrom } from "../../layout/box/roads.ts";
import type { Leg } from "../../layout/box/track.ts";

/** The least seconds from the end of one leg to the end of each that the signals lead to, at the line's speeds. */
export function leastTimes(starts: readonly Leg[], topSpeedMps: number): Map<Leg, number> {
  const times = new Map(starts.map((leg) => [leg, 0]));
  const open = [...starts];
  for (const from of open) {
    const { post } = from;
    const ways =
      post?.role === "stop"
        ? post.routesOut.map(({ legs }) => legs)
        : stepsFrom(from).map(({ leg }) => [leg]);
    for (const legs of ways) {
      let seconds = times.get(from) ?? 0;
      for (const leg of legs) {
        seconds += leg.segment.lengthM / Math.min(topSpeedMps, leg.segment.speedMps);
        if (seconds >= (times.get(leg) ?? Number.POSITIVE_INFINITY)) continue;
        times.set(leg, seconds);
        if (leg === legs.at(-1)) open.push(leg);
      }
    }
  }
  return times;
}
