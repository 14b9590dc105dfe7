import type { ReactElement } from "react";
import { RULE_BOOK_IDS } from "../../../layout/scenario/rule-settings.ts";
import { CATEGORIES } from "../../../presenting/views/training-view.ts";
import { rulesOf } from "../../../rules/in-force.ts";
import type { Attempt } from "../../storage/rows.ts";
import { brokenRules, workedAttempts } from "../../training-record/progress.ts";

const MOST_SHOWN = 20;

/** The marks for each kind of rule over the latest drills, and the rules broken most. */
export function Trends({ attempts }: { attempts: Attempt[] }): ReactElement {
  const drills = workedAttempts(attempts)
    .filter(({ kind }) => kind === "drill")
    .slice(-MOST_SHOWN);
  if (drills.length === 0) return <p className="quiet">Trends appear once a drill has been worked.</p>;
  return (
    <>
      <div className="tiles">
        {CATEGORIES.map((category) => {
          const scores = drills.flatMap(({ marks }) => marks.scores[category] ?? []);
          if (scores.length === 0)
            return (
              <p key={category} className="trend">
                <strong className="sentence">{category}</strong> <span className="quiet">not tested</span>
              </p>
            );
          const average = Math.round(scores.reduce((sum, score) => sum + score) / scores.length);
          return (
            <figure key={category} className="trend">
              <figcaption>
                <strong className="sentence">{category}</strong> latest {scores.at(-1)}, average {average}
              </figcaption>
              <svg
                viewBox={`0 0 ${MOST_SHOWN * 10} 52`}
                role="img"
                aria-label={`Marks, oldest first: ${scores.join(", ")}`}
              >
                <path className="axis" d={`M0 51H${MOST_SHOWN * 10}`} />
                <path d={scores.map((score, index) => `M${5 + index * 10} 51v${-1 - score / 2}`).join("")} />
              </svg>
            </figure>
          );
        })}
      </div>
      <ul>
        {brokenRules(workedAttempts(attempts)).map(({ rule, times, last }) => (
          <li key={rule}>
            {last.marks.statements?.[rule] ??
              RULE_BOOK_IDS.flatMap(rulesOf).find(({ id }) => id === rule)?.statement ??
              rule}{" "}
            <span className="quiet">
              Broken {times === 1 ? "once" : `${times} times`}, last in “{last.title}”.
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}
