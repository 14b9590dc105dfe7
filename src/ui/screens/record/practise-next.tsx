import type { ReactElement } from "react";
import { addressOf } from "../../address.ts";
import { EXERCISES } from "../../exercises.ts";
import type { Attempt } from "../../storage/rows.ts";
import { toPractise } from "../../training-record/progress.ts";

export function PractiseNext({ attempts }: { attempts: Attempt[] }): ReactElement {
  const next = toPractise(attempts, EXERCISES);
  return (
    <section aria-label="What to practise next">
      <h2>What to practise next</h2>
      {next.length === 0 && <p>Every drill has been passed assessed. Try a whole shift.</p>}
      <div className="tiles">
        {next.map(({ exercise, why }) => (
          <a key={exercise.id} className="button scenario" href={addressOf(exercise.id)}>
            <strong>{exercise.name}</strong>
            <span className="quiet">{why}</span>
          </a>
        ))}
      </div>
    </section>
  );
}
