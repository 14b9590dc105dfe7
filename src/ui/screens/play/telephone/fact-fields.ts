import { FACT_VALUES, type FactName } from "../../../../commands/facts.ts";
import { listed } from "../../../../common/lists.ts";
import { ANSWERS, FACT_LABELS } from "../../../forms/fact-words.ts";
import type { Field } from "../fields/fields.tsx";
import type { ChoicesOf } from "../fields/use-choices.ts";

export function fieldFor(name: FactName, choicesOf: ChoicesOf): Field {
  const [kind, label] = [FACT_VALUES[name], FACT_LABELS[name]];
  if (kind === "number") return { name, label };
  if (typeof kind !== "string")
    return { name, label, choices: kind.map((id) => ({ id, name: ANSWERS[id] })) };
  return {
    name,
    label,
    choices: choicesOf(kind),
    several: kind === "protection",
    wide: name === "at" || name === "about",
  };
}

/** The prompt for someone who is being guided. */
export function stillToGive(labels: string[]): string {
  return labels.length > 0 ? `Still to give: ${listed(labels.map((label) => label.toLowerCase()))}.` : "";
}
