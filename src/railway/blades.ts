import { at, include, remove } from "../common/lists.ts";
import { legBeyond } from "../layout/box/roads.ts";
import type { Leg } from "../layout/box/track.ts";
import { type Lie, otherLie, type Points } from "../layout/box/track.ts";
import type { Blades, Railway } from "./railway.ts";

/** Points on the ground: they unbolt, move and bolt, and finish a stroke once it has begun. */

export function bladesOf({ state }: Railway, points: Points): Blades {
  return at(state.points, points.index);
}

/** Gives the lie that each set of points is in, or is going to. */
export function liesOn(railway: Railway): (points: Points) => Lie {
  return (points) => bladesOf(railway, points).lie;
}

/** The next leg as the blades lie. */
export function legAhead(railway: Railway, leg: Leg): Leg | null {
  return leg.end.kind === "plain" ? leg.end.next : legBeyond(leg, liesOn(railway));
}

export function drivePoints(
  railway: Railway,
  points: Points,
  drive: Pick<Blades, "called" | "boltCalled" | "hindrance">,
): void {
  const blades = Object.assign(bladesOf(railway, points), drive);
  if (blades.phase === "rest") beginStroke(railway, points);
}

export function tickPoints(railway: Railway): void {
  if (railway.state.movingPoints.length === 0) return;
  for (const index of [...railway.state.movingPoints]) {
    const points = at(railway.layout.points, index);
    if (!isHindered(railway, points) && --bladesOf(railway, points).ticksLeft <= 0) endPhase(railway, points);
  }
}

/** Assumed: how many times longer slow points take. */
const SLOWNESS = 12;

/** Obstructed blades stop half way, and can only be called back. */
function isHindered(railway: Railway, points: Points): boolean {
  const blades = bladesOf(railway, points);
  if (blades.hindrance === "slow") return railway.state.tick % SLOWNESS !== 0;
  if (
    blades.hindrance !== "obstructed" ||
    blades.phase !== "moving" ||
    blades.returning ||
    blades.ticksLeft > points.stroke.moveTicks / 2
  )
    return false;
  if (blades.called !== blades.lie) Object.assign(blades, { lie: blades.called, returning: true });
  return true;
}

/** Winds the blades over by hand and clips them there, or with null takes the clip off. */
export function clip(railway: Railway, points: Points, lie: Lie | null): void {
  const blades = bladesOf(railway, points);
  blades.clipped = lie !== null;
  railway.changed.add(points);
  if (!lie) return;
  if (lie !== blades.lie || blades.phase !== "rest")
    railway.emit({ kind: "points", id: points.id, state: lie }, points);
  Object.assign(blades, { lie, phase: "rest", ticksLeft: 0, burst: false, bolted: blades.boltCalled });
  remove(railway.state.movingPoints, points.index);
}

function wantsToMove(blades: Blades): boolean {
  return blades.called !== blades.lie && blades.hindrance !== "stuck" && !blades.burst && !blades.clipped;
}

function beginStroke(railway: Railway, points: Points): void {
  const blades = bladesOf(railway, points);
  if (wantsToMove(blades)) enter(railway, points, "relay");
  else if (blades.boltCalled === blades.bolted || blades.burst)
    remove(railway.state.movingPoints, points.index);
  else enter(railway, points, blades.bolted ? "unbolting" : "bolting");
}

function enter(railway: Railway, points: Points, phase: Exclude<Blades["phase"], "rest">): void {
  const blades = bladesOf(railway, points);
  const { relayTicks, unboltTicks, moveTicks, boltTicks } = points.stroke;
  blades.phase = phase;
  blades.ticksLeft = { relay: relayTicks, unbolting: unboltTicks, moving: moveTicks, bolting: boltTicks }[
    phase
  ];
  if (phase === "unbolting") blades.bolted = false;
  if (phase === "moving") Object.assign(blades, { lie: otherLie(blades.lie), returning: false });
  if (phase === (points.worked === "motor" ? "unbolting" : "moving")) {
    railway.emit({ kind: "points", id: points.id, state: "moving" }, points);
  }
  if (phase === "moving" && points.worked === "motor")
    railway.emit({ kind: "blades", id: points.id, state: "started" }, points);
  include(railway.state.movingPoints, points.index);
  railway.changed.add(points);
  if (blades.ticksLeft === 0) endPhase(railway, points);
}

export function endPhase(railway: Railway, points: Points): void {
  const blades = bladesOf(railway, points);
  const motor = points.worked === "motor";
  const ended = blades.phase;
  if (ended === "moving" && motor) railway.emit({ kind: "blades", id: points.id, state: "closed" }, points);
  if (ended === "relay" && wantsToMove(blades))
    enter(railway, points, blades.bolted ? "unbolting" : "moving");
  else if (ended === "unbolting" && (motor || wantsToMove(blades))) enter(railway, points, "moving");
  else if (ended === "moving" && motor) enter(railway, points, "bolting");
  else {
    if (ended === "bolting") blades.bolted = true;
    if (ended === (motor ? "bolting" : "moving"))
      railway.emit({ kind: "points", id: points.id, state: blades.lie }, points);
    blades.phase = "rest";
    railway.changed.add(points);
    beginStroke(railway, points);
  }
}

/**
 * The road a wheel is given. Assumed: it follows the old road in the first quarter of the blades'
 * travel and the new road in the last, and drops between them otherwise.
 */
export function roadGiven(railway: Railway, points: Points): Lie | null {
  const { phase, ticksLeft, lie, burst } = bladesOf(railway, points);
  if (burst) return null;
  const left = phase === "moving" ? ticksLeft / points.stroke.moveTicks : 0;
  return left <= 0.25 ? lie : left >= 0.75 ? otherLie(lie) : null;
}

/** The lie that a detector would find the blades closed in. */
export function closedLie(railway: Railway, points: Points): Lie | null {
  const { phase, lie, burst } = bladesOf(railway, points);
  return burst || phase === "moving" ? null : lie;
}

export function burstOpen(railway: Railway, points: Points): void {
  bladesOf(railway, points).burst = true;
  railway.changed.add(points);
}
