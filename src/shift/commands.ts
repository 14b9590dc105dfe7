import { setCollar } from "../interlocking/collars.ts";
import { moveLever } from "../interlocking/frame/levers.ts";
import type { Refusal } from "../interlocking/refusal.ts";
import { cancelRoute, setAuto, setRoute, turnSwitch } from "../interlocking/routes/panel.ts";
import { InputError } from "../layout/input/input-error.ts";
import { byId } from "../layout/lists.ts";
import { type Command, commandText } from "../layout/script/command.ts";
import { controlsOf, FAULTS_ON } from "../layout/script/parse-command.ts";
import { authorise } from "../railway/drivers/duties.ts";
import { serviceOf } from "../railway/trains/train.ts";
import { carry, setFault } from "../wiring/wiring.ts";
import type { LoggedCommand } from "./saved-shift.ts";
import { now, type Shift } from "./shift.ts";

/** The one door: mouse, keyboard, script and automatic signaller all come through `perform`. */

export type ShiftRefusal =
  | Refusal
  | { kind: "no-authority-needed"; train: string }
  | { kind: "fault-unchanged"; command: Command & { verb: "fault" | "mend" } };

export function perform(
  shift: Shift,
  command: Command,
  from: Pick<LoggedCommand, "by" | "line">,
): ShiftRefusal | null {
  const refusal = apply(shift, command);
  shift.commands.push({ tick: now(shift), text: commandText(command), ...from });
  carry(shift.wiring);
  return refusal;
}

function apply({ box, interlocking, railway, wiring }: Shift, command: Command): ShiftRefusal | null {
  switch (command.verb) {
    case "route":
      return setRoute(interlocking, named(box.signals, command.entrance), command.exit);
    case "cancel":
      return cancelRoute(interlocking, named(box.signals, command.signal));
    case "auto":
      return setAuto(interlocking, named(box.signals, command.signal), command.setting === "on");
    case "switch":
      return turnSwitch(interlocking, named(box.points, command.points), command.position);
    case "pull":
    case "restore":
      return moveLever(interlocking, {
        lever: named(box.levers, command.lever),
        lie: command.verb === "pull" ? "reverse" : "normal",
      });
    case "collar":
    case "uncollar":
      return setCollar(interlocking, named(controlsOf(box), command.control), command.verb === "collar");
    case "authorise": {
      const train = railway.state.trains.find(
        (candidate) => serviceOf(railway, candidate).id === command.train,
      );
      return train && authorise(railway, train)
        ? null
        : { kind: "no-authority-needed", train: command.train };
    }
    case "fault":
    case "mend": {
      const equipment = named(FAULTS_ON[command.fault](box)[0], command.on);
      return setFault(wiring, command.fault, equipment, command.verb === "fault")
        ? null
        : { kind: "fault-unchanged", command };
    }
  }
}

function named<T extends { id: string }>(list: readonly T[], id: string): T {
  const found = byId(list, id);
  if (!found) throw new InputError(`there is nothing here called ${id}`);
  return found;
}
