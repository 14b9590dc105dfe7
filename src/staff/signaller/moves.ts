import { collarOn } from "../../interlocking/collars.ts";
import { frameOf, heldFromOutside } from "../../interlocking/frame/levers.ts";
import { movesTo } from "../../interlocking/frame/locking.ts";
import { type Interlocking, pointsState, routeState } from "../../interlocking/interlocking.ts";
import { offerRoute } from "../../interlocking/routes/panel.ts";
import type { Lever, LeverLie, Route } from "../../layout/box/signalling.ts";
import type { Command } from "../../layout/script/command.ts";

/** The next command towards setting or putting back a route, on a panel or a frame. Null means wait. */

export function towardsSetting(
  interlocking: Interlocking,
  route: Route,
  given: ReadonlySet<Route>,
): Command | null {
  const { lever } = route.entrance;
  if (lever) return towardsLever(interlocking, { lever, lie: "reverse" }, given);
  const offer = offerRoute(interlocking, route);
  if (!("refusal" in offer)) return { verb: "route", entrance: route.entrance.id, exit: route.exitId };
  const { refusal } = offer;
  if (refusal.kind === "route-in-the-way") return towardsRestoring(interlocking, refusal.hold.route, given);
  if (refusal.kind !== "points-switched" || pointsState(interlocking, refusal.points).collared) return null;
  return { verb: "switch", points: refusal.points.id, position: "centre" };
}

export function towardsRestoring(
  interlocking: Interlocking,
  route: Route,
  given: ReadonlySet<Route>,
): Command | null {
  const { lever } = route.entrance;
  const { set, used, cleared } = routeState(interlocking, route);
  const trainPassing = used && cleared;
  if (!set || trainPassing || given.has(route)) return null;
  return lever
    ? towardsLever(interlocking, { lever, lie: "normal" }, given)
    : { verb: "cancel", signal: route.entrance.id };
}

/** Begins only if every move up to the goal can be made, so the frame is never left half set. */
export function towardsLever(
  interlocking: Interlocking,
  goal: LeverLie,
  given: ReadonlySet<Route>,
): Command | null {
  const allowed = (move: LeverLie): boolean =>
    !collarOn(interlocking, move.lever) &&
    !heldFromOutside(interlocking, move) &&
    !isGiven(move.lever, given);
  const [move] = (allowed(goal) && movesTo(frameOf(interlocking), goal, allowed)) || [];
  return move ? { verb: move.lie === "reverse" ? "pull" : "restore", lever: move.lever.id } : null;
}

function isGiven({ works }: Lever, given: ReadonlySet<Route>): boolean {
  return works.kind === "signal" && works.signal.routes.some((route) => given.has(route));
}
