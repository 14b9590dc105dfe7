import type { FederatedPointerEvent } from "pixi.js";
import type { Viewport } from "pixi-viewport";
import { least } from "../../common/lists.ts";
import { putOnCollar, takeOffCollar } from "../engine/collars.ts";
import { useInput } from "../engine/input.ts";
import { currentShift } from "../engine/shift-store.ts";
import { pickerHotspot } from "./picker.ts";
import { distanceTo, type Hotspot, type Scene } from "./scene.ts";

/** What mouse, finger and keyboard each do to a control. */

const LONG_PRESS_MS = 500;
/** A pointer that has moved further than this is panning. */
const SLIP_PX = 8;
/** A finger may miss by this much, which makes a lone small control about 44 px across. */
const FINGER_PX = 10;

export function press(control: Hotspot): void {
  const { picker, holdingCollar } = useInput.getState();
  if (picker) picker.take(control.parts);
  else if (holdingCollar && control.collar) toggleCollar(control);
  else control.press();
}

export function toggleCollar({ collar }: Hotspot): void {
  if (collar?.isOn(currentShift().view)) takeOffCollar(collar.id);
  else if (collar) putOnCollar(collar.id);
}

/** A right click or a long press pulls a button, and collars anything that cannot be pulled. */
function pull(control: Hotspot): void {
  if (control.pull) control.pull();
  else toggleCollar(control);
}

export function pointAt(control: Hotspot | null): void {
  if (useInput.getState().pointedAt !== control) useInput.setState({ pointedAt: control });
}

export function takePointer(viewport: Viewport, scene: Scene, controls: readonly Hotspot[]): void {
  let held: { control: Hotspot; x: number; y: number; timer: ReturnType<typeof setTimeout> } | null = null;
  const under = (event: FederatedPointerEvent): Hotspot | null => {
    const spot = viewport.toWorld(event.global);
    const { picker } = useInput.getState();
    if (picker) return pickerHotspot(scene, picker, spot, FINGER_PX / viewport.scaled);
    const awayPx = ({ area }: Hotspot): number => distanceTo(area, spot) * viewport.scaled;
    // The last drawn lies on top.
    const nearest = least(controls.toReversed(), awayPx);
    return nearest && awayPx(nearest) <= (event.pointerType === "touch" ? FINGER_PX : 0) ? nearest : null;
  };
  const letGo = (): Hotspot | undefined => {
    const control = held?.control;
    clearTimeout(held?.timer);
    held = null;
    return control;
  };

  viewport.on("pointerdown", (event) => {
    letGo();
    const control = event.isPrimary ? under(event) : null;
    pointAt(control);
    if (!control) return;
    if (event.button === 2) return pull(control);
    if (control.instant) return press(control);
    const timer = setTimeout(() => {
      if (control.pull || event.pointerType === "touch") pull(letGo() ?? control);
    }, LONG_PRESS_MS);
    held = { control, x: event.global.x, y: event.global.y, timer };
  });
  viewport.on("pointermove", (event) => {
    if (held && Math.hypot(event.global.x - held.x, event.global.y - held.y) > SLIP_PX) letGo();
    if (!(event.nativeEvent.target instanceof HTMLCanvasElement)) return;
    const control = under(event);
    viewport.cursor = control ? "pointer" : "default";
    pointAt(control);
  });
  viewport.on("pointerup", () => {
    const control = letGo();
    if (control) press(control);
  });
  viewport.on("pointerleave", (event) => {
    letGo();
    if (event.pointerType === "mouse") pointAt(null);
  });
}
