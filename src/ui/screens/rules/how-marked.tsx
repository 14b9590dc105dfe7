import type { ReactElement } from "react";
import { listed } from "../../../common/lists.ts";
import { SEVERITIES, USUAL_PASS_MARK } from "../../../layout/scenario/rule-settings.ts";
import { CATEGORIES } from "../../../presenting/views/training-view.ts";
import { COST } from "../../../rules/costs.ts";
import { CERTAINTY_MEANINGS, SEVERITY_WORDS } from "./words.ts";

export function HowMarked(): ReactElement {
  return (
    <div className="columns">
      <div className="prose">
        <p>
          Each step counts under {listed(CATEGORIES, "or")}. A category starts at 100 once one of its steps
          has been called for. Until then it is not tested, and has no mark.
        </p>
        <p>A drill is not passed if:</p>
        <ul>
          <li>a step of severity Safety was broken, whether or not anyone was hurt;</li>
          <li>a mark other than punctuality is below the pass mark, which is usually {USUAL_PASS_MARK};</li>
          <li>a skill that the drill is there to test was missed;</li>
          <li>the work was left undone.</li>
        </ul>
        <p>A low mark for punctuality never fails a drill by itself. Every time and cost is assumed.</p>
      </div>
      <div className="prose">
        <dl className="key">
          {SEVERITIES.map((severity) => (
            <div key={severity}>
              <dt>
                <span className={`severity ${severity}`}>{SEVERITY_WORDS[severity]}</span>
              </dt>
              <dd>
                Each breach costs {COST[severity]}
                {severity === "safety" && ", and fails the drill"}.
              </dd>
            </div>
          ))}
        </dl>
        <p>Each step says how sure its source is.</p>
        <dl className="key">
          {Object.entries(CERTAINTY_MEANINGS).map(([certainty, meaning]) => (
            <div key={certainty}>
              <dt className="sentence">{certainty}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
    </div>
  );
}
