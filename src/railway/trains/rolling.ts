import { at, last, remove } from "../../common/lists.ts";
import { MPH_MPS } from "../../common/units.ts";
import { type Leg, type Lie, type Points, runsWith } from "../../layout/box/track.ts";
import { bladesOf, burstOpen, roadGiven } from "../blades.ts";
import { enterBox, leaveBox } from "../changing-boxes.ts";
import { isWithin, obstacleOn } from "../drivers/hazards.ts";
import { passPost } from "../drivers/passing-signals.ts";
import type { Railway } from "../railway.ts";
import { collide, derail, hitBuffers, hitObstacle } from "./accidents.ts";
import { axlesOf, setDown } from "./axles.ts";
import { clearFitting, reachFitting } from "./fittings.ts";
import { otherTrainOn, surveyTrack, wheelsOff, wheelsOnto } from "./occupation.ts";
import { halt, hasDriver, leadingLeg, serviceOf, spacingOf, type Train } from "./train.ts";

/** Carries each axle that has reached the end of its leg onto whichever leg the track gives it. */
export function rollAxles(railway: Railway, train: Train): void {
  let index = 0;
  while (index < train.wheels.length) {
    if (at(train.wheels, index).exitM > train.odometerM) index++;
    else rollOn(railway, train, index);
  }
  surveyTrack(railway, train);
}

function rollOn(railway: Railway, train: Train, index: number): void {
  const wheels = at(train.wheels, index);
  const { first: position } = wheels;
  const leg = at(railway.layout.legs, wheels.leg);
  const next = nextLeg(railway, train, position, leg);
  if (!next) {
    hitBuffers(railway, train, leg);
    train.odometerM = wheels.exitM - 0.01;
    return;
  }
  const isTail = position === last(train.wheels).last;
  passAxleOn(railway, train, index, next);
  if (index === 0 && hasDriver(train)) frontLeaves(railway, train, leg);
  if (railway.state.obstacles.length > 0) meetObstacle(railway, train, position, next);
  if (isTail) tailLeaves(railway, train, leg);
  if (leg.end.kind === "boundary" && !next.segment.outside) {
    if (index === 0 || isTail) enterBox(railway, train, leg.end.boundary);
    if (isTail && hasDriver(train)) leaveBox(railway, train, leg.end.boundary);
  }
  for (const foul of next.segment.fouls) {
    const other = otherTrainOn(railway, foul, train);
    if (other) collide(railway, train, other, "across");
  }
}

/** The first axle of a set joins the set ahead, or is the first on its new leg. */
function passAxleOn(railway: Railway, train: Train, index: number, next: Leg): void {
  const wheels = at(train.wheels, index);
  const { first, exitM } = wheels;
  const ahead = index > 0 ? at(train.wheels, index - 1) : null;
  if (ahead?.leg === next.index) ahead.last = first;
  else {
    train.wheels.splice(index, 0, {
      leg: next.index,
      first,
      last: first,
      exitM: exitM + next.segment.lengthM,
    });
    wheelsOnto(railway, train, next.segment);
  }
  if (first < wheels.last) {
    const spacing = spacingOf(railway, train);
    wheels.first++;
    wheels.exitM += at(spacing, first + 1).backM - at(spacing, first).backM;
  } else {
    remove(train.wheels, wheels);
    wheelsOff(railway, train, at(railway.layout.legs, wheels.leg).segment);
  }
}

function frontLeaves(railway: Railway, train: Train, { fittings, post }: Leg): void {
  for (const fitting of fittings) reachFitting(railway, train, fitting);
  if (post && train.driver.duty.kind !== "setting-back") passPost(railway, train, post);
  const ahead = leadingLeg(railway, train);
  if (!runsWith(ahead) && !train.driver.onSight && train.driver.duty.kind === "driving")
    halt(railway, train, "wrong-line", ahead.segment.line.name);
  for (const caution of train.driver.cautions) {
    const within = isWithin(railway, caution, ahead);
    if (within || caution.stage === "within") caution.stage = within ? "within" : "passed";
  }
}

/** Assumed: track displaced by a bridge strike bears a train only at low speed. */
const DISPLACED_MPS = 20 * MPH_MPS;

function meetObstacle(railway: Railway, train: Train, position: number, leg: Leg): void {
  const obstacle = obstacleOn(railway, leg);
  if (!obstacle) return;
  const { id } = at(railway.layout.sites, obstacle.site);
  if (obstacle.what !== "displaced-track")
    hitObstacle(railway, train, obstacle.what === "vehicle" ? "crossing-collision" : "collision", id);
  else if (train.speedMps > DISPLACED_MPS) derail(railway, train, position, id);
}

function tailLeaves(railway: Railway, train: Train, { index, fittings, post }: Leg): void {
  delete train.roads[index];
  for (const fitting of fittings) clearFitting(railway, fitting);
  if (post) railway.reports.push({ passed: post, end: "tail" });
}

function nextLeg(railway: Railway, train: Train, position: number, leg: Leg): Leg | null {
  const { end } = leg;
  switch (end.kind) {
    case "buffers":
      return null;
    case "facing":
      return overBlades(railway, train, position, leg, end.points, (lie) => end[lie]);
    case "switch-diamond":
      return overBlades(railway, train, position, leg, end.points, (lie) =>
        lie === end.lie ? end.next : end.across,
      );
    case "trailing":
      if (
        !train.derailed.includes(position) &&
        roadGiven(railway, end.points) !== end.lie &&
        !bladesOf(railway, end.points).burst
      ) {
        burstOpen(railway, end.points);
        railway.emit(
          { kind: "run-through", id: serviceOf(railway, train).key, place: end.points.id },
          end.points,
        );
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
  position: number,
  leg: Leg,
  points: Points,
  legFor: (lie: Lie) => Leg,
): Leg {
  const road = train.derailed.includes(position) ? null : roadGiven(railway, points);
  const ahead = train.roads[leg.index];
  // A wheel that is off the rails is dragged after the one in front.
  const next =
    road === null && ahead
      ? at(railway.layout.legs, ahead.leg)
      : legFor(road ?? bladesOf(railway, points).lie);
  const split = ahead !== undefined && !ahead.derailed && ahead.leg !== next.index;
  const tooFast = train.speedMps > 2 * next.segment.speedMps + OVERTURNING_MARGIN_MPS;
  if (road === null || split || tooFast) derail(railway, train, position, points.id);
  train.roads[leg.index] = { leg: next.index, derailed: train.derailed.includes(position) };
  return next;
}

/** The driver changes ends, or the engine begins to propel. */
export function turnRound(railway: Railway, train: Train): void {
  const lastPosition = spacingOf(railway, train).length - 1;
  const axles = axlesOf(railway, train).map(({ position, leg: index, exitM, derailed }) => {
    const { opposite, segment } = at(railway.layout.legs, index);
    const leftM = segment.lengthM - (exitM - train.odometerM);
    return {
      position: lastPosition - position,
      leg: opposite.index,
      exitM: train.odometerM + leftM,
      derailed,
    };
  });
  train.turned = !train.turned;
  train.roads = {};
  train.aloneToM = 0;
  setDown(railway, train, axles.toReversed());
}
