import { at, byId, remove } from "../common/lists.ts";
import { ticksIn } from "../common/units.ts";
import { repeatCommutator } from "../interlocking/block/instruments.ts";
import { blockState, openInterlocking, type Timer } from "../interlocking/interlocking.ts";
import { expire } from "../interlocking/settle.ts";
import type { Box } from "../layout/box/box.ts";
import type { Points } from "../layout/box/track.ts";
import { layoutOf } from "../layout/joining/layout.ts";
import type { PlannedFault, Scenario } from "../layout/scenario/scenario.ts";
import { bladesOf, endPhase } from "../railway/blades.ts";
import { tickArms } from "../railway/lineside.ts";
import { openRailway } from "../railway/railway.ts";
import { beginFault } from "../wiring/set-fault.ts";
import { carry, type Wiring } from "../wiring/wiring.ts";
import { Snapshots } from "./snapshots.ts";

/** The engine's own interlocking, wiring, blades and arms, with the clock taken away. */
export interface UntimedModel extends Wiring {
  box: Box;
  /** For each route. */
  releases: Release[];
  snapshots: Snapshots;
  /** The points that have begun to move since this was last emptied. */
  stirred: Points[];
  /** By snapshot and control. What a control does is the same wherever the trains that it cannot sense may be. */
  effects: Map<number, Map<ControlKey, Effect>>;
}

/** How long a timed release must run, for a train in front of the signal to have stopped, or one past it to be seen. */
export interface Release {
  stoppedS: number;
  seenS: number;
}

/** Names one way of working one lever, button or switch. */
export type ControlKey = string;

export interface Effect {
  snapshot: number;
  stirred: Points[];
}

export type GivenFault = PlannedFault["candidates"][number];

export function openUntimedModel(
  box: Box,
  scenario: Scenario,
  releases: Release[],
  given: readonly GivenFault[],
): UntimedModel {
  const stirred: Points[] = [];
  const railway = openRailway(layoutOf([box]), scenario, 1, (event) => {
    const points = event.kind === "points" && event.state === "moving" && byId(box.points, event.id);
    if (points) stirred.push(points);
  });
  const interlocking = openInterlocking(box, () => {});
  const everyBox: Wiring[] = [];
  const wiring = {
    everyBox,
    box,
    scenario,
    interlocking,
    railway,
    faults: { begun: [], armed: [], planned: [] },
    emit: () => {},
  };
  everyBox.push(wiring);
  for (const { kind, target } of given)
    beginFault(wiring, kind, target, { intermittent: false, lastsTicks: null });
  for (const neighbour of box.neighbours) repeatCommutator(interlocking, neighbour, "line-clear");
  comeToRest(wiring);
  stirred.length = 0;
  const snapshots = new Snapshots([
    [interlocking.state, ["tracks", "treadles", "points", "signals", "routes", "levers", "timers"]],
    [railway.state, ["points", "signals", "movingPoints", "wheelsOnTrack", "wheelsOnBar", "treadles"]],
    [wiring.faults, ["begun"]],
  ]);
  return { ...wiring, box, releases, snapshots, stirred, effects: new Map() };
}

/** Assumed: no train gets from a signal at danger to its points in less time than this. */
const PROMPT_TICKS = ticksIn(4);

/** Whether points are over as soon as their lever is. */
export function isPrompt({ worked, stroke }: Points): boolean {
  return worked === "rodding" && stroke.relayTicks + stroke.moveTicks <= PROMPT_TICKS;
}

/**
 * Lets everything happen that takes no time worth the name. A track circuit
 * that is slow to prove clear is no different from a longer train.
 */
export function comeToRest(wiring: Wiring): void {
  const { interlocking, railway } = wiring;
  for (;;) {
    carry(wiring);
    const proving = interlocking.state.timers.find(({ kind }) => kind === "track-clear");
    const prompt = railway.state.movingPoints
      .map((index) => at(railway.layout.points, index))
      .find((points) => isPrompt(points) || bladesOf(railway, points).phase === "relay");
    if (proving) runOut(wiring, proving);
    else if (prompt) endPhase(railway, prompt);
    else if (railway.state.movingArms.length > 0) tickArms(railway);
    else if (interlocking.stale.size === 0) break;
  }
  for (const neighbour of interlocking.box.neighbours) blockState(interlocking, neighbour).onePull = true;
  // One order for each list, so that one state has one snapshot.
  interlocking.state.timers.sort((a, b) => a.index - b.index || (a.kind < b.kind ? -1 : 1));
  railway.state.movingPoints.sort((a, b) => a - b);
}

export function runOut({ interlocking }: Wiring, timer: Timer): void {
  remove(interlocking.state.timers, timer);
  expire(interlocking, timer);
}

/** Ends the stroke in hand. Points that have been called back meanwhile then begin another. */
export function finishStroke(wiring: Wiring, points: Points): void {
  const blades = bladesOf(wiring.railway, points);
  while (blades.phase !== "rest" && blades.phase !== "relay") {
    const last = blades.phase === "bolting";
    endPhase(wiring.railway, points);
    carry(wiring);
    if (last) return;
  }
}
