import type { ReactElement } from "react";
import { addressOf } from "../../address.ts";
import { REENACTMENTS } from "../../exercises.ts";

export function Reenactments(): ReactElement {
  return (
    <>
      <h2 id="accidents">Learn from real accidents</h2>
      <p className="quiet">
        Each is rebuilt from its inquiry report. Watch it, take the signaller's place, and try what would have
        prevented it. You need know nothing about railways.
      </p>
      <div className="tiles">
        {REENACTMENTS.map(({ id, name, summary }) => (
          <a key={id} className="button scenario" href={addressOf(id)}>
            <strong>{name}</strong>
            <span className="quiet">{summary}</span>
          </a>
        ))}
      </div>
    </>
  );
}
