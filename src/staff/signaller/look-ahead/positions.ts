import { last } from "../../../common/lists.ts";
import { wayOutTo } from "../../../interlocking/single-lines/boundary-claim.ts";
import type { Box } from "../../../layout/box/box.ts";
import { roadsFrom } from "../../../layout/box/roads.ts";
import { overlapsBeyond } from "../../../layout/box/route-parts.ts";
import { type Route, stopsTrains } from "../../../layout/box/signalling.ts";
import type { Boundary, Leg, Segment, TrackCircuit } from "../../../layout/box/track.ts";
import { partnersOf } from "../../../layout/scenario/formations.ts";
import { isEngine } from "../../../layout/scenario/marshalling.ts";
import { runRoundFrom } from "../../../layout/scenario/run-round.ts";
import { goalOf, type Service } from "../../../layout/scenario/scenario.ts";
import { runAlong, type Standstill } from "./journey.ts";
import type { TrainHere } from "./whereabouts.ts";

/** The railway as a board game. Trains stand at signals, one moves at a time, and time does not count. */

export interface Position extends Standstill {
  id: number;
  /** What no other train can be signalled over. */
  blocks: Segment[];
  /** Set while the train is still with a neighbour. */
  waitsAt: Boundary | null;
  /** The booked road first. */
  moves(): BoardMove[];
}

export interface BoardMove {
  /** Null for coming in from a neighbour, or running round. */
  route: Route | null;
  booked: boolean;
  to: Position;
  needsClear: ReadonlySet<Segment>;
  /** One of these must be clear too, if there are any. */
  overlaps: ReadonlySet<Segment>[];
  /** No train may be heading for a signal on these legs, which are the single line ahead taken the other way. */
  opposing: ReadonlySet<Leg>;
}

/** The positions that have been worked out, each of which follows from the box and the timetable alone. */
export class Positions {
  private readonly known = new Map<string, Position>();

  constructor(private readonly box: Box) {}

  of({ service, callsMade, doing, under, ahead }: TrainHere): Position {
    if (doing === "put-away") return this.at({ service, callsMade, under, post: null, finished: true });
    return this.at(
      runAlong({ service, callsMade }, [...under, ...ahead], under.length - 1, doing === "turned"),
    );
  }

  outside(service: Service, boundary: Boundary): Position {
    const stop = { service, callsMade: 0, under: [], post: null, finished: false };
    return this.keep(`${service.index} outside`, stop, boundary, () => this.entering(service, boundary));
  }

  /** The same position, for a train that may only make one move from it. */
  boundTo(position: Position, move: BoardMove): Position {
    return this.keep(`${position.id} by ${move.route?.index}`, position, null, () => [move]);
  }

  /** A call that a route cannot lead to is given up, as the driver would. */
  moveOver(from: Position, route: Route): BoardMove {
    const { service, under } = from;
    let { callsMade } = from;
    const booked = goalOf(service, callsMade)?.booked.routesToGo.has(route) ?? false;
    while (service.calls[callsMade]?.allowed.routesToGo.has(route) === false) callsMade++;
    const behind = under.filter((leg) => !route.legs.includes(leg));
    const tracks = [...route.tracks, ...route.alsoClear.tracks, ...(route.lever?.tracksClear ?? [])];
    return {
      route,
      booked,
      to: this.at(runAlong({ service, callsMade }, [...behind, ...route.legs], behind.length)),
      needsClear: segmentsOf(route.legs, tracks),
      overlaps: route.overlaps.map(({ legs, tracks: theirs }) => segmentsOf(legs, theirs)),
      opposing: new Set(
        route.ways.flatMap(({ legs }) =>
          legs.slice(legs.indexOf(route.entrance.post.leg) + 1).map((leg) => leg.opposite),
        ),
      ),
    };
  }

  private at(stop: Standstill): Position {
    const { service, callsMade, under, post, finished } = stop;
    const key = [service.index, callsMade, post?.index, finished, ...under.map((leg) => leg.index)].join();
    return this.keep(key, stop, null, (position) =>
      stop.afterRunRound
        ? [this.runningRound(stop, stop.afterRunRound)]
        : routesOn(position).map((route) => this.moveOver(position, route)),
    );
  }

  /** The whole run round counts as one move. */
  private runningRound({ under, service }: Standstill, after: Standstill): BoardMove {
    const engineM = service.stock.vehicles.find(isEngine)?.lengthM ?? 0;
    const routes = runRoundFrom(this.box, under, engineM)?.routes ?? [];
    const needsClear = segmentsOf(
      routes.flatMap(({ legs }) => legs),
      routes.flatMap(({ tracks }) => tracks),
    );
    return { route: null, booked: true, to: this.at(after), needsClear, overlaps: [], opposing: new Set() };
  }

  private keep(
    key: string,
    stop: Standstill,
    waitsAt: Boundary | null,
    findMoves: (position: Position) => BoardMove[],
  ): Position {
    const known = this.known.get(key);
    if (known) return known;
    let moves: BoardMove[] | undefined;
    const position: Position = {
      ...stop,
      id: this.known.size,
      blocks: [...stop.under, ...overlapKept(stop), ...approachKept(stop)].map((leg) => leg.segment),
      waitsAt,
      moves() {
        moves ??= findMoves(position);
        return moves;
      },
    };
    this.known.set(key, position);
    return position;
  }

  private entering(service: Service, boundary: Boundary): BoardMove[] {
    const [road = []] = roadsFrom(boundary.inward, ({ post }) => post !== null && stopsTrains(post, false));
    const legs = [boundary.inward, ...road.map(({ leg }) => leg)];
    const { post } = last(legs);
    return [
      {
        route: null,
        booked: true,
        to: this.at(runAlong({ service, callsMade: 0 }, legs, 0)),
        needsClear: segmentsOf(legs, []),
        overlaps: (post ? overlapsBeyond(post, []) : []).map((overlap) => segmentsOf(overlap.legs, [])),
        opposing: new Set(wayOutTo(this.box, boundary)?.legs),
      },
    ];
  }
}

function segmentsOf(legs: readonly Leg[], tracks: readonly TrackCircuit[]): Set<Segment> {
  return new Set([
    ...legs.flatMap(({ segment }) => [segment, ...segment.fouls]),
    ...tracks.flatMap(({ segments }) => segments),
  ]);
}

/** A panel does not let go of the overlap in front of a train that is too long to stand clear behind. */
function overlapKept({ post, under }: Standstill): Leg[] {
  const route = post?.routesIn.find(
    ({ entrance, sections }) =>
      entrance.worked === "panel" &&
      sections.slice(0, -1).some(({ legs }) => legs.some((leg) => under.includes(leg))),
  );
  return route?.overlaps[0]?.legs ?? [];
}

/** A semaphore stays off until its train is clear of the points, so no other can be brought up to it. */
function approachKept({ post, under }: Standstill): Leg[] {
  return (post?.routesIn ?? []).flatMap(({ entrance, legs }) => {
    const isOnPoints = legs.some((leg) => leg.segment.fouls.length > 0 && under.includes(leg));
    return entrance.head === "semaphore" && isOnPoints ? entrance.post.leg : [];
  });
}

/** Any platform of its station will do for a call, unless it is to join there. A train is not sent to another destination. */
function routesOn({ service, callsMade, post }: Standstill): Route[] {
  const goal = goalOf(service, callsMade);
  if (!goal || !post) return [];
  const [booked = [], allowed = []] = [goal.booked, goal.allowed].map(({ routesToGo }) =>
    post.routesOut
      .filter((route) => routesToGo.has(route) && route.entrance.under === null)
      .sort((a, b) => (routesToGo.get(a) ?? 0) - (routesToGo.get(b) ?? 0)),
  );
  const joins = goal === service.calls.at(-1) && partnersOf(service).length > 0;
  const others = (goal === service.exit || joins) && booked.length > 0 ? [] : allowed;
  return [...new Set([...booked, ...others])];
}
