import type { Box } from "../../layout/box/box.ts";
import { legArriving } from "../../layout/box/compile-track.ts";
import { stepsFrom } from "../../layout/box/roads.ts";
import { type Boundary, type Leg, runsWith } from "../../layout/box/track.ts";
import { clockText, secondsBetween } from "../../layout/clock.ts";
import { byId, last, least } from "../../layout/lists.ts";
import { FOOT_M, MPH_MPS } from "../../layout/units.ts";
import { idFrom, idMaker } from "../imported.ts";
import type { Simulation, TimetabledService, Train } from "./simulation.ts";
import { headOf, lengthOf, type Stop, typeOf, wayInOf } from "./stops.ts";
import { mphOf, type Survey, type WayOut } from "./track-plan.ts";

/** TS2's trains and services as a scenario's trains. */

const VEHICLE_M = 20;
const LONGEST_DAY_S = 20 * 3600 - 60;
const RUN_ON_S = 15 * 60;

interface Clerk extends Survey {
  box: Box;
  stops: Stop[];
  exits: WayOut[];
  startS: number;
  makeId(wanted: string): string;
  /** Every leg that a train can get to from one without reversing, nearest first. */
  reach(from: Leg): ReadonlySet<Leg>;
}

function stockId(code: string): string {
  return `type-${idFrom(code)}`.replace(/-$/, "");
}

/** Axles are evenly spaced, so that even the shortest track circuit always has one on it. */
export function stockEntries({ trainTypes }: Simulation): object {
  const rate = (given: number): number => Math.max(0.1, Math.min(3, given || 0.5));
  return Object.fromEntries(
    [...trainTypes].map(([code, type]) => {
      const count = Math.ceil(lengthOf(type) / VEHICLE_M);
      const feet = Math.floor((10 * lengthOf(type)) / count / FOOT_M) / 10;
      const [mph, serviceBrake] = [mphOf(type.maxSpeed || 30), rate(type.stdBraking)];
      const vehicles = [{ kind: "unit", count, feet, wheelbase: Math.round(0.75 * feet), axles: 4 }];
      const emergencyBrake = Math.max(serviceBrake, rate(type.emergBraking));
      return [
        stockId(code),
        {
          vehicles,
          mph,
          acceleration: rate(type.stdAccel),
          fullPowerMph: mph,
          serviceBrake,
          emergencyBrake,
          buildUp: 2,
        },
      ];
    }),
  );
}

function boundaryOf({ box }: Clerk, { id }: WayOut): Boundary | undefined {
  return box.boundaries.find(({ neighbour }) => neighbour.id === id);
}

function farLeg({ box }: Clerk, { piece, fromYd, toYd }: Stop, down: boolean): Leg | undefined {
  const line = byId(box.lines, piece.chain.id);
  return line && legArriving(line, down ? toYd : fromYd, down ? "down" : "up");
}

function originOf(clerk: Clerk, train: Train): { entry: object; leg: Leg } | string {
  const { pieces, exits, stops, startS } = clerk;
  const head = headOf(pieces, train);
  if (!head) return "are on no track";
  const stand = stops.find((stop) => stop.train === train);
  const leg = stand && farLeg(clerk, stand, head.down);
  if (leg) return { entry: { stands: { at: stand.id, facing: leg.direction } }, leg };
  const wayIn = wayInOf(exits, head);
  const boundary = wayIn && boundaryOf(clerk, wayIn);
  if (!boundary || !runsWith(boundary.inward))
    return "appear in mid-line, and not at the start with room to stand";
  const dueS = startS + Math.max(0, secondsBetween(startS, train.appearTime ?? startS));
  const mph = Math.min(200, Math.max(0, Math.round(train.initialSpeed / MPH_MPS)));
  return { entry: { enters: { from: wayIn.id, at: clockText(dueS), mph } }, leg: boundary.inward };
}

/** The booked track if the train can get to it, or else the nearest at that place. */
function stopFor(
  clerk: Clerk,
  from: Leg,
  { placeCode, trackCode }: TimetabledService["lines"][number],
): { stop: Stop; leg: Leg } | undefined {
  const reached = clerk.reach(from);
  const choices = clerk.stops
    .filter(({ piece, train }) => !train && piece.item.placeCode === placeCode)
    .flatMap((stop) => [true, false].flatMap((down) => ({ stop, leg: farLeg(clerk, stop, down) as Leg })))
    .filter(({ leg }) => reached.has(leg));
  const booked = choices.filter(({ stop }) => stop.piece.item.trackCode === trackCode);
  if (booked.length > 0) return least(booked, ({ stop }) => stop.fromYd - stop.toYd);
  if (choices.length > 0 && trackCode)
    clerk.notes.add(
      "Calls at a track that is not there, or cannot be reached, were moved to another",
      `${placeCode} ${trackCode}`,
    );
  const order = [...reached];
  return least(choices, ({ leg }) => order.indexOf(leg) + (runsWith(leg) ? 0 : order.length));
}

function leavingOf(
  clerk: Clerk,
  from: Leg,
  { lines }: TimetabledService,
): { to: string; or?: string[] } | undefined {
  const { placeCode, trackCode } = lines.at(-1) ?? {};
  const open = clerk.exits.filter((exit) => {
    const outward = boundaryOf(clerk, exit)?.outward;
    return (
      outward &&
      runsWith(outward) &&
      outward.opposite.end.kind === "plain" &&
      clerk.reach(from).has(outward.opposite.end.next.opposite)
    );
  });
  const best = least(open, (exit) =>
    exit.placeCode !== placeCode ? 2 : exit.trackCode !== trackCode ? 1 : 0,
  );
  const others = open
    .filter((exit) => exit !== best && exit.placeCode === best?.placeCode)
    .map(({ id }) => id);
  return best && { to: best.id, ...(others.length > 0 && { or: others }) };
}

/** A train's first service, and each that it goes on to form. */
function workingsOf(clerk: Clerk, train: Train): object[] {
  const { simulation, notes, box } = clerk;
  const origin = simulation.trainTypes.has(typeOf(simulation, train))
    ? originOf(clerk, train)
    : "have no train type";
  const workings: Record<string, unknown>[] = [];
  if (typeof origin === "string") notes.add(`Trains that ${origin} were left out`, train.serviceCode);
  const done = new Set<string>();
  for (
    let [code, leg] = [train.serviceCode, typeof origin === "string" ? undefined : origin.leg];
    leg && !done.has(code);
  ) {
    const service = simulation.services.get(code) ?? {
      description: "",
      plannedTrainType: "",
      lines: [],
      postActions: [],
    };
    const actions = new Map(
      service.postActions.map(({ actionCode, actionParam }) => [actionCode, actionParam]),
    );
    const next = actions.get("SET_SERVICE");
    const calls: Record<string, unknown>[] = [];
    done.add(code);
    if (actions.has("SPLIT") || actions.has("JOIN"))
      notes.add("Splitting and joining were left out, in services", code);
    for (const line of service.lines.filter(
      (each) => each.mustStop || (actions.size > 0 && each === last(service.lines)),
    )) {
      const found = stopFor(clerk, leg, line);
      if (!found) notes.add("Calls that cannot be reached were left out, at", line.placeCode);
      const { scheduledArrivalTime: arriveS, scheduledDepartureTime: departS } = line;
      const backwards = arriveS !== null && departS !== null && secondsBetween(arriveS, departS) < 0;
      if (backwards) notes.add("Departure times before the arrival were left out, in services", code);
      const [arrive, depart] = [arriveS, backwards ? null : departS].map((time) =>
        time === null ? undefined : clockText(time),
      );
      const reverse = (line === last(service.lines) && actions.has("REVERSE")) || undefined;
      if (found) calls.push({ at: found.stop.id, arrive, depart, reverse });
      if (found) leg = reverse ? (farLeg(clerk, found.stop, found.leg.direction === "up") ?? leg) : found.leg;
    }
    const final = service.lines.at(-1);
    const ends =
      calls.length > 0 &&
      (next !== undefined ||
        (final?.mustStop && (actions.size > 0 || final.scheduledDepartureTime === null)));
    const leaves = ends ? undefined : leavingOf(clerk, leg, service);
    if (!leaves && calls.length === 0) {
      notes.add("Services with nowhere to go were left out", code);
      break;
    }
    const id = clerk.makeId(idFrom(code) || "train");
    const known = box.bells.some(({ trainClass }) => trainClass === Number(id[0]));
    if (workings.length > 0) last(workings).forms = id;
    workings.push({
      ...{
        id,
        name: service.description || code || "Train",
        class: known || !/^\d[a-z]/i.test(id) ? undefined : 2,
      },
      ...(workings.length === 0 &&
        typeof origin !== "string" && { stock: stockId(typeOf(simulation, train)), ...origin.entry }),
      ...{ calls: calls.length > 0 ? calls : undefined, leaves },
    });
    [code, leg] = [next ?? "", next && !leaves && simulation.services.has(next) ? leg : undefined];
  }
  return workings;
}

export function timetableOf(
  survey: Survey,
  box: Box,
  stops: Stop[],
  exits: WayOut[],
): { start: string; end: string; trains: object[] } {
  const { simulation } = survey;
  const startS = simulation.options.currentTime ?? 0;
  const reaches = new Map<Leg, Set<Leg>>();
  const reach = (from: Leg): Set<Leg> => {
    const reached = reaches.get(from) ?? new Set([from]);
    if (!reaches.has(from))
      for (const leg of reached) for (const step of stepsFrom(leg)) reached.add(step.leg);
    return reaches.set(from, reached).get(from) ?? reached;
  };
  const clerk = { ...survey, box, stops, exits, startS, reach, makeId: idMaker() };
  const times = [
    ...simulation.trains.map(({ appearTime }) => appearTime),
    ...[...simulation.services.values()].flatMap(({ lines }) =>
      lines.flatMap((line) => [line.scheduledArrivalTime, line.scheduledDepartureTime]),
    ),
  ];
  const lastS = times.reduce<number>(
    (latest, time) => Math.max(latest, secondsBetween(startS, time ?? startS)),
    0,
  );
  return {
    start: clockText(startS),
    end: clockText(startS + Math.min(LONGEST_DAY_S, lastS + RUN_ON_S)),
    trains: simulation.trains.flatMap((train) => workingsOf(clerk, train)),
  };
}
