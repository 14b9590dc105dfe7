import "../../styles/ground.css";
import { type ReactElement, useId } from "react";
import { YARD_M } from "../../../common/units.ts";
import type { GroundPlan, GroundView, OnGround } from "../../../presenting/views/debrief-view.ts";
import { useSize } from "../../components/size.ts";
import { groundInWords } from "../../speech/ground-in-words.ts";
import {
  GroundCrossings,
  GroundPoints,
  GroundRails,
  GroundSignals,
  GroundTrains,
  type Mapping,
  TrainLabels,
} from "./ground-parts.tsx";

/** Above and below the outermost rails, and of that, what is kept for the train labels and the scale. */
const EDGE = 44;
const STRIP = 17;
/** Lines are never squeezed closer than this. The far ones are left out instead. */
const PER_ROW = { least: 0.75, most: 1.2 };

interface GroundPictureProps {
  plan: GroundPlan;
  ground: GroundView | undefined;
  middle: OnGround;
  spanYd: number;
  onTrain?: ((id: string) => void) | undefined;
}

export function GroundPicture({ plan, ground, middle, spanYd, onTrain }: GroundPictureProps): ReactElement {
  const [frame, width, height] = useSize<SVGSVGElement>();
  const clip = useId();
  const spanM = spanYd * YARD_M;
  const rows = [middle.row, ...plan.rails.flatMap(({ from, to }) => [from.row, to.row])];
  const [topRow, bottomRow] = [Math.min(...rows), Math.max(...rows)];
  const room = Math.max(0, height - 2 * EDGE);
  const perRow = Math.max(PER_ROW.least, Math.min(PER_ROW.most, room / Math.max(1, bottomRow - topRow)));
  const half = Math.min(room / perRow, bottomRow - topRow) / 2;
  const middleRow = Math.max(topRow + half, Math.min(bottomRow - half, middle.row));
  const map: Mapping = {
    perM: width / spanM,
    side: plan.side,
    x: (atM) => width / 2 + (plan.side * (atM - middle.atM) * width) / spanM,
    y: (row) => height / 2 + (row - middleRow) * perRow,
    hasRoomAt: (y) => y > STRIP + 6 && y < height - STRIP - 6,
    shows: (fromM, toM = fromM) =>
      Math.min(fromM, toM) < middle.atM + spanM / 2 && Math.max(fromM, toM) > middle.atM - spanM / 2,
    width,
  };
  const parts = ground && { plan, ground, map };
  return (
    <svg
      ref={frame}
      className="ground-picture"
      role="img"
      onPointerUp={({ target }) => {
        const id = (target as Element).closest("[data-train]")?.getAttribute("data-train");
        if (id) onTrain?.(id);
      }}
      aria-label={`On the ground. ${ground ? groundInWords(plan, ground) : ""}`}
    >
      <clipPath id={clip}>
        <rect y={STRIP} width={width} height={Math.max(0, height - 2 * STRIP)} />
      </clipPath>
      {parts && (
        <>
          <TrainLabels {...parts} />
          <g clipPath={`url(#${clip})`}>
            <GroundCrossings {...parts} />
            <GroundRails {...parts} />
            <GroundTrains {...parts} />
            <GroundPoints {...parts} />
            <GroundSignals {...parts} />
          </g>
        </>
      )}
      <path className="scale" d={`M8 ${height - 10}v5h${width / 10}v-5`} />
      <text className="quiet-text" x={width / 10 + 14} y={height - 4}>
        {spanYd / 10} yd. Widths are not to scale.
      </text>
    </svg>
  );
}
