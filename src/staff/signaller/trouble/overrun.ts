import type { Command } from "../../../commands/command.ts";
import { at } from "../../../common/lists.ts";
import { liesAsCalled } from "../../../interlocking/interlocking.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import { goalOf } from "../../../layout/scenario/scenario.ts";
import { entryFor } from "../../occurrences/occurrence-book.ts";
import type { Sighting } from "../outlook.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";
import { roadWanted } from "../regulating.ts";
import { briefDriver, setRoad, towardsAuthority } from "./passing.ts";
import { isBarred } from "./protecting.ts";

/** Once Control has given its word, a train that has passed a signal at danger goes on unsignalled, or is set back. */
export function sendOn(plan: Plan, train: Sighting): Advice | null {
  const { service, post } = train;
  const [wanted] = roadWanted({ ...plan, tick: Number.MAX_SAFE_INTEGER }, train);
  if (!wanted || entryFor(plan.book, "overrun", service.key)) return null;
  const isTrapped = wanted.settings.some(
    (setting) =>
      !liesAsCalled(plan.interlocking, [setting]) &&
      plan.sees(
        [...setting.points.lockedBy.flatMap(({ segments }) => segments), ...pointworkOf(post.routesOut)],
        train.serial,
      ),
  );
  const lying = post.routesOut.find(({ settings }) => liesAsCalled(plan.interlocking, settings));
  const isWrongRoad =
    isTrapped && !(lying && goalOf(service, train.callsMade)?.allowed.routesToGo.has(lying));
  const back = isWrongRoad && towardsSettingBack(plan, train);
  if (back) return { command: back, why: "set-back", service, route: wanted, rule: "set-back-unsafe" };
  const route = isTrapped ? lying : wanted;
  if (!route) return null;
  const briefing = briefDriver(plan, train, route);
  if (briefing || isBarred(plan, route, train)) return briefing;
  const step = towardsAuthority(plan, train, route, phoning(service.key, "proceed"));
  if (step) return because({ why: "send-on", route, service, rule: step.rule }, step.command);
  return liesAsCalled(plan.interlocking, route.settings)
    ? null
    : because({ why: "give-road", route, service }, setRoad(plan, train, route));
}

function pointworkOf(routes: readonly Route[]): Route["legs"][number]["segment"][] {
  return routes
    .flatMap(({ legs }) => legs.map(({ segment }) => segment))
    .filter(({ fouls }) => fouls.length > 0);
}

/** The line behind must be empty as far as the signal before, with no train coming up to that. Otherwise it takes the wrong road. */
function towardsSettingBack(plan: Plan, { post, service, serial }: Sighting): Command | null {
  const behind = [post.leg, ...post.routesIn.flatMap(({ legs }) => legs)].map(({ segment }) => segment);
  const before = post.routesIn.map(({ entrance }) => entrance.post);
  const section = plan.interlocking.box.neighbours.find(({ block }) => block?.rear?.home === post);
  const isHeld = section
    ? at(plan.ledgers, section.index).coming?.service === service.index
    : before.length > 0;
  const followed = plan.seesAnother(behind, serial) || before.some((each) => plan.isRunningTowards(each));
  return isHeld && !followed ? phoning(service.key, "set-back", post.id) : null;
}
