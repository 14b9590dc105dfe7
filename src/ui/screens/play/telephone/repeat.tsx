import type { ReactElement } from "react";
import { FACTS_OF_A_REPEAT, type FactName, wantedAfter } from "../../../../commands/facts.ts";
import type { Party } from "../../../../commands/vocabulary.ts";
import { command } from "../../../engine/hands.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { useChoices } from "../particulars/use-choices.ts";
import { useParticulars } from "../particulars/use-particulars.tsx";
import { fieldFor, stillToGive } from "./fact-fields.ts";
import { SayIt } from "./say-it.tsx";

/** Repeats a caller's message, as the signaller took it to be. */
export function Repeat({ party, toRepeat }: { party: Party; toRepeat: FactName[] }): ReactElement {
  const guided = useShift(({ setup }) => !setup.assessed);
  const choicesOf = useChoices();
  // To leave a field out would tell someone who is being assessed what the message had in it.
  const names = guided || toRepeat.length === 0 ? toRepeat : FACTS_OF_A_REPEAT;
  const { fields, values, rowOf } = useParticulars(({ gist }) =>
    names.map((name) => fieldFor(name, (wanted) => choicesOf(name === "about" ? wantedAfter(gist) : wanted))),
  );
  const say = (): void => command({ verb: "repeat-back", facts: values });
  if (names.length === 0)
    return <SayIt party={party} button="Understood" onSay={say} prompt="There is nothing to repeat." />;
  const missing = fields.filter(({ name }) => !values[name]).map(({ label }) => label);
  return (
    <SayIt
      party={party}
      button="Repeat it back"
      onSay={values.gist ? say : undefined}
      prompt={guided ? stillToGive(missing) : ""}
    >
      {fields.map((field) => rowOf({ ...field, wide: field.name !== "number" }))}
    </SayIt>
  );
}
