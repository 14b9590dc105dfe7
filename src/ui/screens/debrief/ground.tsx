import { type ReactElement, useState } from "react";
import { least } from "../../../layout/lists.ts";
import { YARD_M } from "../../../layout/units.ts";
import type { GroundPlan, GroundView } from "../../../shift/view/debrief-view.ts";
import { useDebrief } from "../../engine/debrief.ts";
import { Card } from "../parts/card.tsx";
import { useSize } from "../parts/size.ts";
import { Blades, Crossings, type Mapping, Rails, Signals, TrainLabels, Trains } from "./ground-parts.tsx";

const SPANS_YD = [150, 400, 1200];
const EDGE = 42;

/** The train chosen; or else one in trouble; or else the one nearest the box, if it is near. */
function middleOf(plan: GroundPlan, { trains }: GroundView, chosen: string, spanM: number): number {
  const frontOf = ({ vehicles }: GroundView["trains"][number]): number => vehicles[0]?.front.atM ?? 0;
  const followed =
    trains.find(({ id }) => id === chosen) ??
    (chosen
      ? undefined
      : (trains.find(({ inTrouble }) => inTrouble) ??
        least(trains, (train) => Math.abs(frontOf(train) - plan.boxM))));
  if (!followed) return plan.boxM;
  const backM = followed.vehicles.at(-1)?.back.atM ?? 0;
  return frontOf(followed) + Math.max(-spanM / 4, Math.min(spanM / 4, (backM - frontOf(followed)) / 2));
}

export function Ground({ plan }: { plan: GroundPlan }): ReactElement {
  const [frame, width, height] = useSize<SVGSVGElement>();
  const ground = useDebrief(({ moment }) => moment?.ground);
  const [chosen, choose] = useState("");
  const [spanYd, setSpan] = useState(400);
  const spanM = spanYd * YARD_M;
  const middleM = ground ? middleOf(plan, ground, chosen, spanM) : plan.boxM;
  const rows = plan.rails.flatMap(({ from, to }) => [from.row, to.row]);
  const [topRow, bottomRow] = [Math.min(...rows), Math.max(...rows)];
  const perRow = Math.min(1.2, (height - 2 * EDGE) / Math.max(1, bottomRow - topRow));
  const map: Mapping = {
    perM: width / spanM,
    side: plan.side,
    x: (atM) => width / 2 + (plan.side * (atM - middleM) * width) / spanM,
    y: (row) => height / 2 + (row - (topRow + bottomRow) / 2) * perRow,
    shows: (fromM, toM = fromM) =>
      Math.min(fromM, toM) < middleM + spanM / 2 && Math.max(fromM, toM) > middleM - spanM / 2,
    width,
  };
  const summary = ground?.trains.map(({ id, speedMph }) => `${id} at ${speedMph} mph`).join(", ");
  return (
    <Card
      title="On the ground"
      className="ground"
      tools={
        <span className="actions">
          <select aria-label="Follow" value={chosen} onChange={({ target }) => choose(target.value)}>
            <option value="">Follow the action</option>
            <option value="box">Stay at the box</option>
            {ground?.trains.map(({ id }) => (
              <option key={id}>{id}</option>
            ))}
          </select>
          <select
            aria-label="Length of line shown"
            value={spanYd}
            onChange={({ target }) => setSpan(Number(target.value))}
          >
            {SPANS_YD.map((yards) => (
              <option key={yards} value={yards}>
                {yards} yd
              </option>
            ))}
          </select>
        </span>
      }
    >
      <svg ref={frame} role="img" aria-label={`On the ground: ${summary || "no trains"}`}>
        {ground && (
          <>
            <Crossings plan={plan} ground={ground} map={map} />
            <TrainLabels plan={plan} ground={ground} map={map} />
            <Rails plan={plan} ground={ground} map={map} />
            <Trains plan={plan} ground={ground} map={map} />
            <Blades plan={plan} ground={ground} map={map} />
            <Signals plan={plan} ground={ground} map={map} />
          </>
        )}
        <path className="scale" d={`M8 ${height - 10}v5h${width / 10}v-5`} />
        <text className="quiet-text" x={width / 10 + 14} y={height - 4}>
          {spanYd / 10} yd. Widths are not to scale.
        </text>
      </svg>
    </Card>
  );
}
