import { Railways } from "./railways.tsx";
import "../../styles/home.css";
import catalogue from "virtual:catalogue";
import { type ReactElement, useEffect } from "react";
import { addressOf } from "../../address.ts";
import { SiteLinks } from "../../components/page.tsx";
import { EXERCISES } from "../../exercises.ts";
import { reloadOnNewRelease } from "../../offline.ts";
import { BoxCard } from "./box-card.tsx";
import { HeroPicture } from "./hero-picture.tsx";
import { KeptShifts } from "./kept-shifts.tsx";
import { OpenFile } from "./open-file.tsx";
import { Reenactments } from "./reenactments.tsx";

export function Home(): ReactElement {
  useEffect(() => {
    document.title = "Line Clear";
  }, []);
  useEffect(reloadOnNewRelease, []);
  const first = catalogue.find((box) => "scenarios" in box);

  return (
    <main className="page">
      <SiteLinks />
      <header className="welcome">
        <div>
          <h1>Line Clear</h1>
          <p className="lead">
            Work a British signal box. Pull the levers, set the routes, keep the trains moving, and learn why
            the locking refuses you.
          </p>
          <div className="actions">
            {EXERCISES[0] && (
              <a className="button primary" href={addressOf(EXERCISES[0].id)}>
                Start the first lesson
              </a>
            )}
            {first?.scenarios[0] && (
              <a className="button" href={addressOf(first.scenarios[0].id)}>
                Work a shift at {first.name}
              </a>
            )}
            <OpenFile />
          </div>
          <p className="quiet">
            New to signalling? The first lesson takes about five minutes, and assumes nothing.
          </p>
        </div>
        <HeroPicture />
      </header>

      <KeptShifts />

      <h2>Signal boxes</h2>
      <div className="boxes">
        {catalogue.map((box) => (
          <BoxCard key={box.id} box={box} />
        ))}
      </div>
      <Railways />
      <Reenactments />
      <footer className="quiet">
        A training aid. It does not certify competence, and no signaller has reviewed it.
      </footer>
    </main>
  );
}
