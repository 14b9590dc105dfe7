import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import type { BoxView } from "../../presenting/views/box-view.ts";
import { useShortcuts } from "../components/shortcuts.ts";
import { useBeats } from "../engine/bells.ts";
import { useDebrief } from "../engine/debrief.ts";
import { useInput } from "../engine/input.ts";
import { currentShift, shiftStore } from "../engine/shift-store.ts";
import { loadDrawing } from "../scenes/load-drawing.ts";
import { LineDescription } from "../speech/line-description.tsx";
import { useSettings } from "../storage/settings.ts";
import { Window } from "../window/window.tsx";
import { AccessibleControls } from "./accessible-controls.tsx";
import type { Camera } from "./camera.ts";
import { enablePressing } from "./gestures.ts";
import { drawHighlights, highlightsOf } from "./highlights.ts";
import { enablePanAndZoom } from "./pan-and-zoom.ts";
import { createRenderer } from "./renderer.ts";
import type { Hotspot, Scene } from "./scene.ts";
import { Stage } from "./stage.ts";

const BLINK_MS = 400;
const ZOOM_STEP = 1.4;
const PAN_PX = 80;

/** Feeds a stage straight from the stores, so that React has no part in drawing. Returns how to stop. */
function feed(stage: Stage, box: BoxView): () => void {
  let blink = true;
  const show = (): void => {
    const shift = currentShift();
    if (shift.box !== box) return;
    const input = useInput.getState();
    const highlights = highlightsOf(
      shift,
      input,
      useSettings.getState().hints && !shift.pace.auto && !useDebrief.getState().open,
      useDebrief.getState().mentioned,
    );
    stage.show({ view: shift.view, entrance: input.entrance, highlights, beats: useBeats.getState(), blink });
  };
  const timer = setInterval(() => {
    blink = !blink;
    show();
  }, BLINK_MS);
  const stops = [shiftStore, useInput, useSettings, useBeats, useDebrief].map((store) =>
    store.subscribe(show),
  );
  show();
  return () => {
    clearInterval(timer);
    for (const stop of stops) stop();
  };
}

interface BoxStageProps {
  box: BoxView;
  title: string;
  /** What can be pressed, if not the scene's own controls. */
  controlsOf?(scene: Scene, box: BoxView): Hotspot[];
  /** For the bar under the stage. */
  children: ReactNode;
}

export function BoxStage({ box, title, controlsOf, children }: BoxStageProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLDivElement>(null);
  /** Kept, so that a box that is being edited stays where it was looked at. */
  const zoomed = useRef<Camera | null>(null);
  const [shown, setShown] = useState<{ stage: Stage; controls: Hotspot[] } | null>(null);

  useEffect(() => {
    let close = (): void => {};
    let closed = false;
    void Promise.all([createRenderer(JSON.stringify(box)), loadDrawing(box)]).then(([renderer, draw]) => {
      if (closed || !host.current) return renderer.destroy();
      const scene = draw(box);
      drawHighlights(scene);
      const stage = new Stage(host.current, renderer, scene, zoomed.current, ({ x, y, scale }) => {
        overlay.current?.style.setProperty("transform", `translate(${x}px, ${y}px) scale(${scale})`);
      });
      const controls = controlsOf?.(scene, box) ?? scene.controls;
      enablePanAndZoom(stage);
      enablePressing(stage, scene, controls);
      const stopFeeding = feed(stage, box);
      setShown({ stage, controls });
      close = () => {
        stopFeeding();
        zoomed.current = stage.zoomed();
        stage.destroy();
      };
    });
    return () => {
      closed = true;
      close();
    };
  }, [box, controlsOf]);

  const [describing, setDescribing] = useState(false);
  const stage = shown?.stage;
  const zoomIn = (): void => stage?.zoomBy(ZOOM_STEP);
  const zoomOut = (): void => stage?.zoomBy(1 / ZOOM_STEP);
  useShortcuts({
    l: () => setDescribing(true),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    "0": () => stage?.fit(),
    "shift+arrowleft": () => stage?.panBy(-PAN_PX, 0),
    "shift+arrowright": () => stage?.panBy(PAN_PX, 0),
    "shift+arrowup": () => stage?.panBy(0, -PAN_PX),
    "shift+arrowdown": () => stage?.panBy(0, PAN_PX),
  });

  return (
    <section className="workings" aria-label={title}>
      {box.window && <Window box={box} scene={box.window} />}
      <div className="stage" ref={host} style={box.kind === "frame" ? { background: box.look.wall } : {}}>
        <div className="accessible-controls" ref={overlay} role="toolbar" aria-label="Controls">
          <AccessibleControls controls={shown?.controls ?? []} onFocus={({ area }) => stage?.reveal(area)} />
        </div>
      </div>
      <div className="stage-bar">
        {children}
        <button type="button" title="The line, in words" onClick={() => setDescribing(true)}>
          In words
        </button>
        <button type="button" aria-label="Zoom out" onClick={zoomOut}>
          −
        </button>
        <button type="button" aria-label="Zoom in" onClick={zoomIn}>
          +
        </button>
        <button type="button" onClick={() => stage?.fit()}>
          Fit
        </button>
      </div>
      {describing && <LineDescription onClose={() => setDescribing(false)} />}
    </section>
  );
}
