import { countHelp } from "../../commands/help.ts";
import { newId } from "../storage/ids.ts";
import { currentTrainee, recordAttempts } from "../training-record/attempts.ts";
import { type OpenShift, savedText } from "./shift-store.ts";

/** Adds a lesson or drill to the training record, at the moment that it finishes. */
export function recordFinishedAttempt(scenario: string, shift: OpenShift): void {
  const { kind, name } = shift.scenario;
  const { marks } = shift.progress;
  if (!marks || (kind !== "lesson" && kind !== "drill")) return;
  void recordAttempts({
    id: newId(),
    trainee: currentTrainee(),
    ...{ scenario, kind, marks },
    title: name,
    when: new Date().toISOString(),
    seed: shift.setup.seed,
    assessed: shift.setup.assessed ?? false,
    helped: countHelp(shift.record.commands, shift.setup.assessed),
    shift: savedText(shift),
  });
}
