import type { Source } from "../input/input-error.ts";
import type { Box } from "../layout/box/box.ts";
import type { Route } from "../layout/box/signalling.ts";
import type { Points } from "../layout/box/track.ts";
import { readSetup } from "../layout/read-setup.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import type { CheckProgress, CheckReport } from "../presenting/views/check-view.ts";
import { faultText } from "../presenting/words/event-words.ts";
import type { Setup } from "../shift/setup.ts";
import { boundsFor } from "./bounds.ts";
import { sentence, toldSteps } from "./counterexample-words.ts";
import { frameProblems } from "./frame-problems.ts";
import { type Overrun, overrunsOf, unseenSeconds } from "./overruns.ts";
import { partsFollowing, searchAreasOf } from "./parts.ts";
import { reliancesOf } from "./reliances/reliances.ts";
import { type Finding, search } from "./search.ts";
import { stage } from "./staging.ts";
import { stockIn, type TrainKind, trainKindsOf } from "./trains.ts";
import { type GivenFault, openUntimedModel, type Release, type UntimedModel } from "./untimed-model.ts";

export interface CheckOptions {
  /** Asked often. The search ends when it says no. */
  goOn(progress: CheckProgress): boolean;
  /** The box's other scenarios. Their stock is judged too, though their faults are not. */
  others?: readonly Source[];
}

const EQUIPMENT = ["track", "points", "signal", "lever", "treadle", "neighbour"];
const MOST_PROBLEMS = 5;
const MOST_FAULT_SETS = 200;
/** Parts share what has been worked out, until it takes more memory than it is worth. */
const MOST_SNAPSHOTS_SHARED = 100_000;

/** Each way that the seed could place a scenario's equipment faults. */
function faultSets({ faults }: Scenario): GivenFault[][] {
  return faults
    .map(({ candidates }) => candidates.filter(({ target }) => EQUIPMENT.includes(target.kind)))
    .filter(({ length }) => length > 0)
    .reduce<GivenFault[][]>(
      (sets, choices) =>
        sets.flatMap((set) => choices.map((fault) => [...set, fault])).slice(0, MOST_FAULT_SETS + 1),
      [[]],
    );
}

/** A crossing's controls only ever hold a signal at danger, and need a clock. */
function withoutCrossings(box: Box): Box {
  for (const signal of box.signals) signal.crossing = null;
  return { ...box, crossings: [] };
}

/** Assumed: the least that a timed release must run, however near a stand its trains may be. */
const LEAST_RELEASE_S = 30;

function releaseOf(route: Route, overruns: readonly Overrun[], trains: readonly TrainKind[]): Release {
  const times = overruns.map(({ seconds }) => (route.lever ? seconds.inSight : seconds.fullSpeed));
  return { stoppedS: Math.max(LEAST_RELEASE_S, ...times), seenS: unseenSeconds(route, trains) };
}

/** Throws an InputError if the box or the scenario is not valid. */
export function checkBox(setup: Setup, { goOn, others = [] }: CheckOptions): CheckReport {
  const { box, scenario } = readSetup(setup);
  const stocked = others
    .filter(({ file }) => file !== setup.scenario.file)
    .map((other) => ({ file: other.file, stocks: stockIn(setup.box, other) }));
  const own = scenario.services.map(({ stock }) => stock);
  const trains = trainKindsOf(box, [...own, ...stocked.flatMap(({ stocks }) => stocks)]);
  const files = [
    { file: "the box", stocks: box.stocks },
    { file: "the scenario", stocks: own },
    ...stocked,
  ].flatMap(({ file, stocks }) => (stocks.length > 0 ? file : []));
  const overruns = new Map(box.routes.map((route) => [route, overrunsOf(box.routes, route, trains)]));
  const releases = [...overruns].map(([route, each]) => releaseOf(route, each, trains));
  const parts = searchAreasOf(box, overruns);
  const sets = faultSets(scenario);
  const jobs = sets.flatMap((faults) => parts.map((part) => ({ part, faults })));
  let model: UntimedModel | undefined;
  const found = new Map<string, Finding & { faults: GivenFault[] }>();
  const unheld: Points[] = [];
  let [states, done] = [0, 0];
  for (const [place, { part, faults }] of jobs.entries()) {
    const progress = (more: number): boolean =>
      goOn({ done, parts: jobs.length, states: states + more, problems: found.size });
    if (found.size >= MOST_PROBLEMS || !progress(0)) break;
    if (!model || part === parts[0] || model.snapshots.count > MOST_SNAPSHOTS_SHARED)
      model = openUntimedModel(withoutCrossings(box), scenario, releases, faults);
    const searched = search(model, part, progress);
    states += searched.states;
    done += Number(searched.finished);
    unheld.push(...searched.unheld);
    if (searched.givenUp && searched.findings.length === 0)
      jobs.splice(place + 1, 0, ...partsFollowing(box, part).map((each) => ({ part: each, faults })));
    for (const finding of searched.findings) {
      const name = `${finding.hazard.kind} ${finding.hazard.subject}`;
      if (finding.steps.length < (found.get(name)?.steps.length ?? Number.MAX_VALUE))
        found.set(name, { ...finding, faults });
    }
  }
  const relianceDetails = reliancesOf({ box, trains, overruns, unheld });
  const problems = [
    ...[...found.values()].map((finding) => {
      const given = finding.faults.map(({ kind, target }) => `Fault: ${faultText(kind, target.id)}.`);
      const steps = [...given, ...toldSteps(finding)];
      const summary = sentence(finding.hazard.text, finding);
      const shift = finding.steps.length > 0 ? stage(setup, finding, finding.faults) : null;
      return { kind: finding.hazard.kind, message: [summary, ...steps].join(" "), summary, steps, shift };
    }),
    // With a track plan, these only explain a route that cannot be set.
    ...(parts.length === 0 || [...found.values()].some(({ hazard }) => hazard.kind === "unworkable")
      ? frameProblems(box.levers)
      : []
    ).map((summary) => ({
      kind: "unworkable",
      message: summary,
      summary,
      steps: [],
      shift: null,
    })),
  ];
  const whole = done === jobs.length && jobs.length > 0 && sets.length <= MOST_FAULT_SETS;
  const reach =
    jobs.length === 0
      ? "This box has no signalled track, so there is nothing to judge its locking against."
      : `${done} of ${jobs.length} parts were searched to the end. ${boundsFor(trains, files)}`;
  return {
    verdict: problems.length > 0 ? "unsafe" : whole ? "safe" : "incomplete",
    states,
    bounds: reach,
    problems,
    reliances: relianceDetails.map(({ text }) => text),
    relianceDetails,
  };
}
