import type { ReactElement } from "react";
import { at } from "../../common/lists.ts";
import type { Aspect } from "../../layout/box/signalling.ts";
import type { BoxView, SignalView } from "../../presenting/views/box-view.ts";
import type { WindowScene } from "../../presenting/views/window-view.ts";
import type { Perspective } from "./perspective.ts";

const LIGHTS: Record<Aspect, string> = {
  danger: "#ff2e22",
  caution: "#ffc21e",
  "preliminary-caution": "#ffc21e",
  clear: "#2fe070",
  dark: "#222",
};

export function Head({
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

const DOLL_PX = 34;

/** Where to draw each post. Those that stand abreast are moved apart, so that every arm can be read. */
export function spread(posts: WindowScene["posts"], box: BoxView, view: Perspective): number[] {
  const placed = posts.map(({ alongM, signals }) => ({
    x: view.x(alongM),
    half: (at(box.signals, at(signals, 0)).dolls * DOLL_PX) / 2,
  }));
  const fromLeft = placed.toSorted((a, b) => a.x - b.x);
  let edge = 6;
  for (const post of fromLeft) {
    post.x = Math.max(post.x, edge + post.half);
    edge = post.x + post.half;
  }
  edge = view.width - 6;
  for (const post of fromLeft.toReversed()) {
    post.x = Math.min(post.x, edge - post.half);
    edge = post.x - post.half;
  }
  return placed.map(({ x }) => x);
}

interface PostProps {
  post: WindowScene["posts"][number];
  box: BoxView;
  aspects: (Aspect | null)[];
  view: Perspective;
  x: number;
}

export function SignalPost({
  post: { alongM, depth, signals },
  box,
  aspects,
  view,
  x,
}: PostProps): ReactElement {
  const scale = Math.max(0.9, view.size(alongM, depth) / 8);
  const y = view.y(alongM, depth);
  return (
    <g transform={`translate(${x} ${y}) scale(${scale})`}>
      {signals.map((index) => {
        const signal = at(box.signals, index);
        const aspect = aspects[index];
        const { id, role, head, doll, dolls, level, levels } = signal;
        const onGround = role === "shunt" && level === 0;
        const height = onGround ? 6 : (head === "semaphore" ? 46 : 38) + 11 * (levels - 1 - level);
        const across = (doll - (dolls - 1) / 2) * (onGround ? 10 : DOLL_PX);
        return (
          aspect && (
            <g key={id} data-signal={id} data-aspect={aspect}>
              {level === 0 && (
                <path
                  d={`M0 0v${onGround ? 0 : 11 * levels + 4 - height}H${across}V${-height - 3}`}
                  fill="none"
                  stroke="#f1ead4"
                  strokeWidth="2"
                />
              )}
              <g transform={`translate(${across} ${-height})`}>
                <Head signal={signal} aspect={aspect} lowerQuadrant={box.look.lowerQuadrant} />
                {level === 0 && !onGround && <text y="-11">{id}</text>}
              </g>
            </g>
          )
        );
      })}
    </g>
  );
}
