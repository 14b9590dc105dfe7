import type { ReactElement } from "react";
import { rulesOf } from "../../../rules/in-force.ts";
import type { Rule } from "../../../rules/procedure.ts";
import { CATEGORIES } from "../../../shift/view/training-view.ts";
import { useSettings } from "../../storage/settings.ts";
import { Page } from "../parts/page.tsx";

const LONGEST_S = 3600;

function settle(id: string, setting: "off" | number | undefined): void {
  const { [id]: _, ...others } = useSettings.getState().rules;
  useSettings.setState({ rules: setting === undefined ? others : { ...others, [id]: setting } });
}

function RuleRow({ id, statement, should, severity, source, seconds }: Rule): ReactElement {
  const setting = useSettings(({ rules }) => rules[id]);
  const allowed = typeof setting === "number" ? setting : seconds;
  return (
    <tr>
      <td>
        <input
          type="checkbox"
          aria-label={`In force: ${statement}`}
          checked={setting !== "off"}
          onChange={({ target }) => settle(id, target.checked ? undefined : "off")}
        />
      </td>
      <th scope="row">
        {statement} <span className="quiet">{should}</span>
      </th>
      <td className="sentence">{severity}</td>
      <td>
        {allowed !== undefined && (
          <input
            key={allowed}
            type="number"
            aria-label={`Seconds allowed: ${statement}`}
            {...{
              min: 1,
              max: LONGEST_S,
              defaultValue: allowed,
              disabled: setting === "off",
              required: true,
            }}
            onBlur={({ target }) =>
              target.reportValidity() &&
              settle(id, target.valueAsNumber === seconds ? undefined : target.valueAsNumber)
            }
          />
        )}
      </td>
      <td className="quiet">{source.title}</td>
    </tr>
  );
}

export default function Rules(): ReactElement {
  const changes = useSettings(({ rules }) => Object.keys(rules).length);
  return (
    <Page title="The rule book">
      <p>
        Shifts and drills are marked against these. Turn a rule off, or change the time that it allows, to
        suit your own railway. Changes apply to attempts begun afterwards in this browser. Every time is
        assumed, and no signaller has reviewed the rules.
      </p>
      <p>
        Each category starts at 100. A major breach costs 35 and a minor one 10. A drill needs 60 in each, and
        no safety breach.
      </p>
      <div className="actions">
        <button type="button" disabled={changes === 0} onClick={() => useSettings.setState({ rules: {} })}>
          Undo all changes ({changes})
        </button>
      </div>
      {CATEGORIES.map((category) => (
        <section key={category}>
          <h2>{category}</h2>
          <table className="rules">
            <thead>
              <tr>
                {["On", "Rule", "Severity", "Seconds", "Source"].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rulesOf("period")
                .filter((rule) => rule.category === category)
                .map((rule) => (
                  <RuleRow key={rule.id} {...rule} />
                ))}
            </tbody>
          </table>
        </section>
      ))}
    </Page>
  );
}
