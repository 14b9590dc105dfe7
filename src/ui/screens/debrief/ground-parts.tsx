import type { ReactElement } from "react";
import { at, last, least } from "../../../common/lists.ts";
import { restingAspect } from "../../../layout/box/signalling.ts";
import type { GroundPlan, GroundView } from "../../../presenting/views/debrief-view.ts";

import { Head } from "../../window/signal-post.tsx";

/** From the ground to the picture. */
export interface Mapping {
  perM: number;
  side: 1 | -1;
  width: number;
  x(atM: number): number;
  y(row: number): number;
  /** Whether a label at this height would be whole. */
  hasRoomAt(y: number): boolean;
  shows(fromM: number, toM?: number): boolean;
}

interface PartProps {
  plan: GroundPlan;
  ground: GroundView;
  map: Mapping;
}

/** Each track circuit is named once, and said to be wrong where the box was being misled by it. */
export function GroundRails({ plan, ground, map }: PartProps): ReactElement {
  const occupied = ground.shown;
  const rails = plan.rails.filter(({ from, to }) => map.shows(from.atM, to.atM));
  const pathOf = (some: typeof rails): string =>
    some
      .map(({ from, to }) => `M${map.x(from.atM)} ${map.y(from.row)}L${map.x(to.atM)} ${map.y(to.row)}`)
      .join("");
  const within = (atM: number): number => Math.max(0, Math.min(map.width, map.x(atM)));
  return (
    <>
      {plan.tunnels.map(({ fromM, toM }) => (
        <g key={fromM} className="tunnel">
          <rect
            x={Math.min(within(fromM), within(toM))}
            width={Math.abs(within(toM) - within(fromM))}
            height="100%"
          />
          {Math.abs(within(toM) - within(fromM)) > 60 && (
            <text x={Math.min(within(fromM), within(toM)) + 6} y="32">
              Tunnel
            </text>
          )}
        </g>
      ))}
      <path className="sleepers" d={pathOf(rails)} />
      <path className="rails" d={pathOf(rails)} />
      {plan.tracks.map((id, index) => {
        const own = rails.filter(({ track }) => track === index);
        const level = own.filter(({ from, to }) => from.row === to.row);
        const line = level.filter(({ from }) => from.row === level[0]?.from.row);
        const xs = line.flatMap(({ from, to }) => [within(from.atM), within(to.atM)]);
        const [left, right, y] = [Math.min(...xs), Math.max(...xs), map.y(line[0]?.from.row ?? 0)];
        // Points are named in the same place, under the rails.
        const crowding = (x: number): number =>
          plan.blades.filter(({ atM, row }) => map.y(row) === y && Math.abs(map.x(atM) - x) < 36).length;
        const labelX = least(
          [0.5, 0.25, 0.75].map((share) => left + share * (right - left)),
          crowding,
        );
        const wrong = occupied[index] !== ground.wheels[index];
        return (
          own.length > 0 && (
            <g key={id} className={occupied[index] ? "circuit occupied" : "circuit"}>
              {occupied[index] && <path className="lit" d={pathOf(own)} />}
              {line.length > 0 && <path d={`M${left} ${y - 5}v10M${right} ${y - 5}v10`} />}
              {(right - left > 26 || (wrong && line.length > 0)) && (
                <text x={labelX} y={y + 18} className={wrong ? "wrong" : ""}>
                  {wrong
                    ? `${id} shows ${occupied[index] ? "occupied, with no train" : "clear, under a train"}`
                    : id}
                </text>
              )}
            </g>
          )
        );
      })}
      {ground.obstacles.map(({ atM, row, what }) => (
        <text key={`${atM} ${row}`} className="wrong obstacle" x={map.x(atM)} y={map.y(row) + 4}>
          ✕ {what.replace("-", " ")}
        </text>
      ))}
    </>
  );
}

const BLADE_PX = 26;

export function GroundPoints({ plan, ground, map }: PartProps): ReactElement[] {
  return plan.blades
    .filter(({ atM }) => map.shows(atM))
    .map(({ atM, row, points: index, heading, towards }) => {
      const { share, note } = at(ground.points, index);
      const open = share > 0 && share < 1;
      const resting = note.startsWith("normal") || note.startsWith("reverse");
      const signalBelow = plan.posts.some(
        (post) =>
          post.row === row && post.heading !== map.side && Math.abs(map.x(post.atM) - map.x(atM)) < 50,
      );
      const signalAbove = plan.posts.some(
        (post) =>
          post.row === row && post.heading === map.side && Math.abs(map.x(post.atM) - map.x(atM)) < 40,
      );
      const isNamedAbove = signalBelow || (towards > 0 && !signalAbove);
      // Names of points that are close together stand back to back.
      const [apartPx = 0] = plan.blades
        .filter((other) => other.row === row && other.atM !== atM)
        .map((other) => map.x(other.atM) - map.x(atM))
        .filter((px) => Math.abs(px) < 30);
      return (
        <g
          key={`${atM} ${row}`}
          className={open ? "blades open" : "blades"}
          transform={`translate(${map.x(atM)} ${map.y(row)})`}
        >
          <path d={`M0 0l${heading * map.side * BLADE_PX} ${towards * share * 11}`} />
          <circle r="3" />
          <text x={-8 * Math.sign(apartPx)} y={isNamedAbove ? -12 : resting ? 20 : 32}>
            {at(plan.points, index)}
            {map.perM > 3 || !resting ? ` ${note}` : ""}
          </text>
        </g>
      );
    });
}

export function GroundSignals({ plan, ground, map }: PartProps): ReactElement[] {
  return plan.posts
    .filter(({ atM, row, heading }) => map.shows(atM) && map.hasRoomAt(map.y(row) - heading * map.side * 17))
    .flatMap(({ atM, row, heading, signals }) => {
      const way = heading * map.side;
      // Side by side, a gantry's arms would seem to stand far down the line.
      const off = signals.filter(
        (index) => ![restingAspect(at(plan.signals, index)), "dark"].includes(at(ground.aspects, index)),
      );
      const ids = signals.map((index) => at(plan.signals, index).id);
      const shown = off.length > 0 ? off : signals.slice(0, 1);
      return shown.map((index, place) => {
        const signal = at(plan.signals, index);
        return (
          <g
            key={signal.id}
            className="lineside"
            transform={`translate(${map.x(atM) - way * place * 52} ${map.y(row) - way * 17})`}
          >
            {place === 0 && <path d={`M0 0v${way * 12}`} />}
            <g transform={way === 1 ? undefined : "rotate(180)"}>
              <Head signal={signal} aspect={at(ground.aspects, index)} lowerQuadrant={plan.lowerQuadrant} />
            </g>
            <text x={way * 8} y="4" textAnchor={way === 1 ? "start" : "end"}>
              {off.length > 0 ? signal.id : ids.length > 3 ? `${ids[0]}, …` : ids.join(", ")}
            </text>
          </g>
        );
      });
    });
}

export function GroundTrains({ ground, map }: PartProps): ReactElement[] {
  return ground.trains.map(({ key, id, vehicles }) => (
    <g key={key} className="train" data-train={id}>
      {vehicles.map(({ number, front, back, derailed, tailLamp, tailLampOut }) => {
        const [x1, x2] = [map.x(back.atM), map.x(front.atM)];
        // Lines are drawn far wider apart than they are, which would stretch a vehicle that lies across them.
        const most = derailed ? Math.abs(x2 - x1) / 2 : Number.MAX_VALUE;
        const middleY = map.y((back.row + front.row) / 2);
        const halfY = Math.max(-most, Math.min(most, map.y(front.row) - middleY));
        const [y1, y2] = [middleY - halfY, middleY + halfY];
        const gap = Math.sign(x2 - x1) * 0.8;
        return (
          <g key={number} className={derailed ? "derailed" : ""}>
            <path d={`M${x1 + gap} ${y1}L${x2 - gap} ${y2}`} />
            {tailLamp && <circle className={tailLampOut ? "unlit" : ""} cx={x1} cy={y1} r="2.500" />}
            {Math.abs(x2 - x1) > 14 && (
              <text x={(x1 + x2) / 2} y={(y1 + y2) / 2 + 4}>
                {derailed ? `${number} ✕` : number}
              </text>
            )}
          </g>
        );
      })}
    </g>
  ));
}

const LABEL_PX = 112;

/** Along the top edge, clear of the signals, each with a line down to the front of its train. */
export function TrainLabels({ ground, map }: PartProps): ReactElement[] {
  let free = 0;
  return ground.trains
    .map((train) => ({ ...train, ...at(train.vehicles, 0) }))
    .filter(({ front, vehicles }) => map.shows(front.atM, last(vehicles).back.atM))
    .sort((a, b) => map.x(a.front.atM) - map.x(b.front.atM))
    .map(({ key, id, speedMph, front, back }) => {
      const frontX = map.x(front.atM);
      const left = Math.max(free, Math.min(map.width - LABEL_PX, frontX - LABEL_PX / 2));
      free = left + LABEL_PX;
      const text = `${id}, ${Math.round(speedMph)} mph`;
      return (
        <g key={key} className="headcode" data-train={id}>
          {map.shows(front.atM) && <path d={`M${left + LABEL_PX / 2} 15L${frontX} ${map.y(front.row)}`} />}
          <text x={left + LABEL_PX / 2} y="11">
            {frontX > map.x(back.atM) ? `${text} ▸` : `◂ ${text}`}
          </text>
        </g>
      );
    });
}

const ROAD = { widthM: 7.3, betweenTracksM: 3.4, stopLineM: 9, carM: 4 };

export function GroundCrossings({ plan, ground, map }: PartProps): ReactElement[] {
  return plan.crossings.map(({ atM, topRow, bottomRow }, index) => {
    const { phase, lowered, anotherTrain, cars } = at(ground.crossings, index);
    const half = Math.max(8, (ROAD.widthM * map.perM) / 2);
    const gapPx = (map.y(bottomRow) - map.y(topRow)) / 2;
    // Beyond the rails the road is foreshortened, so that the stop lines fit.
    const along = (metres: number): number =>
      Math.sign(metres) *
      (Math.min(Math.abs(metres) / (ROAD.betweenTracksM / 2), 1) * gapPx +
        Math.max(0, Math.abs(metres) - ROAD.betweenTracksM / 2) * 3);
    return (
      <g
        key={atM}
        className="road"
        transform={`translate(${map.x(atM)} ${(map.y(topRow) + map.y(bottomRow)) / 2})`}
      >
        <rect x={-half} y="-400" width={2 * half} height="800" />
        {cars.map(({ lane, frontM }) => (
          <path
            key={`${lane} ${frontM}`}
            className="car"
            d={`M${(lane ? -0.5 : 0.5) * half} ${along(frontM - ROAD.carM / 2) * (lane ? -1 : 1) - 7}v14`}
          />
        ))}
        {[1, -1].map((end) => (
          <path
            key={end}
            className="barrier"
            d={`M${end * half} ${-end * along(ROAD.stopLineM - 1)}h${-end * Math.max(2, half * lowered)}`}
          />
        ))}
        <text x={half + 6} y="4">
          {phase}
          {anotherTrain ? ", another train coming" : ""}
        </text>
      </g>
    );
  });
}
