import type { ReactElement } from "react";
import type { Aspect } from "../../layout/box/signalling.ts";
import { at } from "../../layout/lists.ts";
import type { BoxView, SignalView } from "../../shift/view/box-view.ts";
import type { WindowScene } from "../../shift/view/window-view.ts";
import type { Perspective } from "./perspective.ts";

const LIGHTS: Record<Aspect, string> = {
  danger: "#ff2e22",
  caution: "#ffc21e",
  "preliminary-caution": "#ffc21e",
  clear: "#2fe070",
  dark: "#222",
};

function Head({
  signal,
  aspect,
  lowerQuadrant,
}: {
  signal: SignalView;
  aspect: Aspect;
  lowerQuadrant: boolean;
}): ReactElement {
  const { head, role, level } = signal;
  if (head !== "semaphore") return <circle r="4" fill={LIGHTS[aspect]} stroke="#111" strokeWidth="2.500" />;
  const degrees = aspect === "clear" ? (lowerQuadrant ? -45 : 45) : 0;
  return (
    <g className="arm" style={{ transform: `rotate(${degrees}deg) scale(${role === "shunt" ? 0.65 : 1})` }}>
      {role === "shunt" && level === 0 ? (
        <>
          <circle r="6" fill="#fff" />
          <path d="M-6-2h12v4H-6z" fill="#d0342c" />
        </>
      ) : (
        <>
          <path d="M2-2.500h-20v5H2z" fill={role === "distant" ? "#e8b923" : "#d0342c"} />
          <path d="M-11-2.500h-3v5h3z" fill={role === "distant" ? "#111" : "#fff"} />
        </>
      )}
    </g>
  );
}

interface PostProps {
  post: WindowScene["posts"][number];
  box: BoxView;
  aspects: (Aspect | null)[];
  view: Perspective;
}

export function SignalPost({
  post: { alongM, depth, signals },
  box,
  aspects,
  view,
}: PostProps): ReactElement {
  const scale = Math.max(0.75, view.size(alongM, depth) / 8);
  const [x, y] = [view.x(alongM), view.y(alongM, depth)];
  return (
    <g transform={`translate(${x} ${y}) scale(${scale})`}>
      {signals.map((index) => {
        const signal = at(box.signals, index);
        const aspect = aspects[index];
        const { id, role, head, doll, dolls, level, levels } = signal;
        const onGround = role === "shunt" && level === 0;
        // Posts on further lines stand taller, so that a gantry's arms do not hide each other.
        const height = onGround
          ? 6
          : (head === "semaphore" ? 50 : 38) +
            (levels > 1 ? 44 * (1 - depth) - 8 : 0) +
            8 * (levels - 1 - level);
        const across = (doll - (dolls - 1) / 2) * (onGround ? 10 : 24);
        return (
          aspect && (
            <g key={id} data-signal={id} data-aspect={aspect}>
              {level === 0 && (
                <path
                  d={`M0 0v${onGround ? 0 : 8 * levels + 8 - height}H${across}V${-height - 3}`}
                  fill="none"
                  stroke="#f1ead4"
                  strokeWidth="2"
                />
              )}
              <g transform={`translate(${across} ${-height})`}>
                <Head signal={signal} aspect={aspect} lowerQuadrant={box.look.lowerQuadrant} />
              </g>
            </g>
          )
        );
      })}
    </g>
  );
}
