import { NO_REASON } from "../../commands/command.ts";
import { nameIn } from "../../commands/directory.ts";
import { listed } from "../../common/lists.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import { type ControlDescription, cancelInput, sendCommand, showAnswer } from "./input.ts";
import { currentShift, type OpenShift } from "./shift-store.ts";

/** Collars, and the reasons that they are on for. */

export function reasonName({ scenario }: Pick<OpenShift, "scenario">, reason: string): string {
  return nameIn(scenario.directory, "anything", headcodeOf(reason));
}

function reasonsOn(shift: OpenShift, id: string): string[] {
  return shift.view.reminders.flatMap(({ control, reason }) =>
    control === id && reason !== NO_REASON ? reasonName(shift, reason) : [],
  );
}

export function stateWithReasons(shift: OpenShift, { state, collar }: ControlDescription): string {
  const reasons = collar ? reasonsOn(shift, collar.id) : [];
  return reasons.length > 0 ? `${state(shift.view)}. Reminder for ${listed(reasons)}` : state(shift.view);
}

/** The reason is filled in, unless the signaller is being assessed and must give it. */
export function putOnCollar(control: string): void {
  sendCommand({ verb: "collar", control, ...(currentShift().setup.assessed && { reason: NO_REASON }) });
}

/** One touch must not take off a second reminder that is still needed. */
export function takeOffCollar(control: string): void {
  const reasons = reasonsOn(currentShift(), control);
  if (reasons.length < 2) {
    sendCommand({ verb: "uncollar", control });
    return;
  }
  cancelInput();
  const why = `The collar on ${control} is for ${listed(reasons)}.`;
  showAnswer({
    command: null,
    refusal: { why, remedy: "Take off the one that is finished with, on the Collars page.", culprits: [] },
  });
}
