import { at, last } from "../../../common/lists.ts";
import { wayOutTo } from "../../../interlocking/single-lines/boundary-claim.ts";
import type { Box } from "../../../layout/box/box.ts";
import type { Post, Route } from "../../../layout/box/signalling.ts";
import type { Way } from "../../../layout/box/single-lines.ts";
import { goalOf, type Service } from "../../../layout/scenario/scenario.ts";
import type { BoardMove, Position, Positions } from "./positions.ts";
import { type Board, isLegal, searchFor } from "./search.ts";
import type { TrainHere } from "./whereabouts.ts";

/** Which routes can be given without locking the railway up, which must be given up, and which neighbours held. */

export interface Situation {
  box: Box;
  /** Those that are here, in order of precedence, and then those to come. */
  trains: {
    service: Service;
    position: Position;
    stage: TrainHere["doing"] | "expected" | "offered" | "later";
  }[];
  routesSet: { route: Route; isApproached: boolean }[];
}

export interface Decision {
  /** How far each train may go. One that is not listed may have whatever it needs. */
  roads: Map<Service, Road>;
  /** Routes that are set and must not be, and the train that each leads on from. */
  giveUp: { route: Route; service: Service | null }[];
  /** Trains that must stay with a neighbour, and the routes that would keep each there. */
  holds: { service: Service; routes: Route[] }[];
}

export interface Road {
  routes: Route[];
  /** One of those, which it is to take in place of its booked route. */
  diversion: Route | null;
}

export const NO_DECISION: Decision = { roads: new Map(), giveUp: [], holds: [] };

/** Whether a train must not have a route yet. Two routes over the same track are as one. */
export function isWithheld({ roads }: Decision, service: Service, { entrance, legs }: Route): boolean {
  const isSame = (route: Route): boolean =>
    route.entrance.post === entrance.post && last(route.legs) === last(legs);
  return roads.get(service)?.routes.some(isSame) === false;
}

/** As far as a road is ever wanted. */
const ROUTES_AHEAD = 4;

interface Game extends Situation {
  positions: Positions;
  board: Position[];
  isWorkable(board: Board): boolean;
  /** For each train: the routes that it has, and then those that it may have. */
  roads: Road[];
  giveUp: Decision["giveUp"];
}

export function decide(situation: Situation, positions: Positions): Decision {
  const known = situation.trains.filter(({ stage }) => stage !== "later");
  // If there will be no room for a later train whatever is done, the rest can still be got through.
  const game =
    commit(situation, positions) ??
    (known.length < situation.trains.length ? commit({ ...situation, trains: known }, positions) : null);
  return game ? play(game) : NO_DECISION;
}

/** Moves each train that is here to the end of the routes that it has. Null if it is too late to avoid a lock-up. */
function commit(situation: Situation, positions: Positions): Game | null {
  const { trains } = situation;
  const isWorkable = searchFor(trains.filter(({ stage }) => stage !== "later").length);
  const start = (): Game => ({
    ...situation,
    positions,
    isWorkable,
    board: trains.map(({ position }) => position),
    roads: trains.map(() => ({ routes: [], diversion: null })),
    giveUp: [],
  });
  const asSet = start();
  takeRoutesSet(asSet, () => true);
  if (isWorkable(asSet.board)) return asSet;
  const game = start();
  takeRoutesSet(game, (train, route) => !canBeTakenBack(game, train, route));
  if (!isWorkable(game.board)) return null;
  takeRoutesSet(game, keepsWorkable(game));
  return game;
}

function keepsWorkable(game: Game): (train: number, route: Route, move: BoardMove) => boolean {
  return (train, _, move) => game.isWorkable(game.board.with(train, move.to));
}

function routeSetAt({ routesSet }: Situation, post: Post | null): Route | undefined {
  return routesSet.find(({ route }) => route.entrance.post === post)?.route;
}

/** A driver does not take a wrong road. */
function isOnItsWay({ service, callsMade }: Position, route: Route): boolean {
  return goalOf(service, callsMade)?.allowed.routesToGo.has(route) ?? false;
}

function takeRoutesSet(game: Game, takes: (train: number, route: Route, move: BoardMove) => boolean): void {
  const { board, roads, positions } = game;
  for (let moved = true; moved; ) {
    moved = false;
    board.forEach((position, train) => {
      const route = routeSetAt(game, position.post);
      const { routes } = at(roads, train);
      const move =
        route &&
        isOnItsWay(position, route) &&
        !routes.includes(route) &&
        positions.moveOver(position, route);
      if (!route || !move || !isLegal(board, train, move) || !takes(train, route, move)) return;
      board[train] = move.to;
      routes.push(route);
      moved = true;
    });
  }
}

/** Whether the driver cannot yet be acting on a route's signal. One who is at a call is told first. */
function canBeTakenBack({ trains, roads, routesSet }: Game, train: number, route: Route): boolean {
  const { stage } = at(trains, train);
  if (route.entrance.worked === "automatic") return false;
  if (stage === "at-call" || stage === "turned" || stage === "expected") return true;
  if (at(roads, train).routes.length === 0) return false;
  // A semaphore distant speaks for every stop signal.
  const isUnseen =
    route.entrance.head !== "semaphore" && !routesSet.some((set) => set.route === route && set.isApproached);
  return stage === "standing" || isUnseen;
}

function play(game: Game): Decision {
  const { trains, board, roads } = game;
  const next = trains.flatMap(({ stage, position: { waitsAt } }, train) =>
    stage === "expected" && board.findIndex((each) => each.waitsAt === waitsAt) === train ? [train] : [],
  );
  const held = next.filter((train) => !admit(game, train));
  const sent = next.filter((train) => !held.includes(train));
  takeRoutesSet(game, keepsWorkable(game));
  const given = roads.flatMap(({ routes }) => routes);
  const unsignalled = sent.filter((train) => at(roads, train).routes.length === 0);
  const stops = board.map((_, train) => planRoad(game, train, unsignalled));

  const loose = game.routesSet
    .map(({ route }) => route)
    .filter((route) => route.entrance.worked !== "automatic" && !given.includes(route));
  const isAlong = (route: Route, way: Way | null | undefined): boolean =>
    route.ways.some((each) => each === way);
  const misleads = (route: Route): boolean =>
    stops.some(
      (each, train) =>
        each.some(({ post }) => post === route.entrance.post) && !at(roads, train).routes.includes(route),
    );
  return {
    // Vehicles that a train has left standing are on the board under its name.
    roads: new Map(
      trains.flatMap(({ service, stage }, train) =>
        stage === "put-away" ? [] : [[service, at(roads, train)]],
      ),
    ),
    giveUp: loose.flatMap((route) => {
      const train = stops.findIndex((each, index) => wouldLockUp(game, index, each, route));
      if (train >= 0) return { route, service: at(trains, train).service };
      const keepsOut = sent.some((each) => isAlong(route, lineOutFor(game, each)));
      const preventsHold = held.some((each) => isAlong(route, lineOutFor(game, each)?.opposite));
      return keepsOut || preventsHold ? { route, service: null } : [];
    }),
    holds: held.map((train) => ({
      service: at(trains, train).service,
      routes: (lineOutFor(game, train)?.routes ?? []).filter(
        (route) => route.entrance.worked !== "automatic" && !misleads(route),
      ),
    })),
  };
}

/** The way out along the single line that a train is to come in by. */
function lineOutFor({ box, trains }: Game, train: number): Way | null {
  const { waitsAt } = at(trains, train).position;
  return waitsAt && wayOutTo(box, waitsAt);
}

/** Brings a neighbour's next train on to the board, unless it must be kept out. */
function admit({ board, isWorkable }: Game, train: number): boolean {
  const move = at(at(board, train).moves(), 0);
  const fits = isLegal(board, train, move) && isWorkable(board.with(train, move.to));
  if (fits) board[train] = move.to;
  return fits;
}

/** Adds the routes that a train may have to its road, and gives each position that it passes through. */
function planRoad(game: Game, train: number, unsignalled: number[]): Position[] {
  const { trains, board, positions, isWorkable } = game;
  const road = at(game.roads, train);
  const position = at(board, train);
  const { stage } = at(trains, train);
  const [booked, ...others] = position.moves();
  if (!booked?.route) return [];
  // A train that is here may take a single line from one that has only been described, and has been given nothing.
  const shutsOut = ({ route }: BoardMove, other: number): boolean =>
    stage !== "expected" &&
    unsignalled.includes(other) &&
    (route?.ways.some((way) => way === lineOutFor(game, other)) ?? false);
  const after = (from: Board, move: BoardMove): Board | null => {
    const cleared = from.map((each, other) => (shutsOut(move, other) ? at(trains, other).position : each));
    const moved = cleared.with(train, move.to);
    return isLegal(cleared, train, move) && isWorkable(moved) ? moved : null;
  };

  let first: BoardMove | undefined = booked;
  if (!after(board, booked)) {
    const bound = positions.boundTo(position, booked);
    const canWait = isWorkable(board.with(train, bound));
    const hasWaited = stage === "standing" && road.routes.length === 0;
    first = others.find((move) => (!canWait || (hasWaited && isEitherRoad(move))) && after(board, move));
    road.diversion = first?.route ?? null;
    // Trains of lower precedence may count on its waiting.
    if (canWait && !first) board[train] = bound;
  }
  const stops = [position];
  let ahead: Board | null = board;
  for (let move = first; move?.route && stops.length <= ROUTES_AHEAD; move = move.to.moves()[0]) {
    ahead = after(ahead, move);
    if (!ahead) break;
    road.routes.push(move.route);
    stops.push(move.to);
  }
  return stops;
}

/** Either road of a passing loop is as booked for a train that does not call there. */
function isEitherRoad({ booked, route }: BoardMove): boolean {
  return booked && (route?.ways.length ?? 0) > 0;
}

/** Whether a route that is already set lies in a train's path, can still be taken back, and would lock the railway up. */
function wouldLockUp(game: Game, train: number, stops: Position[], route: Route): boolean {
  const { board, positions, roads, isWorkable } = game;
  const position = stops.find(({ post }) => post === route.entrance.post);
  if (!position || at(roads, train).routes.includes(route)) return false;
  const isNext = position === stops[0];
  if (isNext && !canBeTakenBack(game, train, route)) return false;
  if (!isOnItsWay(position, route)) return !isNext;
  return !isWorkable(board.with(train, positions.boundTo(position, positions.moveOver(position, route))));
}
