import type { Intervention } from "../../../commands/command.ts";
import type { ShiftRefusal } from "../../../shift/perform.ts";
import type { Explanation } from "../../views/shift-view.ts";
import { explainBlock } from "./block.ts";
import { explainLever } from "./levers.ts";
import { explainPanel } from "./panel.ts";
import { nothingToDo } from "./plain.ts";

/** Every refusal is put into words here: what holds the control, and what would free it. */

export function refusalText(refusal: ShiftRefusal): string {
  const { why, remedy } = explainRefusal(refusal);
  return `${why} ${remedy}`;
}

export function explainRefusal(refusal: ShiftRefusal): Explanation {
  switch (refusal.kind) {
    case "lever-unchanged":
    case "train-on-bar":
    case "lever-locked":
    case "no-line-clear":
    case "track-not-occupied":
    case "no-way-free":
    case "back-locked":
    case "approach-controlled":
    case "lever-jammed":
    case "no-such-stroke":
    case "stroke-unchanged":
    case "route-selected":
    case "worked-elsewhere":
      return explainLever(refusal);
    case "no-instrument":
    case "nothing-to-release":
    case "block-unchanged":
    case "berth-occupied":
    case "home-not-normal":
    case "train-not-proved":
    case "relief-locked":
    case "no-relieving-instrument":
    case "relief-tamper-proof":
    case "relief-shut":
    case "relief-open":
      return explainBlock(refusal);
    case "driver-out-of-reach":
      return {
        why: `The driver of ${refusal.train} is not at a telephone.`,
        remedy:
          "A driver can be reached only when the train is standing at a signal or a platform, or after an emergency stop.",
        culprits: [],
      };
    case "no-such-reminder":
      return nothingToDo(`The collar on ${refusal.control.id} has no reminder for ${refusal.reason}.`);
    case "no-block-switch":
      return nothingToDo("This box has no block switch, and cannot be switched out.");
    case "already-switched":
      return nothingToDo(`The box is already switched ${refusal.out ? "out" : "in"}.`);
    case "already-on-duty":
      return nothingToDo(
        refusal.automatic ? "The automatic signaller already has this box." : "You already have this box.",
      );
    case "no-relief":
      return nothingToDo("A box changes hands only in an ordinary shift.");
    case "call-in-hand":
      return {
        why: "You are in the middle of a call, and nobody else has heard it.",
        remedy: "Finish the call before you hand the box over.",
        culprits: [],
      };
    case "not-ringing":
      return nothingToDo("The telephone is not ringing.");
    case "not-in-call":
      if (refusal.wanted === null) return nothingToDo("You are not on the telephone.");
      return nothingToDo(
        refusal.wanted === "check"
          ? "Nobody has repeated a message to you."
          : "There is no message to repeat back.",
      );
    case "nothing-to-change":
      return nothingToDo(whyUnchanged(refusal.command));
    default:
      return explainPanel(refusal);
  }
}

function whyUnchanged(command: Intervention): string {
  switch (command.verb) {
    case "fault":
      return `${command.on} already has the fault ${command.fault}.`;
    case "mend":
      return `${command.on} does not have the fault ${command.fault}.`;
    case "delay":
      return `${command.train} is not on its way here, so it cannot be delayed.`;
    case "add-train":
      return `${command.train} has already been added.`;
    default:
      return "No call is waiting for a reply.";
  }
}
