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
import type { TaskView, Watch } from "../presenting/views/desk-view.ts";
import type { Marks } from "../presenting/views/training-view.ts";
import type { Log, Setup } from "../records/saved-shift.ts";
import { saveLog } from "../records/saving.ts";
import { step } from "../shift/running.ts";
import { now, openShift } from "../shift/shift.ts";
import { assess } from "../training/assessor.ts";
import { markAgain, withTrace } from "../training/reopening.ts";
import { draftOf, improvisedDraft, writeDrill } from "../training/supervision/drill-writing.ts";
import { type Mirror, reflect } from "../training/supervision/mirror.ts";
import { watchOf } from "../training/supervision/watch.ts";
import { setupFor } from "./layouts.ts";
import { schoolRules } from "./school-rules.ts";

/** An instructor's paperwork, in a worker of its own so that it never holds up a shift. */

const REBUILT =
  "The desk kept only this attempt's commands and marks. The marks are as they were given, but what you see is a replay by a later Line Clear, and may differ from what happened.";

const tasks = new Map<string, Setup>();
/** By trainee. */
const mirrors = new Map<string, Mirror>();

function setupOf(task: string): Setup {
  const setup = tasks.get(task);
  if (!setup) throw new Error("The task has not been taken up");
  return setup;
}

function describe(setup: Setup): TaskView {
  const read = readSetup(setup);
  return { box: describeBox(read.box), scenario: describeScenario(read), plan: describeGroundPlan(read.box) };
}

const office = {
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

  describe,

  takeUp(task: string, setup: Setup): TaskView {
    tasks.set(task, setup);
    return describe(setup);
  },

  watch(trainee: string, task: string, log: Log, orders: string[]): Watch {
    const setup = setupOf(task);
    const held = mirrors.get(trainee);
    const mirror = reflect(held?.shift.setup === setup ? held : undefined, setup, log);
    mirrors.set(trainee, mirror);
    return watchOf(mirror, orders);
  },

  /** A command just as it will be logged, or an error saying why it cannot be. */
  spell(text: string, task: string): string {
    const setup = setupOf(task);
    const shift = [...mirrors.values()].find((mirror) => mirror.shift.setup === setup)?.shift;
    return commandText(parseCommand(text, shift ?? readSetup(setup)));
  },

  markAgain,
  withTrace,

  /** An attempt that is still going is no longer assessed, so that its debrief opens. */
  savedShift(setup: Setup, log: Log): string {
    return saveLog({ ...setup, assessed: false }, log);
  },

  /** A finished attempt, up to the moment that its marks stood. */
  markedShift(task: string, log: Log, marks: Marks): string {
    const setup = setupOf(task);
    const { shift } = reflect(undefined, setup, log);
    return saveLog(setup, { tick: now(shift), commands: shift.commands }, { marks, finished: true });
  },

  /** The same for an attempt of which the first release kept only the commands and the marks. */
  rebuiltShift(setup: Setup, log: Log, marks: Marks): string {
    return saveLog(setup, log, { marks, finished: true }, REBUILT);
  },

  /** How the automatic signaller does at a drill, which shows whether it can be passed. */
  rehearse(setup: Setup): Marks {
    const assessor = assess(openShift(setup));
    while (!assessor.final) step(assessor.shift, true);
    return assessor.final;
  },
};

export type Office = typeof office;

expose(office);
