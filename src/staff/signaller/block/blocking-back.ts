import { at, last } from "../../../common/lists.ts";
import { blockState } from "../../../interlocking/interlocking.ts";
import type { RearSection } from "../../../layout/box/block.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Segment } from "../../../layout/box/track.ts";
import type { Service } from "../../../layout/scenario/scenario.ts";
import type { Plan } from "../plan.ts";

/** A shunting movement that will stand between the home signal and the clearing point must be blocked back for. */

export function withinClearingPoint({ approach, clearingRoads }: RearSection): Segment[] {
  return [...approach, ...clearingRoads.flatMap(({ legs }) => legs.map((leg) => leg.segment))];
}

export function standsInside(rear: RearSection, route: Route): boolean {
  const shunts = route.entrance.role === "shunt" && !route.entrance.under;
  return shunts && withinClearingPoint(rear).includes(last(route.legs).segment);
}

/** Whether a route must wait until the box in rear has been blocked back to. */
export function mustBlockBack({ interlocking, ledgers }: Plan, route: Route, service: Service): boolean {
  return interlocking.box.neighbours.some((neighbour) => {
    const rear = neighbour.block?.rear;
    if (!rear || !standsInside(rear, route)) return false;
    const { blocked, coming } = at(ledgers, neighbour.index);
    const protectedAlready =
      blocked !== null || (coming?.stage === "entered" && coming.service === service.index);
    return !protectedAlready || blockState(interlocking, neighbour).accepting !== "train-on-line";
  });
}
