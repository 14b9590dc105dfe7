import { boxesFollowing, readSchoolRules, schoolInstructionProblem } from "../drafting/local-instructions.ts";
import { InputError, type Source } from "../input/input-error.ts";
import type { Box } from "../layout/box/box.ts";
import { readBox } from "../layout/box/read-box.ts";
import type { RuleChange } from "../layout/scenario/rule-settings.ts";
import { rulesFileText } from "../rules/rules-file.ts";
import { bundledBoxes } from "./bundled-boxes.ts";

/** Reads, writes and checks a school's rules, for the Rule book page. `own` are the boxes in the workshop. */

let bundled: Box[] | undefined;

async function boxesWith(own: Source[]): Promise<Box[]> {
  bundled ??= (await bundledBoxes()).map(readBox);
  const sound = own.flatMap((source) => {
    try {
      return readBox(source);
    } catch (error) {
      // A draft that has a mistake cannot be worked, so no instruction is for it yet.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return [...bundled, ...sound];
}

export const schoolRules = {
  rulesFileText,

  async readRules(source: Source, own: Source[]) {
    return readSchoolRules(source, await boxesWith(own));
  },

  async boxNames(own: Source[]) {
    return (await boxesWith(own)).map(({ id, name }) => ({ id, name }));
  },

  /** What is wrong with a local instruction, or the names of the boxes that can follow it. */
  async tryInstruction(instruction: RuleChange, own: Source[]) {
    const boxes = await boxesWith(own);
    return {
      fault: schoolInstructionProblem(instruction, boxes),
      boxes: boxesFollowing(instruction, boxes).map(({ name }) => name),
    };
  },
};
