import type { ReactElement } from "react";
import { unique } from "../../../common/lists.ts";
import type { SelectOption } from "./fault-targets.ts";

interface SelectProps {
  label: string;
  choices: readonly (Omit<SelectOption, "group"> & { group?: string })[];
  value: string | undefined;
  onChange(value: string): void;
}

export function Select({ label, choices, value, onChange }: SelectProps): ReactElement {
  const optionsIn = (wanted?: string): ReactElement[] =>
    choices
      .filter(({ group }) => group === wanted)
      .map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.name}
        </option>
      ));
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {optionsIn()}
        {unique(choices.flatMap(({ group }) => group ?? [])).map((group) => (
          <optgroup key={group} label={group}>
            {optionsIn(group)}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

/** The one that was picked, or the first if that has gone from the list. */
export function chosenFrom<T extends { value: string }>(
  choices: readonly T[],
  picked: string,
): T | undefined {
  return choices.find(({ value }) => value === picked) ?? choices[0];
}

export function MinutesField({
  label,
  name,
  least = 0,
  initial,
}: {
  label: string;
  name: string;
  least?: number;
  initial?: number;
}): ReactElement {
  return (
    <label>
      {label}
      <input
        name={name}
        type="number"
        min={least}
        max={600}
        step="any"
        required={initial !== undefined}
        defaultValue={initial}
      />
    </label>
  );
}

export function secondsOf(form: FormData, name: string): number {
  return Math.round(60 * Number(form.get(name)));
}
