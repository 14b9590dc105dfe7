import catalogue, { railways } from "virtual:catalogue";
import type { ReactElement } from "react";
import type { RailwayListing } from "../../../presenting/views/catalogue-view.ts";
import { railwayAddress } from "../../address.ts";
import { PlanPicture } from "./box-card.tsx";

function RailwayCard({ railway }: { railway: RailwayListing }): ReactElement {
  const boxes = railway.boxes.flatMap((id) =>
    catalogue.flatMap((box) => (box.id === id && "plan" in box ? box : [])),
  );
  return (
    <article className="box-card railway-card">
      <div className="plans">
        {boxes.map((box) => (
          <PlanPicture key={box.id} box={box} />
        ))}
      </div>
      <h3>
        {railway.name} <span className="quiet">{boxes.length} boxes</span>
      </h3>
      <p>{railway.summary} Start at any box, and move between them as you like.</p>
      {railway.scenarios.map(({ id, name, summary, minutes, trains }) => (
        <div key={id} className="actions">
          <p>
            <strong>{name}</strong>{" "}
            <span className="quiet">
              {minutes} minutes, {trains} trains. {summary}
            </span>
          </p>
          {boxes.map((box) => (
            <a
              key={box.id}
              className="button"
              href={railwayAddress(id, box.id)}
              aria-label={`${name}, starting at ${box.name}`}
            >
              {box.name}
            </a>
          ))}
        </div>
      ))}
    </article>
  );
}

export function Railways(): ReactElement {
  return (
    <>
      <h2>Railways</h2>
      {railways.map((railway) => (
        <RailwayCard key={railway.id} railway={railway} />
      ))}
    </>
  );
}
