import { at } from "../../common/lists.ts";
import { entriesFor, numbered } from "../../common/numbering.ts";
import { TICKS_PER_SECOND } from "../../common/units.ts";
import type { Route } from "../../layout/box/signalling.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { isSame } from "../trace/changes.ts";
import type { Explainable } from "./causes.ts";

/** Finds what a tick or a command has touched, by comparing the state with a copy, so that only that is described. */

/** A copy of each list that is watched. */
export type Copies = Map<string, unknown[]>;

function changedIn<Item>(
  copies: Copies,
  name: string,
  states: readonly unknown[],
  items: readonly Item[],
): Item[] {
  const copy = copies.get(name) ?? [];
  copies.set(name, copy);
  const changed: Item[] = [];
  for (let index = 0; index < states.length; index++) {
    if (isSame(copy[index], states[index])) continue;
    copy[index] = structuredClone(states[index]);
    changed.push(at(items, index));
  }
  return changed;
}

/** Whether anything is under way that can change what is shown without an event. Most ticks need no comparing. */
export function isStirring({ interlocking: { state }, railway, staff }: Shift): boolean {
  const { tick, movingPoints, movingArms } = railway.state;
  return (
    tick % TICKS_PER_SECOND === 0 ||
    movingPoints.length + movingArms.length > 0 ||
    state.timers.some(({ ticksLeft }) => ticksLeft % TICKS_PER_SECOND <= 1) ||
    state.crossings.some(
      ({ trains, barriers }) => barriers !== "raised" || trains.some(({ length }) => length > 0),
    ) ||
    staff.state.ends.some(({ quietTick }) => quietTick >= tick)
  );
}

/** The equipment whose account may have changed, or null if nothing that is shown has. */
export function touchedSince(copies: Copies, shift: Shift): Set<Explainable> | null {
  const { box, interlocking, railway, staff } = shift;
  const { state } = interlocking;
  const tracks = changedIn(copies, "tracks", state.tracks, box.tracks);
  const points = [
    ...changedIn(copies, "points", state.points, box.points),
    ...changedIn(copies, "blades", entriesFor(railway.state.points, box.points), box.points),
  ];
  const signals = [
    ...changedIn(copies, "signals", state.signals, box.signals),
    ...changedIn(copies, "lineside", entriesFor(railway.state.signals, box.signals), box.signals),
  ];
  const crossings = changedIn(copies, "crossings", state.crossings, box.crossings);
  // What is left of a timer is shown in whole seconds.
  const timers = state.timers.filter(
    ({ kind, ticksLeft }) => kind !== "track-clear" && ticksLeft % TICKS_PER_SECOND === 0,
  );
  const routes: Route[] = [
    ...changedIn(copies, "routes", state.routes, box.routes),
    ...[...tracks, ...points].flatMap((each) => each.routes),
    ...timers.flatMap(({ kind, index }) => (kind === "approach-locking" ? numbered(box.routes, index) : [])),
  ];
  const levers = changedIn(copies, "levers", state.levers, box.levers);
  const blocks = changedIn(copies, "blocks", state.blocks, box.neighbours);
  const inFrame = [levers, blocks, tracks, points, signals, routes].reduce(
    (sum, { length }) => sum + length,
    0,
  );
  const rest = [
    ...[state.placers, state.berths, state.relief, railway.state.weather, railway.state.obstacles],
    ...[staff.state.telephone, staff.state.described, staff.state.ends, staff.state.standIns],
  ];
  const wheels = changedIn(copies, "wheels", entriesFor(railway.state.wheelsOnTrack, box.tracks), box.tracks);
  const elsewhere =
    changedIn(copies, "rest", rest, rest).length > 0 ||
    staff.state.ends.some(({ quietTick }) => quietTick === now(shift));
  if (inFrame + timers.length + crossings.length + wheels.length === 0 && !elsewhere) return null;
  return new Set([
    ...[...tracks, ...wheels, ...points, ...signals, ...crossings],
    ...[...routes, ...signals.flatMap(({ post }) => [...post.routesIn, ...post.routesPast])].map(
      ({ entrance }) => entrance,
    ),
    ...(crossings.length > 0 ? box.signals.filter(({ crossing }) => crossing) : []),
    ...(inFrame + timers.length > 0 ? [...box.levers, ...box.points, ...box.neighbours] : []),
    ...(levers.length > 0 ? box.signals : []),
  ]);
}
