import { type ReactElement, useState } from "react";
import type { RuleChange } from "../../../layout/scenario/rule-settings.ts";
import type { Rule } from "../../../rules/procedure.ts";
import { useSettings } from "../../storage/settings.ts";
import { changeIn, setRule } from "./edit-rules.ts";
import { RuleForm } from "./rule-form.tsx";
import { SEVERITY_WORDS, timeAllowedText } from "./words.ts";

export function RuleWords({ statement, should }: Rule): ReactElement {
  return (
    <p className="rule-words">
      <strong>{statement}</strong> {should !== statement && should}
    </p>
  );
}

export function SeverityAndTime({ severity, seconds, unsafeIfNeglected }: Rule): ReactElement {
  return (
    <>
      <span className={`severity ${severity}`}>{SEVERITY_WORDS[severity]}</span>
      {seconds !== undefined && <span className="allowed">Within {timeAllowedText(seconds)}</span>}
      {unsafeIfNeglected && severity !== "safety" && <span>A safety breach if it is left undone</span>}
    </>
  );
}

/** Each thing that a school has changed, beside what the book says. */
function Changes({ printed, change }: { printed: Rule; change: RuleChange }): ReactElement[] {
  const parts = [
    ["severity", "Severity", printed.severity],
    ["seconds", "Time", printed.seconds === undefined ? "no time" : timeAllowedText(printed.seconds)],
    ["statement", "Wording", `“${printed.statement}”`],
    ["should", "Advice", `“${printed.should}”`],
  ] as const;
  return parts
    .filter(([part]) => change[part] !== undefined)
    .map(([part, name, inBook]) => (
      <p key={part} className="changed">
        {name} changed here. The book has: {inBook}{" "}
        <button
          type="button"
          className="term on-screen"
          aria-label={`Undo ${name.toLowerCase()}: ${printed.statement}`}
          onClick={() => setRule(printed.id, { ...change, [part]: undefined })}
        >
          Undo
        </button>
      </p>
    ));
}

/** One step of a procedure. `inForce` is absent if it is off, and it keeps its number all the same. */
export function ProcedureStep({
  printed,
  inForce,
}: {
  printed: Rule;
  inForce: Rule | undefined;
}): ReactElement {
  const change = changeIn(useSettings(({ rules }) => rules[printed.id]));
  const [changing, setChanging] = useState(false);
  const rule = inForce ?? printed;
  const turn = (on: boolean): void => {
    if (on) setRule(rule.id, {});
    else if (
      Object.keys(change).length === 0 ||
      window.confirm("Turn this rule off, and undo your changes to it?")
    )
      setRule(rule.id, "off");
  };
  return (
    <li className={inForce ? "step" : "step off"}>
      <div>
        <RuleWords {...rule} />
        <p className="particulars">
          {inForce ? <SeverityAndTime {...rule} /> : <span className="severity">Off: not marked</span>}
          <span>Counts under {rule.category}</span>
          <span>
            Source ({rule.source.certainty}): {rule.source.title}
          </span>
        </p>
        <Changes printed={printed} change={change} />
      </div>
      <div className="actions on-screen">
        <label className="tick">
          <input
            type="checkbox"
            aria-label={`In force: ${rule.statement}`}
            checked={inForce !== undefined}
            onChange={({ target }) => turn(target.checked)}
          />
          In force
        </label>
        <button
          type="button"
          aria-label={`Change: ${rule.statement}`}
          disabled={!inForce}
          onClick={() => setChanging(true)}
        >
          Change
        </button>
      </div>
      {changing && <RuleForm printed={printed} rule={rule} onClose={() => setChanging(false)} />}
    </li>
  );
}
