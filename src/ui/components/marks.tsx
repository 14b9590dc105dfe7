import "../styles/marks.css";
import type { ReactElement } from "react";
import { clockText } from "../../common/clock.ts";
import { type DutyCount, dutiesByRule, untestedStatements } from "../../presenting/views/marks-view.ts";
import { type Breach, CATEGORIES, type Marks } from "../../presenting/views/training-view.ts";

export function Scores({ scores }: Pick<Marks, "scores">): ReactElement {
  return (
    <dl className="tally">
      {CATEGORIES.map((category) => (
        <div key={category}>
          <dt className="sentence">{category}</dt>
          <dd className={category in scores ? "" : "quiet"}>{scores[category] ?? "Not tested"}</dd>
        </div>
      ))}
    </dl>
  );
}

export function DutyTable({ counts }: { counts: DutyCount[] }): ReactElement {
  return (
    <table className="duties" aria-label="Duties">
      <thead>
        <tr>
          <th scope="col">Duty</th>
          <th scope="col">Met</th>
          <th scope="col">Missed</th>
        </tr>
      </thead>
      <tbody>
        {counts.map(({ rule, statement, met, missed }) => (
          <tr key={rule}>
            <th scope="row">{statement}</th>
            <td>{met}</td>
            <td className={missed > 0 ? "missed" : "quiet"}>{missed}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What was called for, and which of the drill's skills were not. The first release's marks have neither. */
export function Duties({ marks }: { marks: Marks }): ReactElement {
  const [counts, untested] = [dutiesByRule(marks), untestedStatements(marks)];
  return (
    <>
      {untested.length > 0 && (
        <>
          <h3>Skills of this drill that were not tested</h3>
          <ul>
            {untested.map((statement) => (
              <li key={statement}>{statement}</li>
            ))}
          </ul>
        </>
      )}
      {counts.length > 0 && <DutyTable counts={counts} />}
    </>
  );
}

interface BreachesProps {
  breaches: Breach[];
  startS: number;
  onChoose(breach: Breach): void;
}

export function Breaches({ breaches, startS, onChoose }: BreachesProps): ReactElement[] {
  return breaches.map((breach) => (
    <button
      key={`${breach.at} ${breach.text}`}
      type="button"
      className={`breach ${breach.severity}`}
      onClick={() => onChoose(breach)}
    >
      <span>
        <time>{clockText(startS + breach.at)}</time> <b className="sentence">{breach.severity}.</b>{" "}
        {breach.text}
      </span>
      <span className="quiet">{breach.should}</span>
    </button>
  ));
}
