import type { ScreenPoint } from "./camera.ts";
import type { Stage } from "./stage.ts";

/** A pointer that has moved further than this is panning, and no longer pressing. */
export const SLIP_PX = 8;

/** The wheel doubles the scale in this many pixels of scrolling. Some browsers count in lines. */
const DOUBLING_PX = 450;
const LINE_PX = 40;

export function pointOf({ offsetX, offsetY }: MouseEvent): ScreenPoint {
  return { x: offsetX, y: offsetY };
}

export function pixelsBetween(a: ScreenPoint, b: ScreenPoint): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Dragging pans the stage, and the wheel or a pinch zooms it. */
export function enablePanAndZoom(stage: Stage): void {
  const { canvas } = stage;
  const pointers = new Map<number, ScreenPoint>();
  let panning = false;

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    panning = pointers.size > 1;
  });
  canvas.addEventListener("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from) return;
    panning ||= pixelsBetween(from, to) > SLIP_PX;
    if (!panning) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return stage.panBy(from.x - to.x, from.y - to.y);
    // Each finger's move is a zoom about the point midway between them, and half of it is a pan.
    const middle = { x: (from.x + other.x) / 2, y: (from.y + other.y) / 2 };
    stage.zoomBy(Math.max(1, pixelsBetween(to, other)) / Math.max(1, pixelsBetween(from, other)), middle);
    stage.panBy((from.x - to.x) / 2, (from.y - to.y) / 2);
  });
  for (const kind of ["pointerup", "pointercancel"] as const)
    canvas.addEventListener(kind, ({ pointerId }) => pointers.delete(pointerId));
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PX);
      stage.zoomBy(2 ** (-pixels / DOUBLING_PX), pointOf(event));
    },
    { passive: false },
  );
}
