import { at, present } from "../../../common/lists.ts";
import { blockState, isPulled } from "../../../interlocking/interlocking.ts";
import type { Box } from "../../../layout/box/box.ts";
import type { Lever, Post, Route } from "../../../layout/box/signalling.ts";
import { destinationOf } from "../../../layout/scenario/destination.ts";
import { towardsLever } from "../moves.ts";
import { type Advice, because, type Plan } from "../plan.ts";
import { towardsSending } from "./sending.ts";

/** Closing the box when its hours say and nothing is about, and opening it again. */

/** The levers for a clear run through the box, each way, in the order that they are pulled. */
export function throughLevers(box: Box): Lever[] {
  return box.neighbours.flatMap(({ block, index }) => {
    const exit = at(box.neighbours, 1 - index).block?.ahead?.boundary;
    if (!block?.rear || !exit) return [];
    const { routesToGo } = destinationOf(box, [exit.leaving]);
    const roadFrom = (post: Post): Route[] => {
      const isPlain = ({ settings }: Route): boolean => settings.every(({ lie }) => lie === "normal");
      const route = post.routesOut.find((each) => routesToGo.has(each) && isPlain(each));
      return route ? [route, ...(route.exit.kind === "post" ? roadFrom(route.exit.post) : [])] : [];
    };
    const road = roadFrom(block.rear.home);
    return [...road, ...road.flatMap(({ entrance }) => entrance.post.distants)]
      .map(({ lever }) => lever)
      .filter(present);
  });
}

export function whileSwitchedOut(plan: Plan): Advice | null {
  if (!plan.isDueToClose && !plan.isBlockInUse())
    return { command: { verb: "block-switch", setting: "in" }, why: "switch-in" };
  const lever = throughLevers(plan.interlocking.box).find((each) => !isPulled(plan.interlocking, each));
  return because(
    { why: "leave-signals-off", rule: "closed-with-signals-on" },
    lever && towardsLever(plan, { lever, lie: "reverse" }),
  );
}

export function closeOrOpen(plan: Plan): Advice | null {
  const { interlocking, ledgers } = plan;
  const { box } = interlocking;
  if (!box.blockSwitch) return null;
  const isQuiet =
    plan.isDueToClose &&
    !plan.isBlockInUse() &&
    !plan.sees(box.segments) &&
    plan.book.entries.length + plan.reminders.length === 0 &&
    box.neighbours.every((neighbour) => {
      const { accepting, sending } = blockState(interlocking, neighbour);
      return accepting === "normal" && sending === "normal";
    });
  const neighbour = box.neighbours.find(({ index }) => at(ledgers, index).closed !== isQuiet);
  if (!neighbour)
    return isQuiet
      ? { command: { verb: "block-switch", setting: "out" }, why: "switch-out", rule: "switched-with-train" }
      : null;
  if (isQuiet)
    return because({ why: "closing", neighbour, train: "" }, towardsSending(plan, neighbour, "closing"));
  const lever = throughLevers(box).findLast(
    (each) => isPulled(interlocking, each) && each.works.kind === "signal",
  );
  if (lever && plan.trains.length === 0)
    return because({ why: "switch-in" }, towardsLever(plan, { lever, lie: "normal" }));
  return because(
    { why: "opening", neighbour, train: "", rule: "opening-not-sent" },
    towardsSending(plan, neighbour, "opening"),
  );
}
