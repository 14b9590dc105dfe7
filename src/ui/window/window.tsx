import { type ReactElement, useMemo } from "react";
import { at } from "../../common/lists.ts";
import type { BoxView } from "../../presenting/views/box-view.ts";
import type { WindowScene } from "../../presenting/views/window-view.ts";
import { useSize } from "../components/size.ts";
import { useShift } from "../engine/shift-store.ts";
import { windowWords } from "../speech/line-in-words.ts";
import { perspectiveOf, VIEW } from "./perspective.ts";
import { Background, Covers } from "./scenery.tsx";
import { SignalPost, spread } from "./signal-post.tsx";
import { Vehicle } from "./vehicle.tsx";

export function Window({ box, scene }: { box: BoxView; scene: WindowScene }): ReactElement {
  const seen = useShift(({ view }) => view.window);
  const dark = useShift(({ scenario }) => scenario.dark);
  const [frame, width, height] = useSize<SVGSVGElement>();
  const view = useMemo(
    () => perspectiveOf(scene.reachM, (VIEW.height * width) / height),
    [scene, width, height],
  );
  const places = spread(scene.posts, box, view);
  const { visibilityM } = seen;
  const clearShare = visibilityM === null ? 1 : (view.x(visibilityM) / view.width - 0.5) * 2;
  return (
    <svg
      className="window"
      viewBox={`0 0 ${view.width} ${VIEW.height}`}
      ref={frame}
      role="img"
      aria-label={`From the window: ${windowWords(box, { window: seen }).join(" ")}`}
    >
      <Background scene={scene} view={view} landscape={box.look.landscape} />
      {dark && <rect width={view.width} height={VIEW.height} fill="#0a1024" opacity="0.78" />}
      {scene.posts.map((post, index) => (
        <SignalPost
          key={post.signals[0]}
          post={post}
          box={box}
          aspects={seen.aspects}
          view={view}
          x={at(places, index)}
        />
      ))}
      {seen.vehicles
        .toSorted((a, b) => Math.round(b.depth * 4) - Math.round(a.depth * 4))
        .map((vehicle) => (
          <Vehicle key={vehicle.key} vehicle={vehicle} view={view} livery={box.look.livery} />
        ))}
      <Covers scene={scene} view={view} />
      {visibilityM !== null && (
        <>
          <linearGradient id="fog">
            {[-1, 0, 1].map((side) => (
              <stop
                key={side}
                offset={0.5 + (side * clearShare) / 2}
                stopColor="#cfd2d0"
                stopOpacity={side === 0 ? 0.4 : 1}
              />
            ))}
          </linearGradient>
          <rect width={view.width} height={VIEW.height} fill="url(#fog)" />
        </>
      )}
    </svg>
  );
}
