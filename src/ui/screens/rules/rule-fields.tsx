import type { ReactElement } from "react";
import {
  LONGEST_ALLOWED_S,
  LONGEST_WORDS,
  type RuleChange,
  SEVERITIES,
} from "../../../layout/scenario/rule-settings.ts";
import { SEVERITY_WORDS } from "./words.ts";

/** What a rule of the book and a local instruction both have, in a form. */

export function textIn(form: FormData, name: keyof RuleChange): string | undefined {
  return (
    String(form.get(name) ?? "")
      .replaceAll(/\s+/g, " ")
      .trim() || undefined
  );
}

export function ruleIn(form: FormData): RuleChange {
  const seconds = textIn(form, "seconds");
  return {
    statement: textIn(form, "statement"),
    should: textIn(form, "should"),
    severity: SEVERITIES.find((each) => each === form.get("severity")),
    seconds: seconds === undefined ? undefined : Number(seconds),
  };
}

export function RuleFields({ statement, should, severity }: RuleChange): ReactElement {
  return (
    <>
      <label className="whole-row">
        The rule
        <textarea name="statement" rows={2} maxLength={LONGEST_WORDS} defaultValue={statement} />
      </label>
      <label className="whole-row">
        How to do it
        <textarea name="should" rows={2} maxLength={LONGEST_WORDS} defaultValue={should} />
      </label>
      <label>
        Severity
        <select name="severity" defaultValue={severity}>
          {SEVERITIES.map((each) => (
            <option key={each} value={each}>
              {SEVERITY_WORDS[each]}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

export function SecondsField({ seconds }: RuleChange): ReactElement {
  return (
    <label>
      Seconds allowed
      <input name="seconds" type="number" min={0} max={LONGEST_ALLOWED_S} step="any" defaultValue={seconds} />
    </label>
  );
}
