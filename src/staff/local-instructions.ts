import { type Command, commandText } from "../commands/command.ts";
import { parseCommand } from "../commands/parse-command.ts";
import type { Vocabulary } from "../commands/vocabulary.ts";
import { byId, include, remove } from "../common/lists.ts";
import { InputError } from "../input/input-error.ts";
import { type Cued, fits } from "../layout/cues.ts";
import type { RulesInForce } from "../rules/in-force.ts";
import type { LocalInstruction, Staff } from "./staff.ts";

/** An instruction with no `box` is for every box that has the things that it names. */
export function localInstructionsFor(vocabulary: Vocabulary, { local }: RulesInForce): LocalInstruction[] {
  return local.flatMap(({ id, box, when, do: due, never }) => {
    if (box && !byId([vocabulary.box], box)) return [];
    const read = (text: string | undefined): Command | null => (text ? parseCommand(text, vocabulary) : null);
    try {
      return { id, when: when ?? null, due: read(due), never: read(never) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (box) throw new InputError(`the local instruction ${id} cannot be followed: ${error.problem}`);
      return [];
    }
  });
}

export function noticeLocalCue({ local, state }: Staff, event: Cued): void {
  for (const { id, when } of local) if (when && fits(when, event)) include(state.localDue, id);
}

export function noticeLocalCommand({ local, state }: Staff, command: Command): void {
  for (const { id, due } of local) if (due && isSameMove(due, command)) remove(state.localDue, id);
}

/** Whatever particulars or reason it was given with. */
export function isSameMove(written: Command, given: Command): boolean {
  return `${commandText(given)} `.startsWith(`${commandText(written)} `);
}
