import { isIntervention } from "../commands/command.ts";
import { parseCommand } from "../commands/parse-command.ts";
import type { Vocabulary } from "../commands/vocabulary.ts";
import { byId, least, listed } from "../common/lists.ts";
import { InputError, type Source, type Warning } from "../input/input-error.ts";
import type { Box } from "../layout/box/box.ts";
import type { RuleChange, RuleSettings } from "../layout/scenario/rule-settings.ts";
import { readRulesFile } from "../rules/rules-file.ts";
import { cueProblem } from "./warnings/cues.ts";

/** Finds local instructions that could never be marked, when they are written. */

const PARTS = ["do", "never", "when"] as const;

export interface InstructionProblem {
  part: (typeof PARTS)[number] | "box";
  problem: string;
}

function commandProblem(text: string, vocabulary: Vocabulary): string | null {
  try {
    const command = parseCommand(text, vocabulary);
    return isIntervention(command) ? `${command.verb} is an instructor's command, not a signaller's` : null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problem;
  }
}

/** Why an instruction cannot be followed in one shift. */
export function instructionProblems(instruction: RuleChange, vocabulary: Vocabulary): InstructionProblem[] {
  return PARTS.flatMap((part) => {
    const text = instruction[part];
    const problem = text && (part === "when" ? cueProblem : commandProblem)(text, vocabulary);
    return problem ? { part, problem } : [];
  });
}

/** A school's instruction holds for every shift at a box, so it cannot count on any one train. */
function problemsAt(box: Box, instruction: RuleChange): InstructionProblem[] {
  return instructionProblems(instruction, { box, scenario: { services: [] } });
}

function boxesMeant({ box }: RuleChange, boxes: readonly Box[]): Box[] {
  return boxes.filter((each) => !box || byId([each], box));
}

export function boxesFollowing(instruction: RuleChange, boxes: readonly Box[]): Box[] {
  return boxesMeant(instruction, boxes).filter((box) => problemsAt(box, instruction).length === 0);
}

/** Null if some box can follow it. */
export function schoolInstructionProblem(
  instruction: RuleChange,
  boxes: readonly Box[],
): InstructionProblem | null {
  const meant = boxesMeant(instruction, boxes);
  const nearest = least(
    meant.map((box) => problemsAt(box, instruction)),
    ({ length }) => length,
  );
  if (!nearest) {
    const ids = boxes.map(({ id }) => id);
    return { part: "box", problem: `there is no box called ${instruction.box}; try ${listed(ids, "or")}` };
  }
  const [fault] = nearest;
  if (!fault) return null;
  const namesTrain = /\b\d[a-z]\d\d\b/i.test(instruction[fault.part] ?? "");
  const problem = [
    meant.length > 1 ? "no box can follow this: " : "",
    fault.problem,
    namesTrain ? "; only a scenario's own rules can name a train" : "",
  ];
  return { ...fault, problem: problem.join("") };
}

/**
 * Reads a rules file, and refuses it if a local instruction is wrong. One for a box that is not among `boxes`
 * cannot be checked, and is kept with a note.
 */
export function readSchoolRules(
  source: Source,
  boxes: readonly Box[],
): { rules: RuleSettings; unchecked: Warning[] } {
  const { data, fail, lineOf, file } = readRulesFile(source);
  const unchecked: Warning[] = [];
  for (const [id, setting] of Object.entries(data.rules)) {
    const fault = typeof setting === "object" && schoolInstructionProblem(setting, boxes);
    if (!fault) continue;
    const [path, message] = [["rules", id, fault.part], `${id}, \`${fault.part}\`: ${fault.problem}`];
    if (fault.part === "box") unchecked.push({ file, line: lineOf(path), message });
    else fail(path, message);
  }
  return { rules: data.rules, unchecked };
}
