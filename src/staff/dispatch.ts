import { legBeyond, postAhead } from "../layout/box/roads.ts";
import { type Post, stopsTrains } from "../layout/box/signalling.ts";
import type { Boundary, Leg } from "../layout/box/track.ts";
import { chance } from "../layout/hashing.ts";
import { at, remove } from "../layout/lists.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import { ticksIn } from "../layout/units.ts";
import { liesOn } from "../railway/blades.ts";
import { signalOff } from "../railway/lineside.ts";
import type { Railway } from "../railway/railway.ts";
import { type Crew, enterTrain, placeTrain } from "../railway/traffic.ts";
import { otherTrainOn } from "../railway/trains/occupation.ts";

/** The neighbouring boxes: they say what is coming, and send each train when the line is clear for it. */
export interface Dispatch {
  railway: Railway;
  seed: number;
  state: DispatchState;
  emit(event: DispatchEvent): void;
}

export type DispatchEvent = { kind: "train"; id: string; state: "described" | "held"; place: string };

export interface DispatchState {
  /** Trains yet to be described, soonest last. */
  later: Coming[];
  described: Coming[];
  /** For each boundary: the last train has gone in, and the first signal has not yet been seen on behind it. */
  unprotected: boolean[];
}

export interface Coming {
  service: number;
  boundary: number;
  dueTick: number;
  readyTick: number;
  held: boolean;
}

/** Assumed: how long before a train appears the box hears of it. */
const WARNING_TICKS = ticksIn(120);
const HELD_AFTER_TICKS = ticksIn(20);

export function openDispatch(railway: Railway, seed: number, emit: Dispatch["emit"]): Dispatch {
  const later: Coming[] = [];
  for (const service of railway.scenario.services) {
    const { origin } = service;
    if (origin.kind === "stands") placeTrain(railway, service, crewOf(seed, service), origin.leg);
    if (origin.kind !== "enters") continue;
    // Most trains are near time, and a few are well down.
    const luck = chance(seed, "lateness", service.id);
    const readyTick = origin.tick + Math.round(luck * luck * origin.latenessTicks);
    later.push({
      service: service.index,
      boundary: origin.boundary.index,
      dueTick: origin.tick,
      readyTick,
      held: false,
    });
  }
  later.sort((a, b) => b.readyTick - a.readyTick || b.service - a.service);
  return {
    railway,
    seed,
    emit,
    state: { later, described: [], unprotected: railway.box.boundaries.map(() => false) },
  };
}

function crewOf(seed: number, { id }: Service): Crew {
  return { style: 0.6 + 0.15 * chance(seed, "style", id), slownessS: 10 * chance(seed, "dwell", id) };
}

export function tickDispatch(dispatch: Dispatch): void {
  const { railway, state } = dispatch;
  const { tick } = railway.state;
  for (
    let next = state.later.at(-1);
    next && next.readyTick - WARNING_TICKS <= tick;
    next = state.later.at(-1)
  ) {
    state.later.pop();
    state.described.push(next);
    announce(dispatch, next, "described");
  }
  state.unprotected.forEach((unprotected, index) => {
    if (unprotected) state.unprotected[index] = !isProtected(railway, at(railway.box.boundaries, index));
  });
  const ready = state.described.find((coming) => coming.readyTick <= tick && maySend(dispatch, coming));
  if (ready) send(dispatch, ready);
  for (const coming of state.described) {
    if (coming.held || tick < Math.max(coming.readyTick, 0) + HELD_AFTER_TICKS) continue;
    coming.held = true;
    announce(dispatch, coming, "held");
  }
}

function announce({ railway, emit }: Dispatch, coming: Coming, state: DispatchEvent["state"]): void {
  const place = at(railway.box.boundaries, coming.boundary).neighbour.name;
  emit({ kind: "train", id: at(railway.scenario.services, coming.service).id, state, place });
}

export function firstPost(railway: Railway, boundary: Boundary): Post | null {
  return postAhead(boundary.inward, liesOn(railway), (post) => stopsTrains(post, false));
}

/** Whether the road from a boundary is free of trains to its first stop signal, and a margin beyond. */
function isClearIn(railway: Railway, boundary: Boundary, marginM: number): boolean {
  const post = firstPost(railway, boundary);
  let beyondM: number | null = null;
  for (let leg: Leg | null = boundary.inward; leg; leg = legBeyond(leg, liesOn(railway))) {
    if (otherTrainOn(railway, leg.segment, null)) return false;
    if (beyondM !== null) beyondM += leg.segment.lengthM;
    if (leg.post && leg.post === post) beyondM = 0;
    if (beyondM !== null && beyondM > marginM - 0.01) break;
  }
  return true;
}

function isProtected(railway: Railway, boundary: Boundary): boolean {
  const post = firstPost(railway, boundary);
  return isClearIn(railway, boundary, 0) && !(post && signalOff(railway, post));
}

function maySend({ railway, state }: Dispatch, coming: Coming): boolean {
  if (at(state.unprotected, coming.boundary)) return false;
  const boundary = at(railway.box.boundaries, coming.boundary);
  const overlaps = firstPost(railway, boundary)?.signals.map((signal) => signal.overlapM) ?? [];
  return isClearIn(railway, boundary, Math.max(0, ...overlaps));
}

function send({ railway, state, seed }: Dispatch, coming: Coming): void {
  const service = at(railway.scenario.services, coming.service);
  remove(state.described, coming);
  state.unprotected[coming.boundary] = true;
  enterTrain(
    railway,
    service,
    crewOf(seed, service),
    at(railway.box.boundaries, coming.boundary),
    coming.dueTick,
  );
}
