import type { Command } from "../../commands/command.ts";
import { named, partiesOf } from "../../commands/vocabulary.ts";
import type { Staff } from "../staff.ts";
import { messageToRepeat, repeatOf } from "./repeating.ts";
import { rightFacts } from "./right-facts.ts";

/** A short command with the particulars that it stands for written out. Any other is as it was. */
export function inFull(staff: Staff, command: Command): Command {
  const { call } = staff.state.telephone;
  const heard = command.verb === "repeat-back" && call && messageToRepeat(call);
  const facts =
    command.verb === "phone"
      ? rightFacts(staff, named(partiesOf(staff), command.party), command.message, command.about ?? "")
      : heard && repeatOf(staff, heard);
  const isShort = (command.verb === "phone" || command.verb === "repeat-back") && !command.facts;
  return isShort && facts && Object.keys(facts).length > 0 ? { ...command, facts } : command;
}
