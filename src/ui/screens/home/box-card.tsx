import type { ReactElement } from "react";
import type { BoxView } from "../../../shift/view/box-view.ts";
import type { CatalogueEntry } from "../../../worker/protocol.ts";
import { addressOf } from "../../address.ts";

function TrackPlan({ box }: { box: BoxView }): ReactElement {
  const [width, height] = box.diagram.size;
  const path = box.segments.map(({ from, to }) => `M${from}L${to}`).join("");
  return (
    <svg className={`plan ${box.kind}`} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      {box.diagram.platforms.map(([x, y, across, down]) => (
        <rect key={`${x} ${y}`} x={x} y={y} width={across} height={down} />
      ))}
      <path d={path} strokeWidth={width / 130} />
      {box.signals.map(({ id, role, heading, at: [x, y] }) => (
        <circle key={id} className={role} cx={x} cy={y - (heading * width) / 65} r={width / 150} />
      ))}
    </svg>
  );
}

export function BoxCard({ entry }: { entry: CatalogueEntry }): ReactElement {
  if ("problem" in entry) {
    return (
      <article className="box-card">
        <h3>{entry.id} cannot be opened</h3>
        <p className="problem">{entry.problem}</p>
      </article>
    );
  }
  const { box, scenarios } = entry;
  return (
    <article className="box-card">
      <TrackPlan box={box} />
      <h3>
        {box.name}{" "}
        <span className="quiet">{box.kind === "panel" ? "Panel" : `${box.levers.length} levers`}</span>
      </h3>
      <p>{box.summary}</p>
      {scenarios.map(({ id, name, summary, minutes, trains }) => (
        <a key={id} className="button scenario" href={addressOf(id)}>
          <strong>{name}</strong>
          <span className="quiet">
            {minutes} minutes, {trains} trains. {summary}
          </span>
        </a>
      ))}
      <a
        className="empty"
        href={addressOf(entry.id)}
        aria-label={`Try the controls at ${box.name} with no trains`}
      >
        Try the controls with no trains
      </a>
    </article>
  );
}
