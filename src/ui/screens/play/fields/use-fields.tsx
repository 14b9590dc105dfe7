import { type ReactElement, useEffect, useEffectEvent, useState } from "react";
import type { Part } from "../../../../presenting/views/shift-view.ts";
import { type Picker, useInput } from "../../../engine/input.ts";
import type { Choice } from "./choices.ts";
import { canPointFor, type Field, FieldRow, withChoice } from "./fields.tsx";

export type FieldValues = Record<string, string>;

interface Fields {
  fields: Field[];
  values: FieldValues;
  rowOf(field: Field): ReactElement;
  reset(values: FieldValues): void;
}

function choiceAt({ choices }: Field, { kind, id }: Part): Choice | undefined {
  return choices?.find(({ parts }) => parts?.some((part) => part.kind === kind && part.id === id));
}

/** Only what the fields offer can be said, whatever was given before they changed. */
function offered(fields: Field[], values: FieldValues): FieldValues {
  return Object.fromEntries(
    fields.flatMap(({ name, choices, several }) => {
      const value = values[name];
      return value && (several || (choices?.some(({ id }) => id === value) ?? true)) ? [[name, value]] : [];
    }),
  );
}

/**
 * Fields that are filled in by choosing or by pointing. After each answer, pointing fills the next empty
 * field. It fills none before the first answer, so that the controls can be worked while a caller is speaking.
 */
export function useFields(
  fieldsOf: (values: FieldValues) => Field[],
  first: FieldValues = {},
  /** What follows from an answer. */
  amend: (values: FieldValues, changed: string) => FieldValues = (values) => values,
): Fields {
  const [given, setGiven] = useState(first);
  const [pointing, setPointing] = useState<string | null>(null);
  const fields = fieldsOf(given);
  const values = offered(fields, given);

  const answer = ({ name, several }: Field, value: string): void => {
    const next = amend({ ...given, [name]: value }, name);
    setGiven(next);
    if (several) return;
    const all = fieldsOf(next);
    const kept = offered(all, next);
    const later = all.slice(all.findIndex((field) => field.name === name) + 1);
    setPointing(later.find((field) => canPointFor(field) && !kept[field.name])?.name ?? null);
  };

  const waiting = fields.find(({ name }) => name === pointing);
  const waitingNow = useEffectEvent(() => waiting);
  const take = useEffectEvent((parts: readonly Part[]): void => {
    const [choice] = parts.flatMap((part) => (waiting && choiceAt(waiting, part)) ?? []);
    if (waiting && choice) answer(waiting, withChoice(waiting, values[waiting.name] ?? "", choice.id));
  });
  const label = waiting?.label;
  useEffect(() => {
    const field = waitingNow();
    if (!label || !field) return;
    const picker: Picker = {
      label,
      nameOf: (part) => choiceAt(field, part)?.name,
      take: (parts) => take(parts),
      stop: () => setPointing(null),
    };
    useInput.setState({ picker, entrance: null, holdingCollar: false, pointedAt: null });
    return () => useInput.setState({ picker: null, pointedAt: null });
  }, [label]);

  return {
    fields,
    values,
    rowOf: (field) => (
      <FieldRow
        key={field.name}
        field={field}
        value={values[field.name] ?? ""}
        onChange={(value) => answer(field, value)}
        pointing={field.name === pointing}
        onPoint={(on) => setPointing(on ? field.name : null)}
      />
    ),
    reset: setGiven,
  };
}
