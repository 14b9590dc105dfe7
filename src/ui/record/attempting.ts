import { type OpenShift, savedText } from "../engine/shift-store.ts";
import { currentTrainee, newId, recordAttempts } from "./database.ts";

/** Enters a lesson or drill in the record, at the moment that it finishes. */
export function noteAttempt(scenario: string, shift: OpenShift): void {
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
    helped: shift.record.commands.filter(({ by }) => by === "auto").length,
    shift: savedText(shift),
  });
}
