import type { Command } from "../../commands/command.ts";
import { collarOn } from "../../interlocking/collars.ts";
import { isBackLocked } from "../../interlocking/frame/back-locks.ts";
import { frameOf, heldFromOutside } from "../../interlocking/frame/levers.ts";
import { movesTo } from "../../interlocking/frame/locking.ts";
import { isCalled, isYetToReturn, selectedAgainst } from "../../interlocking/frame/route-levers.ts";
import {
  isPulled,
  leverState,
  pointsState,
  routeState,
  signalState,
} from "../../interlocking/interlocking.ts";
import { offerRoute } from "../../interlocking/routes/panel.ts";
import { claimAgainst } from "../../interlocking/single-lines/direction.ts";
import type { Lever, LeverLie, Route } from "../../layout/box/signalling.ts";
import { isProceed } from "../../layout/box/signalling.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Plan } from "./plan.ts";

/** The next command towards setting or putting back a route, whatever works it. Null means wait. */

export function towardsSetting(plan: Plan, route: Route, service: Service): Command | null {
  const { interlocking } = plan;
  const { lever } = route;
  const against = claimAgainst(interlocking, route);
  if (against) return against.by === "route" ? towardsRestoring(plan, against.route) : null;
  if (lever)
    return lever.calledBy
      ? towardsCalling(plan, lever)
      : towardsLever(plan, { lever, lie: "reverse" }, service);
  const offer = offerRoute(interlocking, route);
  if (!("refusal" in offer)) return { verb: "route", entrance: route.entrance.id, exit: route.exitId };
  const { refusal } = offer;
  if (refusal.kind === "route-in-the-way") return towardsRestoring(plan, refusal.hold.route);
  if (refusal.kind === "ground-frame") {
    const { points, release, lie } = refusal;
    return towardsLever(
      plan,
      { lever: lie === "normal" ? release : (points.lever ?? release), lie },
      service,
    );
  }
  if (refusal.kind !== "points-switched" || pointsState(interlocking, refusal.points).collared) return null;
  return { verb: "switch", points: refusal.points.id, position: "centre" };
}

function towardsCalling(plan: Plan, lever: Lever): Command | null {
  const { interlocking } = plan;
  const { calledBy } = lever;
  if (!calledBy || isCalled(interlocking, lever) || collarOn(interlocking, calledBy.lever)) return null;
  // Only once the machine has answered one move is it known that its locks have held.
  if (interlocking.box.levers.some((other) => isYetToReturn(interlocking, other))) return null;
  const sharing = interlocking.box.levers.find(
    (other) => other.calledBy?.lever === calledBy.lever && isCalled(interlocking, other),
  );
  const against = sharing ?? selectedAgainst(interlocking, lever);
  // A selection that is still waiting for the machine gives way to a train that holds the junction.
  const committed = plan.kept.some(({ claim }) => "lever" in claim && claim.lever === lever);
  if (
    committed &&
    against?.calledBy &&
    !isPulled(interlocking, against) &&
    !collarOn(interlocking, against.calledBy.lever)
  )
    return { verb: "restore", lever: against.calledBy.lever.id };
  const works = against?.works;
  if (works?.kind === "signal" && works.route) return towardsRestoring(plan, works.route);
  return { verb: calledBy.stroke, lever: calledBy.lever.id };
}

export function towardsRestoring(plan: Plan, route: Route): Command | null {
  const { interlocking } = plan;
  const { lever } = route;
  const { set } = routeState(interlocking, route);
  if (isInUse(plan, route)) return null;
  if (!lever) return set ? { verb: "cancel", signal: route.entrance.id } : null;
  if (!lever.calledBy) return set ? towardsLever(plan, { lever, lie: "normal" }) : null;
  const free = isCalled(interlocking, lever) && !collarOn(interlocking, lever.calledBy.lever);
  return free ? { verb: "restore", lever: lever.calledBy.lever.id } : null;
}

/**
 * A semaphore's lever is all that holds the road, so it stays over until the train is clear of the points. A
 * track circuit failure can make a route look used with its train still to come, or long gone.
 */
function isInUse(plan: Plan, route: Route): boolean {
  const { set, used, cleared } = routeState(plan.interlocking, route);
  const { post, head } = route.entrance;
  if (plan.authorities.some(({ claim }) => claim === route) && (!used || isOnPointwork(plan, route)))
    return true;
  if (used && cleared && plan.trains.some((train) => train.post === post && train.waitingS > 0)) return false;
  if (plan.given().has(route)) return true;
  const off = isProceed(signalState(plan.interlocking, route.entrance).ordered);
  if (off && set && plan.isRunningTowards(post)) return true;
  if (!used) return false;
  const near = [post.leg, ...route.legs, ...post.routesIn.flatMap(({ legs }) => legs)].map(
    (leg) => leg.segment,
  );
  // Vehicles that are left in the berth hide the passing of the train that has gone.
  const hasGone =
    !off && plan.book.entries.length === 0 && plan.isAtRest(post.leg.segment.track?.segments ?? []);
  return (cleared && plan.sees(near) && !hasGone) || (head === "semaphore" && isOnPointwork(plan, route));
}

function isOnPointwork(plan: Plan, { legs }: Route): boolean {
  const segments = legs.map((leg) => leg.segment);
  return plan.sees(segments.slice(0, segments.findLastIndex(({ fouls }) => fouls.length > 0) + 1));
}

/** Begins only if every move up to the goal can be made, so the frame is never left half set. */
export function towardsLever(plan: Plan, goal: LeverLie, service?: Service): Command | null {
  const { interlocking } = plan;
  const allowed = (move: LeverLie): boolean => mayMove(plan, move, service);
  // A lever caught on its back lock goes right back before it is pulled again, if it can.
  if (leverState(interlocking, goal.lever).checked) {
    const restore = { ...goal, lie: "normal" } as const;
    const again = goal.lie === "reverse" && goal.lever.backLock?.kind === "route";
    return allowed(restore) || again
      ? { verb: allowed(restore) ? "restore" : "pull", lever: goal.lever.id }
      : null;
  }
  const reachable =
    goal.lie === "normal"
      ? !collarOn(interlocking, goal.lever) && !isTaken(plan, goal.lever, service)
      : allowed(goal);
  const [move] =
    (reachable &&
      movesTo(frameOf(interlocking), goal, (step) => step.lever === goal.lever || allowed(step))) ||
    [];
  return move && !heldFromOutside(interlocking, move)
    ? { verb: move.lie === "reverse" ? "pull" : "restore", lever: move.lever.id }
    : null;
}

function mayMove(plan: Plan, move: LeverLie, service: Service | undefined): boolean {
  const { interlocking } = plan;
  const { lever, lie } = move;
  if (lever.workedBy || collarOn(interlocking, lever) || heldFromOutside(interlocking, move)) return false;
  return !(lie === "normal" && isBackLocked(interlocking, lever)) && !isTaken(plan, lever, service);
}

/** Whether some train, other than the one being signalled, depends on a lever staying as it is. */
function isTaken(plan: Plan, { works, workedBy }: Lever, service: Service | undefined): boolean {
  if (workedBy) return true;
  if (works.kind === "signal") return works.route !== null && isInUse(plan, works.route);
  if (works.kind !== "points") return false;
  const { points } = works;
  const over = ({ settings }: Pick<Route, "settings">): boolean =>
    settings.some((setting) => setting.points === points);
  if (plan.kept.some((kept) => kept.service !== service && over(kept.claim))) return true;
  return (
    points.lockedBy.length === 0 && points.routes.some((route) => over(route) && isOnPointwork(plan, route))
  );
}
