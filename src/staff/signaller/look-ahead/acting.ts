import { least } from "../../../common/lists.ts";
import { excludes } from "../../../interlocking/routes/conflicts.ts";
import { claimOn } from "../../../interlocking/single-lines/direction.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import { towardsRestoring } from "../moves.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";
import { towardsGiving } from "../roads.ts";

/** The commands that carry out what looking ahead has decided. */

export function giveUpRoute(plan: Plan): Advice | null {
  for (const { route, service } of plan.decision.giveUp) {
    const command = towardsRestoring(plan, route);
    const standsAtIt = plan.trains.find(
      ({ post, word }) => post === route.entrance.post && word === "at-call",
    )?.service;
    const mustTell = command && standsAtIt && !plan.isToldToWait(standsAtIt);
    const advice = because(
      { why: "give-up", route, service },
      mustTell ? phoning(standsAtIt.key, "wait") : command,
    );
    if (advice) return advice;
  }
  return null;
}

/** A neighbour sends a train whenever a single line is free, so it is kept there by taking the line. */
export function holdNeighbour(plan: Plan): Advice | null {
  for (const { service, routes } of plan.decision.holds) {
    const train = plan.trains.find((each) => each.service === service);
    const isClaimed = routes.some(({ ways }) =>
      ways.some((way) => way.to && claimOn(plan.interlocking, way)),
    );
    if (!train || isClaimed) continue;
    const wanted = [...plan.decision.roads.values()].flatMap((road) => road.routes);
    // Best is one that a train will use, and then one that is in nobody's way.
    const nuisance = (route: Route): number =>
      wanted.includes(route)
        ? -1
        : wanted.filter((other) => excludes(route, other)).length + route.settings.length / 100;
    const route = least(
      routes.filter((each) => towardsGiving(plan, each, train)),
      nuisance,
    );
    if (route) return because({ why: "hold", route, service }, towardsGiving(plan, route, train));
  }
  return null;
}
