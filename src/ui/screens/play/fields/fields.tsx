import "../../../styles/telephone.css";
import { type ReactElement, useId } from "react";
import { unique } from "../../../../common/lists.ts";
import type { Choice } from "./choices.ts";

/** One thing to be given: a choice, several choices joined by commas, or else a number. */
export interface Field {
  name: string;
  label: string;
  choices?: Choice[];
  several?: boolean;
  /** Its answers are long, so it has a row to itself. */
  wide?: boolean;
}

export function canPointFor({ choices }: Field): boolean {
  return choices?.some(({ parts }) => parts?.length) ?? false;
}

/** A field that takes several gains the choice, or loses it if it had it. */
export function withChoice({ several }: Field, value: string, id: string): string {
  if (!several) return id;
  const ids = value.split(",").filter(Boolean);
  return (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]).join(",");
}

function Options({ choices }: { choices: Choice[] }): ReactElement[] {
  return unique(choices.map(({ group }) => group)).flatMap((group) => {
    const options = choices
      .filter((choice) => choice.group === group)
      .map(({ id, name }) => (
        <option key={id + name} value={id}>
          {name}
        </option>
      ));
    return group ? (
      <optgroup key={group} label={group}>
        {options}
      </optgroup>
    ) : (
      options
    );
  });
}

interface FieldProps {
  field: Field;
  value: string;
  onChange(value: string): void;
}

function Several({ field, value, onChange, id }: FieldProps & { id: string }): ReactElement {
  const { choices = [] } = field;
  const ids = value.split(",");
  const names = choices.filter((choice) => ids.includes(choice.id)).map(({ name }) => name);
  return (
    <details className="several">
      <summary aria-describedby={id}>{names.join(", ") || "Choose…"}</summary>
      {choices.map((choice) => (
        <label key={choice.id}>
          <input
            type="checkbox"
            checked={ids.includes(choice.id)}
            onChange={() => onChange(withChoice(field, value, choice.id))}
          />
          {choice.name}
        </label>
      ))}
    </details>
  );
}

function Single({ field: { choices }, value, onChange, id }: FieldProps & { id: string }): ReactElement {
  if (!choices)
    return (
      <input
        id={id}
        inputMode="numeric"
        autoComplete="off"
        maxLength={6}
        value={value}
        onChange={({ target }) => onChange(target.value.replace(/\D/g, ""))}
      />
    );
  return (
    <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">Choose…</option>
      <Options choices={choices} />
    </select>
  );
}

export function FieldRow({
  pointing,
  onPoint,
  ...props
}: FieldProps & { pointing: boolean; onPoint(on: boolean): void }): ReactElement {
  const id = useId();
  const { label, several, wide } = props.field;
  return (
    <div className={["particular", wide && "wide", pointing && "pointing"].filter(Boolean).join(" ")}>
      {several ? <span id={id}>{label}</span> : <label htmlFor={id}>{label}</label>}
      {several ? <Several id={id} {...props} /> : <Single id={id} {...props} />}
      {canPointFor(props.field) && (
        <button
          type="button"
          title="Point at it on the diagram"
          aria-label={`Point for ${label.toLowerCase()}`}
          aria-pressed={pointing}
          onClick={() => onPoint(!pointing)}
        >
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d="M3 1v12l3.300-3 2.200 5 2.200-1-2.200-4.800H13z" />
          </svg>
        </button>
      )}
    </div>
  );
}
