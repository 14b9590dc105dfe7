import { at } from "../../../common/lists.ts";
import { blockState } from "../../../interlocking/interlocking.ts";
import { stopsTrains } from "../../../layout/box/signalling.ts";
import type { Boundary, Leg } from "../../../layout/box/track.ts";
import type { Service } from "../../../layout/scenario/scenario.ts";
import { legAhead } from "../../../railway/blades.ts";
import { vehiclesLeftBy } from "../../../railway/drivers/errands.ts";
import type { Railway } from "../../../railway/railway.ts";
import { leadingLeg, serviceOf, type Train } from "../../../railway/trains/train.ts";
import { ledgerOf } from "../../block/ledger.ts";
import { type Coming, type Staff, serviceAt } from "../../staff.ts";
import { boundaryOf } from "../../stand-in/dispatch.ts";

/** Where each of the box's trains is, as its diagram, describer and window tell it. */
export interface Whereabouts {
  here: TrainHere[];
  /** Those that the neighbours have described, in the order that they will come. */
  described: { service: Service; boundary: Boundary; isExpected: boolean }[];
}

export interface TrainHere {
  service: Service;
  callsMade: number;
  /** `turned` is at a call, and has already reversed there. */
  doing: "running" | "standing" | "at-call" | "turned" | "put-away";
  under: Leg[];
  /** On from its front, as far as it will run with nothing more done for it. */
  ahead: Leg[];
}

export function whereaboutsOf(staff: Staff): Whereabouts {
  const { railway, box, state } = staff;
  const here = railway.state.trains
    .filter((train) => train.portion !== "rear" && railway.layout.boxOf(leadingLeg(railway, train)) === box)
    .flatMap((train) => sightingOf(railway, train));
  const described = state.described.map((coming) => ({
    service: serviceAt(staff, coming.service),
    boundary: boundaryOf(staff, coming),
    isExpected: isExpected(staff, coming),
  }));
  return { here, described };
}

function sightingOf(railway: Railway, train: Train): TrainHere[] {
  const service = serviceOf(railway, train);
  const { callsMade, driver } = train;
  // While an engine runs round, its vehicles stand for the whole train.
  const engine = railway.state.trains.find(
    (each) =>
      each.service === train.service &&
      each.driver.resume?.kind === "at-call" &&
      vehiclesLeftBy(railway, each),
  );
  if (engine === train) return [];
  const under = train.wheels.map(({ leg }) => at(railway.layout.legs, leg)).reverse();
  const ahead = legsToSignal(railway, train);
  if (driver.overhangs !== null && driver.duty.kind === "driving") {
    const behind = under.slice(0, under.findIndex(({ post }) => post?.index === driver.overhangs) + 1);
    if (behind.length > 0) return [{ service, callsMade, doing: "standing", under: behind, ahead: [] }];
  }
  if (driver.duty.kind === "to-join")
    return [{ service, callsMade: callsMade - 1, doing: "at-call", under, ahead }];
  return [{ service, callsMade, doing: engine ? "at-call" : doingOf(railway, train), under, ahead }];
}

/** Described, or accepted on the block. */
export function isExpected(staff: Staff, coming: Coming): boolean {
  const { neighbour } = boundaryOf(staff, coming);
  if (!neighbour.block) return true;
  const offered = ledgerOf(staff, neighbour).coming;
  const { accepting } = blockState(staff.interlocking, neighbour);
  return (
    offered?.service === coming.service &&
    (offered.stage === "entered" || (offered.stage === "accepted" && accepting === "line-clear"))
  );
}

function doingOf(railway: Railway, train: Train): TrainHere["doing"] {
  const duty = train.driver.resume ?? train.driver.duty;
  if (duty.kind === "stabled" || duty.kind === "wrecked") return "put-away";
  if (duty.kind !== "at-call") return train.speedMps > 0 ? "running" : "standing";
  return serviceOf(railway, train).calls[train.callsMade]?.reverse && !duty.toReverse ? "turned" : "at-call";
}

function legsToSignal(railway: Railway, train: Train): Leg[] {
  const legs: Leg[] = [];
  for (let leg = leadingLeg(railway, train); ; ) {
    if (leg.end.kind === "boundary" || (leg.post && stopsTrains(leg.post, train.driver.onSight))) return legs;
    const next = legAhead(railway, leg);
    if (!next || legs.includes(next)) return legs;
    legs.push(next);
    leg = next;
  }
}
