import type { ReactElement } from "react";
import { clockText } from "../../../layout/clock.ts";
import { type Breach, CATEGORIES, type Marks } from "../../../shift/view/training-view.ts";

export function Scores({ scores }: Pick<Marks, "scores">): ReactElement {
  return (
    <dl className="tally">
      {CATEGORIES.map((category) => (
        <div key={category}>
          <dt className="sentence">{category}</dt>
          <dd>{scores[category] ?? "Not tested"}</dd>
        </div>
      ))}
    </dl>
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
