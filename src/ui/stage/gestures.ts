import { least } from "../../common/lists.ts";
import { putOnCollar, takeOffCollar } from "../engine/collars.ts";
import { useInput } from "../engine/input.ts";
import { currentShift } from "../engine/shift-store.ts";
import { type ScreenPoint, toScene } from "./camera.ts";
import { pixelsBetween, pointOf, SLIP_PX } from "./pan-and-zoom.ts";
import { pickerHotspot } from "./picker.ts";
import { distanceTo, type Hotspot, type Scene } from "./scene.ts";
import type { Stage } from "./stage.ts";

/** What mouse, finger and keyboard each do to a control. */

const LONG_PRESS_MS = 500;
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

export function enablePressing(stage: Stage, scene: Scene, controls: readonly Hotspot[]): void {
  const { canvas } = stage;
  let held: { control: Hotspot; at: ScreenPoint; timer: ReturnType<typeof setTimeout> } | null = null;
  const under = (event: PointerEvent): Hotspot | null => {
    const spot = toScene(stage.camera, pointOf(event));
    const { picker } = useInput.getState();
    if (picker) return pickerHotspot(scene, picker, spot, FINGER_PX / stage.camera.scale);
    const awayPx = ({ area }: Hotspot): number => distanceTo(area, spot) * stage.camera.scale;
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

  canvas.addEventListener("pointerdown", (event) => {
    letGo();
    const control = event.isPrimary ? under(event) : null;
    pointAt(control);
    if (!control) return;
    if (event.button === 2) return pull(control);
    if (control.instant) return press(control);
    const timer = setTimeout(() => {
      if (control.pull || event.pointerType === "touch") pull(letGo() ?? control);
    }, LONG_PRESS_MS);
    held = { control, at: pointOf(event), timer };
  });
  canvas.addEventListener("pointermove", (event) => {
    if (held && pixelsBetween(held.at, pointOf(event)) > SLIP_PX) letGo();
    const control = under(event);
    canvas.style.cursor = control ? "pointer" : "default";
    pointAt(control);
  });
  canvas.addEventListener("pointerup", () => {
    const control = letGo();
    if (control) press(control);
  });
  canvas.addEventListener("pointercancel", letGo);
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("pointerleave", (event) => {
    letGo();
    if (event.pointerType === "mouse") pointAt(null);
  });
}
