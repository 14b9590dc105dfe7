import { at, byId, include, last, least, present } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml, RouteData } from "./box-schema.ts";
import { claimOf, MOST_ROADS, roadsFrom, type Step, stepsFrom } from "./roads.ts";
import {
  allowSettingBack,
  exitIdOf,
  flankOf,
  lineEndId,
  overlapsBeyond,
  sectionsOf,
  tracksProving,
} from "./route-parts.ts";
import { type Route, type RouteExit, type Section, type Signal, stopsTrains } from "./signalling.ts";
import { type Leg, type Lie, runsWith, type Setting, type TrackCircuit } from "./track.ts";

const APPROACH_LOCKING_S = { main: 120, shunt: 30 };

/** A row of the control table, written or derived, with the road it describes. */
interface Row {
  entrance: Signal;
  road: Step[];
  data: Partial<RouteData>;
  path: Path;
}

/** A signal with rows in the control table has those routes; any other has one to each exit it can reach. */
export function compileRoutes(yaml: BoxYaml, plan: TrackPlan, signals: Signal[]): Route[] {
  const written = yaml.data.routes.map((data, index) =>
    writtenRow(yaml, plan, signals, data, ["routes", index]),
  );
  const rows = signals
    .filter(({ role, worked }) => role !== "distant" && worked !== "fixed")
    .flatMap((signal) => {
      const own = written.filter(({ entrance }) => entrance === signal);
      return own.length > 0 ? own : derivedRows(yaml, signal);
    });
  const routes = rows.map((row, index) => compileRoute(yaml, plan, row, index));
  nameLineEnds(routes, rows);
  routes.forEach((route, index) => {
    const { data, path } = at(rows, index);
    if (data.onward) route.onward = yaml.find(routes, data.onward, "route", [...path, "onward"]);
    const repeats = route.entrance.routes.some(
      ({ exitId, onward }) => exitId === route.exitId && onward === route.onward,
    );
    if (repeats || byId(routes, route.id) !== route) {
      yaml.fail(path, `the route ${route.id} is given twice`);
    }
    for (const key of ["conflicts", "compatible"] as const) {
      for (const id of data[key] ?? []) {
        const other = yaml.find(routes, id, "route", [...path, key]);
        include(route[key], other);
        include(other[key], route);
      }
    }
    crossReference(route);
  });
  for (const signal of signals) checkRoutesOf(yaml, plan, signal);
  return routes;
}

function roadsOf(yaml: BoxYaml, signal: Signal, via: Setting[] = []): Step[][] {
  const shunting = signal.role === "shunt";
  const roads = roadsFrom(signal.post.leg, ({ post }) => post !== null && stopsTrains(post, shunting), via);
  if (roads.length >= MOST_ROADS) {
    yaml.fail(
      ["signals", signal.id],
      `${signal.id} leads to more than ${MOST_ROADS} roads; add signals between, or give its routes \`via\``,
    );
  }
  return roads.filter((road) => hasExit(road, shunting));
}

/** A road that goes round a circle with no signal on it has none. */
function hasExit(road: Step[], shunting: boolean): boolean {
  const { leg } = last(road);
  return stepsFrom(leg).length === 0 || (leg.post !== null && stopsTrains(leg.post, shunting));
}

/**
 * Where a signal reads to both ends of a line, every route to that line says which end. The line's own id still stands for
 * a signal's first route there, and is in that route's id.
 */
function nameLineEnds(routes: Route[], rows: Row[]): void {
  const toEnds = routes.filter(({ exit }) => exit.kind !== "post");
  const firstTo = ({ entrance, legs }: Route): Route | undefined =>
    toEnds.find(
      (other) => other.entrance === entrance && last(other.legs).segment.line === last(legs).segment.line,
    );
  const seconds = toEnds.filter((route) => firstTo(route)?.legs.at(-1) !== last(route.legs));
  for (const route of toEnds) {
    const end = last(route.legs);
    if (!seconds.some(({ legs }) => last(legs).segment.line === end.segment.line)) continue;
    route.exitId = lineEndId(end);
    if (seconds.includes(route))
      route.id = at(rows, route.index).data.name ?? `${route.entrance.id}-${route.exitId}`;
  }
}

function straightest(roads: Step[][]): Step[] | undefined {
  return least(roads, (road) => claimOf(road).settings.filter(({ lie }) => lie === "reverse").length);
}

function writtenRow(yaml: BoxYaml, plan: TrackPlan, signals: Signal[], data: RouteData, path: Path): Row {
  const entrance = yaml.find(signals, data.from, "signal", [...path, "from"]);
  if (entrance.role === "distant" || entrance.worked === "fixed") {
    yaml.fail([...path, "from"], `no route can start at ${entrance.id}, which is a distant or fixed signal`);
  }
  const lineEnds = plan.lines.flatMap(({ segments }) =>
    [at(segments, 0).legs.up, last(segments).legs.down].map((leg) => ({ id: lineEndId(leg), leg })),
  );
  const exit =
    byId(signals, data.to) ??
    byId(plan.lines, data.to) ??
    byId(lineEnds, data.to) ??
    yaml.find(plan.lines, data.to, "signal or line", [...path, "to"]);
  const via = settingsOf(yaml, plan, data.via, [...path, "via"]);
  const roads = roadsOf(yaml, entrance, via).filter((road) => {
    const arrives =
      "segments" in exit
        ? exitIdOf(road, false) === exit.id
        : last(road).leg === ("post" in exit ? exit.post : exit).leg;
    const { settings } = claimOf(road);
    return (
      arrives &&
      via.every((want) => settings.some(({ points, lie }) => points === want.points && lie === want.lie))
    );
  });
  const road =
    straightest(roads) ?? yaml.fail([...path, "to"], `no road leads from ${entrance.id} to ${exit.id}`);
  return { entrance, road, data, path };
}

function derivedRows(yaml: BoxYaml, entrance: Signal): Row[] {
  const shunting = entrance.role === "shunt";
  const byExit = new Map<string, Step[][]>();
  for (const road of roadsOf(yaml, entrance)) {
    if (!shunting && !road.every(({ leg }) => runsWith(leg))) continue;
    const exitId = exitIdOf(road, shunting);
    byExit.set(exitId, [...(byExit.get(exitId) ?? []), road]);
  }
  const roads = [...byExit.values()].map(straightest).filter(present);
  // A lever works one route, so only a panel's signal is given the far end of a line as well.
  const farEnds = (entrance.worked === "panel" ? [...byExit.values()] : []).map((ways) =>
    straightest(ways.filter((way) => !roads.some((road) => last(road).leg === last(way).leg))),
  );
  return [...roads, ...farEnds.filter(present)].map((road) => ({
    entrance,
    road,
    data: {},
    path: ["signals", entrance.id],
  }));
}

function settingsOf(yaml: BoxYaml, plan: TrackPlan, lies: Record<string, Lie>, path: Path): Setting[] {
  return Object.entries(lies).map(([id, lie]) => ({
    points: yaml.find(plan.points, id, "set of points", path),
    lie,
  }));
}

function exitOf(road: Step[]): RouteExit {
  const { post, end } = last(road).leg;
  if (post) return { kind: "post", post };
  return end.kind === "boundary" ? { kind: "boundary", boundary: end.boundary } : { kind: "buffers" };
}

function compileRoute(yaml: BoxYaml, plan: TrackPlan, row: Row, index: number): Route {
  const { entrance, road, data, path } = row;
  const track = (id: string, key: string): TrackCircuit =>
    yaml.find(plan.tracks, id, "track circuit", [...path, key]);
  const shunting = entrance.role === "shunt";
  const berth = entrance.post.leg.segment.track;
  const exit = exitOf(road);
  const exitId = exitIdOf(road, shunting);
  const claim = claimOf(road);
  const sections = sectionsOf(road, berth);
  if (shunting) allowSettingBack(sections);
  if (entrance.worked === "panel") protectFlanks(yaml, plan, row, sections);
  const { approachLocking, approachControl, holds } = data;
  return {
    index,
    id: data.name ?? `${entrance.id}-${exitId}`,
    entrance,
    lever: null,
    onward: null,
    exit,
    exitId,
    ...claim,
    sections,
    overlaps:
      exit.kind === "post" && !shunting && entrance.head !== "semaphore"
        ? overlapsBeyond(exit.post, claim.settings)
        : [],
    tracks: data.tracks?.map((id) => track(id, "tracks")) ?? tracksFor(entrance, claim.legs, berth),
    listsTracks: data.tracks !== undefined,
    alsoClear: {
      tracks: data.alsoClear?.tracks.map((id) => track(id, "alsoClear")) ?? [],
      when: settingsOf(yaml, plan, data.alsoClear?.when ?? {}, [...path, "alsoClear"]),
    },
    heldBy: [],
    ways: [],
    berth,
    indicator: data.indicator ?? null,
    approachLocking: {
      tracks: approachLocking?.tracks?.map((id) => track(id, "approachLocking")) ?? null,
      ticks: ticksIn(approachLocking?.seconds ?? APPROACH_LOCKING_S[shunting ? "shunt" : "main"]),
    },
    approachControl: approachControl
      ? {
          track: track(approachControl.track, "approachControl"),
          ticks: ticksIn(approachControl.seconds),
          when: settingsOf(yaml, plan, approachControl.when, [...path, "approachControl"]),
        }
      : null,
    holds: holds
      ? {
          points: yaml.find(plan.points, holds.points, "set of points", [...path, "holds"]),
          untilOccupied: track(holds.untilOccupied, "holds"),
          untilClear: track(holds.untilClear, "holds"),
        }
      : null,
    conflicts: [],
    compatible: [],
  };
}

/** A calling-on signal lets a train on to an occupied line, so it proves nothing from the platform on, or else not the last track circuit. */
function tracksFor({ under, head }: Signal, legs: Leg[], berth: TrackCircuit | null): TrackCircuit[] {
  const tracks = tracksProving(legs, berth);
  if (!under || head === "semaphore") return tracks;
  const shared = legs.slice(legs.findIndex(({ segment }) => segment.places.length > 0));
  return tracks.filter((track) => !shared.some(({ segment }) => segment.track === track));
}

/** Derived flank points release with the section they protect; written ones with the last that has pointwork. */
function protectFlanks(yaml: BoxYaml, plan: TrackPlan, { road, data, path }: Row, sections: Section[]): void {
  const isNew = ({ points }: Setting): boolean =>
    !sections.some(({ settings }) => settings.some((setting) => setting.points === points));
  if (data.flank) {
    const section =
      sections.findLast(({ legs }) => legs.some((leg) => leg.segment.fouls.length > 0)) ?? last(sections);
    for (const setting of settingsOf(yaml, plan, data.flank, [...path, "flank"])) {
      if (!isNew(setting))
        yaml.fail([...path, "flank"], `${setting.points.id} is in the route, not on its flank`);
      section.settings.push(setting);
    }
    return;
  }
  road.slice(1).forEach(({ leg }, index) => {
    const section = sections.find(({ legs }) => legs.includes(leg));
    for (const setting of flankOf(at(road, index).leg, leg))
      if (isNew(setting)) section?.settings.push(setting);
  });
}

function crossReference(route: Route): void {
  route.entrance.routes.push(route);
  route.entrance.post.routesOut.push(route);
  if (route.exit.kind === "post") route.exit.post.routesIn.push(route);
  for (const { post } of route.legs.slice(0, -1)) post?.routesPast.push(route);
  const tracks = [
    route.berth,
    ...route.tracks,
    ...route.alsoClear.tracks,
    ...route.sections.map((section) => section.track),
    ...route.overlaps.flatMap((overlap) => overlap.tracks),
    route.approachControl?.track,
    route.holds?.untilOccupied,
    route.holds?.untilClear,
  ];
  for (const track of tracks.filter(present)) include(track.routes, route);
  const settings = [...route.sections, ...route.overlaps].flatMap((claim) => claim.settings);
  settings.push(...route.alsoClear.when, ...(route.approachControl?.when ?? []));
  for (const points of [...settings.map((setting) => setting.points), route.holds?.points].filter(present)) {
    include(points.routes, route);
  }
}

function checkRoutesOf(yaml: BoxYaml, plan: TrackPlan, signal: Signal): void {
  const path = ["signals", signal.id];
  const [route, another] = signal.routes;
  if (signal.role === "distant" || signal.worked === "fixed") return;
  if (!route)
    yaml.fail(
      path,
      `no road leads on from ${signal.id} in the right direction, to a signal or the end of a line`,
    );
  if (signal.worked === "automatic" && route.settings.length > 0) {
    yaml.fail(
      path,
      `${signal.id} cannot be automatic: its section has points ${at(route.settings, 0).points.id}`,
    );
  }
  if (signal.head !== "semaphore") return;
  if (another)
    yaml.fail(
      path,
      `semaphore ${signal.id} could read to ${route.exitId} or ${another.exitId}; say which in \`routes\``,
    );
  const written = yaml.data.signals[signal.id]?.detects;
  const facing = route.legs.flatMap(({ end }) => (end.kind === "facing" ? [end.points] : []));
  const detected =
    written?.map((id) => yaml.find(plan.points, id, "set of points", [...path, "detects"])) ?? facing;
  for (const points of detected) {
    const setting = route.settings.find((candidate) => candidate.points === points);
    signal.detects.push(
      setting ?? yaml.fail([...path, "detects"], `${signal.id} does not read over ${points.id}`),
    );
    include(points.detectedBy, signal);
  }
}
