import "../../styles/home.css";
import { catalogue } from "virtual:catalogue";
import { type ReactElement, useEffect, useState } from "react";
import { addressOf } from "../../address.ts";

import { type KeptShift, keptShifts, noteStorageFailure } from "../../storage/kept-shifts.ts";
import { BoxCard } from "./box-card.tsx";
import { Frontispiece } from "./frontispiece.tsx";
import { OpenFile } from "./open-file.tsx";

export function Home(): ReactElement {
  const [kept, setKept] = useState<KeptShift[]>([]);
  useEffect(() => {
    document.title = "Line Clear";

    keptShifts().then(setKept, noteStorageFailure);
  }, []);
  const first = catalogue.find((box) => "scenarios" in box);

  return (
    <main className="home">
      <header className="welcome">
        <div>
          <h1>Line Clear</h1>
          <p className="lead">
            Work a British signal box. Pull the levers, set the routes, keep the trains moving, and learn why
            the locking refuses you.
          </p>
          <div className="actions">
            {first?.scenarios[0] && (
              <a className="button primary" href={addressOf(first.scenarios[0].id)}>
                Start at {first.name}
              </a>
            )}
            <OpenFile />
          </div>
          <p className="quiet">New to signalling? The box tells you what to do next, and can show you.</p>
        </div>
        <Frontispiece />
      </header>

      {kept.length > 0 && (
        <section aria-label="Shifts to carry on" className="kept">
          <h2>Carry on</h2>
          {kept.map(({ slot, title, clock }) => (
            <a key={slot} className="button" href={addressOf(slot)}>
              {title} <span className="quiet">at {clock}</span>
            </a>
          ))}
        </section>
      )}

      <h2>Signal boxes</h2>
      <div className="boxes">
        {catalogue.map((box) => (
          <BoxCard key={box.id} box={box} />
        ))}
      </div>
      <footer className="quiet">
        A training aid. It does not certify competence, and no signaller has reviewed it.
      </footer>
    </main>
  );
}
