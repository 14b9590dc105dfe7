import type { PhoneMessage } from "../../commands/messages.ts";
import { last } from "../../common/lists.ts";
import { stepsFrom } from "../../layout/box/roads.ts";
import { stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { legAhead } from "../../railway/blades.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { goalNow } from "../../railway/drivers/errands.ts";
import type { Railway } from "../../railway/railway.ts";
import { leadingLeg, serviceOf, type Train, vehiclesInOrder } from "../../railway/trains/train.ts";
import type { Staff } from "../staff.ts";
import { isInReach } from "../telephone/callers.ts";

/** Trains that no signal will get on their way: those that have none, and those that have been turned away from it. */

export interface CrewNeed {
  service: Service;
  serial: number;
  message: PhoneMessage;
  /** What it will run over before it comes to a signal. */
  legs: Leg[];
}

export function crewNeeds(staff: Staff): CrewNeed[] {
  const { railway } = staff;
  const needy = trainsAt(staff).filter(({ driver }) => driver.astray || driver.unsignalled);
  return needy.flatMap((train) => {
    const { astray, unsignalled, orders, duty } = train.driver;
    if (orders.length > 0 || !isInReach(staff, train)) return [];
    const need = { service: serviceOf(railway, train), serial: train.serial };
    if (astray && !canGetThere(railway, train)) {
      const message = last(vehiclesInOrder(railway, train)).pull > 0 ? "reverse" : "propel";
      return { ...need, message, legs: [] };
    }
    return duty.kind === "halted" && unsignalled
      ? { ...need, message: "proceed", legs: legsAhead(railway, train) }
      : [];
  });
}

function canGetThere(railway: Railway, train: Train): boolean {
  const goal = goalNow(railway, train);
  const reached = new Set([leadingLeg(railway, train)]);
  for (const leg of reached) {
    if (goal?.allowed.legs.has(leg) && train.driver.duty.kind !== "at-call") return true;
    for (const step of stepsFrom(leg)) reached.add(step.leg);
  }
  return false;
}

function legsAhead(railway: Railway, train: Train): Leg[] {
  const legs = new Set([leadingLeg(railway, train)]);
  for (const leg of legs) {
    const next =
      !(leg.post && stopsTrains(leg.post, true)) && leg.end.kind !== "boundary" && legAhead(railway, leg);
    if (next) legs.add(next);
  }
  return [...legs];
}
