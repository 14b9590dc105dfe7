import type { ReactElement } from "react";
import type { BoxListing as Box, CatalogueEntry } from "../../../presenting/views/catalogue-view.ts";
import { addressOf } from "../../address.ts";

export function PlanPicture({ box: { plan, kind } }: { box: Box }): ReactElement {
  const [width, height] = plan.size;
  return (
    <svg className={`plan ${kind}`} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      {plan.platforms.map(([x, y, across, down]) => (
        <rect key={`${x} ${y}`} x={x} y={y} width={across} height={down} />
      ))}
      <path d={plan.track} strokeWidth={width / 130} />
      {plan.signals.map(({ id, role, heading, at: [x, y] }) => (
        <circle key={id} className={role} cx={x} cy={y - (heading * width) / 65} r={width / 150} />
      ))}
    </svg>
  );
}

export function BoxCard({ box }: { box: CatalogueEntry }): ReactElement {
  if ("problem" in box) {
    return (
      <article className="box-card">
        <h3>{box.id} cannot be opened</h3>
        <p className="problem">{box.problem}</p>
      </article>
    );
  }
  return (
    <article className="box-card">
      <PlanPicture box={box} />
      <h3>
        {box.name} <span className="quiet">{box.kind === "panel" ? "Panel" : `${box.levers} levers`}</span>
      </h3>
      <p>{box.summary}</p>
      {box.scenarios.map(({ id, name, summary, minutes, trains }) => (
        <a key={id} className="button scenario" href={addressOf(id)}>
          <strong>{name}</strong>
          <span className="quiet">
            {minutes} minutes, {trains} trains. {summary}
          </span>
        </a>
      ))}
      <a
        className="empty"
        href={addressOf(box.id)}
        aria-label={`Try the controls with no trains at ${box.name}`}
      >
        Try the controls with no trains
      </a>
    </article>
  );
}
