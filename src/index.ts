import { findSetup } from "./cli/find-setup.ts";
import { parseForBox } from "./commands/other-box.ts";
import { ticksIn } from "./common/units.ts";
import { setupWarnings } from "./drafting/warnings/warnings.ts";
import { InputError, type Warning } from "./input/input-error.ts";
import { groundPlanOf } from "./layout/ground-plan/ground-plan.ts";
import { refusalText } from "./presenting/words/refusals/explain.ts";
import { replay } from "./records/saving.ts";
import { perform } from "./shift/perform.ts";
import { runTo } from "./shift/running.ts";
import { setupOf } from "./shift/setup.ts";
import { now, openShift } from "./shift/shift.ts";
import { type Assessor, assess, assessedResults } from "./training/assessor.ts";
import { keepGivenMarks, saveAssessed } from "./training/reopening.ts";

/** The engine as a library. People build on all of this: add to it, never change it. */

export { InputError, type Warning };

export type Results = ReturnType<typeof assessedResults> & { warnings: Warning[] };

/** All in metres. `atM` is the yardage, and x and y run as they do on the diagram. */
export interface LinePlan {
  line: string;
  places: { atM: number; xM: number; yM: number }[];
}

export interface ShiftOptions {
  /** Varies lateness, drivers and faults. The default is 1. */
  seed?: number;
  /** What-ifs to switch on, and parameters to set. */
  with?: string[];
  set?: Record<string, number>;
  /** The code page of files that are not Unicode, such as `windows-1250`. */
  encoding?: string;
  /** On a railway, the box that is worked and marked. The default is its first. */
  box?: string;
}

/** One run of a scenario. Bad input throws an InputError. */
export class Shift {
  readonly #assessor: Assessor;
  readonly #warnings: Warning[];

  private constructor(assessor: Assessor, warnings: Warning[] = []) {
    this.#warnings = [...warnings, ...setupWarnings(assessor.shift.setup)];
    this.#assessor = assessor;
  }

  /** `target` is a box or scenario id, a box folder or a scenario file. */
  static open(
    target: string,
    { seed = 1, with: whatIfs, set, encoding, box: boxId }: ShiftOptions = {},
  ): Shift {
    if (!Number.isSafeInteger(seed) || seed < 0)
      throw new InputError(`a seed is a whole number, not ${seed}`);
    const warnings: Warning[] = [];
    const { box, scenario, railway } = findSetup(target, boxId, { encoding, warnings });
    return new Shift(
      assess(openShift({ ...setupOf(box, scenario, seed), railway, with: whatIfs, set })),
      warnings,
    );
  }

  /** Replays what `save` gave, or a shift that the app saved, to where it stopped. Its marks are those it was given. */
  static resume(saved: string): Shift {
    const replayed = replay({ file: "saved shift", text: saved }, assess);
    keepGivenMarks(replayed);
    return new Shift(replayed.watcher);
  }

  /** Takes any command that a script can give. A refusal is an answer, and not an error. */
  command(text: string): { ok: boolean; reason?: string } {
    const { shift } = this.#assessor;
    const { at, command } = parseForBox(text, shift, shift.run.shifts);
    const refusal = perform(at, command, { by: "signaller" });
    return refusal ? { ok: false, reason: refusalText(refusal) } : { ok: true };
  }

  /** Lets time go by, with the automatic signaller on duty if `auto`. */
  run(seconds: number, { auto = false }: { auto?: boolean } = {}): void {
    if (!Number.isFinite(seconds) || seconds < 0)
      throw new InputError(`a shift cannot run for ${seconds} seconds`);
    const { shift } = this.#assessor;
    runTo(shift, now(shift) + ticksIn(seconds), auto);
  }

  /** As `line-clear run --json` prints them. */
  results(): Results {
    return structuredClone({ ...assessedResults(this.#assessor, []), warnings: this.#warnings });
  }

  /** Where each line of the worked box lies on the ground. It runs straight from each place to the next. */
  plan(): LinePlan[] {
    return [...groundPlanOf(this.#assessor.shift.box)].map(([{ id }, places]) => ({
      line: id,
      places: places.map(({ atM, place: [xM, yM] }) => ({ atM, xM, yM })),
    }));
  }

  save(): string {
    return saveAssessed(this.#assessor);
  }
}
