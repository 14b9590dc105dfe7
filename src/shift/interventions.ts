import type { FaultCommand, Intervention } from "../commands/command.ts";
import { named, partiesOf } from "../commands/vocabulary.ts";
import { ticksIn } from "../common/units.ts";
import { targetsOf } from "../layout/faults/catalogue.ts";
import { canBePlayed, giveUpPart, ringAs, takePart } from "../staff/played-parts.ts";
import { addSpecial, delayTrain } from "../staff/stand-in/dispatch.ts";
import { giveReply, speakAs } from "../staff/telephone/calls.ts";
import { beginFault, mendFault } from "../wiring/set-fault.ts";
import { now, type Shift } from "./shift.ts";

/** Carries out an instructor's command, and says whether it changed anything. */
export function intervene(shift: Shift, command: Intervention): boolean {
  const { box, scenario, staff } = shift;
  switch (command.verb) {
    case "fault":
      return startFault(shift, command);
    case "mend": {
      const { armed } = staff.faults;
      staff.faults.armed = armed.filter(({ kind, id }) => kind !== command.fault || id !== command.on);
      const target = named(targetsOf(command.fault, shift), command.on);
      return mendFault(staff, command.fault, target) || staff.faults.armed.length < armed.length;
    }
    case "delay": {
      const delayed = delayTrain(staff, named(scenario.services, command.train), ticksIn(command.byS));
      const text = command.byS % 60 === 0 ? `${command.byS / 60} min` : `${command.byS} s`;
      if (delayed) shift.emit({ kind: "instructor-delay", id: command.train, text });
      return delayed;
    }
    case "add-train": {
      const added = addSpecial(staff, named(scenario.services, command.train));
      if (added) shift.emit({ kind: "instructor-special", id: command.train, text: "" });
      return added;
    }
    case "tell":
    case "bookmark":
      shift.emit({ kind: command.verb === "tell" ? "instructor-message" : "bookmark", text: command.text });
      return true;
    case "play": {
      const [party, taking] = [named(partiesOf(shift), command.party), command.setting === "on"];
      if (!canBePlayed(staff, party)) return false;
      shift.emit({ kind: taking ? "part-taken" : "part-given-up", id: party.id, text: party.name });
      (taking ? takePart : giveUpPart)(staff, party);
      return true;
    }
    case "ring":
      if (!canBePlayed(staff, { id: command.neighbour })) return false;
      ringAs(staff, named(box.neighbours, command.neighbour), command.code);
      return true;
    case "speak":
      speakAs(staff, named(partiesOf(shift), command.party), command.text);
      return true;
    case "reply":
      return giveReply(staff);
  }
}

function startFault(
  shift: Shift,
  { fault: kind, on, intermittent, forS, afterS, when }: FaultCommand,
): boolean {
  const target = named(targetsOf(kind, shift), on);
  const manner = { intermittent, lastsTicks: forS && ticksIn(forS) };
  if (afterS === 0 && when === null) return beginFault(shift.staff, kind, target, manner);
  const delayTicks = ticksIn(afterS);
  shift.staff.faults.armed.push({
    ...{ kind, index: target.index, id: on, ...manner },
    ...{ trigger: when, delayTicks, dueTick: when === null ? now(shift) + delayTicks : null },
  });
  return true;
}
