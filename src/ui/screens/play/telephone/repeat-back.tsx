import type { ReactElement } from "react";
import { FACTS_OF_A_REPEAT, type FactName, wantedAfter } from "../../../../commands/facts.ts";
import type { Party } from "../../../../commands/vocabulary.ts";
import { sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { useChoices } from "../fields/use-choices.ts";
import { useFields } from "../fields/use-fields.tsx";
import { fieldFor, stillToGive } from "./fact-fields.ts";
import { SpeakForm } from "./speak-form.tsx";

/** Repeats a caller's message, as the signaller took it to be. */
export function RepeatBack({ party, toRepeat }: { party: Party; toRepeat: FactName[] }): ReactElement {
  const guided = useShift(({ setup }) => !setup.assessed);
  const choicesOf = useChoices();
  // To leave a field out would tell someone who is being assessed what the message had in it.
  const names = guided || toRepeat.length === 0 ? toRepeat : FACTS_OF_A_REPEAT;
  const { fields, values, rowOf } = useFields(({ gist }) =>
    names.map((name) => fieldFor(name, (wanted) => choicesOf(name === "about" ? wantedAfter(gist) : wanted))),
  );
  const say = (): void => sendCommand({ verb: "repeat-back", facts: values });
  if (names.length === 0)
    return <SpeakForm party={party} button="Understood" onSay={say} prompt="There is nothing to repeat." />;
  const missing = fields.filter(({ name }) => !values[name]).map(({ label }) => label);
  return (
    <SpeakForm
      party={party}
      button="Repeat it back"
      onSay={values.gist ? say : undefined}
      prompt={guided ? stillToGive(missing) : ""}
    >
      {fields.map((field) => rowOf({ ...field, wide: field.name !== "number" }))}
    </SpeakForm>
  );
}
