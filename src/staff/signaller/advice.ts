import { frameOf } from "../../interlocking/frame/levers.ts";
import { leverBlocks } from "../../interlocking/frame/locking.ts";
import {
  firstOccupied,
  type Interlocking,
  isClear,
  leverState,
  routeState,
} from "../../interlocking/interlocking.ts";
import { crosses } from "../../interlocking/routes/conflicts.ts";
import type { Route, Signal } from "../../layout/box/signalling.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Command } from "../../layout/script/command.ts";
import { towardsLever, towardsRestoring, towardsSetting } from "./moves.ts";
import type { Outlook, Sighting } from "./outlook.ts";
import { inOrderOfPrecedence, roadWanted, routesGiven } from "./regulating.ts";

/** The automatic signaller. It remembers nothing, so it can take over from a person at any moment. */

export type Advice = { command: Command } & (
  | { why: "train-has-passed"; route: Route }
  | { why: "give-road" | "send-on"; route: Route; service: Service }
  | { why: "clear-run"; distant: Signal; service: Service }
);

export function advise(outlook: Outlook): Advice | null {
  const given = routesGiven(outlook);
  const behind = protectBehind(outlook.interlocking, given);
  if (behind) return behind;
  for (const train of inOrderOfPrecedence(outlook.trains)) {
    const advice = train.word === "overrun" ? sendOn(outlook, train, given) : giveRoad(outlook, train, given);
    if (advice) return advice;
  }
  return null;
}

function protectBehind(interlocking: Interlocking, given: ReadonlySet<Route>): Advice | null {
  for (const route of interlocking.box.routes) {
    const command = routeState(interlocking, route).used
      ? towardsRestoring(interlocking, route, given)
      : null;
    if (command) return { command, why: "train-has-passed", route };
  }
  return null;
}

function giveRoad(outlook: Outlook, train: Sighting, given: ReadonlySet<Route>): Advice | null {
  const { interlocking } = outlook;
  const { service } = train;
  const road = roadWanted(outlook, train);
  // Under automatic signals a train is still a long way off when it is described.
  if (train.word === "coming" && road[0]?.entrance.worked === "automatic") return null;
  for (const route of road) {
    const { set, used } = routeState(interlocking, route);
    if (set && !used) continue;
    // A route set up to a train that has not yet gone could lock that train in.
    if (used || firstOccupied(interlocking, route.tracks)) return null;
    const command = towardsSetting(interlocking, route, given);
    return command && { command, why: "give-road", route, service };
  }
  return road.length > 0 ? clearDistant(interlocking, train, given) : null;
}

function clearDistant(
  interlocking: Interlocking,
  { post, service }: Sighting,
  given: ReadonlySet<Route>,
): Advice | null {
  const berth = post.leg.segment.track;
  if (berth && !isClear(interlocking, berth)) return null;
  for (const distant of post.distants) {
    const { lever } = distant;
    if (!lever || leverState(interlocking, lever).lie === "reverse") continue;
    const pull = { lever, lie: "reverse" } as const;
    const command =
      leverBlocks(frameOf(interlocking), pull).length === 0 && towardsLever(interlocking, pull, given);
    if (command) return { command, why: "clear-run", distant, service };
  }
  return null;
}

/** After a signal passed at danger: set as much of the road as the locking allows, then send the train on at caution. */
function sendOn(outlook: Outlook, train: Sighting, given: ReadonlySet<Route>): Advice | null {
  const { interlocking } = outlook;
  const { service } = train;
  const [route] = roadWanted({ ...outlook, tick: Number.MAX_SAFE_INTEGER }, train);
  if (!route) return null;
  const setting = routeState(interlocking, route).set ? null : towardsSetting(interlocking, route, given);
  if (setting) return { command: setting, why: "give-road", route, service };
  if ([...given].some((other) => other !== route && crosses([route], [other]))) return null;
  return { command: { verb: "authorise", train: service.id }, why: "send-on", route, service };
}
