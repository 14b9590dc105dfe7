import { type ReactElement, useMemo } from "react";
import { minuteText } from "../../../common/clock.ts";
import { unique } from "../../../common/lists.ts";
import { secondsIn, ticksIn } from "../../../common/units.ts";
import { keysFor } from "../../../layout/scenario/headcodes.ts";
import type { GraphPoint, Review } from "../../../presenting/views/debrief-view.ts";
import { useSize } from "../../components/size.ts";
import { seekTo, useDebrief } from "../../engine/debrief.ts";
import { useShift } from "../../engine/shift-store.ts";
import { graphInWords } from "../../speech/graph-in-words.ts";

/** Half an hour at a time, turning a page every ten minutes. */
const PAGE_TICKS = ticksIn(600);
const MARGIN = { left: 130, bottom: 18, top: 6 };

export function TrainGraphChart({ review: { graph } }: { review: Review }): ReactElement {
  const [frame, width, height] = useSize<SVGSVGElement>();
  const startS = useShift(({ scenario }) => scenario.startS);
  const tick = useDebrief((debrief) => debrief.tick);
  const words = useMemo(() => graphInWords(graph, startS).join(" "), [graph, startS]);
  const fromTick = Math.max(0, Math.floor(tick / PAGE_TICKS) - 1) * PAGE_TICKS;
  const perTick = (width - MARGIN.left) / (3 * PAGE_TICKS);
  const x = (at: number): number => MARGIN.left + (at - fromTick) * perTick;
  const y = (atM: number): number =>
    MARGIN.top + ((atM - graph.fromM) / (graph.toM - graph.fromM)) * (height - MARGIN.top - MARGIN.bottom);
  const line = (points: GraphPoint[]): string =>
    points.map(([at, atM]) => `${x(at).toFixed(1)},${y(atM).toFixed(1)}`).join(" ");
  const keys = keysFor(graph.trains.map(({ id }) => id));
  const marks = graph.marks.filter(({ atM }, index) =>
    graph.marks.slice(0, index).every((other) => Math.abs(y(other.atM) - y(atM)) > 12),
  );
  return (
    <svg
      ref={frame}
      className="train-graph"
      role="img"
      aria-label={`A time-distance graph. ${words}`}
      onPointerDown={({ nativeEvent, currentTarget }) =>
        seekTo(
          fromTick +
            (nativeEvent.clientX - currentTarget.getBoundingClientRect().left - MARGIN.left) / perTick,
        )
      }
    >
      <clipPath id="plot">
        <rect x={MARGIN.left} width={width} height={height - MARGIN.bottom} />
      </clipPath>
      {marks.map(({ name, atM }) => (
        <g key={name} className="grid">
          <path d={`M${MARGIN.left} ${y(atM)}H${width}`} />
          <text x={MARGIN.left - 6} y={y(atM) + 4} textAnchor="end">
            {name}
          </text>
        </g>
      ))}
      {[0, 1, 2, 3, 4, 5].map((five) => (
        <g key={five} className="grid" transform={`translate(${x(fromTick + (five * PAGE_TICKS) / 2)})`}>
          <path d={`M0 0V${height}`} />
          <text x="4" y={height - 4}>
            {minuteText(startS + secondsIn(fromTick) + five * 300)}
          </text>
        </g>
      ))}
      <text className="key" x="0" y={height - 4}>
        — ran, ○ booked
      </text>
      <g clipPath="url(#plot)">
        {graph.trains.map(({ id, booked, ran }, index) => {
          const label = ran[Math.min(2, ran.length - 1)] ?? booked[0];
          return (
            <g key={keys[index]} style={{ color: `hsl(${(index * 67) % 360} 60% 70%)` }}>
              <polyline className="booked" points={line(booked)} />
              {unique(booked.map((point) => line([point]))).map((spot) => (
                <circle key={spot} transform={`translate(${spot})`} r="3" fill="none" stroke="currentColor" />
              ))}
              <polyline points={line(ran)} />
              {label && (
                <text x={x(label[0]) + 6} y={Math.max(14, Math.min(height - MARGIN.bottom - 4, y(label[1])))}>
                  {id}
                </text>
              )}
            </g>
          );
        })}
        <path className="now" d={`M${x(tick)} 0V${height}`} />
      </g>
    </svg>
  );
}
