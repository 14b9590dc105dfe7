import { commandText } from "../../../commands/command.ts";
import { fits } from "../../../layout/cues.ts";
import { isSameMove } from "../../../staff/local-instructions.ts";
import type { LocalInstruction } from "../../../staff/staff.ts";
import type { Check } from "../check.ts";

/** A school's own instruction: a command that is forbidden, or one that an event calls for. */
export function localCheck({ when, due, never }: LocalInstruction): Check {
  let calledS: number | null = null;
  return {
    event(event, { nowS }) {
      if (when && fits(when, event)) calledS ??= nowS;
      return null;
    },
    command(command) {
      if (due && calledS !== null && isSameMove(due, command)) calledS = null;
      return (
        never &&
        isSameMove(never, command) &&
        `You gave “${commandText(command)}”, against a local instruction.`
      );
    },
    owed: () =>
      due && calledS !== null ? [{ key: `${calledS}`, subject: `“${commandText(due)}”`, deed: "given" }] : [],
  };
}
