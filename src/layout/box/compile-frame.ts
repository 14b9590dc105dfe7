import { include, present } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml, LeverData } from "./box-schema.ts";
import { addLock, compileLocking } from "./compile-locking.ts";
import type { BackLock, ElectricLock, Lever, LeverWorks, Route, Signal, Stroke } from "./signalling.ts";
import type { Neighbour, Points, TrackCircuit } from "./track.ts";

interface Frame {
  yaml: BoxYaml;
  plan: TrackPlan;
  signals: Signal[];
  levers: Lever[];
}

/** The `workedBy` of a lever that an air motor moves, at the call of a route lever. */
const MACHINE = "machine";

export function compileFrame(yaml: BoxYaml, plan: TrackPlan, signals: Signal[]): Lever[] {
  const frame: Frame = { yaml, plan, signals, levers: [] };
  const rows = Object.entries(yaml.data.levers).map(([id, data]) => {
    const lever = bareLever(frame, id, data);
    frame.levers.push(lever);
    return { lever, data, path: ["levers", id] };
  });
  for (const { lever, data, path } of rows) {
    lever.works = worksOf(frame, data, path);
    if (!data.name && lever.works.kind !== "spare") yaml.fail(path, `lever ${lever.id} needs a name`);
    lever.slots = data.slots.map((id) => yaml.find(signals, id, "signal", [...path, "slots"]));
    for (const signal of lever.slots) signal.slots.push(lever);
  }
  for (const { lever, data, path } of rows) {
    connect(frame, lever);
    lever.backLock = backLockOf(frame, lever, data, path);
    compileLocking(yaml, frame.levers, lever, data);
  }
  for (const points of plan.points) {
    findRelease(yaml, points);
    if (points.worked === "rodding" && !points.lever)
      yaml.fail(["points", points.id], `no lever works the rodding to points ${points.id}`);
  }
  for (const { id, entrance, lever } of signals.flatMap((signal) => signal.routes)) {
    if (entrance.worked === "lever" && !lever)
      yaml.fail(["signals", entrance.id], `no lever works the route ${id}`);
  }
  return frame.levers;
}

function tracksOf({ yaml, plan }: Frame, ids: string[], path: Path): TrackCircuit[] {
  return ids.map((id) => yaml.find(plan.tracks, id, "track circuit", path));
}

function neighbourOf({ yaml, plan }: Frame, id: string | undefined, path: Path): Neighbour | null {
  return id ? yaml.find(plan.neighbours, id, "neighbour", path) : null;
}

function electricLockOf(frame: Frame, data: LeverData["anyOf"][number], path: Path): ElectricLock {
  const tracksClear = tracksOf(frame, data.tracksClear, [...path, "tracksClear"]);
  const tracksOccupied = tracksOf(frame, data.tracksOccupied, [...path, "tracksOccupied"]);
  const both = tracksOccupied.find((track) => tracksClear.includes(track));
  if (both) frame.yaml.fail(path, `${both.id} cannot be both clear and occupied`);
  return {
    tracksClear,
    tracksOccupied,
    lineClear: neighbourOf(frame, data.lineClear, [...path, "lineClear"]),
  };
}

function bareLever(frame: Frame, id: string, data: LeverData): Lever {
  const path = ["levers", id];
  const anyOf = data.anyOf.map((way, row) => {
    if (way.tracksClear.length + way.tracksOccupied.length === 0 && !way.lineClear)
      frame.yaml.fail([...path, "anyOf", row], "this asks for nothing, so the lever would always be free");
    return electricLockOf(frame, way, [...path, "anyOf", row]);
  });
  return {
    kind: "lever",
    index: frame.levers.length,
    id,
    name: data.name ?? "Spare",
    works: { kind: "spare" },
    workedBy:
      data.workedBy?.toLowerCase() === MACHINE
        ? MACHINE
        : neighbourOf(frame, data.workedBy, [...path, "workedBy"]),
    calledBy: null,
    slots: [],
    locks: [],
    sequential: [],
    ...electricLockOf(frame, data, path),
    anyOf,
    backLock: null,
  };
}

function worksOf({ yaml, plan, signals, levers }: Frame, data: LeverData, path: Path): LeverWorks {
  const points = (id: string, key: string): Points =>
    yaml.find(plan.points, id, "set of points", [...path, key]);
  const called = (stroke: Stroke): Lever | null =>
    data[stroke] ? yaml.find(levers, data[stroke], "lever", [...path, stroke]) : null;
  const signal = data.signal ? yaml.find(signals, data.signal, "signal", [...path, "signal"]) : null;
  const jobs: (LeverWorks | null)[] = [
    signal && { kind: "signal", signal, route: routeOf(yaml, signal, data, path) },
    data.points ? { kind: "points", points: points(data.points, "points") } : null,
    data.bolts ? { kind: "bolt", points: points(data.bolts, "bolts"), lie: data.road ?? null } : null,
    data.detonators
      ? {
          kind: "placer",
          placer: yaml.find(plan.placers, data.detonators, "detonator placer", [...path, "detonators"]),
        }
      : null,
    data.push || data.pull ? { kind: "routes", push: called("push"), pull: called("pull") } : null,
  ];
  const [job, another] = jobs.filter(present);
  if (another) yaml.fail(path, "a lever works one thing: a signal, points, a bolt, detonators or routes");
  return job ?? (data.slots.length > 0 ? { kind: "slot" } : { kind: "spare", paint: data.paint });
}

function routeOf(yaml: BoxYaml, signal: Signal, data: LeverData, path: Path): Route | null {
  if (data.route) return yaml.find(signal.routes, data.route, `route from ${signal.id}`, [...path, "route"]);
  if (signal.routes.length > 1)
    yaml.fail([...path, "signal"], `${signal.id} has several routes; say which with \`route\``);
  return signal.routes[0] ?? null;
}

function connect({ yaml, levers }: Frame, lever: Lever): void {
  const { works } = lever;
  const fail = (problem: string): never => yaml.fail(["levers", lever.id], problem);
  const claim = (thing: { id: string; lever: Lever | null }): void => {
    if (thing.lever) fail(`lever ${thing.lever.id} already works ${thing.id}`);
    thing.lever = lever;
  };
  if (works.kind === "signal") {
    claim(works.route ?? works.signal);
    works.signal.lever ??= lever;
  } else if (works.kind === "placer") claim(works.placer);
  else if (works.kind === "points") claim(works.points);
  else if (works.kind === "bolt") {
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

/** Points that a lever works can lie in a panel's route only at a ground frame, which the panel can keep locked. */
function findRelease(yaml: BoxYaml, points: Points): void {
  const { lever } = points;
  const route = points.routes.find(({ entrance }) => entrance.worked === "panel");
  if (!lever || !route) return;
  const release =
    lever.locks.find(
      ({ when, held, lever: { works } }) =>
        held === "reverse" &&
        when.length === 1 &&
        when[0]?.lever === lever &&
        ["spare", "release"].includes(works.kind),
    )?.lever ??
    yaml.fail(
      ["levers", lever.id],
      `points ${points.id} are called by the panel's route ${route.id}, so a lever can work them only at a ground frame; give it \`releasedBy\` a lever that works nothing else`,
    );
  release.works = {
    kind: "release",
    points: [...(release.works.kind === "release" ? release.works.points : []), points],
  };
  points.release = release;
}

function backLockOf(
  frame: Frame,
  lever: Lever,
  { checkLock, backLock }: LeverData,
  path: Path,
): BackLock | null {
  const { yaml, plan } = frame;
  if (checkLock)
    return {
      kind: "check",
      neighbour: lever.lineClear ?? yaml.fail([...path, "checkLock"], "a check lock needs `lineClear`"),
    };
  if (!backLock) return null;
  const place = [...path, "backLock"];
  const route = lever.works.kind === "signal" ? lever.works.route : null;
  const tracks = tracksOf(frame, backLock.tracks, place);
  if (!route) return yaml.fail(place, "only a stop signal's lever has a back lock");
  for (const track of tracks) include(track.routes, route);
  const routes = frame.signals.flatMap((signal) => signal.routes);
  const holds = backLock.holds.map((id) => yaml.find(routes, id, "route", place));
  for (const held of holds) held.heldBy.push(lever);
  return {
    kind: "route",
    holds,
    route,
    tracks,
    treadle: backLock.treadle ? yaml.find(plan.treadles, backLock.treadle, "treadle", place) : null,
    ticks: ticksIn(backLock.seconds),
  };
}
