import { at, byId, last, listed } from "../../common/lists.ts";
import { MPH_MPS, ticksIn, YARD_M } from "../../common/units.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Box } from "../box/box.ts";
import { stepsFrom } from "../box/roads.ts";
import { type Boundary, type Direction, type Leg, type Place, runsWith } from "../box/track.ts";
import { compileStocks } from "./compile-stock.ts";
import { type Destination, destinationOf } from "./destination.ts";
import { keysFor } from "./headcodes.ts";
import type { BookedCall, Origin, Service, Stock } from "./scenario.ts";
import type { ScenarioPaper, ServiceData } from "./scenario-schema.ts";
import { timesInOrder } from "./shift-clock.ts";

/** Assumed least times at a call, in seconds. */
const DWELL_S = { platform: 30, standage: 15 };

interface Clerk {
  paper: ScenarioPaper;
  box: Box;
  keys: string[];
  /** For the times of one train, and of those that it forms. */
  tickOf(clockS: number): number;
  /** Many services share a destination, so each is worked out once. */
  destination(legs: Leg[]): Destination;
}

export function compileServices(paper: ScenarioPaper, box: Box): Service[] {
  const workings = paper.data.trains.filter(({ enters, stands }) => enters || stands).length;
  const excess =
    tooMany(workings, LIMITS.trains, "trains") ??
    tooMany(paper.data.trains.length, 4 * LIMITS.trains, "services");
  if (excess) paper.fail(["trains"], excess);
  const known = new Map<string, Destination>();
  const destination = (legs: Leg[]): Destination => {
    const key = legs.map((leg) => leg.index).join();
    const found = known.get(key) ?? destinationOf(box, legs);
    known.set(key, found);
    return found;
  };
  const stocks = [...compileStocks(paper), ...box.stocks];
  const keys = keysFor(paper.data.trains.map(({ id }) => id));
  const services: Service[] = [];
  const clocks = new Map<Service, Clerk["tickOf"]>();
  const formedBy = new Map<ServiceData, Service>();
  /** Which way each service's train faces when the service ends. */
  const facing = new Map<Service, Direction>();

  paper.data.trains.forEach((data, index) => {
    const path = ["trains", index];
    const before = formedBy.get(data);
    if ([before, data.enters, data.stands].filter(Boolean).length !== 1) {
      paper.fail(
        path,
        `${data.id} needs just one of \`enters\`, \`stands\`, or an earlier train that forms it`,
      );
    }
    if (before && data.stock)
      paper.fail([...path, "stock"], `${data.id} has the stock of ${before.id}, which forms it`);
    const stockId = data.stock ?? (before ? "" : paper.fail(path, `${data.id} needs \`stock\``));
    const stock = before?.stock ?? paper.find(stocks, stockId, "stock", [...path, "stock"]).stock;
    const tickOf = (before && clocks.get(before)) ?? timesInOrder(paper.data);
    const service = compileService({ paper, box, keys, tickOf, destination }, data, index, stock);
    clocks.set(service, tickOf);
    const from = before && farLeg(last(before.calls).place, facing.get(before) ?? "down");
    facing.set(service, checkJourney(paper, service, from));
    services.push(service);
    if (before) before.forms = service;
    if (data.forms) {
      const later = paper.data.trains.slice(index + 1);
      const unformed = later.filter((each) => !each.enters && !each.stands && !formedBy.has(each));
      const next =
        byId(unformed, data.forms) ?? paper.find(later, data.forms, "later train", [...path, "forms"]);
      if (formedBy.has(next)) paper.fail([...path, "forms"], `another train already forms ${next.id}`);
      if (data.leaves) paper.fail([...path, "forms"], `${data.id} cannot both leave and form ${next.id}`);
      formedBy.set(next, service);
    }
  });
  return services;
}

function tickAt({ tickOf }: Clerk, clockS: number | undefined): number | null {
  return clockS === undefined ? null : tickOf(clockS);
}

function compileService(clerk: Clerk, data: ServiceData, index: number, stock: Stock): Service {
  const { paper, box } = clerk;
  const path = ["trains", index];
  if (!data.leaves && data.calls.length === 0) paper.fail(path, `${data.id} must leave, or end at a call`);
  const exitsTo = (id: string, lineId?: string): Boundary[] =>
    boundariesOf(clerk, id, lineId, "outward", [...path, "leaves"]);
  const towards = (boundaries: Boundary[]): Destination =>
    clerk.destination(boundaries.map(({ leaving }) => leaving));
  const { leaves } = data;
  const boundaries = leaves ? exitsTo(leaves.to, leaves.line) : [];
  const permitted = leaves ? [leaves.to, ...leaves.or].flatMap((id) => exitsTo(id)) : [];
  const trainClass = data.class ?? (/^\d[a-z]/i.test(data.id) ? Number(data.id[0]) : 2);
  const offers = box.bells.filter(({ meaning }) => meaning === "offer");
  const offeredAs = data.offeredAs ?? offers.find((bell) => bell.trainClass === trainClass)?.id ?? "";
  return {
    kind: "service",
    index,
    id: data.id,
    key: at(clerk.keys, index),
    name: data.name,
    trainClass,
    bell: paper.find(offers, offeredAs, "kind of train", [...path, "offeredAs"]),
    stock,
    habits: {
      style: data.driver.braking ?? null,
      coastsAboveMps: data.driver.coastsAbove === undefined ? null : data.driver.coastsAbove * MPH_MPS,
      noticesM: data.driver.noticesAt * YARD_M,
      reactionTicks: ticksIn(data.driver.reaction),
    },
    origin: originOf(clerk, data, stock, path),
    passTick: tickAt(clerk, data.passes),
    calls: data.calls.map((call, row) => compileCall(clerk, call, stock, [...path, "calls", row])),
    exit: leaves ? { boundaries, permitted, booked: towards(boundaries), allowed: towards(permitted) } : null,
    forms: null,
    special: false,
  };
}

function boundariesOf(
  clerk: Clerk,
  id: string,
  lineId: string | undefined,
  way: "inward" | "outward",
  path: Path,
): Boundary[] {
  const { paper, box } = clerk;
  const neighbour = paper.find(box.neighbours, id, "neighbour", path);
  const line = lineId === undefined ? null : paper.find(box.lines, lineId, "line", path);
  const found = box.boundaries.filter(
    (boundary) =>
      boundary.neighbour === neighbour && runsWith(boundary[way]) && (!line || boundary.line === line),
  );
  if (found.length > 0) return found;
  return paper.fail(
    path,
    `${line ? `${line.id} does not run` : "no line runs"} ${way === "inward" ? "from" : "to"} ${neighbour.name}`,
  );
}

function placeFor({ paper, box }: Clerk, id: string, stock: Stock, path: Path): Place {
  const place = paper.find(box.places, id, "place", path);
  if (place.kind === "standage" && stock.lengthM > place.toM - place.fromM) {
    paper.fail(path, `the train is too long for ${place.name}`);
  }
  return place;
}

function legsOf(places: Place[]): Leg[] {
  return places.flatMap((place) =>
    place.line.segments
      .filter((segment) => segment.places.includes(place))
      .flatMap(({ legs }) => [legs.down, legs.up]),
  );
}

function farLeg(place: Place, direction: Direction): Leg {
  const legs = legsOf([place]).filter((leg) => leg.direction === direction);
  return direction === "down" ? last(legs) : at(legs, 0);
}

function originOf(clerk: Clerk, data: ServiceData, stock: Stock, path: Path): Origin {
  if (data.stands) {
    const place = placeFor(clerk, data.stands.at, stock, [...path, "stands"]);
    if (stock.lengthM > place.toM - place.fromM)
      clerk.paper.fail([...path, "stands"], `the train is too long for ${place.name}`);
    return { kind: "stands", place, leg: farLeg(place, data.stands.facing) };
  }
  if (!data.enters) return { kind: "formed" };
  const found = boundariesOf(clerk, data.enters.from, data.enters.line, "inward", [...path, "enters"]);
  if (found.length > 1) {
    clerk.paper.fail(
      [...path, "enters"],
      `say which line: ${listed(
        found.map(({ line }) => line.id),
        "or",
      )}`,
    );
  }
  const latenessTicks = ticksIn(data.lateness ?? clerk.paper.data.lateness);
  return {
    kind: "enters",
    boundary: at(found, 0),
    tick: tickAt(clerk, data.enters.at) ?? 0,
    latenessTicks,
    speedMps: data.enters.mph * MPH_MPS,
  };
}

function compileCall(clerk: Clerk, data: ServiceData["calls"][number], stock: Stock, path: Path): BookedCall {
  const place = placeFor(clerk, data.at, stock, [...path, "at"]);
  const alike = clerk.box.places.filter(
    (other) => other === place || (other.station && other.station === place.station),
  );
  const [arriveTick, departTick] = [tickAt(clerk, data.arrive), tickAt(clerk, data.depart)];
  if (arriveTick !== null && departTick !== null && departTick < arriveTick)
    clerk.paper.fail([...path, "depart"], `the train would leave ${place.name} before it arrives`);
  return {
    place,
    booked: clerk.destination(legsOf([place])),
    allowed: clerk.destination(legsOf(alike)),
    arriveTick,
    departTick,
    dwellTicks: ticksIn(data.dwell ?? DWELL_S[place.kind]),
    reverse: data.reverse,
  };
}

/** Proves the track leads through each call to the exit, and gives the way the train ends up facing. */
function checkJourney(paper: ScenarioPaper, service: Service, formedOn: Leg | undefined): Direction {
  const { origin } = service;
  const start =
    origin.kind === "enters" ? origin.boundary.inward : origin.kind === "stands" ? origin.leg : formedOn;
  let from = start ?? paper.fail(["trains", service.index], `nothing forms ${service.id}`);
  const reach = (destination: Destination, path: Path, name: string): Leg => {
    const reached = new Set([from]);
    for (const leg of reached) {
      if (destination.legs.has(leg)) return leg;
      for (const step of stepsFrom(leg)) reached.add(step.leg);
    }
    return paper.fail(
      ["trains", service.index, ...path],
      `${service.id} cannot get to ${name} without reversing`,
    );
  };
  service.calls.forEach((call, row) => {
    const leg = reach(call.booked, ["calls", row], call.place.name);
    from = call.reverse ? leg.opposite : leg;
  });
  if (service.exit) reach(service.exit.booked, ["leaves"], at(service.exit.boundaries, 0).neighbour.name);
  return from.direction;
}
