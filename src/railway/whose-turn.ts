import { at, least } from "../common/lists.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { Railway, RailwayState } from "./railway.ts";

type Stage = RailwayState["running"][number]["stage"];

const USUAL_ORDER: Stage[] = ["running", "due", "spare", "finished"];

function bookedTick({ origin, calls }: Service): number {
  if (origin.kind === "enters") return origin.tick;
  return calls.flatMap((call) => call.arriveTick ?? call.departTick ?? [])[0] ?? 0;
}

/** Of services that share a headcode, the one on the railway, or else the next due, or else the last to go. */
export function whoseTurn(
  { state }: Railway,
  services: readonly Service[],
  order = USUAL_ORDER,
): Service | undefined {
  for (const stage of order) {
    const found = least(
      services.filter(({ index }) => at(state.running, index).stage === stage),
      (service) => (stage === "finished" ? -1 : 1) * bookedTick(service),
    );
    if (found) return found;
  }
  return undefined;
}
