import { at } from "../../common/lists.ts";
import { describedAt } from "../../interlocking/describer.ts";
import { crossingState } from "../../interlocking/interlocking.ts";
import type { CrossingApproach } from "../../layout/box/crossing.ts";
import type { Post } from "../../layout/box/signalling.ts";
import { byKey } from "../../layout/scenario/headcodes.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Advice, Plan } from "./plan.ts";

/** Selects the crossing's mode for the next train that has not yet reached its first treadle. */
export function selectForCrossing(plan: Plan): Advice | null {
  for (const crossing of plan.interlocking.box.crossings) {
    const { nonStopping, trains } = crossingState(plan.interlocking, crossing);
    for (const [index, approach] of crossing.approaches.entries()) {
      const counted = at(trains, index).filter(({ stage }) => stage !== "passed").length;
      const passing = counted < at(trains, index).length;
      const service =
        approach.stopping && !passing && approaching(plan, approach.stopping.signal.post)[counted];
      if (!service || callsAt(service, approach) !== nonStopping) continue;
      const mode = nonStopping ? "stopping" : "non-stopping";
      return { command: { verb: "select", crossing: crossing.id, mode }, why: "select", crossing, service };
    }
  }
  return null;
}

const SIGNALS_BACK = 4;

/** The trains described on the one line leading to a post, nearest first. */
function approaching(plan: Plan, post: Post, signalsBack = SIGNALS_BACK): Service[] {
  const here = describedAt(plan.interlocking, post).flatMap((id) => byKey(plan.services, id) ?? []);
  const [before, another] = post.routesIn;
  return before && !another && signalsBack > 0
    ? [...here, ...approaching(plan, before.entrance.post, signalsBack - 1)]
    : here;
}

function callsAt({ calls }: Service, { stopping }: CrossingApproach): boolean {
  const { post } = stopping?.signal ?? {};
  return calls.some(({ booked }) => post?.routesIn.some((route) => booked.routesToGo.get(route) === 1));
}
