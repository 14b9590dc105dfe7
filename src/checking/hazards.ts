import { at, last } from "../common/lists.ts";
import { routeSetFrom } from "../interlocking/routes/aspects.ts";
import { crosses } from "../interlocking/routes/conflicts.ts";
import { legsAhead } from "../layout/box/roads.ts";
import { isProceed, type Route, type Signal } from "../layout/box/signalling.ts";
import type { Leg, Points } from "../layout/box/track.ts";
import { bladesOf, legAhead, liesOn } from "../railway/blades.ts";
import { linesideOf, signalOff } from "../railway/lineside.ts";
import type { SearchArea } from "./parts.ts";
import { type Runner, reachOf, runnerIsOn } from "./runners.ts";
import { roadBeyond } from "./stretches.ts";
import type { UntimedModel } from "./untimed-model.ts";

/** What must never be. Each is judged from blades, arms and wheels, and never from a locking or control table. */

export interface Hazard {
  kind:
    | "collision"
    | "points-moved"
    | "run-through"
    | "wrong-road"
    | "unlocked-road"
    | "conflicting-signals"
    | "false-distant"
    | "unworkable";
  /** One problem is reported for each kind and subject. */
  subject: string;
  text: string;
}

export const TRAINS = ["the first train", "the second train"];

function hasPoints({ end }: Leg, points: Points): boolean {
  return "points" in end && end.points === points;
}

export function isUnder(train: readonly Leg[], points: Points): boolean {
  return train.slice(0, -1).some((leg) => hasPoints(leg, points));
}

export function placeOf({ segment }: Leg): string {
  return segment.track ? `track circuit ${segment.track.id}` : `the ${segment.line.name}`;
}

/** The first points on a road that are moving, lie against it or, if they face a running signal, have their bolt out. */
function flawIn(
  { railway }: UntimedModel,
  road: readonly Leg[],
  needsBolt: boolean,
): { points: Points; state: "moving" | "set against it" | "not bolted" } | null {
  for (const { end } of road) {
    if (!("points" in end)) continue;
    const { points } = end;
    const { phase, lie, bolted } = bladesOf(railway, points);
    if (phase !== "rest") return { points, state: "moving" };
    if (end.kind === "trailing" && end.lie !== lie) return { points, state: "set against it" };
    if (needsBolt && end.kind === "facing" && points.boltLevers.length > 0 && !bolted)
      return { points, state: "not bolted" };
  }
  return null;
}

/** For a train whose front has just moved onto some legs. */
export function hazardOfRun(
  model: UntimedModel,
  train: number,
  behind: Leg | undefined,
  legs: readonly Leg[],
  other: Runner | undefined,
): Hazard | null {
  const flaw = flawIn(model, [...(behind ? [behind] : []), ...legs.slice(0, -1)], false);
  if (flaw) {
    const { id } = flaw.points;
    return {
      kind: "run-through",
      subject: id,
      text: `${TRAINS[train]} runs onto points ${id}, which are ${flaw.state}`,
    };
  }
  const met =
    other && legs.find(({ segment }) => [segment, ...segment.fouls].some((each) => runnerIsOn(other, each)));
  return met
    ? { kind: "collision", subject: placeOf(met), text: `the trains can collide on ${placeOf(met)}` }
    : null;
}

export interface Showing {
  signal: Signal;
  road: Leg[];
}

export function signalsOff(model: UntimedModel, { signals }: SearchArea): Showing[] {
  return signals
    .filter((signal) => signal.role !== "distant" && isProceed(linesideOf(model.railway, signal).aspect))
    .map((signal) => ({ signal, road: roadBeyond(model.railway, signal.post.leg, signal.role === "shunt") }));
}

/** What each train was on, and could reach, before a step. */
export function exposureOf(
  model: UntimedModel,
  { journeys }: SearchArea,
  runners: readonly Runner[],
): { on: Leg[]; reach: Leg[] }[] {
  return runners.map((runner, train) => ({
    on: runner.on,
    reach: reachOf(model, runner, at(journeys, train)),
  }));
}

export function hazardOfPoints(
  { interlocking }: UntimedModel,
  { kind, routes }: SearchArea,
  points: Points,
  exposure: ReturnType<typeof exposureOf>,
  showing: readonly Showing[],
): Hazard | null {
  const over = (legs: readonly Leg[]): boolean => legs.some((leg) => hasPoints(leg, points));
  for (const [train, { on, reach }] of exposure.entries()) {
    const where = isUnder(on, points)
      ? "under"
      : reach.length > 0 && over([...on.slice(-1), ...reach])
        ? "just ahead of"
        : null;
    const { entrance, legs } = last(routes);
    const why =
      kind === "approach" && over(legs) ? `, which is too close to stop at signal ${entrance.id}` : "";
    if (where)
      return {
        kind: "points-moved",
        subject: points.id,
        text: `points ${points.id} move ${where} ${TRAINS[train]}${why}`,
      };
  }
  // A colour light goes back as its points are called, so it is the signal as it was that counts.
  const { id } =
    showing.find(({ signal, road }) => routeSetFrom(interlocking, signal) && over(road))?.signal ?? {};
  return id
    ? {
        kind: "unlocked-road",
        subject: id,
        text: `points ${points.id} are free to move while signal ${id} is off over them`,
      }
    : null;
}

function meaningOf({ interlocking }: UntimedModel, signal: Signal): Route | undefined {
  return routeSetFrom(interlocking, signal) ?? (signal.routes.length === 1 ? signal.routes[0] : undefined);
}

export function hazardOfSignals(
  model: UntimedModel,
  part: SearchArea,
  showing: readonly Showing[],
): Hazard | null {
  for (const { signal, road } of showing) {
    const { id } = signal;
    const meant = meaningOf(model, signal);
    const flaw = flawIn(model, road, signal.role === "stop");
    if (flaw)
      return {
        kind: flaw.state === "set against it" ? "wrong-road" : "unlocked-road",
        subject: id,
        text: `signal ${id} is off while points ${flaw.points.id} are ${flaw.state}`,
      };
    if (meant && last(meant.legs) !== last(road))
      return {
        kind: "wrong-road",
        subject: id,
        text: `signal ${id} is off for ${meant.exitId}, but the road leads to the ${last(road).segment.line.name}`,
      };
    const other = showing.find(
      (each) =>
        each.signal.post !== signal.post &&
        crosses([{ legs: road, settings: [] }], [{ legs: each.road, settings: [] }]),
    );
    if (other)
      return {
        kind: "conflicting-signals",
        subject: id,
        text: `signals ${id} and ${other.signal.id} are both off, over roads that meet`,
      };
  }
  return part.kind === "distant" ? hazardOfDistant(model, at(part.signals, 0)) : null;
}

/** A semaphore distant that is off promises every stop signal of its box. */
function hazardOfDistant({ railway }: UntimedModel, distant: Signal): Hazard | null {
  if (linesideOf(railway, distant).aspect !== "clear") return null;
  const beyond = legsAhead(legAhead(railway, distant.post.leg), liesOn(railway), () => false);
  for (const post of beyond.flatMap((leg) => leg.post ?? [])) {
    if (
      post.signals.some(({ role, lever }) => role === "stop" && lever && !lever.workedBy) &&
      !signalOff(railway, post)
    )
      return {
        kind: "false-distant",
        subject: distant.id,
        text: `distant ${distant.id} is off while signal ${post.id} is at danger`,
      };
  }
  return null;
}
