import { type Command, commandText, type Intervention, isIntervention } from "../commands/command.ts";
import { named, partiesOf } from "../commands/vocabulary.ts";
import { turnCommutator, useRelease } from "../interlocking/block/instruments.ts";
import { workRelief } from "../interlocking/block/relieving-instrument.ts";
import { selectMode } from "../interlocking/crossing-controls.ts";
import { moveLever, placeDetonators } from "../interlocking/frame/levers.ts";
import { strokeLever } from "../interlocking/frame/route-levers.ts";
import type { Interlocking } from "../interlocking/interlocking.ts";
import type { Refusal } from "../interlocking/refusal.ts";
import { cancelRoute, setAuto, setRoute, turnSwitch } from "../interlocking/routes/panel.ts";
import type { Lever } from "../layout/box/signalling.ts";
import { ringBell } from "../staff/block/ringing-bells.ts";
import { type SwitchingRefusal, turnBlockSwitch } from "../staff/block/switching-out.ts";
import { noticeLocalCommand } from "../staff/local-instructions.ts";
import { dropSettledDoubts } from "../staff/occurrences/symptoms.ts";
import { putOnReminders, type ReminderRefusal, takeOffReminders } from "../staff/reminders.ts";
import { outlookOf } from "../staff/signaller/outlook.ts";
import { planOf } from "../staff/signaller/plan.ts";
import { reasonsToCollar } from "../staff/signaller/trouble/collars.ts";
import {
  answer,
  checkRepeat,
  hangUp,
  type PhoneRefusal,
  phone,
  repeatBack,
} from "../staff/telephone/calls.ts";
import { carry } from "../wiring/wiring.ts";
import { intervene } from "./interventions.ts";
import type { LoggedCommand } from "./log.ts";
import { withTrainKeys } from "./repeated-headcodes.ts";
import { logCommand, now, type Shift } from "./shift.ts";

/** The one door: mouse, keyboard, script, instructor and automatic signaller all come through `perform`. */

export type ShiftRefusal =
  | Refusal
  | PhoneRefusal
  | ReminderRefusal
  | SwitchingRefusal
  | { kind: "already-on-duty"; automatic: boolean }
  | { kind: "no-relief" | "call-in-hand" }
  | { kind: "nothing-to-change"; command: Intervention };

export function perform(
  shift: Shift,
  command: Command,
  from: Pick<LoggedCommand, "by" | "line">,
): ShiftRefusal | null {
  const refusal = apply(shift, withTrainKeys(shift, command));
  const text = commandText(command);
  logCommand(shift, { tick: now(shift), text, ...from });
  if (refusal && !isIntervention(command))
    shift.emit({ kind: "refused", id: text.split(" ")[1] ?? "", state: command.verb });
  noticeLocalCommand(shift.staff, command);
  carry(shift.staff);
  dropSettledDoubts(shift.staff);
  for (const witness of shift.witnesses) witness();
  return refusal;
}

function apply(shift: Shift, command: Command): ShiftRefusal | null {
  const { box, interlocking, staff } = shift;
  if (isIntervention(command))
    return intervene(shift, command) ? null : { kind: "nothing-to-change", command };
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
    case "push":
    case "restore":
      return workLever(interlocking, named(box.levers, command.lever), command.verb);
    case "collar": {
      const control = named(box.controls, command.control);
      if (control.kind === "lever" && control.workedBy) return { kind: "worked-elsewhere", lever: control };
      return putOnReminders(
        staff,
        control,
        reasonsToCollar(planOf(outlookOf(staff)), control, command.reason),
      );
    }
    case "uncollar":
      return takeOffReminders(staff, named(box.controls, command.control), command.reason);
    case "detonators": {
      const placer = named(box.placers, command.placer);
      if (placer.lever)
        return workLever(interlocking, placer.lever, command.setting === "on" ? "pull" : "restore");
      placeDetonators(interlocking, placer, command.setting === "on");
      return null;
    }
    case "select":
      return selectMode(
        interlocking,
        named(box.crossings, command.crossing),
        command.mode === "non-stopping",
      );
    case "bell":
      ringBell(staff, named(box.neighbours, command.neighbour), command.code);
      return null;
    case "block":
      return turnCommutator(interlocking, named(box.neighbours, command.neighbour), command.position);
    case "release":
      return useRelease(interlocking, named(box.neighbours, command.neighbour));
    case "relieve":
      return workRelief(interlocking, command.move);
    case "phone":
      return phone(
        staff,
        named(partiesOf(shift), command.party),
        command.message,
        command.about ?? "",
        command.facts,
      );
    case "answer":
      return answer(staff);
    case "repeat-back":
      return repeatBack(staff, command.facts);
    case "confirm":
    case "correct":
      return checkRepeat(staff, command.verb);
    case "hang-up":
      return hangUp(staff);
    case "register":
      shift.emit({ kind: "register", state: command.keeper });
      return null;
    case "enter":
      shift.emit({ kind: "entry", id: command.train, state: command.column, text: command.time });
      return null;
    case "hand-in":
      shift.emit({ kind: "handed-in" });
      return null;
    case "sign-on":
    case "sign-off": {
      const automatic = command.verb === "sign-off";
      if (staff.state.automatic === automatic) return { kind: "already-on-duty", automatic };
      if (shift.scenario.kind !== "shift") return { kind: "no-relief" };
      if (automatic && staff.state.telephone.call?.awaiting) return { kind: "call-in-hand" };
      staff.state.automatic = automatic;
      shift.emit({ kind: "handover", state: automatic ? "signed-off" : "signed-on" });
      return null;
    }
    case "block-switch":
      return turnBlockSwitch(staff, command.setting === "out");
    case "note":
      shift.emit({ kind: "note", text: command.text });
      return null;
  }
}

/** A neighbour's lever can be worked by command, so that a script can play their part. */
function workLever(
  interlocking: Interlocking,
  lever: Lever,
  verb: "pull" | "push" | "restore",
): Refusal | null {
  if (lever.workedBy === "machine") return { kind: "worked-elsewhere", lever };
  if (lever.works.kind === "routes" || verb === "push")
    return strokeLever(interlocking, lever, verb === "restore" ? null : verb);
  return moveLever(interlocking, { lever, lie: verb === "pull" ? "reverse" : "normal" });
}
