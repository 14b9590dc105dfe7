import { z } from "zod";
import { type Command, LONGEST_COMMAND } from "../commands/command.ts";
import { parseCommand } from "../commands/parse-command.ts";
import { at, last, unique } from "../common/lists.ts";
import { ticksIn, YARD_M } from "../common/units.ts";
import { InputError } from "../input/input-error.ts";
import { readYamlFile } from "../input/yaml-file.ts";
import { timerOn } from "../interlocking/timers.ts";
import type { Leg } from "../layout/box/track.ts";
import { readSetup } from "../layout/read-setup.ts";
import { RULE_BOOK_IDS } from "../layout/scenario/rule-settings.ts";
import { SCENARIO_FORMAT } from "../layout/scenario/scenario-schema.ts";
import { saveShift } from "../records/saving.ts";
import { rulesOf } from "../rules/in-force.ts";
import { perform } from "../shift/perform.ts";
import type { Setup } from "../shift/setup.ts";
import { now, openShift, type Shift, tick } from "../shift/shift.ts";
import { sentence, stepWords } from "./counterexample-words.ts";
import type { SearchStep } from "./moves.ts";
import type { Finding } from "./search.ts";
import { type GivenFault, isPrompt } from "./untimed-model.ts";

/**
 * Acts a counterexample out in a whole shift, for the debrief. Each train is a light engine, held by a
 * stall while the steps have it waiting, and each step is a bookmark.
 */

const ENGINE = {
  vehicles: [{ kind: "diesel", feet: 30, wheelbase: 12 }],
  ...{ mph: 15, acceleration: 0.8, fullPowerMph: 15, serviceBrake: 0.9, emergencyBrake: 1.2, buildUp: 1 },
};
const ENGINE_M = 12;
/** From the signal back to the front of a place for each engine. */
const SET_BACK_M = [4, 24];
const LONGEST_STEP_TICKS = ticksIn(400);
const AFTERMATH_TICKS = ticksIn(90);
const IDS = ["0Z01", "0Z02"];

/** A place as long as an engine, ending some way short of a leg's far end. */
function placeBefore({ segment, direction }: Leg, backM: number): object {
  const [endM, way] = direction === "down" ? [segment.toM, -1] : [segment.fromM, 1];
  const ends = [backM, backM + ENGINE_M + 2].map((metres) => Math.round((endM + way * metres) / YARD_M));
  return { name: "stopping place", line: segment.line.id, from: Math.min(...ends), to: Math.max(...ends) };
}

function setBackOf({ part: { journeys } }: Finding, train: number): number {
  const shared = train === 1 && journeys[0]?.[0]?.entrance.post === journeys[1]?.[0]?.entrance.post;
  return at(SET_BACK_M, Number(shared));
}

/** At its first signal, unless it is its distance from the signal that matters. */
function startOf({ part, steps }: Finding, train: number): Leg {
  const start = at(part.starts, train);
  const reached = steps.flatMap((step) => (step.kind === "front" && step.train === train ? step.legs : []));
  return (
    (train === 0 && part.tooClose.length > 0 && start.findLast((leg) => reached.includes(leg))) || last(start)
  );
}

function scenarioFor(
  setup: Setup,
  finding: Finding,
  faults: readonly GivenFault[],
  trains: number[],
): Setup["scenario"] {
  const { onTheDay = {} } = readYamlFile(
    setup.scenario,
    z.looseObject({ onTheDay: z.looseObject({}).optional() }),
    SCENARIO_FORMAT,
  ).data;
  const journeyOf = (train: number) => at(finding.part.journeys, train);
  const places = trains.flatMap((train) => [
    [`start-${train}`, placeBefore(startOf(finding, train), setBackOf(finding, train))],
    [`finish-${train}`, placeBefore(last(last(journeyOf(train)).legs), 2)],
  ]);
  const scenario = {
    ...{
      format: SCENARIO_FORMAT,
      box: readSetup(setup).box.id,
      name: "Counterexample",
      start: "12:00",
      end: "13:00",
    },
    summary: sentence(finding.hazard.text, finding),
    onTheDay: { ...onTheDay, places: Object.fromEntries(places) },
    stock: { "light-engine": ENGINE },
    trains: trains.map((train) => ({
      ...{ id: IDS[train], name: "Light engine", stock: "light-engine", class: 2 },
      stands: { at: `start-${train}`, facing: startOf(finding, train).direction },
      calls: [{ at: `finish-${train}` }],
    })),
    faults: faults.map(({ kind, target }) => ({ kind, on: target.id })),
  };
  return { file: "counterexample.yaml", text: JSON.stringify(scenario) };
}

/** A saved shift, or null if there is no room on the track to stand the engines. */
export function stage(setup: Setup, finding: Finding, faults: readonly GivenFault[]): string | null {
  const trains = unique(finding.steps.flatMap((step) => ("train" in step ? step.train : []))).sort();
  let shift: Shift;
  try {
    // It is the locking that is on trial, and not a signaller.
    const rules = Object.fromEntries(RULE_BOOK_IDS.flatMap(rulesOf).map(({ id }) => [id, "off" as const]));
    shift = openShift({
      box: setup.box,
      scenario: scenarioFor(setup, finding, faults, trains),
      seed: 1,
      rules,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return null;
  }
  const instruct = (text: string): unknown =>
    perform(shift, parseCommand(text.slice(0, LONGEST_COMMAND), shift), { by: "instructor" });
  const hold = (train: number, held: boolean): void => {
    const stalled = shift.staff.faults.begun.some(
      ({ kind, id }) => kind === "train-stalled" && id === IDS[train],
    );
    if (held !== stalled) instruct(`${held ? "fault" : "mend"} train-stalled ${IDS[train]}`);
  };
  if (trains.length > 0) instruct("bookmark Between its steps, an engine is held still by stalling it.");
  for (const train of trains) hold(train, true);
  finding.steps.forEach((step, index) => {
    const words = stepWords(step, finding);
    if (words) instruct(`bookmark ${sentence(words, finding)}`);
    if (step.kind === "commands") for (const command of step.commands) work(shift, command);
    else if (step.kind === "front" || step.kind === "tail") {
      const goalM = distanceFor(finding, step);
      const engine = shift.railway.state.trains.find(({ service }) => service === trains.indexOf(step.train));
      if (!engine || goalM === null) return;
      if (step.kind === "front" && step.passing?.off === false)
        instruct(`fault driver-unresponsive ${IDS[step.train]}`);
      hold(step.train, false);
      runUntil(shift, () => engine.odometerM >= goalM || engine.accident !== null);
      const waits = finding.steps
        .slice(index + 1)
        .some(
          (later) =>
            later.kind !== "commands" &&
            later.kind !== "machine" &&
            !("train" in later && later.train === step.train),
        );
      hold(step.train, waits);
    } else if (step.kind !== "stop") runUntil(shift, hasHappened(shift, step));
  });
  instruct(`bookmark ${sentence(finding.hazard.text, finding)}`);
  for (const train of trains) hold(train, false);
  const endTick = now(shift) + (trains.length > 0 ? AFTERMATH_TICKS : ticksIn(5));
  runUntil(shift, () => now(shift) >= endTick);
  return saveShift(shift);
}

function runUntil(shift: Shift, done: () => boolean): void {
  const endTick = now(shift) + LONGEST_STEP_TICKS;
  while (!done() && now(shift) < endTick) tick(shift);
}

/** The search takes Line Clear as given, and rodding and arms as moving with their levers. */
function work(shift: Shift, command: Command): void {
  const neighbour =
    command.verb === "pull" && shift.box.levers.find(({ id }) => id === command.lever)?.lineClear;
  if (neighbour) {
    const offer = shift.box.bells.find(({ meaning }) => meaning === "offer")?.code ?? "";
    const block = at(shift.interlocking.state.blocks, neighbour.index);
    perform(shift, { verb: "play", party: neighbour.id, setting: "on" }, { by: "instructor" });
    for (const verb of ["bell", "ring"] as const)
      perform(shift, { verb, neighbour: neighbour.id, code: offer }, { by: "instructor" });
    runUntil(shift, () => block.sending !== "normal");
  }
  perform(shift, command, { by: "script" });
  const { movingArms, movingPoints } = shift.railway.state;
  runUntil(
    shift,
    () => movingArms.length === 0 && movingPoints.every((index) => !isPrompt(at(shift.box.points, index))),
  );
}

function hasHappened(
  shift: Shift,
  step: Exclude<SearchStep, { train: number } | { kind: "commands" }>,
): () => boolean {
  const startTick = now(shift);
  if (step.kind === "machine") return () => now(shift) >= startTick + ticksIn(1);
  if (step.kind === "stroke")
    return () => step.points.every(({ index }) => !shift.railway.state.movingPoints.includes(index));
  return () =>
    !timerOn(shift.interlocking, step.timer, (step.timer === "back-lock" && step.route.lever) || step.route);
}

/** How far an engine must run from its place to do a step. Null for one that is behind its place. */
function distanceFor(finding: Finding, step: Extract<SearchStep, { kind: "front" | "tail" }>): number | null {
  const approach = at(finding.part.starts, step.train);
  const road = finding.steps
    .flatMap((each) => (each.kind === "front" && each.train === step.train ? each.legs : []))
    .filter((leg) => !approach.includes(leg));
  const place = road.indexOf((step.kind === "front" ? step.legs[0] : step.onto) ?? last(approach));
  if (place < 0) return null;
  const beyondM = road.slice(0, place).reduce((sum, { segment }) => sum + segment.lengthM, 0);
  // Well on, so that the track circuit behind has proved clear.
  return (
    setBackOf(finding, step.train) +
    beyondM +
    (step.kind === "front" && finding.part.kind === "alone" ? 5 : ENGINE_M + 20)
  );
}
