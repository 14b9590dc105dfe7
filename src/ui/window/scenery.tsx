import { memo, type ReactElement } from "react";
import type { BoxView } from "../../presenting/views/box-view.ts";
import type { WindowScene } from "../../presenting/views/window-view.ts";
import { curve, type Perspective, VIEW } from "./perspective.ts";

const SKIES = {
  country: ["#9fc0d8", "#e3ebdf"],
  suburb: ["#a9b9c8", "#e6dfcd"],
  city: ["#8f979c", "#cfc6b2"],
};

/** Roofs of uneven height, the same each time. */
function skyline(pitch: number, tallest: number, gabled: boolean): string {
  const roofs = Array.from({ length: VIEW.width / pitch }, (_, roof) => {
    const top = VIEW.horizon - tallest * (0.45 + (((roof * 37) % 11) / 11) * 0.55);
    const [left, right] = [roof * pitch, (roof + 1) * pitch - 3];
    return `L${left} ${top}${gabled ? `L${(left + right) / 2} ${top - 6}` : `h6v-7h3v7`}L${right} ${top}V${VIEW.horizon}`;
  });
  return `M0 ${VIEW.horizon}${roofs.map((roof, index) => `H${index * pitch}${roof}`).join("")}z`;
}

interface SceneryProps {
  scene: WindowScene;
  view: Perspective;
}

export const Background = memo(
  ({ scene, view, landscape }: SceneryProps & Pick<BoxView["look"], "landscape">): ReactElement => {
    const [high, low] = SKIES[landscape];
    const within = (alongM: number): number => Math.max(-scene.reachM, Math.min(scene.reachM, alongM));
    const rails = scene.rails.map(({ from, to }) =>
      curve(within(from.alongM), within(to.alongM), (alongM, share) => [
        view.x(alongM),
        view.y(alongM, from.depth + (to.depth - from.depth) * share),
      ]),
    );
    const path = rails.map((points) => `M${points}`).join("");
    return (
      <>
        <linearGradient id="sky" x2="0" y2="1">
          <stop stopColor={high} />
          <stop offset="1" stopColor={low} />
        </linearGradient>
        <g transform={`scale(${view.width / VIEW.width} 1)`}>
          <rect width={VIEW.width} height={VIEW.horizon} fill="url(#sky)" />
          {landscape !== "city" && <path d="M0 50q140-26 300-6t330 2 300-18 270 14v30H0z" fill="#93a67e" />}
          {landscape === "country" ? (
            <path d="M0 62q200-14 420-2t400-6 380 4v10H0z" fill="#6f8a5e" />
          ) : (
            <path
              d={landscape === "city" ? skyline(40, 46, false) : skyline(30, 14, true)}
              fill={landscape === "city" ? "#6b625c" : "#8a6f60"}
            />
          )}
          <rect
            y={VIEW.horizon}
            width={VIEW.width}
            height={VIEW.height}
            fill={landscape === "city" ? "#575149" : "#77805c"}
          />
        </g>
        <path d={path} fill="none" stroke="#7b7264" strokeWidth="7" />
        <path d={path} fill="none" stroke="#35302b" strokeWidth="1.2" />
        {scene.platforms.map(({ fromM, toM, depth }) => (
          <polyline
            key={`${fromM} ${depth}`}
            points={curve(within(fromM), within(toM), (alongM) => [
              view.x(alongM),
              view.y(alongM, depth) - 4,
            ])}
            fill="none"
            stroke="#c9c0a8"
            strokeWidth="4"
          />
        ))}
      </>
    );
  },
);

const COVERS = { bridge: "#7a4a38", tunnel: "#4a443f", roof: "#555d61" };

/** Bridges, tunnels and roofs, drawn over whatever they hide. */
export const Covers = memo(
  ({ scene, view }: SceneryProps): ReactElement => (
    <>
      {scene.covers.map(({ by, fromM, toM }) => {
        const [left, right] = [view.x(Math.max(fromM, -scene.reachM)), view.x(Math.min(toM, scene.reachM))];
        const nearM = Math.abs(fromM) < Math.abs(toM) ? fromM : toM;
        const [top, foot] = [view.y(nearM, 1) - 8 * view.size(nearM, 1), view.y(nearM, 0) + 5];
        const mouth = nearM === fromM ? left : right - 5;
        return (
          <g key={fromM}>
            <rect x={left} y={top} width={Math.max(6, right - left)} height={foot - top} fill={COVERS[by]} />
            <rect x={left - 3} y={top - 3} width={Math.max(6, right - left) + 6} height="4" fill="#a39b8a" />
            <rect x={mouth} y={top + 10} width="5" height={foot - top - 10} fill="#141210" />
          </g>
        );
      })}
    </>
  ),
);
