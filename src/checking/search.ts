import { at, include, last } from "../common/lists.ts";
import { leverState, routeState } from "../interlocking/interlocking.ts";
import { isLocked } from "../interlocking/routes/release.ts";
import type { Route } from "../layout/box/signalling.ts";
import type { Points } from "../layout/box/track.ts";
import { exposureOf, type Hazard, hazardOfPoints, hazardOfSignals, isUnder, signalsOff } from "./hazards.ts";
import { type Move, movesFrom, type SearchStep } from "./moves.ts";
import type { SearchArea } from "./parts.ts";
import { COMING, holdsForDriver, isOff, type Runner, runnerKey } from "./runners.ts";
import { isPointwork } from "./stretches.ts";
import { comeToRest, type Effect, type UntimedModel } from "./untimed-model.ts";

/** Breadth first, so that each counterexample is as short as any in its part. */

export interface Finding {
  hazard: Hazard;
  part: SearchArea;
  steps: SearchStep[];
}

export interface Searched {
  findings: Finding[];
  /** Points that only the signaller holds under a train. */
  unheld: Points[];
  /** The route was given up in front of a train that was too close to stop. */
  givenUp: boolean;
  states: number;
  finished: boolean;
}

interface State {
  snapshot: number;
  runners: Runner[];
  from: { state: State; step: SearchStep } | null;
}

/** After these, nothing more is worth asking. A signal that is wrongly off is followed to what it leads to. */
const FINAL: Hazard["kind"][] = ["collision", "points-moved", "run-through"];
const ASK_EVERY = 200;
/** Keeps one part within a few hundred megabytes. */
const MOST_STATES = 1_000_000;

function stepsTo({ from }: State): SearchStep[] {
  return from ? [...stepsTo(from.state), from.step] : [];
}

function keyFor({ runners, snapshot }: State): string {
  return runners.map(runnerKey).join("") + snapshot;
}

function effectOf(
  model: UntimedModel,
  from: number,
  { control, make }: Move,
): Effect & { made?: ReturnType<Move["make"]> } {
  const { snapshots, stirred, effects } = model;
  const known = control && effects.get(from)?.get(control);
  if (known) return known;
  snapshots.restore(from);
  const made = make();
  comeToRest(model);
  const effect = { snapshot: snapshots.take(), stirred: stirred.splice(0), made };
  if (control) effects.set(from, (effects.get(from) ?? new Map()).set(control, effect));
  return effect;
}

function sighted(model: UntimedModel, { journeys, tooClose }: SearchArea, runners: Runner[]): Runner[] {
  return runners.map((runner, train) => {
    const toCome = at(journeys, train).slice(runner.passed);
    const [next] = toCome;
    if (!next || runner.stage !== "running" || runner.relying !== null) return runner;
    if (train === 0 && tooClose.length > 0) {
      const promised =
        runner.on.some((leg) => tooClose.includes(leg)) && toCome.every((route) => isOff(model, route));
      return promised ? { ...runner, relying: runner.passed + toCome.length - 1 } : runner;
    }
    const sees = runner.passed === 0 || runner.ahead.length === 0;
    return sees && holdsForDriver(next) && isOff(model, next)
      ? { ...runner, relying: runner.passed }
      : runner;
  });
}

function isFree({ interlocking }: UntimedModel, route: Route): boolean {
  return (
    !routeState(interlocking, route).set &&
    !isLocked(interlocking, route) &&
    (!route.lever || leverState(interlocking, route.lever).lie === "normal")
  );
}

/** A train that the box cannot sense, once past the pointwork, leaves the other as it would have been without it. */
function isSpent({ kind, routes }: SearchArea, runners: readonly Runner[]): boolean {
  // What follows the last signal of an approach is searched with that route alone.
  if (kind === "approach") return at(runners, 0).passed === routes.length;
  if (kind !== "together") return false;
  if (runners.every(({ stage }) => stage === "gone")) return true;
  const blind = routes.every(
    ({ lever, legs }) => lever && !lever.backLock && legs.every(({ segment }) => !segment.track),
  );
  return blind && runners.some(({ passed, on, ahead }) => passed > 0 && ![...on, ...ahead].some(isPointwork));
}

/** How far a route has been shown to work: not at all, to the signal clearing, or to being free again after a train. */
function workingOf(model: UntimedModel, { routes }: SearchArea, [runner]: readonly Runner[]): number {
  const route = at(routes, 0);
  const free = isFree(model, route);
  if (runner?.stage === "gone" && (route.entrance.worked === "automatic" ? isOff(model, route) : free))
    return 2;
  return Number(isOff(model, route));
}

export function search(model: UntimedModel, part: SearchArea, goOn: (states: number) => boolean): Searched {
  const { snapshots } = model;
  const start: State = { snapshot: 0, runners: part.journeys.map(() => COMING), from: null };
  const states = new Map([[keyFor(start), start]]);
  const findings = new Map<string, Finding>();
  const unheld: Points[] = [];
  let [done, working, givenUp] = [0, 0, false];
  const result = (finished: boolean): Searched => ({
    findings: [...findings.values()],
    unheld,
    givenUp,
    states: states.size,
    finished,
  });

  for (const state of states.values()) {
    if (++done % ASK_EVERY === 0 && (!goOn(states.size) || states.size > MOST_STATES)) return result(false);
    snapshots.restore(state.snapshot);
    const [exposure, showing] = [exposureOf(model, part, state.runners), signalsOff(model, part)];
    if (part.kind === "alone") working = Math.max(working, workingOf(model, part, state.runners));
    const [first] = state.runners;
    if (part.kind === "approach") givenUp ||= first?.relying !== null && isFree(model, last(part.routes));
    for (const move of movesFrom(model, part, state.runners)) {
      const { snapshot, stirred, made } = effectOf(model, state.snapshot, move);
      if (snapshot === state.snapshot && stirred.length === 0 && !made) continue;
      snapshots.restore(snapshot);
      const next = {
        snapshot,
        runners: sighted(model, part, made?.runners ?? state.runners),
        from: { state, step: move.step },
      };
      const key = keyFor(next);
      const known = states.has(key);
      if (first?.stage === "abandoned") {
        const under = stirred.filter((points) => isUnder(first.on, points));
        for (const points of under) include(unheld, points);
        if (!known) states.set(key, next);
        continue;
      }
      const hazards = [
        made?.hazard,
        ...stirred.map((points) => hazardOfPoints(model, part, points, exposure, showing)),
        known ? null : hazardOfSignals(model, part, signalsOff(model, part)),
      ].filter((hazard) => hazard !== null && hazard !== undefined);
      for (const hazard of hazards) {
        const name = `${hazard.kind} ${hazard.subject}`;
        if (!findings.has(name)) findings.set(name, { hazard, part, steps: stepsTo(next) });
      }
      if (!known && !hazards.some(({ kind }) => FINAL.includes(kind)) && !isSpent(part, next.runners))
        states.set(key, next);
    }
  }
  if (part.kind === "alone" && working < 2 && model.faults.begun.length === 0 && findings.size === 0) {
    const { id } = at(part.routes, 0);
    const text =
      working === 0
        ? `the signal for route ${id} can never be cleared`
        : `route ${id} cannot be released after a train`;
    findings.set(id, { hazard: { kind: "unworkable", subject: id, text }, part, steps: [] });
  }
  return result(true);
}
