import { at, byId, include, last, least, present } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxPaper, RouteData } from "./box-schema.ts";
import { claimOf, MOST_ROADS, roadsFrom, type Step } from "./roads.ts";
import {
  allowSettingBack,
  exitIdOf,
  flankOf,
  overlapsBeyond,
  sectionsOf,
  tracksProving,
} from "./route-parts.ts";
import { type Route, type RouteExit, type Section, type Signal, stopsTrains } from "./signalling.ts";
import { type Lie, runsWith, type Setting, type TrackCircuit } from "./track.ts";

const APPROACH_LOCKING_S = { main: 120, shunt: 30 };

/** A row of the control table, written or derived, with the road it describes. */
interface Row {
  entrance: Signal;
  road: Step[];
  data: Partial<RouteData>;
  path: Path;
}

/** A signal with rows in the control table has those routes; any other has one to each exit it can reach. */
export function compileRoutes(paper: BoxPaper, plan: TrackPlan, signals: Signal[]): Route[] {
  const written = paper.data.routes.map((data, index) =>
    writtenRow(paper, plan, signals, data, ["routes", index]),
  );
  const rows = signals
    .filter(({ role, worked }) => role !== "distant" && worked !== "fixed")
    .flatMap((signal) => {
      const own = written.filter(({ entrance }) => entrance === signal);
      return own.length > 0 ? own : derivedRows(paper, signal);
    });
  const routes = rows.map((row, index) => compileRoute(paper, plan, row, index));
  routes.forEach((route, index) => {
    const { data, path } = at(rows, index);
    if (data.onward) route.onward = paper.find(routes, data.onward, "route", [...path, "onward"]);
    const repeats = route.entrance.routes.some(
      ({ exitId, onward }) => exitId === route.exitId && onward === route.onward,
    );
    if (repeats || byId(routes, route.id) !== route) {
      paper.fail(path, `the route ${route.id} is given twice`);
    }
    for (const key of ["conflicts", "compatible"] as const) {
      for (const id of data[key] ?? []) {
        const other = paper.find(routes, id, "route", [...path, key]);
        include(route[key], other);
        include(other[key], route);
      }
    }
    crossReference(route);
  });
  for (const signal of signals) checkRoutesOf(paper, plan, signal);
  return routes;
}

function roadsOf(paper: BoxPaper, signal: Signal, via: Setting[] = []): Step[][] {
  const shunting = signal.role === "shunt";
  const roads = roadsFrom(signal.post.leg, ({ post }) => post !== null && stopsTrains(post, shunting), via);
  if (roads.length >= MOST_ROADS) {
    paper.fail(
      ["signals", signal.id],
      `${signal.id} leads to more than ${MOST_ROADS} roads; add signals between, or give its routes \`via\``,
    );
  }
  return roads;
}

function straightest(roads: Step[][]): Step[] | undefined {
  return least(roads, (road) => claimOf(road).settings.filter(({ lie }) => lie === "reverse").length);
}

function writtenRow(paper: BoxPaper, plan: TrackPlan, signals: Signal[], data: RouteData, path: Path): Row {
  const entrance = paper.find(signals, data.from, "signal", [...path, "from"]);
  if (entrance.role === "distant" || entrance.worked === "fixed") {
    paper.fail([...path, "from"], `no route can start at ${entrance.id}, which is a distant or fixed signal`);
  }
  const exit = byId(signals, data.to) ?? paper.find(plan.lines, data.to, "signal or line", [...path, "to"]);
  const via = settingsOf(paper, plan, data.via, [...path, "via"]);
  const roads = roadsOf(paper, entrance, via).filter((road) => {
    const arrives = "post" in exit ? last(road).leg === exit.post.leg : exitIdOf(road, false) === exit.id;
    const { settings } = claimOf(road);
    return (
      arrives &&
      via.every((want) => settings.some(({ points, lie }) => points === want.points && lie === want.lie))
    );
  });
  const road =
    straightest(roads) ?? paper.fail([...path, "to"], `no road leads from ${entrance.id} to ${exit.id}`);
  return { entrance, road, data, path };
}

function derivedRows(paper: BoxPaper, entrance: Signal): Row[] {
  const shunting = entrance.role === "shunt";
  const byExit = new Map<string, Step[][]>();
  for (const road of roadsOf(paper, entrance)) {
    if (!shunting && !road.every(({ leg }) => runsWith(leg))) continue;
    const exitId = exitIdOf(road, shunting);
    byExit.set(exitId, [...(byExit.get(exitId) ?? []), road]);
  }
  const roads = [...byExit.values()].map(straightest).filter(present);
  return roads.map((road) => ({ entrance, road, data: {}, path: ["signals", entrance.id] }));
}

function settingsOf(paper: BoxPaper, plan: TrackPlan, lies: Record<string, Lie>, path: Path): Setting[] {
  return Object.entries(lies).map(([id, lie]) => ({
    points: paper.find(plan.points, id, "set of points", path),
    lie,
  }));
}

function exitOf(road: Step[]): RouteExit {
  const { post, end } = last(road).leg;
  if (post) return { kind: "post", post };
  return end.kind === "boundary" ? { kind: "boundary", boundary: end.boundary } : { kind: "buffers" };
}

function compileRoute(paper: BoxPaper, plan: TrackPlan, row: Row, index: number): Route {
  const { entrance, road, data, path } = row;
  const track = (id: string, key: string): TrackCircuit =>
    paper.find(plan.tracks, id, "track circuit", [...path, key]);
  const shunting = entrance.role === "shunt";
  const berth = entrance.post.leg.segment.track;
  const exit = exitOf(road);
  const exitId = exitIdOf(road, shunting);
  const claim = claimOf(road);
  const sections = sectionsOf(road, berth);
  if (shunting) allowSettingBack(sections);
  if (entrance.worked === "panel") protectFlanks(paper, plan, row, sections);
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
      exit.kind === "post" && !shunting && entrance.head !== "semaphore" ? overlapsBeyond(exit.post) : [],
    tracks: data.tracks?.map((id) => track(id, "tracks")) ?? tracksProving(claim.legs, berth),
    listsTracks: data.tracks !== undefined,
    alsoClear: {
      tracks: data.alsoClear?.tracks.map((id) => track(id, "alsoClear")) ?? [],
      when: settingsOf(paper, plan, data.alsoClear?.when ?? {}, [...path, "alsoClear"]),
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
          when: settingsOf(paper, plan, approachControl.when, [...path, "approachControl"]),
        }
      : null,
    holds: holds
      ? {
          points: paper.find(plan.points, holds.points, "set of points", [...path, "holds"]),
          untilOccupied: track(holds.untilOccupied, "holds"),
          untilClear: track(holds.untilClear, "holds"),
        }
      : null,
    conflicts: [],
    compatible: [],
  };
}

/** Derived flank points release with the section they protect; written ones with the last that has pointwork. */
function protectFlanks(
  paper: BoxPaper,
  plan: TrackPlan,
  { road, data, path }: Row,
  sections: Section[],
): void {
  const isNew = ({ points }: Setting): boolean =>
    !sections.some(({ settings }) => settings.some((setting) => setting.points === points));
  if (data.flank) {
    const section =
      sections.findLast(({ legs }) => legs.some((leg) => leg.segment.fouls.length > 0)) ?? last(sections);
    for (const setting of settingsOf(paper, plan, data.flank, [...path, "flank"])) {
      if (!isNew(setting))
        paper.fail([...path, "flank"], `${setting.points.id} is in the route, not on its flank`);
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

function checkRoutesOf(paper: BoxPaper, plan: TrackPlan, signal: Signal): void {
  const path = ["signals", signal.id];
  const [route, another] = signal.routes;
  if (signal.role === "distant" || signal.worked === "fixed") return;
  if (!route) paper.fail(path, `no road leads on from ${signal.id} in the right direction`);
  if (signal.worked === "automatic" && route.settings.length > 0) {
    paper.fail(
      path,
      `${signal.id} cannot be automatic: its section has points ${at(route.settings, 0).points.id}`,
    );
  }
  if (signal.head !== "semaphore") return;
  if (another)
    paper.fail(
      path,
      `semaphore ${signal.id} could read to ${route.exitId} or ${another.exitId}; say which in \`routes\``,
    );
  const written = paper.data.signals[signal.id]?.detects;
  const facing = route.legs.flatMap(({ end }) => (end.kind === "facing" ? [end.points] : []));
  const detected =
    written?.map((id) => paper.find(plan.points, id, "set of points", [...path, "detects"])) ?? facing;
  for (const points of detected) {
    const setting = route.settings.find((candidate) => candidate.points === points);
    signal.detects.push(
      setting ?? paper.fail([...path, "detects"], `${signal.id} does not read over ${points.id}`),
    );
    include(points.detectedBy, signal);
  }
}
