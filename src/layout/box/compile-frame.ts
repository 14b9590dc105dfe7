import { include, present } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxPaper, LeverData } from "./box-schema.ts";
import { addLock, compileLocking } from "./compile-locking.ts";
import type { BackLock, Lever, LeverWorks, Route, Signal, Stroke } from "./signalling.ts";
import type { Neighbour, Points, TrackCircuit } from "./track.ts";

interface Frame {
  paper: BoxPaper;
  plan: TrackPlan;
  signals: Signal[];
  levers: Lever[];
}

/** The `workedBy` of a lever that an air motor moves, at the call of a route lever. */
const MACHINE = "machine";

export function compileFrame(paper: BoxPaper, plan: TrackPlan, signals: Signal[]): Lever[] {
  const frame: Frame = { paper, plan, signals, levers: [] };
  const rows = Object.entries(paper.data.levers).map(([id, data]) => {
    const lever = bareLever(frame, id, data);
    frame.levers.push(lever);
    return { lever, data, path: ["levers", id] };
  });
  for (const { lever, data, path } of rows) {
    lever.works = worksOf(frame, data, path);
    if (!data.name && lever.works.kind !== "spare") paper.fail(path, `lever ${lever.id} needs a name`);
    lever.slots = data.slots.map((id) => paper.find(signals, id, "signal", [...path, "slots"]));
    for (const signal of lever.slots) signal.slots.push(lever);
  }
  for (const { lever, data, path } of rows) {
    connect(frame, lever);
    lever.backLock = backLockOf(frame, lever, data, path);
    compileLocking(paper, frame.levers, lever, data);
  }
  for (const points of plan.points) {
    if (points.worked === "rodding" && !points.lever)
      paper.fail(["points", points.id], `no lever works the rodding to points ${points.id}`);
  }
  for (const { id, entrance, lever } of signals.flatMap((signal) => signal.routes)) {
    if (entrance.worked === "lever" && !lever)
      paper.fail(["signals", entrance.id], `no lever works the route ${id}`);
  }
  return frame.levers;
}

function tracksOf({ paper, plan }: Frame, ids: string[], path: Path): TrackCircuit[] {
  return ids.map((id) => paper.find(plan.tracks, id, "track circuit", path));
}

function bareLever(frame: Frame, id: string, data: LeverData): Lever {
  const { paper, plan } = frame;
  const neighbour = (key: "workedBy" | "lineClear"): Neighbour | null =>
    data[key] ? paper.find(plan.neighbours, data[key], "neighbour", ["levers", id, key]) : null;
  return {
    kind: "lever",
    index: frame.levers.length,
    id,
    name: data.name ?? "Spare",
    works: { kind: "spare" },
    workedBy: data.workedBy?.toLowerCase() === MACHINE ? MACHINE : neighbour("workedBy"),
    calledBy: null,
    slots: [],
    locks: [],
    sequential: [],
    tracksClear: tracksOf(frame, data.tracksClear, ["levers", id, "tracksClear"]),
    lineClear: neighbour("lineClear"),
    backLock: null,
  };
}

function worksOf({ paper, plan, signals, levers }: Frame, data: LeverData, path: Path): LeverWorks {
  const points = (id: string, key: string): Points =>
    paper.find(plan.points, id, "set of points", [...path, key]);
  const called = (stroke: Stroke): Lever | null =>
    data[stroke] ? paper.find(levers, data[stroke], "lever", [...path, stroke]) : null;
  const signal = data.signal ? paper.find(signals, data.signal, "signal", [...path, "signal"]) : null;
  const jobs: (LeverWorks | null)[] = [
    signal && { kind: "signal", signal, route: routeOf(paper, signal, data, path) },
    data.points ? { kind: "points", points: points(data.points, "points") } : null,
    data.bolts ? { kind: "bolt", points: points(data.bolts, "bolts"), lie: data.road ?? null } : null,
    data.detonators
      ? {
          kind: "placer",
          placer: paper.find(plan.placers, data.detonators, "detonator placer", [...path, "detonators"]),
        }
      : null,
    data.push || data.pull ? { kind: "routes", push: called("push"), pull: called("pull") } : null,
  ];
  const [job, another] = jobs.filter(present);
  if (another) paper.fail(path, "a lever works one thing: a signal, points, a bolt, detonators or routes");
  return job ?? (data.slots.length > 0 ? { kind: "slot" } : { kind: "spare", paint: data.paint });
}

function routeOf(paper: BoxPaper, signal: Signal, data: LeverData, path: Path): Route | null {
  if (data.route) return paper.find(signal.routes, data.route, `route from ${signal.id}`, [...path, "route"]);
  if (signal.routes.length > 1)
    paper.fail([...path, "signal"], `${signal.id} has several routes; say which with \`route\``);
  return signal.routes[0] ?? null;
}

function connect({ paper, levers }: Frame, lever: Lever): void {
  const { works } = lever;
  const fail = (problem: string): never => paper.fail(["levers", lever.id], problem);
  const claim = (thing: { id: string; lever: Lever | null }): void => {
    if (thing.lever) fail(`lever ${thing.lever.id} already works ${thing.id}`);
    thing.lever = lever;
  };
  if (works.kind === "signal") {
    claim(works.route ?? works.signal);
    works.signal.lever ??= lever;
  } else if (works.kind === "placer") claim(works.placer);
  else if (works.kind === "points") {
    const panelRoute = works.points.routes.find(({ entrance }) => entrance.worked === "panel");
    if (panelRoute)
      fail(
        `points ${works.points.id} are called by the panel's route ${panelRoute.id}, so no lever can work them`,
      );
    claim(works.points);
  } else if (works.kind === "bolt") {
    const driver = levers.find(
      (other) => other.works.kind === "points" && other.works.points === works.points,
    );
    if (!driver || works.points.worked !== "rodding")
      fail("only points worked by rodding have a separate bolt");
    // A bolt through the stretcher holds the points lever whatever the locking table says.
    else addLock({ when: [{ lever, lie: "reverse" }], lever: driver, held: works.lie ?? "both-ways" });
    works.points.boltLevers.push(lever);
  } else if (works.kind === "routes") {
    for (const stroke of ["push", "pull"] as const) {
      const called = works[stroke];
      if (called && (called.workedBy !== MACHINE || called.calledBy))
        fail(`${called.id} must be a machine's lever that no other calls`);
      if (called) called.calledBy = { lever, stroke };
    }
  }
}

function backLockOf(
  frame: Frame,
  lever: Lever,
  { checkLock, backLock }: LeverData,
  path: Path,
): BackLock | null {
  const { paper, plan } = frame;
  if (checkLock)
    return {
      kind: "check",
      neighbour: lever.lineClear ?? paper.fail([...path, "checkLock"], "a check lock needs `lineClear`"),
    };
  if (!backLock) return null;
  const place = [...path, "backLock"];
  const route = lever.works.kind === "signal" ? lever.works.route : null;
  const tracks = tracksOf(frame, backLock.tracks, place);
  if (!route) return paper.fail(place, "only a stop signal's lever has a back lock");
  for (const track of tracks) include(track.routes, route);
  const routes = frame.signals.flatMap((signal) => signal.routes);
  const holds = backLock.holds.map((id) => paper.find(routes, id, "route", place));
  for (const held of holds) held.heldBy.push(lever);
  return {
    kind: "route",
    holds,
    route,
    tracks,
    treadle: backLock.treadle ? paper.find(plan.treadles, backLock.treadle, "treadle", place) : null,
    ticks: ticksIn(backLock.seconds),
  };
}
