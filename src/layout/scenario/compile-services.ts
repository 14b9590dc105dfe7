import { at, last, listed } from "../../common/lists.ts";
import { MPH_MPS, ticksIn, YARD_M } from "../../common/units.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Box } from "../box/box.ts";
import { type Boundary, type Direction, type Leg, type Place, runsWith } from "../box/track.ts";
import { checkJourney } from "./check-journey.ts";
import { type Former, noteFormer, stockFormed } from "./compile-formations.ts";
import { compileStocks } from "./compile-stock.ts";
import { type Destination, destinationOf } from "./destination.ts";
import { keysFor } from "./headcodes.ts";
import type { BookedCall, Origin, Service, Stock } from "./scenario.ts";
import type { ScenarioYaml, ServiceData } from "./scenario-schema.ts";
import { timesInOrder } from "./shift-clock.ts";

/** Assumed least times at a call, in seconds. */
const DWELL_S = { platform: 30, standage: 15 };

interface ServiceContext {
  yaml: ScenarioYaml;
  box: Box;
  keys: string[];
  /** For the times of one train, and of those that it forms. */
  tickOf(clockS: number): number;
  /** Many services share a destination, so each is worked out once. */
  destination(legs: Leg[]): Destination;
}

export function compileServices(yaml: ScenarioYaml, box: Box): Service[] {
  const workings = yaml.data.trains.filter(({ enters, stands }) => enters || stands).length;
  const excess =
    tooMany(workings, LIMITS.trains, "trains") ??
    tooMany(yaml.data.trains.length, 4 * LIMITS.trains, "services");
  if (excess) yaml.fail(["trains"], excess);
  const known = new Map<string, Destination>();
  const destination = (legs: Leg[]): Destination => {
    const key = legs.map((leg) => leg.index).join();
    const found = known.get(key) ?? destinationOf(box, legs);
    known.set(key, found);
    return found;
  };
  const stocks = [...compileStocks(yaml), ...box.stocks];
  const keys = keysFor(yaml.data.trains.map(({ id }) => id));
  const services: Service[] = [];
  const clocks = new Map<Service, ServiceContext["tickOf"]>();
  const formers = new Map<ServiceData, Former[]>();

  yaml.data.trains.forEach((data, index) => {
    const path = ["trains", index];
    const from = formers.get(data) ?? [];
    const before = from.at(-1);
    if ([before, data.enters, data.stands].filter(Boolean).length !== 1) {
      yaml.fail(
        path,
        `${data.id} needs just one of \`enters\`, \`stands\`, or an earlier train that forms it`,
      );
    }
    if (before && data.stock)
      yaml.fail([...path, "stock"], `${data.id} has the stock of ${before.service.id}, which forms it`);
    const stockId = data.stock ?? (before ? "" : yaml.fail(path, `${data.id} needs \`stock\``));
    const made = before
      ? stockFormed(yaml, index, from)
      : { stock: yaml.find(stocks, stockId, "stock", [...path, "stock"]).stock, turned: false };
    if (!before && data.vehicles !== undefined)
      yaml.fail([...path, "vehicles"], "only a portion of a train that divides is given `vehicles`");
    const tickOf = (before && clocks.get(before.service)) ?? timesInOrder(yaml.data);
    const context = { yaml, box, keys, tickOf, destination };
    const service = compileService(
      context,
      data,
      index,
      made.stock,
      originOf(context, data, made.stock, path, from),
    );
    clocks.set(service, tickOf);
    const formedOn = before && farLeg(last(before.service.calls).place, before.facing);
    const facing = checkJourney(yaml, box, service, formedOn);
    services.push(service);
    for (const { service: earlier, place } of from) {
      if (place === 0) earlier.forms = service;
      else earlier.portions[place - 1] = service;
    }
    const turns = service.calls.filter(({ reverse, runRound }) => reverse && !runRound).length;
    noteFormer(yaml, formers, { service, facing, turned: made.turned !== (turns % 2 === 1) });
  });
  return services;
}

function tickAt({ tickOf }: ServiceContext, clockS: number | undefined): number | null {
  return clockS === undefined ? null : tickOf(clockS);
}

function compileService(
  context: ServiceContext,
  data: ServiceData,
  index: number,
  stock: Stock,
  origin: Origin,
): Service {
  const { yaml, box } = context;
  const path = ["trains", index];
  if (!data.leaves && data.calls.length === 0) yaml.fail(path, `${data.id} must leave, or end at a call`);
  const exitsTo = (id: string, lineId?: string): Boundary[] =>
    boundariesOf(context, id, lineId, "outward", [...path, "leaves"]);
  const towards = (boundaries: Boundary[]): Destination =>
    context.destination(boundaries.map(({ leaving }) => leaving));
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
    key: at(context.keys, index),
    name: data.name,
    trainClass,
    bell: yaml.find(offers, offeredAs, "kind of train", [...path, "offeredAs"]),
    stock,
    habits: {
      style: data.driver.braking ?? null,
      coastsAboveMps: data.driver.coastsAbove === undefined ? null : data.driver.coastsAbove * MPH_MPS,
      noticesM: data.driver.noticesAt * YARD_M,
      reactionTicks: ticksIn(data.driver.reaction),
    },
    origin,
    passTick: tickAt(context, data.passes),
    calls: data.calls.map((call, row) => compileCall(context, call, stock, [...path, "calls", row])),
    exit: leaves ? { boundaries, permitted, booked: towards(boundaries), allowed: towards(permitted) } : null,
    forms: null,
    portions: [],
    special: false,
  };
}

function boundariesOf(
  context: ServiceContext,
  id: string,
  lineId: string | undefined,
  way: "inward" | "outward",
  path: Path,
): Boundary[] {
  const { yaml, box } = context;
  const neighbour = yaml.find(box.neighbours, id, "neighbour", path);
  const line = lineId === undefined ? null : yaml.find(box.lines, lineId, "line", path);
  const found = box.boundaries.filter(
    (boundary) =>
      boundary.neighbour === neighbour && runsWith(boundary[way]) && (!line || boundary.line === line),
  );
  if (found.length > 0) return found;
  return yaml.fail(
    path,
    `${line ? `${line.id} does not run` : "no line runs"} ${way === "inward" ? "from" : "to"} ${neighbour.name}`,
  );
}

function placeThatFits({ yaml, box }: ServiceContext, id: string, stock: Stock, path: Path): Place {
  const place = yaml.find(box.places, id, "place", path);
  if (place.kind === "standage" && stock.lengthM > place.toM - place.fromM) {
    yaml.fail(path, `the train is too long for ${place.name}`);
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

function originOf(
  context: ServiceContext,
  data: ServiceData,
  stock: Stock,
  path: Path,
  from: Former[],
): Origin {
  if (data.stands) {
    const place = placeThatFits(context, data.stands.at, stock, [...path, "stands"]);
    if (stock.lengthM > place.toM - place.fromM)
      context.yaml.fail([...path, "stands"], `the train is too long for ${place.name}`);
    return { kind: "stands", place, leg: farLeg(place, data.stands.facing) };
  }
  if (!data.enters)
    return { kind: "formed", from: from.map(({ service }) => service), facing: last(from).facing };
  const found = boundariesOf(context, data.enters.from, data.enters.line, "inward", [...path, "enters"]);
  if (found.length > 1) {
    context.yaml.fail(
      [...path, "enters"],
      `say which line: ${listed(
        found.map(({ line }) => line.id),
        "or",
      )}`,
    );
  }
  const latenessTicks = ticksIn(data.lateness ?? context.yaml.data.lateness);
  return {
    kind: "enters",
    boundary: at(found, 0),
    tick: tickAt(context, data.enters.at) ?? 0,
    latenessTicks,
    speedMps: data.enters.mph * MPH_MPS,
  };
}

function compileCall(
  context: ServiceContext,
  data: ServiceData["calls"][number],
  stock: Stock,
  path: Path,
): BookedCall {
  const place = placeThatFits(context, data.at, stock, [...path, "at"]);
  const alike = context.box.places.filter(
    (other) => other === place || (other.station && other.station === place.station),
  );
  const [arriveTick, departTick] = [tickAt(context, data.arrive), tickAt(context, data.depart)];
  if (arriveTick !== null && departTick !== null && departTick < arriveTick)
    context.yaml.fail([...path, "depart"], `the train would leave ${place.name} before it arrives`);
  return {
    place,
    booked: context.destination(legsOf([place])),
    allowed: context.destination(legsOf(alike)),
    arriveTick,
    departTick,
    dwellTicks: ticksIn(data.dwell ?? DWELL_S[place.kind]),
    reverse: data.reverse || data.runRound,
    runRound: data.runRound,
  };
}
