import { expose } from "comlink";
import { commandText } from "../commands/command.ts";
import { parseCommand } from "../commands/parse-command.ts";
import { setupWarnings } from "../drafting/warnings/warnings.ts";
import { decodeFile } from "../importing/code-pages.ts";
import type { Source } from "../input/input-error.ts";
import { idOfBox } from "../layout/box/read-box.ts";
import { readSetup } from "../layout/read-setup.ts";
import { boxIdOf } from "../layout/scenario/read-scenario.ts";
import { describeBox } from "../presenting/views/describe-box.ts";
import { describeGroundPlan } from "../presenting/views/describe-ground.ts";
import { describeScenario } from "../presenting/views/describe-scenario.ts";
import type { TaskView, TraineeStatus } from "../presenting/views/desk-view.ts";
import type { Marks } from "../presenting/views/training-view.ts";
import { saveLog } from "../records/saving.ts";
import type { Log } from "../shift/log.ts";
import { step } from "../shift/running.ts";
import type { Setup } from "../shift/setup.ts";
import { now, openShift } from "../shift/shift.ts";
import { assess } from "../training/assessor.ts";
import { markAgain, withTrace } from "../training/reopening.ts";
import { replayTo, type TraineeReplay } from "../training/supervision/trainee-replay.ts";
import { traineeStatusOf } from "../training/supervision/trainee-status.ts";
import { draftOf, improvisedDraft, writeDrill } from "../training/supervision/write-drill.ts";
import { setupFor } from "./bundled-boxes.ts";
import { schoolRules } from "./school-rules.ts";

/** The worker that replays and marks trainees' shifts, writes drills and checks rules. It is separate so that it never holds up a shift. */

const REBUILT =
  "The desk kept only this attempt's commands and marks. The marks are as they were given, but what you see is a replay by a later Line Clear, and may differ from what happened.";

const tasks = new Map<string, Setup>();
/** By trainee. */
const replays = new Map<string, TraineeReplay>();

function setupOf(task: string): Setup {
  const setup = tasks.get(task);
  if (!setup) throw new Error("The task has not been opened");
  return setup;
}

function describeTask(setup: Setup): TaskView {
  const read = readSetup(setup);
  return { box: describeBox(read.box), scenario: describeScenario(read), plan: describeGroundPlan(read.box) };
}

const instructorApi = {
  setupFor,
  draftOf,
  improvisedDraft,
  writeDrill,
  decodeFile,
  setupWarnings,
  ...schoolRules,

  /** The box that a scenario file is for: one of the instructor's own, or one of ours. */
  async boxFor(scenario: Source, own: Source[]): Promise<Source> {
    const id = boxIdOf(scenario);
    return own.find((box) => idOfBox(box)?.toLowerCase() === id.toLowerCase()) ?? (await setupFor(id, 1)).box;
  },

  describe: describeTask,

  openTask(task: string, setup: Setup): TaskView {
    tasks.set(task, setup);
    return describeTask(setup);
  },

  watch(trainee: string, task: string, log: Log, orders: string[]): TraineeStatus {
    const setup = setupOf(task);
    const held = replays.get(trainee);
    const replay = replayTo(held?.shift.setup === setup ? held : undefined, setup, log);
    replays.set(trainee, replay);
    return traineeStatusOf(replay, orders);
  },

  /** A command just as it will be logged, or an error saying why it cannot be. */
  normaliseCommand(text: string, task: string): string {
    const setup = setupOf(task);
    const shift = [...replays.values()].find((replay) => replay.shift.setup === setup)?.shift;
    return commandText(parseCommand(text, shift ?? readSetup(setup)));
  },

  markAgain,
  withTrace,

  /** An attempt that is still going is no longer assessed, so that its debrief opens. */
  savedShift(setup: Setup, log: Log): string {
    return saveLog({ ...setup, assessed: false }, log);
  },

  /** A finished attempt, up to the moment that its marks became final. */
  markedShift(task: string, log: Log, marks: Marks): string {
    const setup = setupOf(task);
    const { shift } = replayTo(undefined, setup, log);
    return saveLog(setup, { tick: now(shift), commands: shift.commands }, { marks, finished: true });
  },

  /** The same for an attempt of which the first release kept only the commands and the marks. */
  rebuiltShift(setup: Setup, log: Log, marks: Marks): string {
    return saveLog(setup, log, { marks, finished: true }, REBUILT);
  },

  /** How the automatic signaller does at a drill, which shows whether it can be passed. */
  autoMarks(setup: Setup): Marks {
    const assessor = assess(openShift(setup));
    while (!assessor.final) step(assessor.shift, true);
    return assessor.final;
  },
};

export type InstructorApi = typeof instructorApi;

expose(instructorApi);
