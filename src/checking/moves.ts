import type { Command } from "../commands/command.ts";
import { at, last } from "../common/lists.ts";
import { secondsIn } from "../common/units.ts";
import { frameOf, moveLever } from "../interlocking/frame/levers.ts";
import { leverBlocks } from "../interlocking/frame/locking.ts";
import { strokeLever, tickMachine } from "../interlocking/frame/route-levers.ts";
import {
  type Interlocking,
  leverState,
  pointsState,
  routeState,
  type Timer,
  trackState,
} from "../interlocking/interlocking.ts";
import { cancelRoute, setAuto, setRoute, turnSwitch } from "../interlocking/routes/panel.ts";
import type { Lever, LeverLie, Route } from "../layout/box/signalling.ts";
import { type Leg, otherLie, type Points } from "../layout/box/track.ts";
import { type Hazard, hazardOfRun } from "./hazards.ts";
import { blindSpotOf, unseenStartOf } from "./overruns.ts";
import type { SearchArea } from "./parts.ts";
import {
  isOff,
  moveFront,
  moveTail,
  nextRun,
  type Runner,
  reachOf,
  runnerIsOn,
  stretchesUnder,
} from "./runners.ts";
import { isPointwork } from "./stretches.ts";
import { type ControlKey, comeToRest, finishStroke, runOut, type UntimedModel } from "./untimed-model.ts";

/** Everything that can happen next in a part. */

export type SearchStep =
  | { kind: "commands"; commands: Command[] }
  | { kind: "stroke"; points: Points[] }
  | { kind: "timer"; timer: Timer["kind"]; route: Route }
  | { kind: "machine" }
  | { kind: "stop"; train: number }
  | { kind: "front"; train: number; legs: Leg[]; passing: { id: string; off: boolean } | null }
  | { kind: "tail"; train: number; from: Leg; onto: Leg | null };

export interface Move {
  step: SearchStep;
  control?: ControlKey;
  /** Changes the model, and says what has become of the trains. */
  make(): { runners?: Runner[]; hazard?: Hazard | null } | undefined;
}

export function movesFrom(model: UntimedModel, part: SearchArea, runners: Runner[]): Move[] {
  return [
    ...panelMoves(model, part, runners),
    ...leverMoves(model, part, runners),
    ...(part.kind === "alone" ? abandonMoves(part, runners) : []),
    ...equipmentMoves(model, part, runners),
    ...runners.flatMap((_, train) => trainMoves(model, part, runners, train)),
  ];
}

function byHand(commands: Command[], work: () => unknown): Move {
  const control = Object.values(at(commands, 0)).join();
  return { step: { kind: "commands", commands }, control, make: () => void work() };
}

/** Reported as left to the signaller, who does not cancel a route then. */
function isInBlindSpot(
  { interlocking }: UntimedModel,
  { journeys, starts }: SearchArea,
  runners: readonly Runner[],
  route: Route,
): boolean {
  return runners.some(({ on, relying }, train) => {
    const journey = at(journeys, train);
    if (relying === null || journey[relying] !== route) return false;
    const legs = [...at(starts, train), ...journey.flatMap((each) => each.legs)];
    return journey
      .slice(0, relying)
      .some(
        (rear) => !routeState(interlocking, rear).set && blindSpotOf(route, rear, legs).includes(last(on)),
      );
  });
}

function panelMoves(model: UntimedModel, part: SearchArea, runners: readonly Runner[]): Move[] {
  const { interlocking, railway } = model;
  const { routes, switches, kind } = part;
  const buttons = routes
    .filter(({ entrance }) => entrance.worked === "panel")
    .flatMap((route) => {
      const { entrance, exitId } = route;
      const { set, auto } = routeState(interlocking, route);
      if (!set)
        return byHand([{ verb: "route", entrance: entrance.id, exit: exitId }], () =>
          setRoute(interlocking, entrance, exitId),
        );
      if (isInBlindSpot(model, part, runners, route)) return [];
      const cancel = byHand([{ verb: "cancel", signal: entrance.id }], () =>
        cancelRoute(interlocking, entrance),
      );
      if (!entrance.autoButton || (kind !== "alone" && routes.length > 1)) return cancel;
      return [
        cancel,
        byHand([{ verb: "auto", signal: entrance.id, setting: auto ? "off" : "on" }], () =>
          setAuto(interlocking, entrance, !auto),
        ),
      ];
    });
  // A switch that is left over only locks more, so each goes straight back to centre.
  const turns = (railway.state.movingPoints.length > 0 ? [] : switches).map((points) => {
    const positions = [otherLie(pointsState(interlocking, points).called), "centre"] as const;
    return byHand(
      positions.map((position) => ({ verb: "switch", points: points.id, position })),
      () => positions.map((position) => turnSwitch(interlocking, points, position)),
    );
  });
  return [...buttons, ...turns];
}

/** Where no track circuit can tell that a train is among the points, the signaller holds the road with its signal's levers. */
function heldByEye({ journeys }: SearchArea, runners: readonly Runner[]): (Lever | null)[] {
  return runners.flatMap(({ stage, on, ahead, passed }, train) => {
    if (stage === "abandoned") return [];
    const route = journeys[train]?.[passed - 1];
    const within = on.filter((leg) => route?.legs.includes(leg));
    const unseen =
      within.some(({ segment }) => segment.track === null) ||
      within.every(({ segment }) => segment.track === route?.berth);
    const pointwork = [...within, ...ahead].some(isPointwork);
    return route && unseen && pointwork && route.lever?.backLock?.kind !== "route"
      ? [route.lever, ...route.entrance.slots]
      : [];
  });
}

/** The train stops on points and the signaller lets go, to show whether anything else holds them. */
function abandonMoves(part: SearchArea, runners: Runner[]): Move[] {
  const runner = at(runners, 0);
  const onPoints = runner.on.slice(0, -1).some(({ end }) => "points" in end);
  if (!onPoints || heldByEye(part, runners).length === 0) return [];
  return [
    { step: { kind: "stop", train: 0 }, make: () => ({ runners: [{ ...runner, stage: "abandoned" }] }) },
  ];
}

/** A lock that wants a train on a track circuit is taken to have one, since that train may be outside the part. */
function moveWithTrainWaiting(interlocking: Interlocking, move: LeverLie): void {
  const empty = [move.lever, ...move.lever.anyOf]
    .flatMap(({ tracksOccupied }) => tracksOccupied.map((track) => trackState(interlocking, track)))
    .filter(({ occupied }) => !occupied);
  for (const state of empty) state.occupied = true;
  moveLever(interlocking, move);
  for (const state of empty) state.occupied = false;
}

function leverMoves({ interlocking }: UntimedModel, part: SearchArea, runners: readonly Runner[]): Move[] {
  if (part.levers.length === 0) return [];
  const frame = frameOf(interlocking);
  const held = heldByEye(part, runners);
  const pulls = part.levers
    .filter(({ workedBy }) => workedBy !== "machine")
    .flatMap((lever) => {
      const { lie, checked } = leverState(interlocking, lever);
      return (checked ? (["normal", "reverse"] as const) : [otherLie(lie)])
        .map((wanted) => ({ lever, lie: wanted }))
        .filter((move) => !(move.lie === "normal" && held.includes(lever)))
        .map((move) =>
          byHand([{ verb: move.lie === "reverse" ? "pull" : "restore", lever: lever.id }], () => {
            // Asked first, because a refusal works out how the lever could be freed.
            if (move.lie === lie || leverBlocks(frame, move).length === 0)
              moveWithTrainWaiting(interlocking, move);
          }),
        );
    });
  const strokes = part.levers.flatMap(({ calledBy }, index) => {
    if (!calledBy) return [];
    const { lever, stroke } = calledBy;
    const over = leverState(interlocking, lever).stroke === stroke;
    if (over && held.includes(at(part.levers, index))) return [];
    return byHand([{ verb: over ? "restore" : stroke, lever: lever.id }], () =>
      strokeLever(interlocking, lever, over ? null : stroke),
    );
  });
  return [...pulls, ...strokes];
}

function equipmentMoves(model: UntimedModel, part: SearchArea, runners: Runner[]): Move[] {
  const { box, interlocking, railway } = model;
  const moving = railway.state.movingPoints.map((index) => at(box.points, index));
  const groups =
    part.kind === "alone" ? moving.map((points) => [points]) : [moving].filter(({ length }) => length > 0);
  const moves = groups.map(
    (points): Move => ({
      step: { kind: "stroke", points },
      make: () => void points.map((each) => finishStroke(model, each)),
    }),
  );
  if (box.machineRoom !== null)
    moves.push({
      step: { kind: "machine" },
      make() {
        interlocking.state.machineTicks = 0;
        tickMachine(interlocking);
        return undefined;
      },
    });
  interlocking.state.timers.forEach((timer, place) => {
    const { kind, index } = timer;
    const route = part.routes.find(
      (each) => (kind === "back-lock" ? each.lever?.index : each.index) === index,
    );
    const after = route && runnersAfter(model, timer, route, part, runners);
    if (!after) return;
    moves.push({
      step: { kind: "timer", timer: kind, route },
      make() {
        runOut(model, at(interlocking.state.timers, place));
        return { runners: after };
      },
    });
  });
  return moves;
}

/** What a timer's running out says of the trains. Null if it cannot have run out yet. */
function runnersAfter(
  { releases }: UntimedModel,
  { kind, ticksLeft }: Timer,
  route: Route,
  { journeys }: SearchArea,
  runners: Runner[],
): Runner[] | null {
  if (kind === "approach-control") return runners;
  // Sound points always finish swinging within their time.
  if (kind === "swinging") return null;
  const within = ({ on, passed }: Runner, train: number): Leg[] =>
    journeys[train]?.[passed - 1]?.entrance === route.entrance
      ? on.filter((leg) => route.legs.includes(leg))
      : [];
  // Only a shunting movement that stops short of the last section is taken to have finished.
  if (kind === "standing")
    return runners.map((runner, train) => {
      const legs = within(runner, train);
      const short = legs.length > 0 && !legs.some((leg) => last(route.sections).legs.includes(leg));
      return short ? { ...runner, stage: "standing" } : runner;
    });
  const { seenS } = at(releases, route.index);
  const unseen = unseenStartOf(route);
  const hidden = runners.some((runner, train) => {
    const legs = within(runner, train);
    return legs.length > 0 && legs.every((leg) => unseen.includes(leg));
  });
  if (hidden && secondsIn(ticksLeft) >= seenS) return null;
  // A train that has had a signal against it for so long has stopped, whichever signal beyond it was relying on.
  return runners.map((runner, train) => {
    const against = at(journeys, train).slice(runner.passed, (runner.relying ?? -1) + 1);
    const stopped =
      against.some(({ entrance }) => entrance === route.entrance) &&
      secondsIn(ticksLeft) >= at(releases, last(against).index).stoppedS;
    return stopped ? { ...runner, relying: null } : runner;
  });
}

/** A train can be supposed to have come only where it would not be in another's way. */
function mayAppear(
  model: UntimedModel,
  { journeys }: SearchArea,
  runners: readonly Runner[],
  train: number,
  legs: readonly Leg[],
): boolean {
  const [other, theirs] = [runners[1 - train], journeys[1 - train]];
  if (!other || !theirs) return true;
  if (train === 1 && at(theirs, 0) === journeys[1]?.[0] && other.passed === 0 && other.stage !== "gone")
    return false;
  // The part in rear, or the block, answers for an arm's lever having been put back behind the last train.
  const { entrance, lever } = at(theirs, 0);
  const follows = other.passed > 0 && entrance.head === "semaphore" && legs.includes(entrance.post.leg);
  if (follows && lever && leverState(model.interlocking, lever).lie === "reverse") return false;
  const promised = theirs
    .filter((route) => isOff(model, route) && route.entrance.head === "semaphore")
    .flatMap((route) => route.legs);
  return ![...other.on, ...reachOf(model, other, theirs), ...promised].some(({ segment }) =>
    legs.some(
      (leg) => leg.segment === segment || (segment.track !== null && leg.segment.track === segment.track),
    ),
  );
}

function trainMoves(model: UntimedModel, part: SearchArea, runners: Runner[], train: number): Move[] {
  const [runner, other, journey] = [at(runners, train), runners[1 - train], at(part.journeys, train)];
  if (runner.stage === "abandoned") return [];
  const stretches = stretchesUnder(runner);
  const moves: Move[] = [];
  const run = nextRun(model, runner, journey, at(part.starts, train));
  const route = journey[runner.passed - (run?.passing ? 0 : 1)];
  // A driver under a shunt signal stops short of a train ahead, and without track circuits the block keeps trains apart.
  const stopsShort = ({ segment }: Leg): boolean =>
    other !== undefined &&
    runnerIsOn(other, segment) &&
    (!route || route.entrance.role === "shunt" || (segment.track === null && route.lever !== null));
  if (
    run &&
    !run.legs.some(stopsShort) &&
    (runner.stage !== "coming" || mayAppear(model, part, runners, train, [...run.legs, ...run.ahead]))
  ) {
    const passing = run.passing && route ? { id: route.entrance.id, off: isOff(model, route) } : null;
    moves.push({
      step: { kind: "front", train, legs: run.legs, passing },
      make() {
        const hazard = hazardOfRun(model, train, runner.on.at(-1), run.legs, other);
        const moved = moveFront(model, runner, run);
        if (part.kind === "alone" || stretches === 0) return { hazard, runners: runners.with(train, moved) };
        comeToRest(model);
        return { hazard, runners: runners.with(train, moveTail(model, moved)) };
      },
    });
  }
  const through = runner.passed === journey.length && runner.ahead.length === 0;
  if (stretches > 1 || (stretches === 1 && through)) {
    const step: SearchStep = { kind: "tail", train, from: at(runner.on, 0), onto: null };
    moves.push({
      step,
      make() {
        const moved = moveTail(model, runner);
        step.onto = moved.on[0] ?? null;
        return { runners: runners.with(train, moved) };
      },
    });
  }
  return moves;
}
