import { type Leg, type Lie, type Points, runsWith } from "../../layout/box/track.ts";
import { at } from "../../layout/lists.ts";
import { MPH_MPS } from "../../layout/units.ts";
import { bladesOf, burstOpen, roadGiven } from "../blades.ts";
import { obstacleOn } from "../drivers/hazards.ts";
import { passPost } from "../drivers/passing-signals.ts";
import type { Railway } from "../railway.ts";
import { collide, derail, hitBuffers, hitObstacle } from "./accidents.ts";
import { clearFitting, reachFitting } from "./fittings.ts";
import { axleOff, axleOnto, leadsItsLeg, otherTrainOn, surveyAxles, surveyLeaders } from "./occupation.ts";
import { type Axle, halt, leadingLeg, serviceOf, type Train } from "./train.ts";

/** Carries each axle that has reached the end of its leg onto whichever leg the track gives it. */
export function rollAxles(railway: Railway, train: Train): void {
  const { axles, leaders } = train;
  let index = 0;
  while (index < leaders.length) {
    const position = at(leaders, index);
    const axle = at(axles, position);
    if (axle.exitM > train.odometerM) index++;
    else {
      while (axle.exitM <= train.odometerM) rollOn(railway, train, axle, position);
      if (handOverLead(train, index)) index++;
    }
  }
  surveyLeaders(railway, train);
}

/** An axle that has left a leg passes the lead there to the next. Says whether it leads on its new leg. */
function handOverLead(train: Train, index: number): boolean {
  const { axles, leaders } = train;
  const position = at(leaders, index);
  const leads = leadsItsLeg(train, position);
  const followed = position + 1 < (leaders.at(index + 1) ?? axles.length);
  if (leads && followed) leaders.splice(index + 1, 0, position + 1);
  else if (followed) leaders[index] = position + 1;
  else if (!leads) leaders.splice(index, 1);
  return leads;
}

function rollOn(railway: Railway, train: Train, axle: Axle, position: number): void {
  const leg = at(railway.box.legs, axle.leg);
  const next = nextLeg(railway, train, axle, leg);
  if (!next) {
    hitBuffers(railway, train, leg);
    train.odometerM = axle.exitM - 0.01;
    return;
  }
  axleOnto(railway, train, next.segment);
  axleOff(railway, train, leg.segment);
  axle.leg = next.index;
  axle.exitM += next.segment.lengthM;
  if (position === 0 && train.portion !== "rear") frontLeaves(railway, train, leg);
  if (railway.state.obstacles.length > 0) meetObstacle(railway, train, axle, next);
  if (position === train.axles.length - 1) tailLeaves(railway, train, leg);
  for (const foul of next.segment.fouls) {
    const other = otherTrainOn(railway, foul, train);
    if (other) collide(railway, train, other, "across");
  }
}

function frontLeaves(railway: Railway, train: Train, { fittings, post }: Leg): void {
  for (const fitting of fittings) reachFitting(railway, train, fitting);
  if (post) passPost(railway, train, post);
  const ahead = leadingLeg(railway, train);
  if (!runsWith(ahead) && !train.driver.onSight && train.driver.duty.kind === "driving")
    halt(railway, train, "wrong-line", ahead.segment.line.name);
  for (const caution of train.driver.cautions) {
    const within = at(railway.box.sites, caution.site).segments.includes(leadingLeg(railway, train).segment);
    if (within || caution.stage === "within") caution.stage = within ? "within" : "passed";
  }
}

/** Assumed: track displaced by a bridge strike bears a train only at low speed. */
const DISPLACED_MPS = 20 * MPH_MPS;

function meetObstacle(railway: Railway, train: Train, axle: Axle, leg: Leg): void {
  const obstacle = obstacleOn(railway, leg);
  if (!obstacle) return;
  const { id } = at(railway.box.sites, obstacle.site);
  if (obstacle.what !== "displaced-track")
    hitObstacle(railway, train, obstacle.what === "vehicle" ? "crossing-collision" : "collision", id);
  else if (train.speedMps > DISPLACED_MPS) derail(railway, train, axle, id);
}

function tailLeaves(railway: Railway, train: Train, { index, fittings, post }: Leg): void {
  delete train.roads[index];
  for (const fitting of fittings) clearFitting(railway, fitting);
  if (post) railway.reports.push({ passed: post, end: "tail" });
}

function nextLeg(railway: Railway, train: Train, axle: Axle, leg: Leg): Leg | null {
  const { end } = leg;
  switch (end.kind) {
    case "buffers":
      return null;
    case "facing":
      return overBlades(railway, train, axle, end.points, (lie) => end[lie]);
    case "switch-diamond":
      return overBlades(railway, train, axle, end.points, (lie) => (lie === end.lie ? end.next : end.across));
    case "trailing":
      if (
        !axle.derailed &&
        roadGiven(railway, end.points) !== end.lie &&
        !bladesOf(railway, end.points).burst
      ) {
        burstOpen(railway, end.points);
        railway.emit({ kind: "run-through", id: serviceOf(railway, train).id, place: end.points.id });
      }
      return end.next;
    default:
      return end.next;
  }
}

/** Assumed: a turnout throws off a vehicle that is this far over twice its speed limit. */
const OVERTURNING_MARGIN_MPS = 10 * MPH_MPS;

function overBlades(
  railway: Railway,
  train: Train,
  axle: Axle,
  points: Points,
  legFor: (lie: Lie) => Leg,
): Leg {
  const road = axle.derailed ? null : roadGiven(railway, points);
  const ahead = train.roads[axle.leg];
  // A wheel that is off the rails is dragged after the one in front.
  const next =
    road === null && ahead ? at(railway.box.legs, ahead.leg) : legFor(road ?? bladesOf(railway, points).lie);
  const split = ahead !== undefined && !ahead.derailed && ahead.leg !== next.index;
  const tooFast = train.speedMps > 2 * next.segment.speedMps + OVERTURNING_MARGIN_MPS;
  if (road === null || split || tooFast) derail(railway, train, axle, points.id);
  train.roads[axle.leg] = { leg: next.index, derailed: axle.derailed };
  return next;
}

/** The driver changes ends, or the engine begins to propel. */
export function turnRound(railway: Railway, train: Train): void {
  const vehicles = serviceOf(railway, train).stock.vehicles.length;
  train.axles = train.axles.toReversed().map((axle) => {
    const leg = at(railway.box.legs, axle.leg);
    const exitM = train.odometerM + leg.segment.lengthM - (axle.exitM - train.odometerM);
    return { ...axle, leg: leg.opposite.index, exitM, vehicle: vehicles + 1 - axle.vehicle };
  });
  train.turned = !train.turned;
  train.roads = {};
  train.aloneToM = 0;
  surveyAxles(railway, train);
}
