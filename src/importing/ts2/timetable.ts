import { DAY_S } from "../../common/clock.ts";
import { byId, last, least, present } from "../../common/lists.ts";
import { MPH_MPS, YARD_M } from "../../common/units.ts";
import type { Box } from "../../layout/box/box.ts";
import { stepsFrom } from "../../layout/box/roads.ts";
import { type Boundary, type Leg, runsWith } from "../../layout/box/track.ts";
import { legArriving } from "../../layout/box/yardage.ts";
import { idFrom } from "../imported.ts";
import { middleOf } from "./chains.ts";
import { type ServiceLine, type Working, workingsFrom } from "./services.ts";
import type { SimulationTrain } from "./simulation.ts";
import { stockIds } from "./stock.ts";
import { headOf, type Stop, typeOf, wayInOf } from "./stops.ts";
import { appearsAfterS, dwellOf, fromStart, scenarioTimeText, startOf } from "./times.ts";
import type { ImportContext, WayOut } from "./track-plan.ts";

/** TS2's trains and services as a scenario's trains. */

const EARLY_S = 4 * 3600;
const RUN_ON_S = 15 * 60;

interface TimetableContext extends ImportContext {
  box: Box;
  stops: Stop[];
  exits: WayOut[];
  stockIds: Map<string, string>;
  /** The clock time so many seconds from the start. */
  timeText(seconds: number): string;
  /** Every leg that a train can get to from one without reversing, nearest first. */
  reach(from: Leg): ReadonlySet<Leg>;
}

function boundaryOf({ box }: TimetableContext, { id }: WayOut): Boundary | undefined {
  return box.boundaries.find(({ neighbour }) => neighbour.id === id);
}

function farLeg({ box }: TimetableContext, { piece, fromYd, toYd }: Stop, down: boolean): Leg | undefined {
  const line = byId(box.lines, piece.chain.id);
  return line && legArriving(line, down ? toYd : fromYd, down ? "down" : "up");
}

function originOf(context: TimetableContext, train: SimulationTrain): { entry: object; leg: Leg } | string {
  const { simulation, pieces, exits, stops, notes } = context;
  const head = headOf(pieces, train);
  if (!head) return "are on no track";
  const stand = stops.find((stop) => stop.train === train);
  const leg = stand && farLeg(context, stand, head.down);
  if (leg && train.initialSpeed > 0)
    notes.add("Trains that are moving in mid-line at the start begin at a stand", train.serviceCode);
  if (leg) return { entry: { stands: { at: stand.id, facing: leg.direction } }, leg };
  const wayIn = wayInOf(exits, head);
  const boundary = wayIn && boundaryOf(context, wayIn);
  if (!boundary || !runsWith(boundary.inward))
    return "appear in mid-line, and not at the start with room to stand";
  const afterS = appearsAfterS(simulation, train);
  if (afterS > 0 && (train.appearTime ?? DAY_S) < startOf(simulation) - EARLY_S)
    notes.add(
      "Trains timed long before the start appear at once in TS2, and here on the next day",
      train.serviceCode,
    );
  const mph = Math.min(200, Math.max(0, Math.round(train.initialSpeed / MPH_MPS)));
  return { entry: { enters: { from: wayIn.id, at: context.timeText(afterS), mph } }, leg: boundary.inward };
}

/** The booked track if the train can get to it, or else the nearest at that place. */
function stopFor(
  context: TimetableContext,
  from: Leg,
  { placeCode, trackCode }: ServiceLine,
): { stop: Stop; leg: Leg } | undefined {
  const reached = context.reach(from);
  const choices = context.stops
    .filter(({ piece, train }) => !train && piece.item.placeCode === placeCode)
    .flatMap((stop) => [true, false].flatMap((down) => ({ stop, leg: farLeg(context, stop, down) as Leg })))
    .filter(({ leg }) => reached.has(leg));
  const booked = choices.filter(({ stop }) => stop.piece.item.trackCode === trackCode);
  if (booked.length > 0) return least(booked, ({ stop }) => stop.fromYd - stop.toYd);
  if (choices.length > 0 && trackCode)
    context.notes.add(
      "Calls at a track that is not there, or cannot be reached, were moved to another",
      `${placeCode} ${trackCode}`,
    );
  const order = [...reached];
  return least(choices, ({ leg }) => order.indexOf(leg) + (runsWith(leg) ? 0 : order.length));
}

function legsAt({ box, pieces }: TimetableContext, placeCode: string | undefined): Leg[] {
  return [...pieces.values()]
    .filter(({ kind, item }) => kind === "line" && placeCode && item.placeCode === placeCode)
    .flatMap((piece) => {
      const middleM = middleOf(piece) * YARD_M;
      const segment = byId(box.lines, piece.chain.id)?.segments.find(({ toM }) => toM >= middleM);
      return segment ? [segment.legs.down, segment.legs.up] : [];
    });
}

function leadsOut(context: TimetableContext, from: Leg, exit: WayOut): boolean {
  const boundary = boundaryOf(context, exit);
  return boundary !== undefined && runsWith(boundary.outward) && context.reach(from).has(boundary.leaving);
}

function leavingOf(
  context: TimetableContext,
  from: Leg,
  { code, lines }: Working,
): { to: string; or?: string[] } | undefined {
  const { placeCode, trackCode } = lines.at(-1) ?? {};
  const reachable = context.exits.filter((exit) => leadsOut(context, from, exit));
  // A train that is booked to pass a place takes a way out that lies beyond it.
  const passed = lines.at(-1)?.mustStop
    ? []
    : legsAt(context, placeCode).filter((leg) => context.reach(from).has(leg));
  const beyond = reachable.filter((exit) => passed.some((leg) => leadsOut(context, leg, exit)));
  const open = beyond.length > 0 ? beyond : reachable;
  const best = least(open, (exit) =>
    exit.placeCode !== placeCode ? 2 : exit.trackCode !== trackCode ? 1 : 0,
  );
  const unreached = placeCode && !lines.at(-1)?.mustStop && passed.length === 0;
  if (best && best.placeCode !== placeCode && (open.length > 1 || unreached))
    context.notes.add(
      "Services whose last place does not settle their way out were given the first that they can reach",
      code,
    );
  const others = open
    .filter((exit) => exit !== best && exit.placeCode === best?.placeCode)
    .map(({ id }) => id);
  return best && { to: best.id, ...(others.length > 0 && { or: others }) };
}

/** A working's calls, and where it leaves the train. */
function callsOf(
  context: TimetableContext,
  { code, lines, reverses }: Working,
  from: Leg,
): { calls: object[]; leg: Leg } {
  const { simulation, notes } = context;
  const calls: object[] = [];
  let leg = from;
  for (const line of lines.filter(({ mustStop }) => mustStop)) {
    const found = stopFor(context, leg, line);
    if (!found) {
      notes.add("Calls that cannot be reached were left out, at", line.placeCode);
      continue;
    }
    const [arriveS, departS] = [line.scheduledArrivalTime, line.scheduledDepartureTime].map((time) =>
      time === null ? undefined : fromStart(simulation, time),
    );
    const backwards = arriveS !== undefined && departS !== undefined && departS < arriveS;
    if (backwards) notes.add("Departure times before the arrival were left out, in services", code);
    const [arrive, depart] = [arriveS, backwards ? undefined : departS].map((seconds) =>
      seconds === undefined ? undefined : context.timeText(seconds),
    );
    const reverse = (reverses && line === last(lines)) || undefined;
    calls.push({ at: found.stop.id, arrive, depart, dwell: dwellOf(simulation), reverse });
    leg = (reverse && farLeg(context, found.stop, found.leg.direction === "up")) || found.leg;
  }
  return { calls, leg };
}

function entriesOf(context: TimetableContext, train: SimulationTrain): object[] {
  const { simulation, notes, box } = context;
  const type = typeOf(simulation, train);
  const origin = simulation.trainTypes.has(type) ? originOf(context, train) : "have no train type";
  if (typeof origin === "string") {
    notes.add(`Trains that ${origin} were left out`, train.serviceCode || "(no service)");
    return [];
  }
  if (type !== train.trainTypeCode)
    notes.add("Trains of an unknown type were given their service's", train.serviceCode);
  const entries: Record<string, unknown>[] = [];
  const workings = workingsFrom(simulation, train.serviceCode, notes);
  let { leg } = origin;
  for (const working of workings) {
    const { code, description, terminates } = working;
    const { calls, leg: endsOn } = callsOf(context, working, leg);
    leg = endsOn;
    const leaves = terminates && calls.length > 0 ? undefined : leavingOf(context, leg, working);
    if (!leaves && calls.length === 0) {
      notes.add("Services with nowhere to go were left out, with any that follow them", code);
      break;
    }
    const lastStops = Boolean(working.lines.at(-1)?.mustStop);
    if (leaves && lastStops && !terminates)
      notes.add("A train stays at its last stop in TS2, and here runs on out of the area, in services", code);
    if (!leaves && !lastStops) notes.add("Services with no way out end at their last stop", code);
    const id = idFrom(code) || "train";
    if (id !== code) notes.add("Services were renamed", `${code || "(none)"} to ${id}`);
    const known = box.bells.some(({ trainClass }) => trainClass === Number(id[0]));
    if (entries.length > 0) last(entries).forms = id;
    entries.push({
      id,
      name: description || code || "Train",
      class: known || !/^\d[a-z]/i.test(id) ? undefined : 2,
      ...(entries.length === 0 && { stock: context.stockIds.get(type), ...origin.entry }),
      calls: calls.length > 0 ? calls : undefined,
      leaves,
    });
    if (leaves && working !== last(workings))
      notes.add("Services that follow one that leaves the area were left out, after", code);
    if (leaves) break;
  }
  return entries;
}

export function timetableOf(
  imported: ImportContext,
  box: Box,
  stops: Stop[],
  exits: WayOut[],
): { start: string; end: string; trains: object[] } {
  const { simulation } = imported;
  const reaches = new Map<Leg, Set<Leg>>();
  const reach = (from: Leg): Set<Leg> => {
    const reached = reaches.get(from) ?? new Set([from]);
    if (!reaches.has(from))
      for (const leg of reached) for (const step of stepsFrom(leg)) reached.add(step.leg);
    return reaches.set(from, reached).get(from) ?? reached;
  };
  const booked = [...simulation.services.values()].flatMap(({ lines }) =>
    lines.flatMap((line) => [line.scheduledArrivalTime, line.scheduledDepartureTime].filter(present)),
  );
  const lastS = [
    ...simulation.trains.map((train) => appearsAfterS(simulation, train)),
    ...booked.map((time) => fromStart(simulation, time)),
  ].reduce((latest, seconds) => Math.max(latest, seconds), 0);
  const lengthS = lastS + RUN_ON_S;
  const context: TimetableContext = {
    ...{ ...imported, box, stops, exits, reach, stockIds: stockIds(simulation) },
    timeText: (seconds) => scenarioTimeText(simulation, seconds, lengthS),
  };
  return {
    start: context.timeText(0),
    end: context.timeText(lengthS),
    trains: simulation.trains.flatMap((train) => entriesOf(context, train)),
  };
}
