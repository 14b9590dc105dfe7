import type { Facts } from "../../commands/facts.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import { at, byId, last } from "../../common/lists.ts";
import { stepsFrom } from "../../layout/box/roads.ts";
import type { Post } from "../../layout/box/signalling.ts";
import { leadingEngines } from "../../layout/scenario/marshalling.ts";
import { metresBehind, ordersToRunRound } from "../../railway/drivers/errands.ts";
import { hasPower } from "../../railway/drivers/hazards.ts";
import { giveOrders } from "../../railway/drivers/shunting.ts";
import { trainAhead } from "../../railway/trains/accidents.ts";
import { leadingLeg, type Order, stockOf, type Train, vehiclesInOrder } from "../../railway/trains/train.ts";
import type { Staff } from "../staff.ts";

/** What a crew makes of being told to shunt. */

const MESSAGES = ["reverse", "propel", "shunt", "divide", "join", "run-round"] as const;
type ShuntMessage = (typeof MESSAGES)[number];

export type Objection =
  "not-free" | "no-power" | "no-cab" | "not-ahead" | "cannot-divide" | "nothing-ahead" | "no-way-round";

/** Assumed: the furthest that a driver will go to find vehicles. */
const JOINING_M = 1500;

export function isShuntMessage(message: PhoneMessage): message is ShuntMessage {
  return MESSAGES.some((each) => each === message);
}

/** The engines, or else the front half. */
export function usualVehiclesToKeep({ railway }: Staff, train: Train): number {
  const vehicles = vehiclesInOrder(railway, train);
  const [ahead, behind] = [leadingEngines(vehicles), leadingEngines(vehicles.toReversed())];
  return ahead || (behind > 0 ? vehicles.length - behind : Math.ceil(vehicles.length / 2));
}

export function ordersFor(
  staff: Staff,
  train: Train,
  message: ShuntMessage,
  about: string,
  facts?: Facts,
): Order[] | Objection {
  const { railway } = staff;
  const { duty } = train.driver;
  const vehicles = vehiclesInOrder(railway, train);
  const isHalted = duty.kind === "halted" && duty.by !== "no-signal" && duty.by !== "wrong-line";
  if (isHalted || duty.kind === "overrun" || duty.kind === "wrecked") return "not-free";
  if (!hasPower(railway, train) || stockOf(railway, train).acceleration === 0) return "no-power";
  switch (message) {
    case "reverse":
      return last(vehicles).pull > 0 ? [{ kind: "change-ends" }] : "no-cab";
    case "propel":
      return [{ kind: "propel" }];
    case "shunt": {
      const post = byId(staff.box.signals, about)?.post;
      return post && canGetBehind(staff, train, post)
        ? [{ kind: "draw-behind", post: post.index }, { kind: "change-ends" }]
        : "not-ahead";
    }
    case "divide": {
      const keep = facts?.vehicles ? Number(facts.vehicles) : usualVehiclesToKeep(staff, train);
      const hasCab = vehicles.slice(0, keep).some(({ pull }) => pull > 0);
      return train.portion === "whole" && hasCab && keep < vehicles.length
        ? [{ kind: "uncouple", keep }]
        : "cannot-divide";
    }
    case "join": {
      const other = trainAhead(railway, train, JOINING_M)?.other;
      const isSound =
        other?.speedMps === 0 &&
        other.accident === null &&
        other.portion !== "front" &&
        other.portion !== "rear";
      return isSound && train.portion === "whole" ? [{ kind: "couple" }] : "nothing-ahead";
    }
    case "run-round":
      return ordersToRunRound(railway, train) ?? "no-way-round";
  }
}

function canGetBehind({ railway }: Staff, train: Train, post: Post): boolean {
  const reached = new Set([leadingLeg(railway, train)]);
  for (const leg of reached) {
    if (leg === post.leg.opposite) return true;
    if (leg.end.kind !== "boundary") for (const step of stepsFrom(leg)) reached.add(step.leg);
  }
  return metresBehind(railway, train, post) !== null;
}

/** A move that turns the train round stands for a reversal that it was about to make, and otherwise takes it off its booked way. */
export function sendShunting({ railway }: Staff, train: Train, orders: Order[]): void {
  const { driver } = train;
  const turns = orders.filter(({ kind }) => kind === "change-ends" || kind === "propel").length % 2 === 1;
  const leavesCall = at(orders, 0).kind === "draw-behind";
  if (turns && !leavesCall && driver.duty.kind === "at-call" && driver.duty.toReverse)
    driver.duty.toReverse = false;
  else if (turns) driver.astray = !driver.astray;
  giveOrders(railway, train, orders);
}
