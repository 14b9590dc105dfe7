import type { FactName } from "../../commands/facts.ts";
import type { Staff } from "../../staff/staff.ts";
import { messageToRepeat, repeatOf } from "../../staff/telephone/repeating.ts";
import { linesOf } from "../words/calls/transcript.ts";
import type { TelephoneView } from "./shift-view.ts";

export function describeTelephone(staff: Staff): TelephoneView {
  const { call, ringing } = staff.state.telephone;
  const heard = call?.awaiting === "repeat-back" && messageToRepeat(call);
  return {
    ringing: ringing.map(({ party }) => party.name),
    call: call && {
      party: call.party,
      awaiting: call.awaiting,
      lines: linesOf(staff.box, call),
      toRepeat: heard ? (Object.keys(repeatOf(staff, heard)) as FactName[]) : [],
    },
  };
}
