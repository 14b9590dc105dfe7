import type { Path } from "../input/paper.ts";
import { include } from "../lists.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxPaper, LeverData } from "./box-schema.ts";
import type { Lever, LeverLie, LeverWorks, Lock, Signal } from "./signalling.ts";

export function compileFrame(paper: BoxPaper, plan: TrackPlan, signals: Signal[]): Lever[] {
  const rows = Object.entries(paper.data.levers).map(([id, data], index) => {
    const path = ["levers", id];
    const works = worksOf(paper, plan, signals, data, path);
    const lever: Lever = {
      kind: "lever",
      index,
      id,
      name: data.name ?? (works.kind === "spare" ? "Spare" : paper.fail(path, `lever ${id} needs a name`)),
      works,
      locks: [],
      sequential: [],
      tracksClear: data.tracksClear.map((track) =>
        paper.find(plan.tracks, track, "track circuit", [...path, "tracksClear"]),
      ),
    };
    return { lever, data, path };
  });
  const levers = rows.map((row) => row.lever);
  for (const { lever, data, path } of rows) {
    connect(paper, levers, lever);
    lever.sequential = data.sequential.map((id) => paper.find(levers, id, "lever", [...path, "sequential"]));
    const pulled: LeverLie = { lever, lie: "reverse" };
    addLocks(paper, levers, [pulled], data, path);
    data.conditional.forEach((locking, index) => {
      const place = [...path, "conditional", index];
      const when = Object.entries(locking.when).map(([id, lie]) => ({
        lever: paper.find(levers, id, "lever", [...place, "when"]),
        lie,
      }));
      addLocks(paper, levers, [pulled, ...when], locking, place);
    });
  }
  for (const points of plan.points) {
    if (
      points.worked === "rodding" &&
      !levers.some(({ works }) => works.kind === "points" && works.points === points)
    ) {
      paper.fail(["points", points.id], `no lever works the rodding to points ${points.id}`);
    }
  }
  return levers;
}

function worksOf(
  paper: BoxPaper,
  plan: TrackPlan,
  signals: Signal[],
  data: LeverData,
  path: Path,
): LeverWorks {
  const jobs: LeverWorks[] = [];
  if (data.signal)
    jobs.push({ kind: "signal", signal: paper.find(signals, data.signal, "signal", [...path, "signal"]) });
  for (const [key, kind] of [
    ["points", "points"],
    ["bolts", "bolt"],
  ] as const) {
    const id = data[key];
    if (id) jobs.push({ kind, points: paper.find(plan.points, id, "set of points", [...path, key]) });
  }
  if (jobs.length > 1) paper.fail(path, "a lever works one thing: a signal, points or a bolt");
  return jobs[0] ?? { kind: "spare" };
}

function connect(paper: BoxPaper, levers: Lever[], lever: Lever): void {
  const { works } = lever;
  const fail = (problem: string): never => paper.fail(["levers", lever.id], problem);
  if (works.kind === "spare") return;
  if (works.kind === "signal") {
    if (works.signal.lever) fail(`lever ${works.signal.lever.id} already works signal ${works.signal.id}`);
    works.signal.lever = lever;
    return;
  }
  const { points } = works;
  const driver = levers.find((other) => other.works.kind === "points" && other.works.points === points);
  if (works.kind === "points") {
    if (driver !== lever) fail(`lever ${driver?.id} already works points ${points.id}`);
    const panelRoute = points.routes.find(({ entrance }) => entrance.worked === "panel");
    if (panelRoute)
      fail(`points ${points.id} are called by the panel's route ${panelRoute.id}, so no lever can work them`);
    points.lever = lever;
    return;
  }
  if (!driver || points.worked !== "rodding") fail(`only points worked by rodding have a separate bolt`);
  // A bolt through the stretcher holds the points lever whatever the locking table says.
  else addLock({ when: [{ lever, lie: "reverse" }], lever: driver, held: "both-ways" });
  points.boltLevers.push(lever);
}

function addLocks(
  paper: BoxPaper,
  levers: Lever[],
  when: LeverLie[],
  locking: Pick<LeverData, "releasedBy" | "locks" | "bothWays">,
  path: Path,
): void {
  for (const [key, held] of [
    ["releasedBy", "reverse"],
    ["locks", "normal"],
    ["bothWays", "both-ways"],
  ] as const) {
    for (const id of locking[key]) {
      const lever = paper.find(levers, id, "lever", [...path, key]);
      if (when.some((condition) => condition.lever === lever))
        paper.fail([...path, key], `lever ${id} cannot lock itself`);
      addLock({ when, lever, held });
    }
  }
}

function addLock(lock: Lock): void {
  for (const { lever } of [lock, ...lock.when]) include(lever.locks, lock);
}
